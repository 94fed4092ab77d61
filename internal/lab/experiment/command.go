package experiment

import (
	"cmp"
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
	if strings.Contains(values["n"], ",") {
		values["avg"] = strconv.FormatFloat(c.sweep.Averages[0], 'f', -1, 64)
		delete(values, "m")
	}
	return commandLine("sweep", values)
}

// scenarioValues lists the values that occur in the settings, by name.
func (c *Coordinator) scenarioValues(all []lab.Setting, seed uint64) map[string]string {
	values := map[string]string{"seed": seedText(seed)}
	for _, s := range all {
		for name, value := range map[string]string{
			"n": strconv.Itoa(s.N), "m": strconv.FormatInt(s.M, 10), "start": string(s.Start),
			"graph": string(s.Family), "degree": strconv.Itoa(s.Degree),
			"process": string(s.Process), "c": strconv.Itoa(s.C),
		} {
			if !slices.Contains(strings.Split(values[name], ","), value) {
				values[name] = strings.TrimPrefix(values[name]+","+value, ",")
			}
		}
	}
	for _, s := range all {
		if s.Program != nil {
			values["rule"] = s.RuleValue
		}
	}
	if first := all[0]; first.MaxSteps != 0 {
		values["until"], values["max-steps"] = untilOf(first).String(), strconv.FormatInt(first.MaxSteps, 10)
	}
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

// flagDefaults holds the values that a command line leaves out.
var flagDefaults = map[string]string{
	"graph": string(sim.Families()[0]), "degree": strconv.Itoa(sim.DefaultDegree),
	"process": string(sim.Processes()[0]), "c": strconv.Itoa(sim.DefaultC),
	"until": settings.Default().Until.String(),
}

func commandLine(command string, values map[string]string) string {
	line := "evenout " + command
	for _, name := range []string{
		"n", "m", "avg", "start", "loads", "graph", "degree", "edges", "process", "c", "until", "max-steps", "trials", "seed",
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

// caption makes a saved plot say what it shows.
func (c *Coordinator) caption() string {
	values := c.scenarioValues(c.sweep.Settings, c.sweep.Seed)
	first := c.results[0]
	size := text.Get("lab.caption.both", "n", first.N, "m", first.M)
	switch {
	case strings.Contains(values["n"], ","):
		size = text.Get("lab.caption.avg", "avg", c.sweep.Averages[0])
	case strings.Contains(values["m"], ","):
		size = text.Get("lab.caption.n", "n", first.N)
	}
	if !first.OnCompleteGraph() && !strings.Contains(values["graph"], ",") {
		size = text.Get("lab.caption.graph", "graph", graphName(first.Setting), "size", size)
	}
	return text.Get("lab.caption", "size", size, "start", cmp.Or(values["start"], text.Get("caption.ownLoads")),
		"process", strings.ReplaceAll(values["process"], ",", ", "),
		"c", values["c"], "trials", c.done(), "seed", values["seed"])
}
