package main

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"evenout/internal/stage/session"
)

// chipEdges returns the left, right, top and bottom of all chips, as shares of the stage's size.
func chipEdges(at size) (edges [4]float64) {
	drawn := opened(session.Appearance{}, session.Previewed{}).Frame(float64(at[0]), float64(at[1]), 1)
	edges = [4]float64{1, 0, 1, 0}
	for _, shape := range drawn.Shapes() {
		if shape.Radius > 0 && shape.Stroke == 0 {
			edges = [4]float64{
				min(edges[0], shape.X/drawn.Width), max(edges[1], shape.Right()/drawn.Width),
				min(edges[2], shape.Y/drawn.Height), max(edges[3], shape.Bottom()/drawn.Height),
			}
		}
	}
	return edges
}

func gzipped(value any) float64 {
	var packed bytes.Buffer
	writer := gzip.NewWriter(&packed)
	encoder := json.NewEncoder(writer)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(value)
	_ = writer.Close()
	return float64(packed.Len())
}

// BenchmarkPlainPosters measures the simpler poster: ordinary SVGs in a few sizes, of which the nearest is stretched.
// It reports their bytes against those of the tiles, and how far the chips jump when the stage takes over.
func BenchmarkPlainPosters(b *testing.B) {
	kept := []size{{360, 260}, {360, 420}, {560, 420}, {760, 300}, {760, 700}, {1180, 420}, {1180, 700}, {1700, 420}}
	var plain []string
	for _, at := range kept {
		plain = append(plain, drawing(false)(at, false), drawing(false)(at, true))
	}
	var jumps []float64
	random := rand.New(rand.NewPCG(1, 2))
	for b.Loop() {
		at := sizes[len(jumps)%2].at(random.Float64(), random.Float64())
		want, least := chipEdges(at), math.Inf(1)
		for _, other := range kept {
			jump := 0.0
			for i, edge := range chipEdges(other) {
				jump = max(jump, math.Abs(edge-want[i])*float64(at[i/2]))
			}
			least = min(least, jump)
		}
		jumps = append(jumps, least)
	}
	slices.Sort(jumps)
	b.ReportMetric(gzipped(plain)/gzipped(encode(drawing(false), sizes)), "bytes/tiles")
	b.ReportMetric(jumps[len(jumps)/2], "median-jump")
}
