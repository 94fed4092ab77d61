// Command poster prints the first picture of the default page, for every size
// of the stage and both themes, as JSON for web/host/default-poster.ts.
//
// The layout is not a scaled copy of one picture: margins stay, and labels come
// and go. But it is piecewise linear in the width and the height. So the sizes
// are cut into tiles, within each of which the SVG differs only in numbers that
// are linear in both.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"reflect"
	"slices"
	"time"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/svg"
	"evenout/internal/stage/session"
)

// density is so high that snapping to pixels does not disturb the linear fit.
const density = 16

// sizes are those that a stage has in points; one that is both wider and taller is zoomed.
// Beyond them, the browser extends the nearest tile.
var sizes = []span{
	{from: size{280, 140}, to: size{picture.UnzoomedWidth, 1100}},
	{from: size{picture.UnzoomedWidth + 1, 140}, to: size{2400, picture.UnzoomedHeight}},
}

// variant is the poster for readers who prefer reduced motion, or for the others.
type variant struct {
	// Update is what the stage first tells the shell.
	Update json.RawMessage `json:"update"`
	// Pictures is an index in the poster's list.
	Pictures int `json:"pictures"`
}

type poster struct {
	// Zoom is the width and the height above which the stage zooms, and the greatest zoom.
	Zoom     [3]float64 `json:"zoom"`
	Moving   variant    `json:"moving"`
	Still    variant    `json:"still"`
	Pictures []pictures `json:"pictures"`
}

func main() {
	if slices.Equal(os.Args[1:], []string{"samples"}) {
		printSamples()
		return
	}
	if err := json.NewEncoder(os.Stdout).Encode(makePoster()); err != nil {
		log.Fatal(err)
	}
}

// printSamples quickly prints something that changes with nearly any change of the poster.
func printSamples() {
	for _, at := range []size{{300, 200}, {360, 340}, {600, 500}, {900, 700}, {1180, 420}, {1900, 300}} {
		for _, appearance := range []session.Appearance{{}, {Dark: true, Still: true}} {
			drawn, update := firstFrame(at, appearance)
			fmt.Println(svg.Write(drawn, ""), string(update))
		}
	}
}

func makePoster() poster {
	p := poster{Zoom: [3]float64{picture.UnzoomedWidth, picture.UnzoomedHeight, picture.GreatestZoom}}
	usual := size{picture.UnzoomedWidth, picture.UnzoomedHeight}
	var moving, still *picture.Picture
	moving, p.Moving.Update = firstFrame(usual, session.Appearance{})
	still, p.Still.Update = firstFrame(usual, session.Appearance{Still: true})
	p.Pictures = []pictures{encode(drawing(false), sizes)}
	if !reflect.DeepEqual(moving.Shapes(), still.Shapes()) {
		p.Pictures, p.Still.Pictures = append(p.Pictures, encode(drawing(true), sizes)), 1
	}
	return p
}

func drawing(still bool) drawFunc {
	return func(at size, dark bool) string {
		drawn, _ := firstFrame(at, session.Appearance{Dark: dark, Still: still})
		return svg.Write(drawn, "")
	}
}

// firstFrame opens the default page as the shell does, and stops the clock there.
func firstFrame(at size, appearance session.Appearance) (drawn *picture.Picture, update []byte) {
	appearance.Visible = true
	open, err := json.Marshal(session.Command{Op: string(session.ActionOpen), Appearance: appearance, Quiet: true})
	if err != nil {
		log.Fatal(err)
	}
	keepFirst := func(message []byte) {
		if update == nil {
			update = message
		}
	}
	figure := session.New(keepFirst, func() time.Time { return time.Unix(1, 0) })
	figure.Receive(open, nil)
	return figure.Frame(float64(at[0]), float64(at[1]), density), update
}
