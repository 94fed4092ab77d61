package session

import (
	"fmt"
	"strings"
	"testing"

	"evenout/sim"
)

func TestStretchesAreNamedAndAnEmptyPhaseSaysSo(t *testing.T) {
	const unknown = sim.NotYet
	for _, c := range []struct {
		t1, t2, t3 int64
		want       string
	}{
		{10, 15, 20, "Phase 1: big gaps 0-10, Phase 2: tall towers 10-15, Phase 3: last tokens 15-20, Balanced 20-30"},
		{21, 0, 26, "Phase 1: big gaps 0-21, Phase 2: empty 21-21, Phase 3: last tokens 21-26, Balanced 26-30"},
		{25, 0, 20, "Phase 1: big gaps 0-20, Phase 2: empty 20-20, Phase 3: empty 20-20, Balanced 20-30"},
		{0, 0, 0, "Phase 1: empty 0-0, Phase 2: empty 0-0, Phase 3: empty 0-0, Balanced 0-30"},
		{unknown, 0, unknown, "Phase 1: big gaps 0-30"},
		{10, unknown, unknown, "Phase 1: big gaps 0-10, Phase 2: tall towers 10-30"},
	} {
		var got []string
		for _, s := range stretches(periods(sim.Times{T1: c.t1, T2: c.t2, T3: c.t3}, sim.NotYet, true),
			30, sim.Scenario{N: 12, C: 10}) {
			got = append(got, fmt.Sprintf("%s %d-%d", s.Name, s.From, s.To))
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("got %q; want %q", got, c.want)
		}
	}
}

func TestOtherGraphsHaveNoPhasesAndARunMayGetStuck(t *testing.T) {
	for query, want := range map[string]string{
		"graph=ring&t=1e5":                              "Levelling out, Balanced",
		"graph=ring&loads=2,2,2&t=0":                    "No steps, Balanced",
		"graph=path&process=diffusion&start=one&t=6000": "Levelling out, Stuck",
		"process=diffusion&loads=15,0,0,0,0,0,0,0&t=40": "Phase 1: big gaps, Stuck",
		"graph=path&process=diffusion&t=0":              "Stuck",
		"process=diffusion&loads=3,3,3,4&t=2000":        "Phase 1: empty, Phase 2: empty, Phase 3: empty, Balanced",
	} {
		var got []string
		for _, s := range newRig(t, query).runInfo().Timeline.Stretches {
			got = append(got, s.Name)
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%s: got %q; want %q", query, got, want)
		}
	}
}

func TestEachStepLiesInTheStretchOfItsPhase(t *testing.T) {
	for _, query := range []string{"t=0", "start=one&c=1&t=0", "start=spike&n=30&m=300&c=1&t=0", "process=matching&t=0"} {
		r := newRig(t, query)
		r.finish()
		r.call("state")
		for planned := r.info.Timeline; r.info.State.T < planned.End; r.do(Step{K: "1"}) {
			kind := "done"
			for _, s := range planned.Stretches {
				if s.From <= r.info.State.T && r.info.State.T < s.To {
					kind = s.Kind
				}
			}
			if phase := fmt.Sprint(r.info.State.Phase); kind != phase {
				t.Fatalf("%s: step %d is in phase %s, but in stretch %s", query, r.info.State.T, phase, kind)
			}
		}
	}
}
