package session

// The types in this file go from the stage to the shell, as JSON. Commands go the other way.

import (
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/graphjob"
	"evenout/internal/stage/view"
)

// Message is what goes to the shell: an update, or the answer to the command with ID.
type Message struct {
	ID       int           `json:"id,omitempty"`
	Result   any           `json:"result,omitempty"`
	Error    string        `json:"error,omitempty"`
	Run      *RunInfo      `json:"run,omitempty"`
	Settings *SettingsInfo `json:"settings,omitempty"`
	Saved    *Saved        `json:"saved,omitempty"`
	// Job asks the shell for a worker.
	Job *graphjob.Job `json:"job,omitempty"`
	// Seen is the latest command that the update accounts for.
	Seen int `json:"seen,omitempty"`
}

// Appearance is what the page knows of the reader and the screen.
type Appearance struct {
	Dark       bool `json:"dark"`
	Still      bool `json:"still"`
	Visible    bool `json:"visible"`
	Fullscreen bool `json:"fullscreen,omitempty"`
}

// RunInfo is what the shell shows around the canvas, worded and ready.
type RunInfo struct {
	State      runs.Brief        `json:"state"`
	AutoPaused bool              `json:"autoPaused"`
	Readouts   map[string]string `json:"readouts"`
	// Step tells of the latest step, and Notes of anything else worth knowing.
	Step     string    `json:"step"`
	Notes    []string  `json:"notes"`
	Spoken   string    `json:"spoken"`
	Summary  *Summary  `json:"summary"`
	Timeline Timeline  `json:"timeline"`
	Seeking  *float64  `json:"seeking"`
	Tool     Tool      `json:"tool"`
	Cursor   *Cursor   `json:"cursor"`
	Unpicked *Unpicked `json:"unpicked"`
	// Announcement is for a screen reader, when the run has come to rest.
	Announcement string `json:"announcement"`
	// Ticking tells that the run plays, or that a looping figure waits at its end.
	Ticking bool `json:"ticking"`
	// AddressStep follows SettingsInfo.Query in the address bar.
	AddressStep string      `json:"addressStep"`
	History     HistoryInfo `json:"history"`
	// View is the view on show, and CanFit tells that the action "fit" would enlarge it by much.
	View   string `json:"view"`
	CanFit bool   `json:"canFit"`
	// Legend names the entries that the key to the picture shows.
	Legend []string `json:"legend"`
	// Offers are the buttons that come with the view on show.
	Offers []view.Offer `json:"offers"`
	// Solution tells that the stage shows that of a question, in place of the reader's run.
	Solution bool `json:"solution"`
	// Rows is the number of lanes that lie one below another.
	Rows int `json:"rows"`
}

// SettingsInfo is the part of what the shell shows that only commands change.
type SettingsInfo struct {
	Values map[string]string `json:"values"`
	// Query is for the address bar, without t; it is empty if TooLong.
	Query   string    `json:"query"`
	TooLong bool      `json:"tooLong"`
	Graph   GraphInfo `json:"graph"`
	// Mode says what the mode does, or why it does not apply.
	Mode          string      `json:"mode"`
	HasModes      bool        `json:"hasModes"`
	HasIdentities bool        `json:"hasIdentities"`
	HasPairs      bool        `json:"hasPairs"`
	HasPhases     bool        `json:"hasPhases"`
	InRounds      bool        `json:"inRounds"`
	Offer         *view.Offer `json:"offer"`
	// Practice has the fields that fix a student's work, while practice is open. It is answered with "progress".
	Practice []settings.Field `json:"practice,omitempty"`
	// Work has those of the latest practice with answers, for the reader to go on with.
	Work []settings.Field `json:"work,omitempty"`
	// UnreadLesson asks for the pages of the setting "lesson". It is answered with "lesson".
	UnreadLesson bool `json:"unreadLesson,omitempty"`
	// RepairedLink is there if the figure was opened by a mangled link.
	RepairedLink *RepairedLink `json:"repairedLink,omitempty"`
}

// RepairedLink holds the fields of a link that are not for the stage.
type RepairedLink struct {
	Lab     []settings.Field `json:"lab"`
	Foreign []settings.Field `json:"foreign"`
}

// Timeline is the range of steps on offer, divided by phase.
type Timeline struct {
	// Wanted is where the run is, or where a seek is heading.
	Wanted    int64     `json:"wanted"`
	End       int64     `json:"end"`
	Stride    int64     `json:"stride"`
	Stretches []Stretch `json:"stretches"`
}

// Cursor says what is under the pointer or the keyboard, and where in CSS pixels.
type Cursor struct {
	Text string  `json:"text"`
	X    float64 `json:"x"`
	Y    float64 `json:"y"`
}

// Unpicked counts the nodes that no step has drawn yet.
type Unpicked struct {
	Count     int   `json:"count"`
	LastDrawn int64 `json:"lastDrawn"`
}

// Summary is shown at T3, and at perfect balance.
type Summary struct {
	Title string `json:"title"`
	Body  string `json:"body"`
	// CanGoOn tells that perfect balance is still ahead.
	CanGoOn bool `json:"canGoOn"`
}

// Link is the present state as a query.
type Link struct {
	Fields  []settings.Field `json:"fields"`
	Query   string           `json:"query"`
	TooLong bool             `json:"tooLong"`
}

// Tool is what a click or the Enter key on the stage does.
type Tool string

// The tools.
const (
	ToolFollow Tool = "follow"
	ToolPick   Tool = "pick"
	ToolEdit   Tool = "edit"
	ToolEdges  Tool = "edges"
)
