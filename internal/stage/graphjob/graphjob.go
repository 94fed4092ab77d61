// Package graphjob holds the messages about work on a graph that would freeze the
// stage, or make its download large. Package worker below it does that work.
package graphjob

import "evenout/internal/input/settings"

// Kind tells what a job is for. A new job ends the earlier one of its kind.
type Kind string

// The kinds of job.
const (
	// Read turns a file or a typed text into the spelling of the setting "edges".
	Read Kind = "read"
	// Analyse computes λ₂, and a layout for a user's graph that has none.
	Analyse Kind = "analyse"
)

// Job goes from the stage to a worker.
type Job struct {
	ID   int64 `json:"id"`
	Kind Kind  `json:"kind"`

	// Content, in base64, is what to read, and Name the name of its file.
	Content     string `json:"content"`
	Name        string `json:"name"`
	LargestPart bool   `json:"largestpart"`
	// Earlier is the spelling of the graph whose text the reader may have edited.
	Earlier string `json:"earlier,omitempty"`

	// Fields are the settings that give the graph to analyse.
	Fields []settings.Field `json:"fields"`
}

// Result comes back.
type Result struct {
	ID    int64  `json:"id"`
	Error string `json:"error"`
	// Largest is the size of the largest part, if the error is that there are several.
	Largest int `json:"largest,omitempty"`

	Edges string `json:"edges,omitempty"`
	// Summary names the format and the size, and Notes tell what was dropped.
	Summary string   `json:"summary,omitempty"`
	Notes   []string `json:"notes,omitempty"`
	// IsEdit tells that the graph is the earlier one with changes.
	IsEdit bool `json:"isedit,omitempty"`

	Lambda2 float64 `json:"lambda2,omitempty"`
	// Layout is spelled as edgelist.SpellPositions does.
	Layout string `json:"layout,omitempty"`
}
