// Package tikz writes a picture as TikZ with real text. The file needs no package
// but tikz and geometry, and compiles by itself or through \input.
package tikz

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"evenout/internal/stage/picture"
)

// MostShapes fit into a standard pdflatex, which has 3 million words of memory to spare and needs about 200 a shape.
const MostShapes = 13_000

const (
	// bigPointsPerPixel is the size of a CSS pixel on paper.
	bigPointsPerPixel = 0.75
	// fontSize is the one size that labels are scaled from, since LaTeX's own fonts come in few.
	fontSize = 10
)

// opening starts a document, unless the file is being read inside one. There it shrinks to fit the line,
// and the page or a slide under its title.
const opening = `%% %s
%% Compile this file with pdflatex, or \input it in a document that loads tikz.
\expandafter\ifx\csname @nodocument\endcsname\relax
  \def\evenoutend{\egroup
    \ifdim\ht0>0.8\textheight\setbox0\hbox{\resizebox{!}{0.8\textheight}{\box0}}\fi
    \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\box0}\else\box0\fi\endgroup}%%
  \leavevmode\begingroup\setbox0\hbox\bgroup
\else
  \documentclass{article}
  \usepackage{tikz}
  \usepackage[paperwidth=%sbp,paperheight=%sbp,margin=0pt]{geometry}
  \pagestyle{empty}
  \def\evenoutend{\end{document}}
  \begin{document}\noindent
\fi
\begin{tikzpicture}[x=%[4]sbp,y=-%[4]sbp,line cap=round,
  every node/.style={inner sep=0pt,outer sep=0pt,font=\fontsize{%d}{%[5]d}\sffamily\upshape\mdseries}]
\clip (0,0) rectangle (%s,%s);
`

var anchors = map[picture.Align]string{picture.Left: "base west", picture.Centre: "base", picture.Right: "base east"}

type writer struct {
	strings.Builder
	// unit is big points for each of the picture's points.
	unit   float64
	colors map[uint32]string
}

// newWriter opens a picture of a size in points.
func newWriter(width, height, zoom float64, title string) *writer {
	w := &writer{unit: bigPointsPerPixel * zoom, colors: map[uint32]string{}}
	// A hair more than the picture, or TeX would push it to a second page.
	paperWidth, paperHeight := number(width*w.unit+0.05), number(height*w.unit+0.05)
	fmt.Fprintf(w, opening, strings.Join(strings.Fields(title), " "), paperWidth, paperHeight,
		strconv.FormatFloat(w.unit, 'f', 5, 64), fontSize, number(width), number(height))
	return w
}

func (w *writer) finish() string { return w.String() + "\\end{tikzpicture}%\n\\evenoutend\n" }

// Write returns the TeX source. The title goes into its first comment.
func Write(p *picture.Picture, title string) string {
	w := newWriter(p.Width, p.Height, p.Zoom, title)
	w.box(picture.Shape{Rect: picture.Rect{W: p.Width, H: p.Height}, Color: p.Background})
	for _, shape := range p.Shapes() {
		switch shape.Kind {
		case picture.Box:
			w.box(shape)
		case picture.Label:
			w.label(shape)
		case picture.Line:
			w.line(shape)
		case picture.Polyline:
			w.polyline(shape)
		}
	}
	return w.finish()
}

// Bare returns only the picture of what Write has written, at its own size.
func Bare(written string) string {
	return strings.TrimSuffix(written[strings.Index(written, "\n\\begin{tikzpicture}")+1:], "\\evenoutend\n")
}

func (w *writer) dashes(s picture.Shape) {
	s.Stroke = s.H
	style := w.paint(s.Color) + w.lineWidth(s) + ",line cap=butt"
	style += w.dashPattern(picture.DashLength, picture.DashPeriod-picture.DashLength)
	fmt.Fprintf(w, "\\draw[%s] %s -- %s;\n", style, point(s.X, s.MidY()), point(s.Right(), s.MidY()))
}

