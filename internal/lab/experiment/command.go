package experiment

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

// Command is the command line that prints the experiment's CSV.
func (c *Coordinator) Command() string {
	values := c.scenarioValues(c.sweep.Settings, c.sweep.Seed)
	values["trials"] = strconv.FormatInt(c.sweep.Trials, 10)
	if c.experiment.Name == lemmasName {
		given := c.sweep.Settings[0]
		values["n"], values["avg"], values["m"] = byN.spelled(given), byAverage.spelled(given), ""
		return commandLine(lemmasName, values)
	}
	if strings.Contains(values["n"], ",") {
		averages := make([]string, len(c.sweep.Averages))
		for i, average := range c.sweep.Averages {
			averages[i] = byAverage.spelled(lab.Setting{Average: average})
		}
		values["avg"] = strings.Join(averages, ",")
		delete(values, "m")
	}
	for name, count := range map[string]*lab.StepCount{"steps": c.sweep.Ends.At, "max-steps": c.sweep.Ends.GiveUp} {
		if count != nil {
			values[name] = count.String()
		}
	}
	if c.sweep.Columns.Sum {
		return commandLine("sweep --sum", values)
	}
	return commandLine("sweep", values)
}

// spelled lists the values that a parameter has in the settings.
func spelled(p parameter, all []lab.Setting) (values []string) {
	for _, s := range all {
		if value := p.spelled(s); value != "" {
			values = withOnce(values, value)
		}
	}
	return values
}

// scenarioValues lists the values that occur in the settings, by name.
func (c *Coordinator) scenarioValues(all []lab.Setting, seed uint64) map[string]string {
	values := map[string]string{"seed": seedText(seed)}
	for _, p := range []parameter{byN, byTokens, byStart, byGraph, byDegree, byProcess, byRule, byC} {
		if list := spelled(p, all); list != nil {
			values[string(p)] = strings.Join(list, ",")
		}
	}
	values["until"] = untilOf(all[0]).String()
	if loads := all[0].Loads; loads != nil {
		values["loads"] = settings.Default().WithLoads(loads).Values()["loads"]
		delete(values, "n")
		delete(values, "m")
		delete(values, "start")
	}
	if c.own != nil {
		values["edges"] = c.own.String()
		delete(values, "n")
		delete(values, "graph")
		delete(values, "degree")
	}
	return values
}

func untilOf(s lab.Setting) settings.Until {
	switch {
	case s.ToDiscrepancy != nil:
		return settings.Until{Goal: sim.AtDiscrepancy, Most: *s.ToDiscrepancy}
	case s.ToPerfect:
		return settings.Until{Goal: sim.AtPerfect}
	default:
		return settings.Default().Until
	}
}

// flagDefaults holds the values that a command line leaves out.
var flagDefaults = map[string]string{
	"graph": string(sim.Families()[0]), "degree": strconv.Itoa(sim.DefaultDegree),
	"process": string(sim.Processes()[0]), "c": strconv.Itoa(sim.DefaultC),
	"until": settings.Default().Until.String(),
}

func commandLine(command string, values map[string]string) string {
	line := "evenout " + command
	for _, name := range []string{
		"n", "m", "avg", "start", "loads", "graph", "degree", "edges", "process", "c", "until", "steps", "max-steps",
		"trials", "seed",
	} {
		// A run needs none of the names and positions that follow a list of edges.
		if value, _, _ := strings.Cut(values[name], ";"); value != "" && value != flagDefaults[name] {
			line += " --" + name + " " + value
		}
	}
	switch rule := values["rule"]; {
	case strings.Contains(rule, "("):
		line += " --rule '" + strings.ReplaceAll(rule, "'", `'\''`) + "'"
	case rule != "":
		line += " --rule " + rule
	}
	return line
}

// Cost says how long the experiment will take, if that is long enough to matter.
func (c *Coordinator) Cost() string {
	const fromSeconds = 20
	seconds := theory.WasmSlowdown * c.sweep.Seconds()
	if seconds < fromSeconds {
		return ""
	}
	return text.Get("lab.cost", "steps", theory.Roughly(c.sweep.Steps()), "time", theory.RoughDuration(seconds))
}

// caption makes a saved plot say what is the same in all its settings.
func (c *Coordinator) caption() string {
	var parts []string
	all := c.sweep.Settings
	if c.experiment.Name == lemmasName { // the theorem's other settings show in its plots
		all = all[:1]
	}
	isFixed := func(p parameter) bool { return len(spelled(p, all)) == 1 }
	isRegular := slices.ContainsFunc(all, func(s lab.Setting) bool { return s.Family == sim.Regular })
	for _, p := range []parameter{byN, byTokens, byAverage, byStart, byGraph, byDegree, byProcess, byC} {
		switch {
		case !isFixed(p), p == byAverage && isFixed(byTokens), p == byProcess && c.design.hasAny(byRule):
		case p == byGraph && all[0].OnCompleteGraph(), p == byDegree && !isRegular:
		default:
			parts = append(parts, p.label(c.results[0]))
		}
	}
	parts = append(parts, text.Get("lab.caption", "trials", c.done(), "seed", seedText(c.sweep.Seed)))
	return strings.Join(parts, " · ")
}
