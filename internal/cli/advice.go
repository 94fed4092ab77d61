package cli

import (
	"slices"

	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/internal/theory"
)

// longSeconds is the guessed time from which a command says its cost.
const longSeconds = 10

// adviseOnEngine tells where auto has picked the much slower engine. Auto cannot
// just take the other: a seed must keep giving the run that it gave.
func (a arguments) adviseOnEngine(all ...lab.Setting) {
	if engine, _ := a.engine(); engine != lab.Auto {
		return
	}
	if i := slices.IndexFunc(all, lab.Setting.FasterByNodes); i >= 0 {
		tell(text.Get("cli.nodesFaster", "n", all[i].N, "m", all[i].M))
	}
}

// tellCost warns of long work before it starts.
func tellCost(steps, seconds float64) {
	if seconds >= longSeconds {
		tell(text.Get("cli.cost", "steps", theory.Roughly(steps), "time", theory.RoughDuration(seconds)))
	}
}
