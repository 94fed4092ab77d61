package runs

import (
	"slices"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/sim"
)

func simulationOf(t *testing.T, pairs ...string) (*Simulation, settings.Settings) {
	t.Helper()
	var fields []settings.Field
	for pair := range slices.Chunk(pairs, 2) {
		fields = append(fields, settings.Field{Name: pair[0], Value: pair[1]})
	}
	s, problems := settings.Default().With(fields, settings.Stage)
	w, err := New(s)
	if problems != nil || err != nil {
		t.Fatal(problems, err)
	}
	return w, s
}

func TestTheOverlayPaperIsTheRunOfPairs(t *testing.T) {
	ruled, s := simulationOf(t, "rule", "two-choices", "overlay", "paper", "picks", "3:0-11")
	pairs, _ := simulationOf(t, "picks", "3:0-11")
	ruled.Advance(9, 0)
	pairs.Advance(9, 0)
	state := ruled.State(s)
	if !slices.Equal(ruled.OverlayRun.Loads(), pairs.Run.Loads()) || state.M != 129 || *state.Rule.Name != "two-choices" {
		t.Errorf("the overlay has %v, and the state is %+v", ruled.OverlayRun.Loads(), state.Brief)
	}
}

func TestASimulationEndsBeforeAStepThatCannotBeTaken(t *testing.T) {
	for _, picks := range []string{"", "2:0-1,5:1-0,9:0-1"} {
		w, s := simulationOf(t, "rule", "def f(u, v):\n return u, v // (4 - t)", "overlay", "paper", "picks", picks)
		w.Advance(100, 0)
		state := w.State(s)
		if state.T != 4 || w.OverlayRun.T() != 4 || state.Rule.Name != nil || !w.AtRest() {
			t.Errorf("the overlay is at %d, and the state is %+v", w.OverlayRun.T(), state.Brief)
		}
		if f := state.Failed; f == nil || f.T != 5 || f.Line != 2 || !strings.Contains(f.Message, "divides by zero") {
			t.Errorf("the failure is %+v", f)
		}
	}
}

func TestReachedIsTheFirstStepOfTheGoal(t *testing.T) {
	w, s := simulationOf(t, "loads", "9,0,4", "until", "discrepancy:1", "picks", "1:0-1")
	if w.Brief(s).Reached != nil || !w.Advance(50, s.Until.Goal) || w.Run.T() != 1 {
		t.Errorf("it stops at %d", w.Run.T())
	}
	w.Advance(50, 0)
	if reached := w.Brief(s).Reached; reached == nil || *reached != 1 {
		t.Errorf("reached is %v", reached)
	}
	s.Until = settings.Until{}
	if w.Brief(s).Reached != nil {
		t.Error("never is reached")
	}
}

func TestAFollowedTokenAppearsAndLosesItsIdentity(t *testing.T) {
	w, s := simulationOf(t, "rule", "def f(u): return u + 40000", "m", "0", "follow", "50000")
	for _, want := range []int{0, 1} {
		w.Advance(1, 0)
		if modes := w.State(s).Follow.Modes; len(modes) != want {
			t.Errorf("at t = %d the token is in %v", w.Run.T(), modes[sim.Stack])
		}
	}
	w.Advance(1, 0)
	if state := w.State(s); state.Follow != nil || state.Tokens != nil || state.M != 120_000 {
		t.Errorf("the state is %+v", state.Brief)
	}
}
