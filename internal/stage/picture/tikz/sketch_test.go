package tikz

import (
	"encoding/json"
	"strings"
	"testing"
)

func TestASketchKeepsItsShapesAndItsTextStaysText(t *testing.T) {
	var sketch Sketch
	err := json.Unmarshal([]byte(`{"width": 40, "height": 30, "shapes": [
		{"tag": "rect", "attributes": {"x": 1, "y": 2, "width": 3, "height": 4, "fill": "#ff8000"}},
		{"tag": "path", "attributes": {"d": "M1e-7 0H3v3Q6,3 6,6l-1 1z", "fill": "none", "stroke": "#ff8000",
			"stroke-width": 2, "stroke-opacity": 0.5, "stroke-dasharray": "4 8"}},
		{"tag": "text", "attributes": {"x": 5, "y": 9, "font-size": 20, "text-anchor": "end"}, "text": "5%"}]}`), &sketch)
	if err != nil {
		t.Fatal(err)
	}
	got := strings.Join(strings.Fields(Bare(WriteSketch(sketch))), " ")
	for _, want := range []string{
		`{RGB}{255,128,0} \fill[evenout0] (1,2) rectangle (4,6); \draw[evenout0,opacity=0.5,line width=1.5bp`,
		"on 3bp off 6bp] (0,0) -- (3,0) -- (3,3) .. controls (5,3) and (6,4) .. (6,6) -- (5,7) -- cycle;",
		`anchor=base east,scale=1.5] at (5,9) {5\%};`,
	} {
		if !strings.Contains(got, want) {
			t.Errorf("%s is missing from %s", want, got)
		}
	}
}
