package random

import (
	"math/bits"
	"math/rand/v2"
	"testing"
)

// BenchmarkGenerators compares ways to draw a pair. What counts is its result
// with GOOS=js GOARCH=wasm.
func BenchmarkGenerators(b *testing.B) {
	const n, batch = 1000, 1000
	draw := NewPairs(1, n)
	measure := func(name string, drawBatch func() uint64) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				drawBatch()
			}
			b.ReportMetric(float64(b.N)*batch/b.Elapsed().Seconds()/1e6, "Mpairs/s")
		})
	}
	measure("splitmix64 halves", func() (sum uint64) {
		for t := range int64(batch) {
			if u, v, ok := draw.Split(Mix(draw.Stream.State(t))); ok {
				sum += u ^ v
			}
		}
		return sum
	})
	measure("splitmix64 twice, 128-bit product", func() (sum uint64) {
		for t := range int64(batch) {
			u, _ := bits.Mul64(Mix(draw.Stream.State(2*t)), n)
			v, _ := bits.Mul64(Mix(draw.Stream.State(2*t+1)), n-1)
			sum += u ^ v
		}
		return sum
	})
	pcg := rand.New(rand.NewPCG(1, 2))
	measure("rand/v2 PCG", func() (sum uint64) {
		for range batch {
			sum += pcg.Uint64N(n) ^ pcg.Uint64N(n-1)
		}
		return sum
	})
}
