package session

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/scene"
	"evenout/sim"
)

func oneOf(t *rapid.T, name string, values ...string) string {
	return name + "=" + rapid.SampledFrom(values).Draw(t, name)
}

func anyScenario(t *rapid.T) string {
	return oneOf(t, "n", "2", "3", "12", "90", "1500") + "&" + oneOf(t, "m", "0", "1", "7", "120", "2500", "1e12") + "&" +
		oneOf(t, "start", "ramp", "one", "half", "hole", "spike", "random") + "&" + oneOf(t, "seed", "0", "1", "2") + "&" +
		oneOf(t, "process", "pairs", "pairs", "pairs", "continuous", "matching", "local")
}

// meddle does one thing that a reader can do. Some are refused, as they should be.
func meddle(t *rapid.T, r *rig) {
	number := func(most int) string { return fmt.Sprint(rapid.IntRange(0, most).Draw(t, "number")) }
	set := func(query string) Command { return Command{Op: "set", Fields: fields(query)} }
	choices := []func() Command{
		func() Command { return Command{Op: "step", Args: []string{"1"}} },
		func() Command { return Command{Op: "step", Args: []string{number(400)}} },
		func() Command { return Command{Op: "seek", Args: []string{number(70_000)}} },
		func() Command { return Command{Op: "seek", Args: []string{number(30)}} },
		func() Command { return Command{Op: "balance", Args: []string{number(2), number(2)}} },
		func() Command { return set(oneOf(t, "mode", "stack", "skip", "shuffle", "proof", "all")) },
		func() Command { return set("follow=" + number(8)) },
		func() Command { return set("c=" + number(3)) },
		func() Command { return set(oneOf(t, "overlay", "none", "continuous", "mirror", "squares", "unpicked")) },
		func() Command { return set(oneOf(t, "speed", "0.1", "2", "25", "5000")) },
		func() Command { return set(anyScenario(t)) },
		func() Command {
			return Command{Op: rapid.SampledFrom([]string{"back", "play", "pause", "cancel", "nextTouch", "charts", "trails", "table", "csv"}).Draw(t, "op")}
		},
		func() Command {
			return Command{Op: "tool", Args: []string{rapid.SampledFrom([]string{"follow", "pick", "edit"}).Draw(t, "tool")}}
		},
		func() Command {
			return Command{Op: "key", Args: []string{rapid.SampledFrom([]string{"Right", "Up", "Down", "End", "Enter", "Escape"}).Draw(t, "key")}}
		},
		func() Command {
			action := rapid.SampledFrom([]string{"down", "move", "up", "leave"}).Draw(t, "action")
			return Command{Op: "pointer", Args: []string{action}, X: rapid.Float64Range(-50, 1250).Draw(t, "x"), Y: rapid.Float64Range(-50, 450).Draw(t, "y")}
		},
		func() Command {
			return Command{Op: "appearance", Appearance: Appearance{Visible: true, Still: rapid.Bool().Draw(t, "still")}}
		},
	}
	r.start(choices[rapid.IntRange(0, len(choices)-1).Draw(t, "choice")]())
}

func meddled(t *rapid.T) *rig {
	r := newRig(t, anyScenario(t))
	r.width = rapid.SampledFrom([]float64{1180, 340, 20}).Draw(t, "width")
	for range rapid.IntRange(1, 25).Draw(t, "commands") {
		meddle(t, r)
		// Without a frame in between, the next command finds the seek still going.
		for range rapid.IntRange(0, 3).Draw(t, "frames") {
			checkShapes(t, r.frame(0.13))
		}
	}
	r.finish()
	r.call("pause")
	if len(r.answers) < r.lastID {
		t.Fatalf("%d commands, %d answers", r.lastID, len(r.answers))
	}
	return r
}

func checkShapes(t *rapid.T, picture *scene.Picture) {
	if picture == nil {
		return
	}
	for _, layer := range picture.Layers {
		for _, shape := range slices.Concat(layer.Rules, layer.Shapes) {
			if sum := shape.X + shape.Y + shape.W + shape.H; math.IsNaN(sum) || math.IsInf(sum, 0) {
				t.Fatalf("cannot draw %+v", shape)
			}
		}
	}
}

// stepByStep replays with the engine's single steps, and nothing of playback.
func stepByStep(s settings.Settings) json.RawMessage {
	run, _ := sim.New(s.Scenario, s.Modes()...)
	if s.Follow != settings.NoToken {
		_ = run.Follow(s.Follow)
	}
	for run.T() < s.T {
		if i := slices.IndexFunc(s.Picks, func(p settings.Pick) bool { return p.Step == run.T()+1 }); i >= 0 {
			_, _ = run.Balance(s.Picks[i].U, s.Picks[i].V)
		} else {
			run.Step()
		}
	}
	encoded, _ := json.Marshal((&runs.Simulation{Run: run}).State(s))
	return encoded
}

func TestAnyOrderOfCommandsEndsWhereAFreshReplayDoes(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := meddled(t)
		if got, want := r.call("state"), stepByStep(r.player.Settings()); string(got) != string(want) {
			t.Fatalf("got  %.600s\nwant %.600s", got, want)
		}
	})
}

func TestAnyStateSurvivesALinkAndAFile(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := meddled(t)
		var shared Link
		var file string
		_ = json.Unmarshal(r.call("link"), &shared)
		_ = json.Unmarshal(r.call("scenario"), &file)
		byLink, byFile := newRig(t, settings.Query(shared.Fields)), newRig(t, "n=5&mode=skip&follow=3&picks=1:0-1&t=4")
		byFile.do(Command{Op: "file", content: []byte(file)})
		for _, opened := range []*rig{byLink, byFile} {
			if !reflect.DeepEqual(opened.state(), r.state()) || string(opened.call("csv")) != string(r.call("csv")) {
				t.Fatalf("%s\ngot  %+v\nwant %+v", file, opened.state().Brief, r.state().Brief)
			}
		}
	})
}
