package svg

import (
	"encoding/xml"
	"strings"
	"testing"

	"evenout/internal/stage/picture"
)

func TestEveryKindOfShapeIsWritten(t *testing.T) {
	red, blue := picture.Color{R: 1, A: 1}, picture.Color{B: 1, A: 1}
	var p picture.Picture
	p.Reset(picture.Viewport{Width: 2360, Height: 840, Density: 1}, blue)
	p.Outline(picture.Rect{X: 10, Y: 10, W: 20, H: 10}, 4, 2, red.Faded(0.5))
	p.Line(picture.Point{X: 1, Y: 2}, picture.Point{X: 5, Y: 9}, 1, red)
	p.Arc(picture.Point{}, picture.Point{X: 10}, picture.Point{Y: -3}, 1, red)
	p.Label("a<b & c", 5, 10, picture.Font{Size: 10}, picture.Right, red)
	p.Dashes(picture.Rect{X: 2, Y: 3, W: 50, H: 2}, red)
	p.Texels = []uint32{red.Texel(), red.Texel(), blue.Texel()}
	p.Strip(picture.Strip{Rect: picture.Rect{W: 5, H: 30}, To: 3})
	written := Write(&p, "</title>")
	for _, want := range []string{
		`width="2360" height="840" viewBox="0 0 1180 420"`,
		`<rect x="11" y="11" width="18" height="8" rx="3" fill="none" stroke="#ff0000" stroke-opacity="0.5" stroke-width="2"/>`,
		`d="M2 4H52" fill="none" stroke="#ff0000" stroke-width="2" stroke-linecap="butt" stroke-dasharray="7 5"`,
		`d="M1 2L5 9"`, `d="M0 0Q5 -6 10 0"`, `text-anchor="end" fill="#ff0000">a&lt;b &amp; c</text>`,
		`y="9.5" width="5" height="20.5" fill="#ff0000"`, `y="0" width="5" height="10" fill="#0000ff"`,
	} {
		if !strings.Contains(written, want) {
			t.Errorf("no %s in\n%s", want, written)
		}
	}
	var parsed struct {
		Title string `xml:"title"`
	}
	if err := xml.Unmarshal([]byte(written), &parsed); err != nil || parsed.Title != "</title>" {
		t.Errorf("title %q, error %v", parsed.Title, err)
	}
}
