// Package chartdata turns a run into the numbers of charts, tables and exports.
package chartdata

import (
	"math"

	"evenout/internal/stage/playback"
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
	// Bound is the paper's bound on the mean of Φ; null for Matching and Local.
	Bound []float64 `json:"bound" ts:"nullable"`
	N     int       `json:"n"`
	// Band is r−1 and r+1.
	Band [2]int64 `json:"band"`
	// Counts[i] nodes have a load in [BinStart + i·BinWidth, the next start).
	BinStart float64 `json:"binStart"`
	BinWidth float64 `json:"binWidth"`
	Counts   []int   `json:"counts"`
}

// NewCharts thins the series to what a chart can show.
func NewCharts(run *sim.Run, series []playback.Sample) Charts {
	n := run.Scenario().N
	c := Charts{N: n, Band: [2]int64{run.Rounded() - 1, run.Rounded() + 1}}
	_, _, hasPairs := run.PairAt(0)
	every := (len(series) + mostPoints - 1) / mostPoints
	for i, sample := range series {
		if i%every != 0 && i != len(series)-1 {
			continue
		}
		c.T, c.Phi, c.Low, c.High = append(c.T, sample.T), append(c.Phi, sample.Phi), append(c.Low, sample.Low), append(c.High, sample.High)
		if hasPairs {
			c.Bound = append(c.Bound, theory.MeanPhiBound(int64(n), series[0].Phi, sample.T))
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
