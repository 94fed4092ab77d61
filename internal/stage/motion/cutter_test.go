package motion

import (
	"slices"
	"testing"

	"evenout/sim"
)

func TestBlocksOfARoundLeadFromTheLoadsBeforeToThoseAfter(t *testing.T) {
	run, err := sim.New(sim.Scenario{Loads: []int64{4000, 900, 2500, 0}, Process: sim.Diffusion})
	if err != nil {
		t.Fatal(err)
	}
	before, lane := run.Loads(), &Lane{}
	blocks(lane, run.Step().Exchanges)
	starts, ends := make([]float64, 4), make([]float64, 4)
	for _, floor := range lane.Floors {
		starts[floor.Node] += floor.Height
		ends[floor.Node] += floor.Height
	}
	for i, piece := range lane.Pieces {
		leaving := lane.Pieces[len(lane.Pieces)-1-i] // the lowest block leaves last
		if piece.To != ends[piece.ToNode] || leaving.From != starts[leaving.FromNode] {
			t.Errorf("a block overlaps another or hangs in the air: %+v, %+v", piece, leaving)
		}
		ends[piece.ToNode] += piece.Span
		starts[leaving.FromNode] += leaving.Span
	}
	if !slices.Equal(starts, before) || !slices.Equal(ends, run.Loads()) {
		t.Errorf("from %v to %v; want from %v to %v", starts, ends, before, run.Loads())
	}
}
