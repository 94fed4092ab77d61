package typescript

import (
	"strings"
	"testing"
)

const sample = "evenout/tools/webspec/typescript/testdata/sample"

func TestDeclare(t *testing.T) {
	source, err := Load(sample)
	if err != nil {
		t.Fatal(err)
	}
	const want = `export type Suit = "clubs" | "hearts";

/** Hand is what a player holds. */
export interface Hand {
  seat: number;
  /** Best is null in an empty hand. */
  best: Suit | null;
  next?: Hand;
  counts: Partial<Record<Suit, number>>;
  bids: Array<number | null> | null;
  span: [number, number];
  rank: 1 | 2;
}

`
	if got, err := (&File{Source: source}).Declare(sample, "Hand"); got != want || err != nil {
		t.Errorf("got %s, %v; want %s", got, err, want)
	}
	for problem, file := range map[string]*File{
		"chan int cannot be sent": {Source: source},
		"are both called Hand":    {Source: source, Names: map[string]string{"sample.Suit": "Hand"}},
	} {
		if _, err := file.Declare(sample, "Hand", "Unsendable"); err == nil || !strings.Contains(err.Error(), problem) {
			t.Errorf("got %v; want %q", err, problem)
		}
	}
}
