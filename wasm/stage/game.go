//go:build js && wasm

package main

import (
	"math"

	"github.com/hajimehoshi/ebiten/v2"

	"evenout/wasm/internal/scene"
	"evenout/wasm/internal/session"
	"evenout/wasm/paint"
)

// game is the Ebitengine loop around a session.
type game struct {
	host          host
	figure        *session.Session
	painter       *paint.Painter
	width, height float64
	picture       *scene.Picture
}

func (g *game) Update() error {
	g.figure.Slide(g.renderSlide)
	g.picture = g.figure.Frame(g.width, g.height, density())
	g.host.pace(g.figure)
	return nil
}

func (g *game) Draw(screen *ebiten.Image) {
	if g.picture != nil {
		g.painter.Paint(screen, g.picture)
		g.picture = nil
	}
}

func (g *game) LayoutF(width, height float64) (float64, float64) {
	g.width, g.height = max(width, 1), max(height, 1)
	return max(math.Floor(g.width*density()), 1), max(math.Floor(g.height*density()), 1)
}

// Layout is never called, as the game has LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) renderSlide(id int, picture *scene.Picture, width, height int) {
	slide, pixels := ebiten.NewImage(width, height), make([]byte, 4*width*height)
	defer slide.Deallocate()
	g.painter.Paint(slide, picture)
	slide.ReadPixels(pixels)
	g.host.attach(id, pixels)
}

func density() float64 { return ebiten.Monitor().DeviceScaleFactor() }
