package lesson

import "evenout/internal/runs"

// Supplement is what a page's slides need from practice and the lab, which the stage's program does not carry.
type Supplement struct {
	Questions []Question `json:"questions"`
	// Plots are the result of the page's experiment, in TikZ.
	Plots []string `json:"plots"`
	// Lacking says why a page of practice or the lab has neither.
	Lacking string `json:"lacking"`
	// Tour is the page of the tour that it shows, if any, as the setting spells it.
	Tour string `json:"tour"`
}

// Question is one of practice, with its words as plain text.
type Question struct {
	runs.PracticeQuestion
	Prompt   string `json:"prompt"`
	Solution string `json:"solution"`
}
