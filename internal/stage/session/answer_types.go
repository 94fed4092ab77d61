package session

import "evenout/internal/stage/chartdata"

// Answers names the type of each question's answer, for the shell's generated types.
type Answers struct {
	Link     Link              `json:"link"`
	Printout Printout          `json:"printout"`
	Scenario string            `json:"scenario"`
	CSV      string            `json:"csv"`
	Moves    MovesPart         `json:"moves"`
	Charts   []DrawnChart      `json:"charts"`
	Table    chartdata.Table   `json:"table"`
	Evidence Evidence          `json:"evidence"`
	FittingN []int             `json:"fittingN"`
	Fits     struct{}          `json:"fits" ts:"undefined"`
	Drawing  Drawing           `json:"drawing"`
	Slides   Drawing           `json:"slides"`
	Frame    Frame             `json:"frame"`
	Abandon  struct{}          `json:"abandon" ts:"undefined"`
	FileName string            `json:"fileName"`
	SVG      string            `json:"svg"`
	Rules    []NamedRule       `json:"rules"`
	TryRule  TriedRule         `json:"tryRule"`
	Race     map[string]string `json:"race"`
}
