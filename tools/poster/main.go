// Command poster prints the first picture of the default page, for every size
// of the stage and both themes, as JSON for web/host/default-poster.ts.
//
// The layout is not a scaled copy of one picture: margins stay, and labels come
// and go. But it is piecewise linear in the width and the height. So the sizes
// are cut into tiles, within each of which the SVG differs only in numbers that
// are linear in both.
package main

import (
	"cmp"
	"encoding/json"
	"log"
	"os"
	"slices"
	"time"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/svg"
	"evenout/internal/stage/session"
)

const (
	// density is so high that snapping to pixels does not disturb the linear fit.
	density = 16
	// hairline is the width in points for lines of one device pixel, which that density would make invisible.
	hairline = 0.75
)

// sizes are those that a stage has in points; one that is both wider and taller is zoomed.
// Beyond them, the browser extends the nearest tile.
var sizes = []span{
	{from: size{280, 140}, to: size{picture.UnzoomedWidth, 1100}},
	{from: size{picture.UnzoomedWidth + 1, 140}, to: size{2400, picture.UnzoomedHeight}},
}

// variant is the poster for readers who prefer reduced motion, or for the others.
type variant struct {
	// Update is what the stage first tells the shell.
	Update session.Message `json:"update"`
	// Pictures is an index in the poster's list.
	Pictures int `json:"pictures"`
	// Steps are played while the stage loads.
	Steps []step `json:"steps"`
}

type poster struct {
	// Zoom is the width and the height above which the stage zooms, and the greatest zoom.
	Zoom     [3]float64 `json:"zoom"`
	Moving   variant    `json:"moving"`
	Still    variant    `json:"still"`
	Pictures []pictures `json:"pictures"`
}

func main() {
	var output any
	if slices.Equal(os.Args[1:], []string{"samples"}) {
		output = []any{firstUpdate(false), firstUpdate(true), firstSteps(), samples(false), samples(true)}
	} else {
		output = makePoster()
	}
	encoder := json.NewEncoder(os.Stdout)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(output); err != nil {
		log.Fatal(err)
	}
}

// samples are a few drawings, which change with nearly any change of the picture.
func samples(still bool) (drawn []string) {
	for i, at := range []size{{300, 200}, {360, 340}, {600, 500}, {900, 700}, {1180, 420}, {1900, 300}} {
		drawn = append(drawn, drawing(still)(at, i%2 == 0))
	}
	return drawn
}

func makePoster() poster {
	p := poster{
		Zoom:     [3]float64{picture.UnzoomedWidth, picture.UnzoomedHeight, picture.GreatestZoom},
		Moving:   variant{Update: firstUpdate(false), Steps: firstSteps()},
		Still:    variant{Update: firstUpdate(true), Steps: []step{}},
		Pictures: []pictures{encode(drawing(false), sizes)},
	}
	if !slices.Equal(samples(false), samples(true)) {
		p.Pictures, p.Still.Pictures = append(p.Pictures, encode(drawing(true), sizes)), 1
	}
	return p
}

func drawing(still bool) drawFunc {
	return func(at size, dark bool) string {
		figure := opened(session.Appearance{Dark: dark, Still: still}, session.Previewed{})
		drawn := figure.Frame(float64(at[0]), float64(at[1]), density)
		for _, layer := range drawn.Layers {
			for i := range layer.Guides {
				layer.Guides[i].Rect = layer.Guides[i].AtLeast(hairline)
			}
		}
		return svg.Write(drawn, "")
	}
}

// page is the default page's stage, with a clock that stands still.
type page struct {
	*session.Session
	// update is all that the shell has been told.
	update session.Message
}

// opened opens the default page as the shell does.
func opened(appearance session.Appearance, seen session.Previewed) *page {
	appearance.Visible = true
	open, err := json.Marshal(map[string]any{"op": "open", "appearance": appearance, "previewed": seen, "quiet": true})
	if err != nil {
		log.Fatal(err)
	}
	p := &page{}
	p.Session = session.New(p.receive, func() time.Time { return time.Unix(1, 0) })
	p.Receive(open, nil)
	return p
}

func (p *page) receive(message []byte) {
	var sent session.Message
	if err := json.Unmarshal(message, &sent); err != nil {
		log.Fatal(err)
	}
	p.update.Run, p.update.Settings = cmp.Or(sent.Run, p.update.Run), cmp.Or(sent.Settings, p.update.Settings)
}

// settled is what the stage has told the shell once it has looked ahead for the timeline.
func (p *page) settled() session.Message {
	for p.Busy() {
		p.Work()
	}
	return p.update
}

func firstUpdate(still bool) session.Message {
	return opened(session.Appearance{Still: still}, session.Previewed{}).settled()
}
