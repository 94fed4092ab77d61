package session

import (
	"slices"
	"testing"

	"evenout/internal/input/settings"
	"evenout/sim"
)

// Captions and labels build their keys from the process, the mode and so on.
// In a test, a key that the catalogue lacks panics.
func TestEveryChoiceHasItsWordingInEveryProcess(t *testing.T) {
	for _, param := range settings.Params(settings.Stage) {
		if slices.Contains([]string{"process", "show", "theme", "autoplay", "loop"}, param.Name) {
			continue
		}
		for _, choice := range param.Choices {
			large := "n=256&m=200000"
			if slices.Contains([]string{"path", "ring", "barbell"}, choice) {
				large = "n=32&m=200000" // these take on the order of n³ steps, which the timeline looks through
			}
			t.Run(param.Name+"="+choice, func(t *testing.T) {
				for _, process := range append(sim.Processes(), sim.ByRule) {
					for _, size := range []string{"n=8&m=90&follow=0", large} {
						// A choice that does not go with the process leaves a problem, which has wording too.
						r := newRig(t, size+"&t=0&c=1&process="+string(process)+"&"+param.Name+"="+choice)
						for _, op := range []any{GetState{}, Step{K: "1"}, Step{K: "1"}, Seek{T: "20000"}} {
							r.do(op)
							r.frame(0.3)
						}
					}
				}
			})
		}
	}
}
