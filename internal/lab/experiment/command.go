package experiment

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/sim"
)

// Command is the command line that prints the experiment's CSV.
func (c *Coordinator) Command() string {
	values := scenarioValues(c.sweep.Settings, c.sweep.Seed)
	values["trials"] = strconv.FormatInt(c.sweep.Trials, 10)
	if strings.Contains(values["n"], ",") {
		values["avg"] = strconv.FormatFloat(c.sweep.Averages[0], 'f', -1, 64)
		delete(values, "m")
	}
	return commandLine("sweep", values)
}

// scenarioValues lists the values that occur in the settings, by name.
func scenarioValues(all []lab.Setting, seed uint64) map[string]string {
	values := map[string]string{"seed": seedText(seed)}
	for _, s := range all {
		for name, value := range map[string]string{
			"n": strconv.Itoa(s.N), "m": strconv.FormatInt(s.M, 10), "start": string(s.Start), "process": string(s.Process), "c": strconv.Itoa(s.C),
		} {
			if !slices.Contains(strings.Split(values[name], ","), value) {
				values[name] = strings.TrimPrefix(values[name]+","+value, ",")
			}
		}
	}
	return values
}

func commandLine(command string, values map[string]string) string {
	line, defaults := "evenout "+command, map[string]string{"process": string(sim.Pairs), "c": strconv.Itoa(sim.DefaultC)}
	for _, name := range []string{"n", "m", "avg", "start", "process", "c", "trials", "seed"} {
		if value := values[name]; value != defaults[name] {
			line += " --" + name + " " + value
		}
	}
	return line
}

// caption makes a saved plot say what it shows.
func (c *Coordinator) caption() string {
	values := scenarioValues(c.sweep.Settings, c.sweep.Seed)
	size := text.Get("lab.caption.both", "n", c.results[0].N, "m", c.results[0].M)
	switch {
	case strings.Contains(values["n"], ","):
		size = text.Get("lab.caption.avg", "avg", c.sweep.Averages[0])
	case strings.Contains(values["m"], ","):
		size = text.Get("lab.caption.n", "n", c.results[0].N)
	}
	return text.Get("lab.caption", "size", size, "start", values["start"], "process", strings.ReplaceAll(values["process"], ",", ", "),
		"c", values["c"], "trials", c.done(), "seed", values["seed"])
}
