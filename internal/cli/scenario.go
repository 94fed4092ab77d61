package cli

import (
	"cmp"
	"errors"
	"slices"
	"strconv"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/sim"
)

var runLimits = settings.Limits{MaxNodes: lab.MaxNodes, MaxEdges: sim.MaxEdges, MaxT: lab.MaxSteps}

// scenarioFlags describe one run and its step.
var scenarioFlags = slices.Concat([]flag{
	{"n", "N"}, {"m", "M"}, {"avg", "A"}, {"start", "NAME"}, {"loads", "LIST"}, {"loads-file", "FILE"}, {"graph", "NAME"},
	{"degree", "D"},
}, graphFlags, []flag{
	{"seed", "S"}, {"process", "NAME"}, {"rule", "NAME"}, {"rule-file", "FILE"}, {"c", "C"}, {"mode", "NAME"},
	{"picks", "LIST"}, {"follow", "TOKEN"}, {"scenario", "FILE"}, {"steps", "K"}, {"t", "K"}, {"until", "GOAL"},
})

// settings lays the flags over the scenario file, or over the defaults.
func (a arguments) settings(limits settings.Limits) (settings.Settings, error) {
	s := settings.Default()
	err := cmp.Or(a.exclusive("steps", "t"), a.readRuleFile(), a.checkProcess())
	if err == nil && a.has("scenario") {
		s, err = readFile(a["scenario"], func(content string) (settings.Settings, error) {
			return s.WithFile(content, limits)
		})
	}
	if err != nil {
		return s, err
	}
	own, err := a.ownGraph(limits)
	if own != nil {
		s, err = s.WithOwnGraph(own, limits)
	}
	if err != nil {
		return s, err
	}
	loads, err := a.loads(s.Own.NodeNames())
	if err != nil {
		return s, err
	}
	if loads != nil {
		s = s.WithLoads(loads)
	}
	var fields []settings.Field
	for _, param := range settings.Params(limits) {
		if value, ok := a[param.Name]; ok && param.Name != "loads" && param.Name != "edges" {
			fields = append(fields, settings.Field{Name: param.Name, Value: value})
		}
	}
	if a.has("avg") {
		m, err := a.tokensByAverage(s.N)
		if err != nil {
			return s, err
		}
		fields = append(fields, settings.Field{Name: "m", Value: strconv.FormatInt(m, 10)})
	}
	s, problems := s.With(fields, limits)
	return s, errors.Join(problems...)
}

func (a arguments) tokensByAverage(defaultN int) (int64, error) {
	n, nErr := a.whole("n", sim.MinNodes, lab.MaxNodes, int64(defaultN))
	average, averageErr := lab.ReadAverage(a["avg"])
	if err := errors.Join(nErr, averageErr); err != nil {
		return 0, err
	}
	return lab.Tokens(int(n), average)
}
