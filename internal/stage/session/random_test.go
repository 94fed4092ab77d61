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
	"evenout/internal/rule"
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
	params := slices.DeleteFunc(settings.Params(settings.Stage), func(p settings.Param) bool {
		return p.Scope != scope || p.Choices == nil
	})
	p := params[rapid.IntRange(0, len(params)-1).Draw(t, "setting")]
	return oneOf(t, p.Name, p.Choices...)
}

func anyScenario(t *rapid.T) string {
	return oneOf(t, "n", "2", "3", "12", "16", "90", "1500") + "&" + oneOf(t, "m", "0", "1", "7", "120", "2500", "1e12") +
		"&" +
		oneOf(t, "start", settings.Words(sim.Starts())...) + "&" + oneOf(t, "seed", "0", "1", "2") + "&" +
		oneOf(t, "process", append(settings.Words(sim.Processes()), "pairs", "pairs")...) + anyRule(t)
}

// anyRule adds no rule, a named one, or one whose tokens leave, outgrow their numbers, or run out.
func anyRule(t *rapid.T) string {
	if rapid.Bool().Draw(t, "plain") {
		return ""
	}
	own := []string{
		"def f(a, b, c, d): return d, a // 2, b + 1, c", "def f(u): return u // 2", "def f(u, v): return v + 9000, u // 3",
		"def f(u, v): return u - 1, v + 1", "def f(u, v): return v, u + 0 // (16384 - t)", "def f(u, v): return u",
	}
	return "&" + oneOf(t, "rule", append(own, append(own, rule.Names()...)...)...) + "&" +
		oneOf(t, "until", "t3", "never", "perfect", "discrepancy:3") + "&" + oneOf(t, "overlay", "none", "paper")
}

// anyCommand is one thing that a reader or a script can do. Some are refused, as they should be.
func anyCommand(t *rapid.T, r *rig) any {
	number := func(most int) string { return fmt.Sprint(rapid.IntRange(0, most).Draw(t, "number")) }
	either := func(words ...string) string { return rapid.SampledFrom(words).Draw(t, "word") }
	pointer := func() any {
		// Most points lie on a node, or presses would seldom begin a gesture.
		node := rapid.IntRange(0, r.scene.Settings.N-1).Draw(t, "node")
		spot := view.Spot{Lane: len(r.scene.Lanes()) - 1, Node: node, Height: r.scene.Run.Load(node) / 2}
		event := either("down", "down", "move", "move", "up", "up", "leave")
		return r.pointAt(event, spot, rapid.SampledFrom([]float64{0, 0, -40, 40, -500, 500}).Draw(t, "down"))
	}
	choices := []func() any{
		pointer, pointer, pointer,
		func() any { return Step{K: either("1", number(400))} },
		// Checkpoints lie at the multiples of 16,384.
		func() any { return Seek{T: either(number(30), number(70_000), "16384", "16385", "32768")} },
		func() any { return Balance{U: number(2), V: number(2)} },
		func() any { return setTo(anyChoice(t, settings.OfDisplay)) },
		func() any { return setTo(anyChoice(t, settings.OfDisplay) + "&t=" + number(40_000)) },
		func() any { return setTo(anyChoice(t, settings.OfScenario)) },
		func() any { return setTo(oneOf(t, "follow", number(8), "") + "&c=" + number(3)) },
		func() any { return setTo("follow=" + number(8) + "&" + oneOf(t, "axis", "auto", "auto", "3", "1e12")) },
		func() any { return setTo(oneOf(t, "speed", "0.1", "2", "25", "5000")) },
		func() any { return setTo(anyScenario(t) + "&" + oneOf(t, "t", "0", "0", "20000")) },
		func() any {
			return named(either("back", "play", "pause", "cancel", "nextTouch", "nextPhase",
				"table", "csv", "svg", "fit", "showMe"))
		},
		func() any { return askAllCharts() },
		func() any { return UseTool{Tool(either("follow", "pick", "edit", "edges"))} },
		func() any { return PressKey{either("Right", "Up", "Down", "End", "Enter", "Escape")} },
		func() any { return SetAppearance{Appearance{Visible: true, Still: rapid.Bool().Draw(t, "still")}} },
	}
	c := choices[rapid.IntRange(0, len(choices)-1).Draw(t, "choice")]()
	if rapid.Bool().Draw(t, "byHand") {
		return byHand{c}
	}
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
	r.start(Cancel{})
	r.start(Pause{})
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
		for _, shape := range slices.Concat(layer.Guides, layer.Shapes) {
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
	s.Until.Await(run)
	for run.T() < s.T && run.Failure() == nil {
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
		if got, want := r.call("state"), stepByStep(r.player.Reproducing()); string(got) != string(want) {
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
		query := unescaped(settings.Query(shared.Fields))
		byLink, byFile := openRig(t, query, true), openRig(t, "n=5&mode=skip&follow=3&picks=1:0-1&t=4", true)
		byFile.do(fileOf(file))
		for _, opened := range []*rig{byLink, byFile} {
			if !reflect.DeepEqual(opened.state(), r.state()) || string(opened.call("csv")) != string(r.call("csv")) {
				t.Fatalf("%s\ngot  %+v\nwant %+v", file, opened.state().Brief, r.state().Brief)
			}
		}
	})
}
