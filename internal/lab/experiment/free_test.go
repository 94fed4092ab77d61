package experiment

import (
	"math"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"evenout/internal/input/settings"
	"evenout/sim"
)

func valuesOf(t testing.TB, query string) values {
	t.Helper()
	parsed, err := url.ParseQuery(query)
	if err != nil {
		t.Fatal(err)
	}
	given := values{}
	for name := range parsed {
		given[strings.TrimPrefix(name, "lab-")] = parsed.Get(name)
	}
	return given
}

// studyOfExample runs an example by the link that the manual gives for it.
func studyOfExample(t *testing.T, number int) (*study, Report) {
	t.Helper()
	manual, err := os.ReadFile("../../../docs/lab.md")
	links := regexp.MustCompile(`index\.html\?lab=free&(\S+)`).FindAllStringSubmatch(string(manual), -1)
	if err != nil || len(links) != len(freeExamples()) {
		t.Fatal(links, err)
	}
	c := finished(t, freeName, valuesOf(t, links[number][1]))
	if inPage := opened(t, freeName, freeExamples()[number].Values).Command(); inPage != c.Command() {
		t.Errorf("the page has %s, and the manual %s", inPage, c.Command())
	}
	return newStudy(c.design, c.results), *c.Report()
}

func TestHalfATokenMakesT3AThirdGreater(t *testing.T) {
	s, report := studyOfExample(t, 0)
	whole, half := s.groups[0], s.groups[5]
	if whole.place != 10 || half.place != 10.5 || math.Abs(whole.Mean-99_000) > 2*whole.Margin ||
		math.Abs(half.Mean-131_000) > 2*half.Margin {
		t.Errorf("%+v at %v, and %+v at %v", whole.Summary, whole.place, half.Summary, half.place)
	}
	if !regexp.MustCompile(`least at ∅.=.10 \(9[\d,]+\) and greatest at ∅.=.10.5 \(13[\d,]+\)`).
		MatchString(report.Headline) ||
		!regexp.MustCompile(`is 1\.3\d times`).MatchString(report.Notes[0]) {
		t.Error(report.Headline, report.Notes)
	}
}

func TestTheGapGrowsWithOneChoiceAndHardlyWithTwo(t *testing.T) {
	s, _ := studyOfExample(t, 1)
	for i := 0; i < len(s.groups); i += 2 {
		one, two := s.groups[i], s.groups[i+1]
		// The greatest of n loads with the variance 100 lies somewhat less than this above their mean.
		limit := math.Sqrt(2 * 100 * math.Log(float64(one.N)))
		if one.Mean < 0.7*limit || one.Mean > limit || two.Mean < 1 || two.Mean > 3 || one.series == two.series ||
			i > 0 && one.Mean < s.groups[i-2].Mean+2 {
			t.Errorf("n = %d: %+v against %+v", one.N, one.Summary, two.Summary)
		}
	}
}

func TestVaryingBothNAndTheAverageTellsTheCoefficientsApart(t *testing.T) {
	s, report := studyOfExample(t, 2)
	if !s.fit.Separate || math.Abs(s.fit.B.Value-2) > 0.35 || !strings.Contains(report.Claims[0].Text, "can tell a from b") {
		t.Errorf("%+v: %v", s.fit, report.Claims)
	}
}

