package experiment

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/rule"
	"evenout/internal/text"
	"evenout/sim"
)

// freeName is the experiment whose design the reader chooses.
const freeName = "free"

// freeNames are those of all its fields.
var freeNames = append(settings.Words(parameters),
	"vary", "color", "measure", "until", "steps", "loads", "edges", "max-steps", "trials", "seed")

// ownLoads and ownGraph are the start and the graph that another field spells out.
const ownLoads, ownGraph = "loads", string(sim.Own)

// Example is a question that an experiment answers with some values.
type Example struct {
	Title  string
	Values map[string]string
}

func freeExamples() []Example {
	return []Example{
		{text.Get("free.example.fraction"), map[string]string{
			"vary": "avg", "avg": "10,10.1,10.2,10.3,10.4,10.5,10.6,10.7,10.8,10.9,11", "n": "1e4", "start": "half",
		}},
		{text.Get("free.example.choices"), map[string]string{
			"color": "rule", "rule": "one-choice,two-choices", "measure": "gap", "avg": "0", "trials": "20",
		}},
		{text.Get("free.example.coefficients"), map[string]string{"color": "avg", "avg": "10,1e3,1e5"}},
	}
}

// freeDefaults has the default of each parameter as one value, and as a list. Every graph fits these n.
var freeDefaults = map[parameter][2]string{
	byN: {"256", "16,64,256,1024,4096"}, byAverage: {"10", "1,10,100,1e3,1e4"},
	byC: {"10", "1,2,5,10"}, byDegree: {"4", "3,4,6,10"},
	byStart: {"one", "ramp,one,half,hole,spike,random"}, byGraph: {"complete", "complete,torus,hypercube"},
	byProcess: {"pairs", "pairs,continuous,matching"}, byRule: {"three", "paper,three,probe-two"},
}

// partners are the parameters of which one fixes the other: degrees need the regular graph, and rules their process.
var partners = map[parameter]parameter{byGraph: byDegree, byDegree: byGraph, byProcess: byRule, byRule: byProcess}

// freeForm gathers the fields that apply, since each choice decides which others there are.
type freeForm struct {
	design
	given  map[string]string
	fields []Field
}

// freeFields returns the fields of the free experiment that apply with the given values.
func freeFields(given map[string]string) []Field {
	f := freeForm{given: given}
	f.vary = choose(&f, "vary", parameters, byN, "free.parameter.")
	f.addParameter(f.vary)
	colours := slices.DeleteFunc(append([]parameter{none}, parameters...), func(p parameter) bool {
		return p == f.vary || p == partners[f.vary]
	})
	f.colour = choose(&f, "color", colours, none, "free.parameter.")
	if f.colour != none {
		f.addParameter(f.colour)
	}
	f.quantity = choose(&f, "measure", quantities, t3, "free.measure.")
	if f.quantity == reached {
		f.add(Field{Name: "until", Default: "discrepancy:4"})
	} else if !f.quantity.isTime() {
		f.add(Field{Name: "steps", Default: "100n"})
	}
	f.addFixed()
	if f.quantity.isTime() {
		f.add(Field{Name: "max-steps"})
	}
	f.add(Field{Name: "trials", Default: "100"})
	f.add(Field{Name: "seed", Default: "1"})
	return f.fields
}

// addFixed adds the parameters that do not vary.
func (f *freeForm) addFixed() {
	start, graph := f.parameterField(byStart), f.parameterField(byGraph)
	hasLoads, hasEdges := f.holds(start, ownLoads), f.holds(graph, ownGraph)
	isRegular, hasRule := f.holds(graph, string(sim.Regular)), f.holds(f.parameterField(byProcess), string(sim.ByRule))
	for _, p := range []parameter{byN, byAverage, byStart, byGraph, byDegree, byProcess, byRule, byC} {
		switch {
		case f.hasAny(p), p == byGraph && f.hasAny(byDegree), p == byProcess && f.hasAny(byRule):
		case p == byN && hasEdges, (p == byN || p == byAverage) && hasLoads:
		case p == byDegree && !isRegular, p == byRule && !hasRule:
		default:
			f.addParameter(p)
		}
		if p == byStart && hasLoads {
			f.add(Field{Name: "loads", Default: "12,0,7,3"})
		} else if p == byGraph && hasEdges {
			f.add(Field{Name: "edges", Default: "0-1,1-2,2-3,3-0"})
		}
	}
}

