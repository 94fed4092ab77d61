package picture

import (
	"iter"
	"math"
)

// Path is the way of a polyline. With a Gap it is dashed, and the dashes run on across its corners.
type Path struct {
	Points    []Point
	Dash, Gap float64
}

// Polyline adds a line with round ends and corners. The picture keeps the path's points.
func (p *Picture) Polyline(path Path, stroke float64, color Color) {
	if len(path.Points) > 1 && color.visible() {
		start := Rect{X: path.Points[0].X, Y: path.Points[0].Y}
		line := Shape{Kind: Polyline, Rect: start, Path: &path, Stroke: stroke, Color: color}
		p.layer.Shapes = append(p.layer.Shapes, line)
	}
}

// Placed returns the path enlarged by a factor, and with its origin moved to a point.
func (path *Path) Placed(origin Point, by float64) *Path {
	placed := &Path{Dash: path.Dash * by, Gap: path.Gap * by}
	for _, point := range path.Points {
		placed.Points = append(placed.Points, Point{origin.X + point.X*by, origin.Y + point.Y*by})
	}
	return placed
}

// Segments yields the ends of each straight piece of ink, for a painter that has no dashes.
func (path *Path) Segments() iter.Seq2[Point, Point] {
	return func(yield func(from, to Point) bool) {
		passed := 0.0
		for i, to := range path.Points[1:] {
			from := path.Points[i]
			length := math.Hypot(to.X-from.X, to.Y-from.Y)
			along := func(way float64) Point {
				share := Clamp(way/length, 0, 1)
				return Point{from.X + (to.X-from.X)*share, from.Y + (to.Y-from.Y)*share}
			}
			start, dash, period := 0.0, length, length
			if path.Gap > 0 {
				dash, period = path.Dash, path.Dash+path.Gap
				start = -math.Mod(passed, period)
			}
			for ; length > 0 && start < length; start += period {
				if start+dash > 0 && !yield(along(start), along(start+dash)) {
					return
				}
			}
			passed += length
		}
	}
}
