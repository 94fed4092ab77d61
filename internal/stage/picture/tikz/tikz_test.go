package tikz

import (
	"strings"
	"testing"

	"evenout/internal/stage/picture"
)

func TestTextIsOnlyEverPrinted(t *testing.T) {
	for text, want := range map[string]string{
		`#35: 50% & \input{x}`: `\#35: 50\% \& $\backslash$input$\{$x$\}$`,
		"ĥ = 2…20":             `\^{h} = 2\ldots{}20`,
		"10⁻³":                 `10$^{\mathsf{-}}$$^{\mathsf{3}}$`,
		"Köln^^5c\n北":          `Köln\^{}\^{}5c??`,
	} {
		if got := Escape(text); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}

func TestShapesKeepTheirPlaces(t *testing.T) {
	var p picture.Picture
	red := picture.Color{R: 1, A: 1}
	p.Reset(picture.Viewport{Width: 400, Height: 200, Density: 1}, picture.Color{R: 1, G: 1, B: 1, A: 1})
	p.Outline(picture.Rect{X: 10, Y: 20, W: 30, H: 40}, 5, 2, red.Faded(0.5))
	p.Arc(picture.Point{}, picture.Point{X: 90}, picture.Point{Y: 30}, 4, red)
	p.Label("u", 50, 60, picture.Font{Size: 20}, picture.Centre, red)
	p.Dashes(picture.Rect{Y: 10, W: 100, H: 2}, red)
	written := Write(&p, "One\n\\line")
	for _, want := range []string{
		"% One \\line\n", "paperwidth=300.05bp", `\definecolor{evenout1}{RGB}{255,0,0}`,
		`\draw[evenout1,opacity=0.5,line width=1.5bp,rounded corners=3bp] (11,21) rectangle (39,59);`,
		`dash pattern=on 5.25bp off 3.75bp] (0,11) -- (100,11);`,
		`(0,0) .. controls (30,40) and (60,40) .. (90,0);`, `anchor=base,scale=1.5] at (50,67.2) {u};`,
	} {
		if !strings.Contains(written, want) {
			t.Errorf("%s is missing from\n%s", want, written)
		}
	}
}