func (f *freeForm) add(field Field) { f.fields = append(f.fields, field.with(f.given)) }

func (f *freeForm) addParameter(p parameter) { f.add(f.parameterField(p)) }

func (f *freeForm) parameterField(p parameter) Field {
	field := Field{Name: string(p), Default: freeDefaults[p][0], List: f.hasAny(p)}
	if field.List {
		field.Default = freeDefaults[p][1]
	}
	// As on the stage, giving loads, edges or a rule is enough to choose them.
	offer := func(choice string, applies bool) {
		if applies {
			field.Choices = append(field.Choices, choice)
		}
		if applies && !field.List && strings.TrimSpace(f.given[choice]) != "" {
			field.Value = choice
		}
	}
	switch {
	case p == byStart:
		field.Choices = settings.Words(sim.Starts())
		offer(ownLoads, !f.hasAny(byStart, byN, byAverage))
	case p == byGraph:
		field.Choices = settings.Words(sim.Families())
		offer(ownGraph, !f.hasAny(byGraph, byN, byDegree))
	case p == byProcess:
		field.Choices = settings.Words(sim.Processes())
		offer(string(sim.ByRule), true)
	case p == byRule && field.List:
		field.Choices = rule.Names()
	}
	return field
}

// holds reports whether a choice is the field's value, or in its list.
func (f *freeForm) holds(field Field, choice string) bool {
	return slices.Contains(field.Choices, choice) && strings.Contains(strings.ToLower(field.with(f.given).Value), choice)
}

// choose adds a field of choices with words of their own, and returns the one given. A wrong one is refused later.
func choose[T ~string](f *freeForm, name string, choices []T, usual T, keys string) T {
	field := Field{Name: name, Default: string(usual), Choices: settings.Words(choices)}
	for _, choice := range field.Choices {
		field.Labels = append(field.Labels, text.Get(keys+choice))
	}
	f.add(field)
	chosen, err := settings.Choice(name, f.given[name], choices)
	if err != nil {
		return usual
	}
	return chosen
}

// takeDesign reads the reader's design from the values, which it completes to those of a sweep.
func takeDesign(values map[string]string) design {
	d := design{quantity: quantity(values["measure"])}
	d.vary, d.colour = parameter(values["vary"]), parameter(values["color"])
	if d.hasAny(byDegree) {
		values["graph"] = string(sim.Regular)
	}
	if d.quantity == perfect {
		values["until"] = string(perfect)
	}
	if _, hasRule := values["rule"]; hasRule && (d.quantity == gap || d.quantity == gapBelow) {
		values["sum"] = ""
	}
	return d
}

// AsFree returns the values with which the free experiment runs the trials of a preset.
func (c *Coordinator) AsFree() map[string]string {
	values, first := maps.Clone(c.values), c.sweep.Settings[0]
	vary := cmp.Or(map[parameter]parameter{byDelta: byAverage, byRacer: byProcess}[c.design.vary], c.design.vary)
	values["vary"], values["color"], values["measure"] = string(vary), string(c.design.colour), string(c.design.quantity)
	if _, hasTokens := values["m"]; hasTokens {
		values["avg"] = shortestAverage(first)
	}
	if c.own != nil && vary == byGraph { // there is one graph, and one n
		values["vary"], values["color"] = string(byProcess), string(none)
	}
	kept := map[string]string{}
	for _, field := range freeFields(values) {
		if field.Value != field.Default {
			kept[field.Name] = field.Value
		}
	}
	return kept
}

// shortestAverage spells the average with as few decimals as give the setting's m.
func shortestAverage(s lab.Setting) string {
	for places := 0; ; places++ {
		spelled := strconv.FormatFloat(s.Average, 'f', places, 64)
		average, _ := strconv.ParseFloat(spelled, 64)
		// Three decimals would read as thousands in some languages.
		if m, _ := lab.Tokens(s.N, average); m == s.M && places != 3 {
			return spelled
		}
	}
}
