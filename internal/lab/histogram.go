package lab

import "math"

// Bins are intervals of whole numbers: bin i begins at From + i·Width. All hold
// equally many whole numbers, so a histogram of small times shows no false comb.
type Bins struct {
	From, Width int64
	Count       int
}

// NewBins covers low…high with a round width, in more bins the more values there are.
func NewBins(low, high int64, values int) Bins {
	wanted := min(100, 8+2*math.Sqrt(float64(values)))
	width := int64(1)
	for i := 0; float64(high-low+1)/float64(width) > wanted; i++ {
		width = []int64{2 * width, 5 * width / 2, 2 * width}[i%3]
	}
	from := low / width * width
	return Bins{from, width, int((high-from)/width) + 1}
}

// Tally counts the values in each bin.
func (b Bins) Tally(values []float64) []int {
	counts := make([]int, b.Count)
	for _, value := range values {
		counts[(int64(value)-b.From)/b.Width]++
	}
	return counts
}