func (w *writer) box(s picture.Shape) {
	if s.Dashed {
		w.dashes(s)
		return
	}
	r, radius, command, style := s.Rect, min(s.Radius, s.W/2, s.H/2), "fill", w.paint(s.Color)
	if s.Stroke > 0 && 2*s.Stroke < min(s.W, s.H) {
		// TikZ centres a stroke on the edge, and a picture keeps it inside.
		r, radius, command, style = r.Grown(-s.Stroke/2), radius-s.Stroke/2, "draw", style+w.lineWidth(s)
	}
	style += w.corners(radius)
	fmt.Fprintf(w, "\\%s[%s] %s rectangle %s;\n", command, style, point(r.X, r.Y), point(r.Right(), r.Bottom()))
}

func (w *writer) corners(radius float64) string {
	if radius <= 0.05 {
		return ""
	}
	return ",rounded corners=" + number(math.Floor(radius*w.unit*100)/100) + "bp"
}

func (w *writer) label(s picture.Shape) {
	words := Escape(s.Text)
	if s.Bold {
		words = `{\bfseries\boldmath ` + words + "}"
	}
	style, at := w.paint(s.Color), point(s.X, s.Baseline())
	if s.Turned {
		style, at = style+",rotate=90", point(s.X+s.Baseline()-s.Y, s.Y)
	}
	scale := number(s.Size * w.unit / fontSize)
	fmt.Fprintf(w, "\\node[%s,anchor=%s,scale=%s] at %s {%s};\n", style, anchors[s.Align], scale, at, words)
}

func (w *writer) line(s picture.Shape) {
	way := "--"
	if s.Bend != (picture.Point{}) {
		// As a cubic curve, a parabola has its control points at the thirds, moved by 4/3 of its bend.
		control := func(share float64) string { return point(s.X+s.W*share+s.Bend.X*4/3, s.Y+s.H*share+s.Bend.Y*4/3) }
		way = ".. controls " + control(1.0/3) + " and " + control(2.0/3) + " .."
	}
	style := w.paint(s.Color) + w.lineWidth(s)
	fmt.Fprintf(w, "\\draw[%s] %s %s %s;\n", style, point(s.X, s.Y), way, point(s.Right(), s.Bottom()))
}

func (w *writer) polyline(s picture.Shape) {
	style := w.paint(s.Color) + w.lineWidth(s) + ",line join=round"
	if s.Path.Gap > 0 {
		style += w.dashPattern(s.Path.Dash, s.Path.Gap)
	}
	points := make([]string, len(s.Path.Points))
	for i, p := range s.Path.Points {
		points[i] = point(p.X, p.Y)
	}
	fmt.Fprintf(w, "\\draw[%s] %s;\n", style, strings.Join(points, "\n  -- "))
}

func (w *writer) dashPattern(dash, gap float64) string {
	return ",dash pattern=on " + number(dash*w.unit) + "bp off " + number(gap*w.unit) + "bp"
}

func (w *writer) lineWidth(s picture.Shape) string {
	return ",line width=" + number(s.Stroke*w.unit) + "bp"
}

// paint returns the options for a colour, which it defines at its first use.
func (w *writer) paint(c picture.Color) string {
	texel := c.Texel()
	name, defined := w.colors[texel]
	if !defined {
		name = "evenout" + strconv.Itoa(len(w.colors))
		w.colors[texel] = name
		fmt.Fprintf(w, "\\definecolor{%s}{RGB}{%d,%d,%d}\n", name, texel&255, texel>>8&255, texel>>16&255)
	}
	if c.A < 0.995 {
		return name + ",opacity=" + number(float64(c.A))
	}
	return name
}

func point(x, y float64) string { return "(" + number(x) + "," + number(y) + ")" }

func number(x float64) string { return strconv.FormatFloat(math.Round(x*100)/100+0, 'f', -1, 64) }
