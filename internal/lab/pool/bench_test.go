package pool

import (
	"fmt"
	"io"
	"testing"
)

// Run with -cpu 2 to see how a sweep scales.
func BenchmarkSweep(b *testing.B) {
	for _, size := range [][2]string{{"12", "2e5"}, {"1000", "1e4"}} {
		for workers := 1; workers <= 2; workers++ {
			b.Run(fmt.Sprintf("n=%s/workers=%d", size[0], workers), func(b *testing.B) {
				for b.Loop() {
					if err := New(sweepOf(b, size[0], size[1]), workers).WriteCSV(b.Context(), io.Discard); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
