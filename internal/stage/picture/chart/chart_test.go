package chart

import (
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/stage/picture"
)

func drawn(p Plot, width, height float64) *Frame {
	c := NewCanvas(picture.Viewport{Width: width, Height: height, Density: 1})
	return p.Draw(c, picture.Rect{W: c.Pic.Width, H: c.Pic.Height})
}

func diagonal(axis Axis, low, high float64) Plot {
	line := Line{SeriesPen(0), []picture.Point{{X: low, Y: low}, {X: high, Y: high}}}
	return Plot{X: axis, Y: axis, Marks: []Mark{line}}
}

func labelsOf(ticks []tick) string {
	var labels []string
	for _, tick := range ticks {
		labels = append(labels, tick.label)
	}
	return strings.Join(labels, " ")
}

func TestTicksAreRoundAndWrittenOneWay(t *testing.T) {
	for want, p := range map[string]Plot{
		"0 20 40 60 80 100":               {Y: Axis{Max: 100}},
		"0 1 2":                           diagonal(Axis{Whole: true}, 0, 2),
		"−4 −2 0 2":                       diagonal(Axis{Whole: true}, -5, 3),
		"0.1 0.102 0.104 0.106":           diagonal(Axis{}, 0.1, 0.107),
		"0 10⁷ 2×10⁷ 3×10⁷":               diagonal(Axis{}, 0, 3e7),
		"9,999,999 10,000,000 10,000,001": diagonal(Axis{Whole: true}, 1e7-1, 1e7+1),
		"1 10 100 1,000":                  diagonal(Axis{Log: true, Decades: true}, 3, 470),
		"10⁰ 10⁴ 10⁸ 10¹² 10¹⁶ 10²⁰ 10²⁴": diagonal(Axis{Log: true, Decades: true}, 3, 1e24),
		"0 10 100":      diagonal(Axis{Log: true}, 0, 50),
		"20 50 100 200": diagonal(Axis{Log: true}, 16, 256),
	} {
		if got := labelsOf(drawn(p, 400, 200).yTicks); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// valueOf reads a label back.
func valueOf(label string) float64 {
	if strings.ContainsAny(label, "⁰¹²³⁴⁵⁶⁷⁸⁹") && !strings.Contains(label, "×") {
		label = strings.Replace(label, "10", "1×10", 1)
	}
	plain := strings.NewReplacer(",", "", "−", "-", "×10", "e", "⁻", "-", "⁰", "0", "¹", "1", "²", "2", "³", "3",
		"⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9").Replace(label)
	value, _ := strconv.ParseFloat(plain, 64)
	return value
}

func TestAnAxisNeverLosesItsNumbers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 3000 {
		axis := Axis{Log: random.IntN(2) == 0, Decades: random.IntN(2) == 0, Whole: random.IntN(2) == 0}
		low := math.Floor(math.Pow(10, 12*random.Float64()))
		high := low + 2 + math.Floor(math.Pow(10, 12*random.Float64()))
		width, height := 200+800*random.Float64(), 40+400*random.Float64()
		f := drawn(diagonal(axis, low, high), width, height)
		if len(f.yTicks) < 2 || len(f.xTicks) < 1 || width > 500 && len(f.xTicks) < 2 {
			t.Fatalf("%+v at %.0f × %.0f has %v and %v", f.Y.Axis, width, height, f.xTicks, f.yTicks)
		}
		for _, tick := range slices.Concat(f.xTicks, f.yTicks) {
			if math.Abs(valueOf(tick.label)-tick.value) > 1e-13*tick.value {
				t.Fatalf("%v is written as %s", tick.value, tick.label)
			}
		}
		var boxes []picture.Rect
		for _, s := range f.Pic.Shapes() {
			if s.Kind != picture.Label || s.Text == "" {
				continue
			}
			w := s.Width(s.Text)
			box := picture.Rect{X: s.X - w*float64(s.Align), Y: s.Y - 4.5, W: w, H: 9}
			if box.X < -0.01 || box.Right() > width+0.01 || slices.ContainsFunc(boxes, box.Overlaps) {
				t.Fatalf("%+v at %.0f × %.0f: %s is cut off or covered", f.Y.Axis, width, height, s.Text)
			}
			boxes = append(boxes, box)
		}
	}
}

func TestALegendBreaksItsLinesAndMovesThePlotDown(t *testing.T) {
	var p Plot
	for series, label := range []string{"the first series", "the second series", "the third series"} {
		p.Add(label, Line{Pen: SeriesPen(series)})
	}
	wide, narrow := drawn(p, 600, 200), drawn(p, 200, 200)
	if lines := (narrow.Box.Y - wide.Box.Y) / (picture.Small.Size * keyHeight); math.Abs(lines-2) > 1e-9 {
		t.Errorf("the narrow legend has %v lines more", lines)
	}
}
