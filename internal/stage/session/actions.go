package session

// The actions that only pass a word on.

// Settle waits for the seek under way.
type Settle struct {
	waiting
	// StandsIn tells that it takes the place of a command that an earlier stage took, and can be cancelled like it.
	StandsIn bool `json:"standsIn,omitempty"`
}

func (Settle) do(*Session, bool) error { return nil }

// GetState asks for the state on show, also during a seek.
type GetState struct{}

func (GetState) do(*Session, bool) error { return nil }

// Fit changes the scale to suit the present loads.
type Fit struct{}

func (Fit) do(s *Session, _ bool) error {
	s.scene.Fit()
	return nil
}

// SetAppearance tells of a change in the reader's preferences or screen.
type SetAppearance struct{ Appearance }

func (c SetAppearance) do(s *Session, _ bool) error {
	s.setAppearance(c.Appearance)
	return nil
}

// Dismiss forgets the problems with parameters and attributes.
type Dismiss struct{}

func (Dismiss) do(s *Session, _ bool) error {
	s.problems = []string{}
	return nil
}
