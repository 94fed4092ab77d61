package runs

// Board is what a drawing needs of a question of practice.
type Board struct {
	Loads []int64 `json:"loads"`
	C     int     `json:"c"`
	// U and V are the question's pair, and Token is the one that it marks.
	U     *int `json:"u"`
	V     *int `json:"v"`
	Token *int `json:"token"`
	// After has the tokens of u and v, bottom first, if the question shows the outcome of a step.
	After *[2][]int32 `json:"after"`
}
