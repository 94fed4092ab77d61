//go:build js && wasm

// Command bare is the baseline for size, loading and drawing: Ebitengine with
// one vector.FillRect for each of as many tokens as its argument says.
package main

import (
	"image/color"
	"os"
	"strconv"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/vector"
)

type game struct{ tokens int }

func (game) Update() error                       { return nil }
func (game) Layout(width, height int) (int, int) { return width, height }

func (g game) Draw(screen *ebiten.Image) {
	for i := range g.tokens {
		vector.FillRect(screen, float32(i/100*5), float32(i%100*4), 4, 3, color.RGBA{uint8(i), 120, 200, 255}, false)
	}
}

func main() {
	tokens, _ := strconv.Atoi(os.Args[1])
	if err := ebiten.RunGame(game{tokens}); err != nil {
		panic(err)
	}
}
