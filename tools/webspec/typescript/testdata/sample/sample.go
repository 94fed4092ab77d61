// Package sample has one field of each kind.
package sample

type Suit string

const (
	Clubs  Suit = "clubs"
	Hearts Suit = "hearts"
)

type Place struct {
	Seat int `json:"seat"`
}

// Hand is what a player holds.
type Hand struct {
	Place
	// Best is null in an
	// empty hand.
	Best    *Suit          `json:"best"`
	Next    *Hand          `json:"next,omitempty"`
	Counts  map[Suit]uint8 `json:"counts"`
	Bids    []*float64     `json:"bids" ts:"nullable"`
	Span    [2]int64       `json:"span"`
	Rank    any            `json:"rank" ts:"1 | 2"`
	Skipped bool           `json:"-"`
	hidden  bool
}

type Unsendable struct{ Wait chan int }
