package plot

import (
	"slices"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/internal/text"
	"evenout/sim"
)

const (
	// LineHeight is the distance between two lines of small labels.
	LineHeight = 17
	// The parts of a legend's entry.
	swatchWidth, swatchHeight, swatchGap, entryGap = 16, 11, 5, 6
	// sideGap lies between the plot and the labels at its side.
	sideGap = 12
)

// Entry names one thing in a plot.
type Entry struct {
	Words string
	// Fill and Edge colour the swatch. Without a Fill it is the dashed line.
	Fill, Edge picture.Color
}

func (e Entry) width() float64 {
	return swatchWidth + swatchGap + picture.Small.Width(e.Words) + entryGap
}

// Legend names the guides in rows above the plots.
type Legend []Entry

// mayShuffle is the same at every step, so that the layout does not change during a run.
func mayShuffle(in *view.Input) bool {
	return in.Settings.HasModes() &&
		slices.ContainsFunc(in.Lanes(), func(mode sim.Mode) bool { return mode.In(sim.Done).Traits().Shuffles })
}

// NewLegend lists the guides.
func NewLegend(in *view.Input) Legend {
	c := in.Colors
	legend := Legend{{Words: averageWords(in)}, {goalWords(in), c.Band.Faded(goalFill), c.Band}}
	if mayShuffle(in) {
		legend = append(legend, Entry{text.Get("stage.shuffleBand"), c.Shuffle.Faded(goalFill), c.Shuffle})
	}
	return legend
}

func averageWords(in *view.Input) string {
	if in.Run.Average() == float64(in.Run.Rounded()) && in.Run.Sum() == in.Settings.M {
		return text.Get("stage.wholeAverage", "load", in.Run.Average())
	}
	return text.Get("stage.average", "load", in.Run.Average())
}

// goalWords names r where the label of the average has not.
func goalWords(in *view.Input) string {
	const longNumber = 1000
	switch r := in.Run.Rounded(); {
	case in.Settings.Until.Goal != sim.AtT3:
		return text.Get("stage.band", "r", r)
	case in.Run.Average() != float64(r) || in.Run.Sum() != in.Settings.M:
		return text.Get("stage.goalAround", "r", r)
	case r < longNumber:
		return text.Get("stage.goal", "low", max(r-1, 0), "high", r+1)
	default:
		return text.Get("stage.goalShort")
	}
}

// rows breaks the legend into rows that fit a width.
func (l Legend) rows(width float64) (rows []Legend) {
	for len(l) > 0 {
		count, used := 1, l[0].width()
		for ; count < len(l) && used+l[count].width() <= width+entryGap; count++ {
			used += l[count].width()
		}
		rows, l = append(rows, l[:count]), l[count:]
	}
	return rows
}

// Height is the room that the legend needs at a width.
func (l Legend) Height(width float64) float64 { return LineHeight * float64(len(l.rows(width))) }

// DrawLegend draws a legend from the top left of a box.
func (p *Plot) DrawLegend(l Legend, box picture.Rect) {
	for i, row := range l.rows(box.W) {
		x, y := box.X, box.Y+LineHeight*(float64(i)+0.5)
		for _, entry := range row {
			swatch := p.Pic.Snapped(picture.Rect{X: x, Y: y - swatchHeight/2.0, W: swatchWidth, H: swatchHeight})
			p.Pic.Box(swatch, 2, entry.Fill)
			if entry.Fill.A == 0 {
				p.dashes(x, x+swatchWidth, y)
			}
			p.Pic.Outline(swatch, 2, 1, entry.Edge.Faded(0.7))
			p.Pic.Label(entry.Words, x+swatchWidth+swatchGap, y, picture.Small, picture.Left, p.Colors.Ink)
			x += entry.width()
		}
	}
}

// shuffleWords names the band, and says which heights it holds and whose.
func shuffleWords(in *view.Input) [3]string {
	from, to := shuffledLoads(in)
	low, high := ShortNumber(from), ShortNumber(to-1)
	if r := text.Get("stage.r"); from > tallLoad {
		low, high = r+"+2", r+"+"+ShortNumber(to-from+1)
	}
	heights := text.Get("stage.shuffleHeights", "low", low, "high", high)
	return [3]string{text.Get("stage.shuffleBand"), heights, text.Get("stage.shuffleWhose")}
}

// SideWidth is the room that DrawSideLabels needs. It is the same in every mode.
func SideWidth(in *view.Input) float64 {
	width := picture.Max(picture.Strong.Width(averageWords(in)), picture.Small.Width(goalWords(in)))
	if in.Settings.Process.Traits().SumMayChange {
		// The average changes with every step, and the plot must not.
		const long = 888.88
		width = picture.Max(width, picture.Strong.Width(text.Get("stage.average", "load", long)))
		width = picture.Max(width, picture.Small.Width(text.Get("stage.goalAround", "r", long)))
	}
	for _, words := range shuffleWords(in) {
		width = picture.Max(width, picture.Small.Width(words))
	}
	return width + 2*sideGap
}

// DrawSideLabels names the guides at their right end, in place of a legend.
func (p *Plot) DrawSideLabels() {
	x := p.Box.Right() + sideGap
	band, shuffles := p.shuffleBand()
	lines := shuffleWords(p.Input)
	above := 0.0
	if shuffles {
		above = LineHeight * float64(len(lines))
	}
	y := picture.Clamp(p.Y(p.Run.Average()), p.Box.Y+above+LineHeight, p.Box.Bottom()-LineHeight)
	p.Pic.Label(averageWords(p.Input), x, y-LineHeight/2, picture.Strong, picture.Left, p.Colors.Ink)
	p.Pic.Label(goalWords(p.Input), x, y+LineHeight/2, picture.Small, picture.Left, p.Colors.Band)
	if !shuffles {
		return
	}
	top := picture.Min(band.MidY()-above/2, y-LineHeight-above-4)
	for i, words := range lines {
		font := picture.Font{Size: picture.Small.Size, Bold: i == 0}
		p.Pic.Label(words, x, top+LineHeight*(float64(i)+0.5), font, picture.Left, p.Colors.Shuffle)
	}
}

// Title names a lane's mode where the controls do not: beside others, or as it changes.
func Title(in *view.Input, lane int) string {
	switch modes, inForce := in.Lanes(), in.ModeInForce(lane); {
	case len(modes) > 1:
		return text.Get("stage." + string(inForce))
	case inForce != "" && inForce != modes[0]:
		return text.Get("stage.proof", "mode", text.Get("stage."+string(inForce)))
	default:
		return ""
	}
}
