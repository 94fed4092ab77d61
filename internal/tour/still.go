package tour

import "evenout/internal/input/settings"

// Stills is a page of the tour for slides: as it opens, and after its actions.
type Stills struct {
	Title  string  `json:"title"`
	Stills []Still `json:"stills"`
}

// Still is one moment of a page.
type Still struct {
	// Changes lead from the page's scene to the run of that moment.
	Changes      []settings.Field   `json:"changes,omitempty"`
	Illustration string             `json:"illustration,omitempty"`
	Inputs       map[string]float64 `json:"inputs,omitempty"`
	Passages     []Passage          `json:"passages"`
}

// Passage is a block of a page's prose. An answer counts only if its condition holds.
type Passage struct {
	Kind string `json:"kind"`
	// Label is "proved", "observed", "reading" or empty.
	Label    string `json:"label,omitempty"`
	When     string `json:"when,omitempty"`
	Markdown string `json:"markdown"`
}
