// Package svg writes a picture as SVG with real text. It uses no CSS, so the
// result passes a strict content security policy and opens in office programs.
package svg

import (
	"encoding/hex"
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"evenout/internal/stage/picture"
)

const fontFamily = "system-ui, -apple-system, 'Segoe UI', Roboto, 'Helvetica Neue', Arial, sans-serif"

var (
	escaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	anchors = map[picture.Align]string{picture.Centre: ` text-anchor="middle"`, picture.Right: ` text-anchor="end"`}
)

// Write returns the SVG text. The title says what the picture shows, for a screen reader.
// Each element has a line of its own, by which web/charts/live-svg.ts finds what has changed.
func Write(p *picture.Picture, title string) string {
	var out strings.Builder
	fmt.Fprintf(&out,
		`<svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" viewBox="0 0 %s %s" `+
			`role="img" font-family="%s" stroke-linecap="round">`+"\n",
		number(p.Width*p.Zoom), number(p.Height*p.Zoom), number(p.Width), number(p.Height), fontFamily)
	fmt.Fprintf(&out, "<title>%s</title>\n", escaped(title))
	out.WriteString(box(picture.Shape{Rect: picture.Rect{W: p.Width, H: p.Height}, Color: p.Background}))
	for _, shape := range p.Shapes() {
		switch shape.Kind {
		case picture.Box:
			out.WriteString(box(shape))
		case picture.Label:
			out.WriteString(label(shape))
		case picture.Line:
			out.WriteString(line(shape))
		case picture.Polyline:
			out.WriteString(polyline(shape))
		}
	}
	out.WriteString("</svg>\n")
	return out.String()
}

func box(s picture.Shape) string {
	if s.Dashed {
		s.Stroke = s.H
		return fmt.Sprintf(`<path d="M%s %sH%s"%s stroke-linecap="butt" stroke-dasharray="%d %d"/>`+"\n",
			number(s.X), number(s.MidY()), number(s.Right()), stroke(s), picture.DashLength,
			picture.DashPeriod-picture.DashLength)
	}
	r, radius, style := s.Rect, min(s.Radius, s.W/2, s.H/2), paint("fill", s.Color)
	if s.Stroke > 0 && 2*s.Stroke < min(s.W, s.H) {
		// SVG centres a stroke on the edge, and a picture keeps it inside.
		r, radius, style = r.Grown(-s.Stroke/2), radius-s.Stroke/2, stroke(s)
	}
	if radius > 0 {
		style = ` rx="` + number(radius) + `"` + style
	}
	return `<rect x="` + number(r.X) + `" y="` + number(r.Y) +
		`" width="` + number(max(r.W, 0)) + `" height="` + number(max(r.H, 0)) + `"` + style + "/>\n"
}

func label(s picture.Shape) string {
	style := anchors[s.Align] + paint("fill", s.Color)
	if s.Bold {
		style += ` font-weight="600"`
	}
	if s.Turned {
		style += ` transform="rotate(-90 ` + number(s.X) + " " + number(s.Y) + `)"`
	}
	return `<text x="` + number(s.X) + `" y="` + number(s.Baseline()) + `" font-size="` + number(s.Size) + `"` +
		style + ">" + escaped(s.Text) + "</text>\n"
}

func line(s picture.Shape) string {
	way := "L"
	if s.Bend != (picture.Point{}) {
		// The control point of a parabola lies twice as far out as its middle.
		way = "Q" + number(s.MidX()+2*s.Bend.X) + " " + number(s.MidY()+2*s.Bend.Y) + " "
	}
	return fmt.Sprintf(`<path d="M%s %s%s%s %s"%s/>`+"\n", number(s.X), number(s.Y),
		way, number(s.Right()), number(s.Bottom()), stroke(s))
}

func polyline(s picture.Shape) string {
	points := make([]byte, 0, 16*len(s.Path.Points))
	for _, point := range s.Path.Points {
		points = append(appendNumber(points, point.X), ',')
		points = append(appendNumber(points, point.Y), ' ')
	}
	style := stroke(s) + ` stroke-linejoin="round"`
	if s.Path.Gap > 0 {
		style += ` stroke-dasharray="` + number(s.Path.Dash) + " " + number(s.Path.Gap) + `"`
	}
	return `<polyline points="` + string(points[:len(points)-1]) + `"` + style + "/>\n"
}

func stroke(s picture.Shape) string {
	return ` fill="none"` + paint("stroke", s.Color) + ` stroke-width="` + number(s.Stroke) + `"`
}

func paint(property string, c picture.Color) string {
	texel := c.Texel()
	written := " " + property + `="#` + hex.EncodeToString([]byte{byte(texel), byte(texel >> 8), byte(texel >> 16)}) + `"`
	if c.A < 0.995 {
		written += fmt.Sprintf(` %s-opacity="%s"`, property, number(float64(c.A)))
	}
	return written
}

func number(x float64) string { return string(appendNumber(make([]byte, 0, 24), x)) }

// appendNumber writes up to two decimals. It goes by whole numbers, which are several times faster to write.
func appendNumber(to []byte, x float64) []byte {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return strconv.AppendFloat(to, x, 'f', -1, 64)
	}
	hundredths := int64(math.Round(x * 100))
	if hundredths < 0 {
		to, hundredths = append(to, '-'), -hundredths
	}
	to = strconv.AppendInt(to, hundredths/100, 10)
	if hundredths%100 != 0 {
		to = append(to, '.', '0'+byte(hundredths/10%10))
	}
	if hundredths%10 != 0 {
		to = append(to, '0'+byte(hundredths%10))
	}
	return to
}

// escaped turns text into XML that only shows it. A character that XML forbids becomes U+FFFD.
func escaped(text string) string {
	allowed := func(r rune) rune {
		if r < ' ' && !strings.ContainsRune("\t\n\r", r) || r == 0xFFFE || r == 0xFFFF {
			return utf8.RuneError
		}
		return r
	}
	return escaper.Replace(strings.Map(allowed, text))
}