func TestTheFormHasOnlyTheFieldsThatApply(t *testing.T) {
	for query, want := range map[string]string{
		"":                            "n* color measure avg start graph process c max-steps",
		"vary=degree&color=rule":      "degree* color rule* measure n avg start c max-steps",
		"measure=gap&graph=REGULAR":   "n* color measure steps avg start graph degree process c",
		"measure=until&rule=three":    "n* color measure until avg start graph process rule c max-steps",
		"rule=three&process=pairs":    "n* color measure avg start graph process c max-steps",
		"vary=c&edges=a-b":            "c* color measure avg start graph edges process max-steps",
		"vary=graph&start=loads":      "graph* color measure start loads process c max-steps",
		"vary=process&process=rule":   "process* color measure n avg start graph rule c max-steps",
		"vary=what&color=n&edges=a-b": "n* color measure avg start graph process c max-steps",
	} {
		var names []string
		for _, field := range freeFields(valuesOf(t, query)) {
			names = append(names, field.Name+map[bool]string{true: "*"}[field.List])
			if !slices.Contains(freeNames, field.Name) {
				t.Errorf("%s is not among the names", field.Name)
			}
		}
		if got := strings.Join(names, " "); got != "vary "+want+" trials seed" {
			t.Errorf("%s: %s", query, got)
		}
	}
	report := finished(t, freeName, values{"steps": "5", "n": "4", "trials": "1"}).Report()
	if len(report.Claims) != 1 || !strings.HasSuffix(report.Claims[0].Text, "no effect: steps.") {
		t.Errorf("a setting was passed over in silence: %v", report.Claims)
	}
}

// everyDesign has each parameter along the axis and as colour, with the quantities in turn.
func everyDesign() (all []values) {
	lists := values{"n": "9,16", "avg": "0,2.5,40", "graph": "torus,regular", "process": "pairs,diffusion,rule"}
	for _, vary := range parameters {
		for _, colour := range freeFields(values{"vary": string(vary)})[2].Choices {
			given := values{"vary": string(vary), "color": colour, "measure": string(quantities[len(all)%len(quantities)])}
			for _, field := range freeFields(given) {
				small := values{"n": "16", "trials": "3", "max-steps": "20n", "degree": "4,6"}
				if field.List && lists[field.Name] != "" {
					small = lists
				}
				if small[field.Name] != "" {
					given[field.Name] = small[field.Name]
				}
			}
			all = append(all, given)
		}
	}
	return all
}

func TestEveryDesignAgreesWithTheTerminalAndTheStage(t *testing.T) {
	for _, given := range everyDesign() {
		c := finished(t, freeName, given)
		expectTheTerminalToAgree(t, c)
		expectASoundReport(t, c)
		if names := c.Settings(); len(slices.Compact(slices.Sorted(slices.Values(names)))) != len(names) {
			t.Errorf("%v: two settings have one name: %q", given, names)
		}
		for _, g := range newStudy(c.design, c.results).groups {
			want, got := g.quantity.of(g.Setting)(g.Trials[1]), onStage(t, c.Replay(Ref{g.index, 2}).Stage, g)
			if math.Abs(got-want) > 1e-6 || math.IsNaN(got) != math.IsNaN(want) {
				t.Errorf("%v, %s: the lab has %v, and the stage %v", given, c.Settings()[g.index], want, got)
			}
		}
	}
}

// onStage measures a group's quantity in a run with the stage's settings.
func onStage(t *testing.T, given values, g group) float64 {
	t.Helper()
	var fields []settings.Field
	for name, value := range given {
		fields = append(fields, settings.Field{Name: name, Value: value})
	}
	s, problems := settings.Default().With(fields, settings.Stage)
	run, err := sim.New(s.Scenario)
	if problems != nil || err != nil {
		t.Fatal(problems, err)
	}
	s.Until.Await(run)
	run.Advance(min(g.LastStep(), 1e5))
	low, high := run.Extremes()
	average := float64(run.Sum()) / float64(s.N)
	if goal, isTime := map[quantity]sim.Goal{
		t1: sim.AtT1, t2: sim.AtT2, t3: sim.AtT3, perfect: sim.AtPerfect, reached: sim.AtDiscrepancy,
	}[g.quantity]; isTime && run.TimeOf(goal) == sim.NotYet {
		return math.NaN()
	} else if isTime {
		return float64(run.TimeOf(goal))
	}
	return map[quantity]float64{
		phi: run.Phi(), least: low, greatest: high, gap: high - average, gapBelow: average - low, discrepancy: high - low,
	}[g.quantity]
}

