//go:build js && wasm

// Command stage is the Ebitengine program that runs in a figure's inner frame.
package main

import (
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"evenout/internal/stage/session"
	"evenout/wasm/paint"
)

func main() {
	host := newHost()
	figure := session.New(host.post, time.Now)
	host.serve(figure)
	if !host.canUseEbitengine() {
		runAsSVG(host, figure)
	}

	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetScreenClearedEveryFrame(false)
	stage := &game{host: host, figure: figure, painter: paint.New(host.rasterize)}
	if err := ebiten.RunGameWithOptions(stage,
		&ebiten.RunGameOptions{InitUnfocused: true, ScreenTransparent: true}); err != nil {
		host.fail(err)
	}
}
