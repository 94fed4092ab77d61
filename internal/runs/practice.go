package runs

import "evenout/sim"

// PracticeProgress is how far a student has come.
type PracticeProgress struct {
	// Number is that of the open question, or at the end that of the last. It counts from 1.
	Number int `json:"number"`
	Of     int `json:"of"`
	// Right counts the right answers.
	Right int `json:"right"`
	// Question is null at the end.
	Question *PracticeQuestion `json:"question"`
}

// QuestionKind names what a question asks for.
type QuestionKind string

// PracticeQuestion is a question without its answer.
type PracticeQuestion struct {
	Kind  QuestionKind `json:"kind"`
	Loads []int64      `json:"loads"`
	C     int          `json:"c"`
	U     *int         `json:"u,omitempty"`
	V     *int         `json:"v,omitempty"`
	Mode  sim.Mode     `json:"mode,omitempty"`
	// After holds the tokens of u and those of v, bottom first.
	After *[2][]int32 `json:"after,omitempty"`
	Token *int        `json:"token,omitempty"`
}
