package session

import "evenout/internal/stage/chartdata"

// Answers names the type of each question's answer, for the shell's generated types.
type Answers struct {
	Link     Link             `json:"link"`
	Printout Printout         `json:"printout"`
	Scenario string           `json:"scenario"`
	CSV      string           `json:"csv"`
	Charts   chartdata.Charts `json:"charts"`
	Trails   chartdata.Trails `json:"trails"`
	Table    chartdata.Table  `json:"table"`
	Evidence Evidence         `json:"evidence"`
	FittingN []int            `json:"fittingN"`
	Fits     struct{}         `json:"fits" ts:"undefined"`
	Picture  SlideAnswer      `json:"picture"`
	SVG      string           `json:"svg"`
}

// SlideAnswer is a picture to save, with the lines that go under it.
type SlideAnswer struct {
	Width  int      `json:"width"`
	Height int      `json:"height"`
	Lines  []string `json:"lines"`
	// Pixels is null in the JSON: the frame's script puts them in its place.
	Pixels []byte `json:"pixels" ts:"Uint8Array<ArrayBuffer>"`
}
