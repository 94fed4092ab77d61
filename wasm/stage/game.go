//go:build js && wasm

package main

import (
	"image/color"

	"github.com/hajimehoshi/ebiten/v2"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/session"
	"evenout/wasm/paint"
)

// game is the Ebitengine loop around a session. It paints straight on the canvas:
// copying the usual offscreen there would fill every pixel twice.
type game struct {
	host          host
	figure        *session.Session
	painter       *paint.Painter
	width, height float64
	picture       *picture.Picture
	changed       bool
}

func (g *game) Update() error {
	if pic := g.figure.Frame(g.width, g.height, ebiten.Monitor().DeviceScaleFactor()); pic != nil {
		g.picture, g.changed = pic, true
	}
	g.host.pace(g.figure)
	return nil
}

// Draw only touches the offscreen, which makes Ebitengine call DrawFinalScreen.
// Setting a pixel does that with no call to WebGL.
func (g *game) Draw(offscreen *ebiten.Image) {
	if g.changed {
		offscreen.Set(0, 0, color.Transparent)
		g.changed = false
	}
}

// DrawFinalScreen gets a cleared canvas, also in some frames that bring no new picture.
func (g *game) DrawFinalScreen(canvas ebiten.FinalScreen, _ *ebiten.Image, _ ebiten.GeoM) {
	if g.picture != nil {
		g.painter.Paint(canvas.(*ebiten.Image), g.picture)
	}
}

func (g *game) LayoutF(width, height float64) (float64, float64) {
	g.width, g.height = max(width, 1), max(height, 1)
	return 1, 1
}

// Layout is never called, as the game has LayoutF.
func (g *game) Layout(width, height int) (int, int) { return width, height }
