package session

import (
	"encoding/json"
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/view"
	"evenout/sim"
)

func oneOf(t *rapid.T, name string, values ...string) string {
	return name + "=" + rapid.SampledFrom(values).Draw(t, name)
}

// anyChoice draws from the table of settings, so that a new choice is tested at once.
func anyChoice(t *rapid.T, scope settings.Scope) string {
	params := slices.DeleteFunc(settings.Params(settings.Stage), func(p settings.Param) bool { return p.Scope != scope || p.Choices == nil })
	p := params[rapid.IntRange(0, len(params)-1).Draw(t, "setting")]
	return oneOf(t, p.Name, p.Choices...)
}

func anyScenario(t *rapid.T) string {
	return oneOf(t, "n", "2", "3", "12", "16", "90", "1500") + "&" + oneOf(t, "m", "0", "1", "7", "120", "2500", "1e12") + "&" +
		oneOf(t, "start", settings.Words(sim.Starts())...) + "&" + oneOf(t, "seed", "0", "1", "2") + "&" +
		oneOf(t, "process", append(settings.Words(sim.Processes()), "pairs", "pairs")...)
}

// anyCommand is one thing that a reader or a script can do. Some are refused, as they should be.
func anyCommand(t *rapid.T, r *rig) Command {
	number := func(most int) string { return fmt.Sprint(rapid.IntRange(0, most).Draw(t, "number")) }
	set := func(query string) Command { return Command{Op: "set", Fields: fields(query)} }
	with := func(op string, args ...string) Command {
		return Command{Op: op, Args: []string{rapid.SampledFrom(args).Draw(t, op)}}
	}
	pointer := func() Command {
		// Most points lie on a node, or presses would seldom begin a gesture.
		node := rapid.IntRange(0, r.scene.Settings.N-1).Draw(t, "node")
		spot := view.Spot{Lane: len(r.scene.Lanes()) - 1, Node: node, Height: r.scene.Run.Load(node) / 2}
		action := with("pointer", "down", "down", "move", "move", "up", "up", "leave").Args[0]
		return r.pointAt(action, spot, rapid.SampledFrom([]float64{0, 0, -40, 40, -500, 500}).Draw(t, "down"))
	}
	choices := []func() Command{
		pointer, pointer, pointer,
		func() Command { return with("step", "1", number(400)) },
		// Checkpoints lie at the multiples of 16,384.
		func() Command { return with("seek", number(30), number(70_000), "16384", "16385", "32768") },
		func() Command { return Command{Op: "balance", Args: []string{number(2), number(2)}} },
		func() Command { return set(anyChoice(t, settings.OfDisplay)) },
		func() Command { return set(anyChoice(t, settings.OfDisplay) + "&t=" + number(40_000)) },
		func() Command { return set(anyChoice(t, settings.OfScenario)) },
		func() Command { return set(oneOf(t, "follow", number(8), "") + "&c=" + number(3)) },
		func() Command {
			return set("follow=" + number(8) + "&" + oneOf(t, "axis", "auto", "auto", "3", "1e12"))
		},
		func() Command { return set(oneOf(t, "speed", "0.1", "2", "25", "5000")) },
		func() Command { return set(anyScenario(t) + "&" + oneOf(t, "t", "0", "0", "20000")) },
		func() Command {
			ops := []string{"back", "play", "pause", "cancel", "nextTouch", "nextPhase", "charts", "trails", "table", "csv", "svg", "fit", "showMe"}
			return Command{Op: rapid.SampledFrom(ops).Draw(t, "op")}
		},
		func() Command { return with("tool", "follow", "pick", "edit", "edges") },
		func() Command { return with("key", "Right", "Up", "Down", "End", "Enter", "Escape") },
		func() Command {
			return Command{Op: "appearance", Appearance: Appearance{Visible: true, Still: rapid.Bool().Draw(t, "still")}}
		},
	}
	c := choices[rapid.IntRange(0, len(choices)-1).Draw(t, "choice")]()
	c.ByHand = rapid.Bool().Draw(t, "byHand")
	return c
}

func afterAnyCommands(t *rapid.T) *rig {
	r := openRig(t, anyScenario(t), true)
	r.width = rapid.SampledFrom([]float64{1180, 340, 20}).Draw(t, "width")
	// With a slow clock a slice of work is short, so commands find seeks unfinished.
	r.tick = rapid.SampledFrom([]time.Duration{time.Millisecond, 5 * time.Millisecond}).Draw(t, "tick")
	for range rapid.IntRange(1, 30).Draw(t, "commands") {
		r.start(anyCommand(t, r))
		for range rapid.IntRange(-2, 3).Draw(t, "frames") {
			r.clock = r.clock.Add(130 * time.Millisecond)
			checkShapes(t, r.Frame(r.width, 420, 1))
			r.Work()
		}
	}
	// A search can take a billion steps, which the check would have to replay one by one.
	r.tick = 5 * time.Millisecond
	for i := 0; r.Busy() && i < 40; i++ {
		r.Work()
	}
	r.start(Command{Op: "cancel"})
	r.start(Command{Op: "pause"})
	for len(r.jobs) > 0 {
		r.doJob()
	}
	if len(r.answers) < r.lastID {
		t.Fatalf("%d commands, %d answers", r.lastID, len(r.answers))
	}
	return r
}

func checkShapes(t *rapid.T, pic *picture.Picture) {
	if pic == nil {
		return
	}
	for _, layer := range pic.Layers {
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
		r := afterAnyCommands(t)
		if got, want := r.call("state"), stepByStep(r.player.Settings()); string(got) != string(want) {
			t.Fatalf("got  %.600s\nwant %.600s", got, want)
		}
	})
}

func TestAnyStateSurvivesALinkAndAFile(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		r := afterAnyCommands(t)
		var shared Link
		var file string
		_ = json.Unmarshal(r.call("link"), &shared)
		_ = json.Unmarshal(r.call("scenario"), &file)
		byLink, byFile := openRig(t, settings.Query(shared.Fields), true), openRig(t, "n=5&mode=skip&follow=3&picks=1:0-1&t=4", true)
		byFile.do(Command{Op: "file", content: []byte(file)})
		for _, opened := range []*rig{byLink, byFile} {
			if !reflect.DeepEqual(opened.state(), r.state()) || string(opened.call("csv")) != string(r.call("csv")) {
				t.Fatalf("%s\ngot  %+v\nwant %+v", file, opened.state().Brief, r.state().Brief)
			}
		}
	})
}
