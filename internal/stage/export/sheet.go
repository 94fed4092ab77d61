package export

import (
	"math"
	"strings"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/text"
)

// The layout of a sheet, in points.
const (
	margin, gutter, headingHeight     = 8, 14, 22
	leastPanelWidth, leastPanelHeight = 150, 100
	// laneAspect is the width over the height at which one mode looks best.
	laneAspect = 1.3
	lineHeight = 1.45
)

var footerFonts = []picture.Font{{Size: 15, Bold: true}, {Size: 12}}

// sheet is the whole drawing, on which panels and the footer are placed.
type sheet struct {
	picture.Picture
	options Options
	colors  *picture.Palette
	// body is the room above the footer.
	body picture.Rect
	// hasLegend tells that one legend above the body serves all panels.
	hasLegend bool
	// inRows tells that the panels lie one below another, with their headings at the side.
	inRows bool
}

// newSheet keeps room for a footer like the given one.
func newSheet(o Options, footer []string) *sheet {
	s := &sheet{options: o, colors: o.Viewport.Colors(), body: o.Viewport.Area().Grown(-margin)}
	s.clear()
	for _, line := range s.footerLines(footer) {
		s.body.H -= line.Size * lineHeight
	}
	return s
}

func (s *sheet) clear() { s.Reset(s.options.Viewport, s.colors.Card) }

// grid returns a cell for each panel, in as many columns as give the panels the most room.
func (s *sheet) grid(panels, lanes int) ([]picture.Rect, error) {
	var cell picture.Rect
	columns, best := 1, 0.0
	for across := 1; across <= panels; across++ {
		down := math.Ceil(float64(panels) / float64(across))
		w, h := (s.body.W+gutter)/float64(across)-gutter, (s.body.H+gutter)/down-gutter
		if room := min(w/(laneAspect*float64(lanes)), h); room > best &&
			(panels == 1 || w >= leastPanelWidth && h >= leastPanelHeight) {
			cell, columns, best = picture.Rect{W: w, H: h}, across, room
		}
	}
	if best == 0 {
		return nil, s.noRoom(panels)
	}
	cells := make([]picture.Rect, panels)
	for i := range cells {
		cell.X, cell.Y = s.body.X+float64(i%columns)*(cell.W+gutter), s.body.Y+float64(i/columns)*(cell.H+gutter)
		cells[i] = cell
	}
	return cells, nil
}

// rows gives each panel the body's width and all the height that there is.
func (s *sheet) rows(panels int) []picture.Rect {
	s.inRows = true
	cells, height := make([]picture.Rect, panels), (s.body.H+margin/2)/float64(panels)
	for i := range cells {
		cells[i] = picture.Rect{X: s.body.X, Y: s.body.Y + float64(i)*height, W: s.body.W, H: height}
	}
	return cells
}

// noRoom names a size that holds the panels in a grid that is about square.
func (s *sheet) noRoom(panels int) error {
	v, across := s.options.Viewport, math.Ceil(math.Sqrt(float64(panels)))
	down := math.Ceil(float64(panels) / across)
	width := v.Width + max(0, across*(leastPanelWidth+gutter)-gutter-s.body.W)
	height := v.Height + max(0, down*(leastPanelHeight+gutter)-gutter-s.body.H)
	return text.Error("export.noRoom", "count", panels, "width", v.Width, "height", v.Height,
		"leastWidth", math.Ceil(width), "leastHeight", math.Ceil(height))
}

// heading writes at the top or the side of a cell, and returns the rest of it.
func (s *sheet) heading(cell picture.Rect, words string) picture.Rect {
	if s.inRows {
		s.TurnedLabel(words, cell.X+headingHeight/2, cell.MidY(), footerFonts[0], s.colors.Ink)
		return picture.Rect{X: cell.X + headingHeight, Y: cell.Y, W: cell.W - headingHeight, H: cell.H}
	}
	s.Label(words, cell.X+margin, cell.Y+headingHeight/2, footerFonts[0], picture.Left, s.colors.Ink)
	return picture.Rect{X: cell.X, Y: cell.Y + headingHeight, W: cell.W, H: cell.H - headingHeight}
}

// viewportOf returns what a view must be drawn for to fill a cell.
func (s *sheet) viewportOf(cell picture.Rect) picture.Viewport {
	return picture.Viewport{Width: cell.W, Height: cell.H, Density: s.Scale, Dark: s.options.Viewport.Dark}
}

// place copies a view's picture into a cell, as one of so many panels.
func (s *sheet) place(panel *picture.Picture, cell picture.Rect, panels int) {
	if s.options.Format == TikZ {
		coarsen(panel, tikz.MostShapes/2/panels)
	}
	layer, by := &s.Layers[picture.Back], panel.Zoom
	for _, shape := range panel.Shapes() {
		shape.Rect = picture.Rect{X: cell.X + shape.X*by, Y: cell.Y + shape.Y*by, W: shape.W * by, H: shape.H * by}
		shape.Radius, shape.Stroke, shape.Size = shape.Radius*by, shape.Stroke*by, shape.Size*by
		shape.Bend = picture.Point{X: shape.Bend.X * by, Y: shape.Bend.Y * by}
		if shape.Kind == picture.Polyline {
			shape.Path = shape.Path.Placed(picture.Point{X: cell.X, Y: cell.Y}, by)
		}
		if cutTo(cell, &shape) {
			layer.Shapes = append(layer.Shapes, shape)
		}
	}
}

// cutTo keeps a shape out of the neighbouring cells, and reports whether anything is left of it.
func cutTo(cell picture.Rect, shape *picture.Shape) bool {
	if shape.Kind != picture.Box {
		return cell.Has(picture.Point{X: shape.X, Y: shape.Y}) || cell.Has(picture.Point{X: shape.Right(), Y: shape.Bottom()})
	}
	x, y := max(shape.X, cell.X), max(shape.Y, cell.Y)
	shape.Rect = picture.Rect{
		X: x, Y: y, W: min(shape.Right(), cell.Right()) - x, H: min(shape.Bottom(), cell.Bottom()) - y,
	}
	return shape.W > 0 && shape.H > 0
}

// footerLines breaks the footer's two lines between their items, where they are wider than the sheet.
func (s *sheet) footerLines(footer []string) (lines []picture.Shape) {
	const separator = " · "
	for i, whole := range footer {
		if whole == "" || !s.options.Footer {
			continue
		}
		line := picture.Shape{Font: footerFonts[i], Color: []picture.Color{s.colors.Ink, s.colors.Muted}[i]}
		for item := range strings.SplitSeq(whole, separator) {
			if line.Text != "" && line.Width(line.Text+separator+item) > s.body.W-margin {
				lines, line.Text = append(lines, line), ""
			}
			line.Text = strings.TrimPrefix(line.Text+separator+item, separator)
		}
		lines = append(lines, line)
	}
	return lines
}

// finish adds the footer and returns the picture.
func (s *sheet) finish(footer []string) *picture.Picture {
	lines, height := s.footerLines(footer), 0.0
	for _, line := range lines {
		height += line.Size * lineHeight
	}
	// The numbers of a later step may take a line more than was kept free.
	y, fit := s.body.Bottom()+margin/2, min(1, (s.Height-margin-s.body.Bottom())/height)
	for _, line := range lines {
		line.Size *= fit
		s.Label(line.Text, s.body.X+margin, y+line.Size*lineHeight/2, line.Font, picture.Left, line.Color)
		y += line.Size * lineHeight
	}
	if s.options.Grey {
		toGrey(&s.Picture, s.colors)
	}
	return &s.Picture
}
