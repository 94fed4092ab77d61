// Package chartdata turns a run into the numbers of charts, tables and exports.
package chartdata

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/stage/playback"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

const (
	mostPoints = 500
	mostBins   = 41
)

// Charts holds the series up to the present step, and the present histogram.
type Charts struct {
	T    []int64   `json:"t"`
	Phi  []float64 `json:"phi"`
	Low  []float64 `json:"low"`
	High []float64 `json:"high"`
	// Bound bounds the mean of Φ. It is null unless a step is a random pair, and BoundHint says what it is.
	Bound     []float64 `json:"bound" ts:"nullable"`
	BoundHint string    `json:"boundHint"`
	N         int       `json:"n"`
	// Band is r−1 and r+1.
	Band [2]int64 `json:"band"`
	// Counts[i] nodes have a load in [BinStart + i·BinWidth, the next start).
	BinStart float64 `json:"binStart"`
	BinWidth float64 `json:"binWidth"`
	Counts   []int   `json:"counts"`
}

// NewCharts thins the series to what a chart can show.
func NewCharts(shown settings.Settings, run *sim.Run, series []playback.Sample) Charts {
	n := run.Scenario().N
	c := Charts{N: n, Band: [2]int64{run.Rounded() - 1, run.Rounded() + 1}}
	bound, hint := boundOf(shown, series[0].Phi)
	c.BoundHint = hint
	every := (len(series) + mostPoints - 1) / mostPoints
	for i, sample := range series {
		if i%every != 0 && i != len(series)-1 {
			continue
		}
		c.T, c.Phi, c.Low, c.High = append(c.T, sample.T), append(c.Phi, sample.Phi), append(c.Low, sample.Low), append(c.High, sample.High)
		if bound != nil {
			c.Bound = append(c.Bound, bound(sample.T))
		}
	}
	low, high := run.Extremes()
	c.BinStart = max(0, min(math.Floor(low), float64(c.Band[0]-1)))
	loads := max(math.Floor(high), float64(c.Band[1]+1)) - c.BinStart + 1
	c.BinWidth = math.Ceil(loads / mostBins)
	c.Counts = make([]int, int(math.Ceil(loads/c.BinWidth)))
	for node := range n {
		c.Counts[int((run.Load(node)-c.BinStart)/c.BinWidth)]++
	}
	return c
}

// boundOf returns the bound on the mean of Φ by step, or nil, and a sentence about it.
func boundOf(s settings.Settings, phi0 float64) (bound func(t int64) float64, hint string) {
	traits, lambda2 := s.Process.Traits(), s.Lambda2()
	switch {
	case !traits.TakesPicks:
		return nil, text.Get("chart.noBound")
	case s.OnCompleteGraph():
		return func(t int64) float64 { return theory.MeanPhiBound(int64(s.N), phi0, t) }, text.Get("chart.boundHint")
	case lambda2 == 0:
		return nil, text.Get("chart.boundAwaited")
	}
	edges := s.Shape().Edges
	bound = func(t int64) float64 { return theory.GraphMeanPhiBound(edges, lambda2, traits.HasTokens, phi0, t) }
	return bound, text.Get("chart.graphBoundHint", "edges", edges, "lambda2", text.Digits(lambda2, 3))
}
