package lab

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func near(a, b float64) bool { return math.Abs(a-b) < 2e-5 }

func TestSummaryOfATextbookSample(t *testing.T) {
	s := Summarize([]float64{2, 4, 4, 4, 5, 5, 7, 9})
	if s.Count != 8 || s.Mean != 5 || s.Min != 2 || s.Max != 9 || !near(s.SD, 2.138090) || !near(s.Margin, 1.787488) {
		t.Errorf("got %+v", s)
	}
	if s := Summarize([]float64{1e15 + 1, 1e15 + 2, 1e15 + 3}); s.SD != 1 {
		t.Errorf("large values lost their spread: %+v", s)
	}
	if s := Summarize([]float64{7}); s != (Summary{Count: 1, Mean: 7, Min: 7, Max: 7}) {
		t.Errorf("one value: %+v", s)
	}
}

// The density of Student's t, integrated by the midpoint rule, is the outside truth.
func TestStudentQuantileLeaves95PercentInside(t *testing.T) {
	for _, freedom := range []int{1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 30, 9999} {
		const strips = 100_000
		v, width, inside := float64(freedom), student975(freedom)/strips, 0.0
		above, _ := math.Lgamma((v + 1) / 2)
		below, _ := math.Lgamma(v / 2)
		for i := range strips {
			x := (float64(i) + 0.5) * width
			inside += 2 * width * math.Exp(above-below) / math.Sqrt(v*math.Pi) * math.Pow(1+x*x/v, -(v+1)/2)
		}
		if math.Abs(inside-0.95) > 1e-6 {
			t.Errorf("%d degrees of freedom: %v inside", freedom, inside)
		}
	}
}

func TestBinsHoldEveryValue(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		low, values := random.Int64N(1e6), make([]float64, 1+random.IntN(500))
		span := int64(1) << random.IntN(40)
		for i := range values {
			values[i] = float64(low + random.Int64N(span))
		}
		bins := NewBins(int64(slices.Min(values)), int64(slices.Max(values)), len(values))
		counts, total := bins.Tally(values), 0
		for _, count := range counts {
			total += count
		}
		if total != len(values) || counts[0] == 0 || counts[len(counts)-1] == 0 || len(counts) > 101 {
			t.Fatalf("%+v: %v", bins, counts)
		}
	}
	if got := NewBins(130, 1290, 100); got != (Bins{From: 100, Width: 50, Count: 24}) {
		t.Errorf("got %+v", got)
	}
}
