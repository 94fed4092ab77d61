package main

import (
	"log"
	"math"
	"slices"
	"strconv"

	"evenout/internal/stage/picture"
	"evenout/internal/stage/session"
)

const (
	// stepCount is enough for a download at 3 Mbit/s, and leaves most of the run to the stage, which explains it.
	stepCount = 5
	// framesPerStep are the moments at which the chips' places are taken.
	framesPerStep = 25
)

// filmed is a usual size of the stage.
var filmed = size{1100, 480}

// step is one that the poster plays by moving its own chips, for web/host/poster-steps.ts.
type step struct {
	Run *session.RunInfo `json:"run"`
	// Seconds pass until the next step begins.
	Seconds float64 `json:"seconds"`
	// Ways are in the order in which their chips are drawn.
	Ways []way `json:"ways"`
}

// way is where a chip is at evenly spaced moments of a step, from its beginning to its end. A place is a distance
// from the chip's place in the first picture. It is in thousandths of the width and of the height
// that the middles of all chips span there, so that it serves every size.
type way struct {
	Token  int      `json:"token"`
	Places [][2]int `json:"places"`
}

// firstSteps takes each moment from the picture with which the stage would take over then.
func firstSteps() (steps []step) {
	speed, err := strconv.ParseFloat(firstUpdate(false).Settings.Values["speed"], 64)
	if err != nil {
		log.Fatal(err)
	}
	homes := chipsOf(takenOver(session.Previewed{}, filmed))
	extent, resting := extentOf(homes), slices.Clone(homes)
	for count := 1; count <= stepCount; count++ {
		run := opened(session.Appearance{}, session.Previewed{Steps: count}).settled().Run
		made := step{Run: run, Seconds: 1 / speed, Ways: []way{}} // A step may move nothing, and nil would be null.
		var frames [][]picture.Shape
		for frame := range framesPerStep + 1 {
			seen := session.Previewed{Steps: count, Seconds: made.Seconds * float64(frame) / framesPerStep}
			frames = append(frames, chipsOf(takenOver(seen, filmed)))
		}
		// Throughout a step, the chips are drawn in one order.
		for i, first := range frames[0] {
			last := frames[framesPerStep][i]
			if distance(first, last) < 1 {
				continue
			}
			w := way{Token: slices.IndexFunc(resting, func(chip picture.Shape) bool { return distance(chip, first) < 1 })}
			for _, chips := range frames {
				w.Places = append(w.Places, [2]int{
					int(math.Round(1000 * (chips[i].MidX() - homes[w.Token].MidX()) / extent.X)),
					int(math.Round(1000 * (chips[i].MidY() - homes[w.Token].MidY()) / extent.Y)),
				})
			}
			made.Ways, resting[w.Token] = append(made.Ways, w), last
		}
		steps = append(steps, made)
	}
	return steps
}

// takenOver returns the stage's first picture after the poster has played so far.
func takenOver(seen session.Previewed, at size) *picture.Picture {
	p := opened(session.Appearance{}, seen)
	p.Receive([]byte(`{"op":"pause"}`), nil)
	return p.Frame(float64(at[0]), float64(at[1]), density)
}

// chipsOf returns the round, opaque boxes that are as large as the first. At the start, their order is the tokens'.
func chipsOf(pic *picture.Picture) (chips []picture.Shape) {
	for _, s := range pic.Shapes() {
		isSolid := s.Kind == picture.Box && s.Radius > 0 && s.Stroke == 0 && s.Color.A == 1
		if isSolid && (chips == nil || math.Abs(s.W-chips[0].W)+math.Abs(s.H-chips[0].H) < 1) {
			chips = append(chips, s)
		}
	}
	return chips
}

func distance(a, b picture.Shape) float64 { return math.Hypot(a.MidX()-b.MidX(), a.MidY()-b.MidY()) }

func extentOf(chips []picture.Shape) picture.Point {
	least, most := chips[0].Rect, chips[0].Rect
	for _, chip := range chips {
		least.X, least.Y = min(least.X, chip.X), min(least.Y, chip.Y)
		most.X, most.Y = max(most.X, chip.X), max(most.Y, chip.Y)
	}
	return picture.Point{X: most.X - least.X, Y: most.Y - least.Y}
}