func TestAPresetKeepsItsTrialsAsAFreeExperiment(t *testing.T) {
	cases := []string{
		"lab=rule&n=8&m=9&until=discrepancy:2&rule=def+f(u,v):+return+v,u&max-steps=50",
		"lab=rule&n=3&m=1000&until=perfect", "lab=rule&loads=12,0,7,3&graph=ring", "lab=rule&edges=a-b,b-c",
		"lab=graph&edges=0-1,1-2,2-3,3-0", "lab=race&graph=regular&degree=6&c=2&seed=9&start=half",
	}
	for _, e := range All() {
		if e.Preset {
			cases = append(cases, "lab="+e.Name)
		}
	}
	for _, query := range cases {
		given := valuesOf(t, query)
		name := given["lab"]
		delete(given, "lab")
		preset := opened(t, name, given)
		free := opened(t, freeName, preset.AsFree())
		if free.Command() != preset.Command() || free.design.quantity != preset.design.quantity || free.unused != nil {
			t.Errorf("%s became %v: %s", query, preset.AsFree(), free.Command())
		}
	}
}

func cellsOf(table Table, row int) values {
	cells := values{}
	for i, head := range table.Head {
		cells[head] = strings.ReplaceAll(table.Rows[row].Cells[i], ",", "")
	}
	return cells
}

func TestTrialsThatGiveUpSpoilNoNumber(t *testing.T) {
	whole := finished(t, freeName, values{"n": "1024"})
	cut := finished(t, freeName, values{"n": "1024", "max-steps": "16n"})
	late := 0
	for _, trial := range whole.results[0].Trials {
		if trial.T3 > 16*1024 {
			late++
		}
	}
	report := cut.Report()
	want, got := cellsOf(whole.Report().Table, 0), cellsOf(report.Table, 0)
	atLeast, err := strconv.ParseFloat(strings.TrimPrefix(got["Mean ± 95%"], "> "), 64)
	if late < 6 || got["Gave up"] != strconv.Itoa(late) || got["Median"] != want["Median"] || got["95% quantile"] != "> 16384" ||
		got["Slowest"] != "gave up at 16384" || err != nil || atLeast >= summary(whole.results[0], t3.time).Mean {
		t.Errorf("%d trials are late, and give %v in place of %v", late, got, want)
	}
	times, tail := report.panels[0], report.panels[len(report.panels)-1]
	crosses := len(slices.DeleteFunc(slices.Clone(times.unfinished), func(is bool) bool { return !is }))
	if !strings.HasPrefix(report.Headline, strconv.Itoa(late)+" of 100 trials") || crosses != late || times.means != nil ||
		tail.dots[0].Y != float64(late)/100 {
		t.Errorf("%s: %d crosses, and the tail ends at %v", report.Headline, crosses, tail.dots[0])
	}
}

func TestAFailedTrialLeavesAStateWithoutMeanOrQuantiles(t *testing.T) {
	rule := "def f(u, v):\n  return u + 1 // randint(0, 200), v"
	c := finished(t, freeName, values{"n": "10", "measure": "max", "steps": "5n", "rule": rule})
	got := cellsOf(c.Report().Table, 0)
	if got["Failed"] == "" || got["Failed"] == "100" || got["Mean ± 95%"]+got["Median"] != "––" {
		t.Errorf("got %v", got)
	}
	expectASoundReport(t, c)
}

func TestAQuantileNeedsATrialBeyondIt(t *testing.T) {
	for trials, want := range map[string]int{"1": 0, "19": 1, "20": 2, "99": 2, "100": 3} {
		report := finished(t, freeName, values{"n": "16", "trials": trials}).Report()
		cells := cellsOf(report.Table, 0)
		got := 3 - strings.Count(cells["Median"]+cells["95% quantile"]+cells["99% quantile"], "–")
		if notes := strings.Count(strings.Join(report.Notes, ""), "quantile needs"); got != want || notes != min(2, 3-want) {
			t.Errorf("%s trials: %v, %v", trials, cells, report.Notes)
		}
	}
}
