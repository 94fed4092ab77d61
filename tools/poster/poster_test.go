package main

import (
	"math"
	"math/rand/v2"
	"regexp"
	"strconv"
	"testing"
)

var variable = regexp.MustCompile(`\{\d+\}`)

// fitted does for a size inside a tile what web/host/default-poster.ts does.
func fitted(p pictures, at size) (svg string, covered bool) {
	for _, template := range p.Templates {
		for _, tile := range template.Tiles {
			if at[0] < tile.From[0] || at[0] > tile.To[0] || at[1] < tile.From[1] || at[1] > tile.To[1] {
				continue
			}
			x := float64(at[0]-tile.From[0]) / float64(max(tile.To[0]-tile.From[0], 1))
			y := float64(at[1]-tile.From[1]) / float64(max(tile.To[1]-tile.From[1], 1))
			values, sum := map[string]string{}, 0.0
			for i, origin := range tile.Numbers[0] {
				sum += (1-x-y)*float64(origin) + x*float64(tile.Numbers[1][i]) + y*float64(tile.Numbers[2][i])
				values["{"+strconv.Itoa(i)+"}"] = strconv.FormatFloat(sum/stepsPerPoint, 'f', 3, 64)
			}
			return variable.ReplaceAllStringFunc(template.Text, func(name string) string { return values[name] }), true
		}
	}
	return "", false
}

func TestThePosterIsTheStagesPictureAtAlmostEverySize(t *testing.T) {
	const tries, furthest = 400, 1.5
	draw, random := drawing(false), rand.New(rand.NewPCG(1, 2))
	p, colors, good := encode(draw, sizes), regexp.MustCompile(`\[\d+\]`), 0
	for try := range tries {
		at := sizes[try%2].at(random.Float64(), random.Float64())
		svg, covered := fitted(p, at)
		got, want := parse(colors.ReplaceAllString(svg, "#")), parse(draw(at, false))
		near := covered && len(got.numbers) == len(want.numbers)
		for i := 0; near && i < len(want.numbers); i++ {
			near = math.Abs(got.numbers[i]-want.numbers[i]) <= furthest
		}
		if near {
			good++
		} else {
			t.Logf("differs at %v (covered: %v)", at, covered)
		}
	}
	if good < tries*98/100 {
		t.Errorf("within %v points at only %d sizes of %d", furthest, good, tries)
	}
}
