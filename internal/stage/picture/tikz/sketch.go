package tikz

import (
	"fmt"
	"strconv"
	"strings"

	"evenout/internal/stage/picture"
)

// Sketch is one of the tour's illustrations, which the page draws with a few of SVG's shapes.
type Sketch struct {
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	Shapes []struct {
		Tag string `json:"tag"`
		// Attributes has numbers and texts. A colour is written #rrggbb.
		Attributes attributes `json:"attributes"`
		Text       string     `json:"text"`
	} `json:"shapes"`
}

type attributes map[string]any

func (a attributes) text(name string) string {
	value, _ := a[name].(string)
	return value
}

func (a attributes) number(name string) float64 {
	value, _ := a[name].(float64)
	return value
}

// color is false if the shape has no such paint.
func (a attributes) color(name string) (picture.Color, bool) {
	rgb, err := strconv.ParseUint(strings.TrimPrefix(a.text(name), "#"), 16, 24)
	channel := func(shift int) float32 { return float32(rgb>>shift&255) / 255 }
	color := picture.Color{R: channel(16), G: channel(8), B: channel(0), A: 1}
	if _, faded := a[name+"-opacity"]; faded {
		color.A = float32(a.number(name + "-opacity"))
	}
	return color, err == nil
}

var alignOfAnchor = map[string]picture.Align{"start": picture.Left, "middle": picture.Centre, "end": picture.Right}

// WriteSketch returns what Write does for a picture.
func WriteSketch(s Sketch) string {
	w := newWriter(s.Width, s.Height, 1, "")
	for _, shape := range s.Shapes {
		a := shape.Attributes
		x, y, width, height := a.number("x"), a.number("y"), a.number("width"), a.number("height")
		switch shape.Tag {
		case "text":
			label := picture.Shape{Rect: picture.Rect{X: x}, Text: shape.Text, Align: alignOfAnchor[a.text("text-anchor")]}
			label.Font = picture.Font{Size: a.number("font-size"), Bold: a.number("font-weight") > 400}
			label.Y = y - label.Baseline()
			label.Color, _ = a.color("fill")
			w.label(label)
		case "rect":
			corners := w.corners(min(a.number("rx"), width/2, height/2))
			w.outline(a, corners, point(x, y)+" rectangle "+point(x+width, y+height))
		case "circle":
			w.outline(a, "", point(a.number("cx"), a.number("cy"))+" circle[radius="+number(a.number("r")*w.unit)+"bp]")
		case "path":
			w.outline(a, "", pathOf(a.text("d")))
		}
	}
	return w.finish()
}

// outline fills and strokes a path as its attributes say.
func (w *writer) outline(a attributes, corners, path string) {
	if fill, filled := a.color("fill"); filled {
		fmt.Fprintf(w, "\\fill[%s%s] %s;\n", w.paint(fill), corners, path)
	}
	stroke, stroked := a.color("stroke")
	if !stroked {
		return
	}
	style := w.paint(stroke) + corners + w.lineWidth(picture.Shape{Stroke: a.number("stroke-width")}) + ",line join=round"
	if a.text("stroke-linecap") != "round" {
		style += ",line cap=butt"
	}
	if dashes := numbersOf(a.text("stroke-dasharray")); len(dashes) == 2 {
		style += w.dashPattern(dashes[0], dashes[1])
	}
	fmt.Fprintf(w, "\\draw[%s] %s;\n", style, path)
}

func numbersOf(list string) (all []float64) {
	for word := range strings.FieldsSeq(strings.ReplaceAll(list, ",", " ")) {
		value, _ := strconv.ParseFloat(word, 64)
		all = append(all, value)
	}
	return all
}

// pathOf reads the commands of SVG that sketches use. Each is written out, and has its own numbers.
func pathOf(d string) string {
	const commands = "MLHVQlhvz"
	var out strings.Builder
	var x, y float64
	for d != "" {
		end := strings.IndexAny(d[1:]+"z", commands) + 1
		n := append(numbersOf(d[1:end]), 0, 0, 0, 0)
		way := "-- "
		switch d[0] {
		case 'M':
			x, y, way = n[0], n[1], ""
		case 'L':
			x, y = n[0], n[1]
		case 'H':
			x = n[0]
		case 'V':
			y = n[0]
		case 'l':
			x, y = x+n[0], y+n[1]
		case 'h':
			x += n[0]
		case 'v':
			y += n[0]
		case 'Q': // as a cubic curve, it has its control points two thirds of the way to its own
			way = ".. controls " + point((x+2*n[0])/3, (y+2*n[1])/3) + " and " +
				point((n[2]+2*n[0])/3, (n[3]+2*n[1])/3) + " .. "
			x, y = n[2], n[3]
		}
		if d[0] == 'z' {
			out.WriteString("-- cycle\n")
		} else {
			out.WriteString(way + point(x, y) + "\n")
		}
		d = d[end:]
	}
	return strings.TrimSpace(out.String())
}
