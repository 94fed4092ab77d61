package experiment

import (
	"math"
	"slices"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
)

// The layout of a report's plots, in points.
const (
	sideBySideFrom    = 640
	columnGap, rowGap = 24, 8
	// leastRowHeight is the room for one mean of a sideways panel.
	leastRowHeight = 17
)

// draw puts the panels and their legend in a room that is open at its bottom, and returns where they end.
func (r *Report) draw(canvas chart.Canvas, room picture.Rect) (targets []Target, bottom float64) {
	columns, height := r.grid(room.W)
	var plots []chart.Plot
	var cells []picture.Rect
	gutter, legend := 0.0, picture.Rect{X: room.X, W: room.W}
	bottom = room.Y
	for row := range slices.Chunk(r.panels, columns) {
		width, rowHeight, top := (room.W+columnGap)/float64(len(row))-columnGap, r.rowHeight(row, height), bottom
		for i := range row {
			plot := row[i].plotFor(width, rowHeight)
			plot.X.Bare = r.stacked && len(plots) < len(r.panels)-1
			above, below := plot.Margins(canvas, width)
			cell := picture.Rect{X: room.X + float64(i)*(width+columnGap), Y: top, W: width, H: above + rowHeight + below}
			plots, cells, bottom = append(plots, plot), append(cells, cell), max(bottom, cell.Bottom()+rowGap)
			if r.stacked {
				gutter = max(gutter, plot.LayOut(canvas, cell).Box.X-cell.X)
			}
		}
		// On a phone the last plot is a screen away from the first, which needs the legend most.
		legendAfter := len(r.panels)
		if columns == 1 && !r.stacked {
			legendAfter = 1
		}
		if len(plots) == legendAfter {
			legend.Y = bottom
			bottom += r.legend.Height(canvas, room.W) + rowGap
		}
	}
	for i, plot := range plots {
		plot.Gutter = gutter
		targets = append(targets, r.panels[i].targets(plot.Draw(canvas, cells[i]))...)
	}
	r.legend.Draw(canvas, legend)
	return targets, math.Ceil(bottom)
}

// grid returns how many panels go in a row, and the usual height of their marks.
func (r *Report) grid(width float64) (columns int, height float64) {
	switch {
	case r.stacked:
		return 1, picture.Clamp(width/9.5, 90, 130)
	case width < sideBySideFrom:
		return 1, picture.Clamp(0.6*width, 170, 260)
	case len(r.panels) <= 2:
		return 2, picture.Clamp(0.34*width, 190, 440)
	default:
		return 2, picture.Clamp(0.23*width, 170, 320)
	}
}

func (r *Report) rowHeight(row []panel, usual float64) float64 {
	height := usual
	for _, p := range row {
		if p.sideways {
			height = max(height, leastRowHeight*float64(len(p.means)))
		} else if p.isTail && r.stacked { // it spans several decades
			height = 1.5 * usual
		}
	}
	return height
}

func (p *panel) targets(f *chart.Frame) (targets []Target) {
	for i, dot := range p.dots {
		at := dot.Place(f)
		targets = append(targets, Target{X: at.X, Y: at.Y, Ref: p.trials[i]})
	}
	for _, step := range p.cases {
		at := f.At(step.at)
		targets = append(targets, Target{X: at.X, Y: at.Y, Replay: &step.Replay})
	}
	return targets
}
