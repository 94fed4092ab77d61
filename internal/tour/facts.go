package tour

import (
	"math"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

// Source is a run on show, with what only its player and its picture remember.
type Source struct {
	Settings   settings.Settings
	Simulation *runs.Simulation
	StartPhi   float64
	// Unpicked and LastDrawn count only with the overlay "unpicked".
	Unpicked  int
	LastDrawn int64
}

// Fact is one thing that a chapter can quote. Its Text is empty while it is not
// known, as T3 is before it is reached. A list's Number is its last entry.
type Fact struct {
	Number float64
	Text   string
}

// Facts holds every fact by name, known or not. docs/tour-facts.md lists them.
type Facts map[string]Fact

// Gather returns the facts of the present step.
func Gather(source Source) Facts {
	f, run := Facts{}, source.Simulation.Run
	f.addLoads(run)
	f.addTimes(source)
	f.addStep(run)
	f.addMirror(source)
	f.addGraph(source)
	f.addModes(run, source.Settings.Modes())
	f.addToken(run, source.Settings.Modes())
	return f
}

// Texts returns the known facts, worded for reading.
func (f Facts) Texts() map[string]string {
	texts := map[string]string{}
	for name, fact := range f {
		if fact.Text != "" {
			texts[name] = fact.Text
		}
	}
	return texts
}

func (f Facts) put(known bool, numbers map[string]float64) {
	for name, number := range numbers {
		f[name] = Fact{}
		if known {
			f[name] = Fact{number, text.Real(number)}
		}
	}
}

func (f Facts) addLoads(run *sim.Run) {
	n, r := float64(run.Scenario().N), float64(run.Rounded())
	low, high := run.Extremes()
	outside := 0.0
	for _, load := range run.Loads() {
		if math.Abs(load-r) > 1 {
			outside++
		}
	}
	f.put(true, map[string]float64{
		"n": n, "m": float64(run.Scenario().M), "average": run.Average(), "r": r, "band.low": r - 1, "band.high": r + 1,
		"min": low, "max": high, "discrepancy": high - low, "delta": run.Delta(), "phi": run.Phi(), "outside": outside,
		"pairs": n * (n - 1) / 2, "halfNLogN": math.Round(n * math.Log(n) / 2),
	})
}

func (f Facts) addTimes(source Source) {
	run := source.Simulation.Run
	n, t, times := int64(run.Scenario().N), run.T(), run.Times()
	scale := theory.Scale(n, run.Delta())
	f.put(true, map[string]float64{
		"t": float64(t), "scale": math.Round(scale),
		"phi.start": source.StartPhi, "phi.bound": theory.MeanPhiBound(n, source.StartPhi, t),
	})
	for name, time := range map[string]int64{"t1": times.T1, "t2": times.T2, "t3": times.T3, "perfect": times.Perfect} {
		f.put(time != sim.NotYet, map[string]float64{
			name: float64(time), name + ".rounds": float64(time) / float64(n), name + ".ratio": float64(time) / scale,
		})
	}
	marked := source.Settings.ShownOverlay() == settings.Unpicked
	f.put(marked, map[string]float64{"unpicked": float64(source.Unpicked)})
	f.put(marked && source.Unpicked == 0, map[string]float64{"lastDrawn": float64(source.LastDrawn)})
	f["unpicked.periods"] = Fact{}
	if marked {
		f["unpicked.periods"] = undrawnByPeriod(source.Simulation)
	}
}

// undrawnByPeriod lists the nodes not yet drawn at the start and after every n steps so far, until none is left.
func undrawnByPeriod(simulation *runs.Simulation) Fact {
	draws := simulation.FirstDraws()
	n := int64(len(draws))
	list := Fact{float64(n), text.Real(float64(n))}
	for t := n; t <= simulation.Run.T() && list.Number > 0; t += n {
		list.Number = 0
		for _, first := range draws {
			if first > t {
				list.Number++
			}
		}
		list.Text += " → " + text.Real(list.Number)
	}
	return list
}

// lastExchange is false at t = 0, and after a round of several pairs.
func lastExchange(run *sim.Run) (e sim.Exchange, ok bool) {
	if exchanges := run.Last().Exchanges; len(exchanges) == 1 {
		return exchanges[0], true
	}
	return e, false
}

// addStep measures the drop of Φ on the squares, apart from the formula for it.
func (f Facts) addStep(run *sim.Run) {
	e, stepped := lastExchange(run)
	square := func(load float64) float64 { return (load - run.Average()) * (load - run.Average()) }
	drop := square(e.LoadU) + square(e.LoadV) - square(run.Load(e.U)) - square(run.Load(e.V))
	gap := math.Abs(e.LoadU - e.LoadV)
	odd := math.Mod(gap, 2)
	f.put(stepped, map[string]float64{
		"u": float64(e.U), "u.before": e.LoadU, "u.after": run.Load(e.U),
		"v": float64(e.V), "v.before": e.LoadV, "v.after": run.Load(e.V),
		"moved": math.Abs(e.Flow), "gap": gap, "odd": odd,
		// An average such as 10/3 leaves a rounding error, which must not pass for a difference.
		"drop": math.Round(drop*1e6) / 1e6, "drop.formula": (gap*gap - odd) / 2, "phi.before": run.Phi() + drop,
	})
	f.put(stepped && run.Phi()+drop > 0, map[string]float64{"drop.share": drop / (run.Phi() + drop)})
}

func (f Facts) addMirror(source Source) {
	run, mirror := source.Simulation.Run, source.Simulation.Run
	shown := source.Settings.ShownOverlay() == settings.Mirror
	if shown {
		mirror = source.Simulation.OverlayRun
	}
	mismatches := 0.0
	for node := range run.Scenario().N {
		if mirror.Load(node) != -run.Load(node) {
			mismatches++
		}
	}
	low, high := mirror.Extremes()
	f.put(shown, map[string]float64{"mirror.mismatches": mismatches, "mirror.min": low, "mirror.max": high})
	e, stepped := lastExchange(run)
	f.put(shown && stepped, map[string]float64{"mirror.u": mirror.Load(e.U), "mirror.v": mirror.Load(e.V)})
}
