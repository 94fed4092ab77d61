package experiment

import (
	"math"
	"slices"
	"strings"

	"evenout/internal/input/loadlist"
	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
	"evenout/sim"
)

// versus races a rule against the paper's. The results have the rule first, and both have the same seeds.
func versus(r results) Report {
	goal := goalOf(r[0].Setting)
	fall, finish := panel{}, panel{sideways: true}
	steps := chart.Axis{Label: text.Get("lab.axis.steps"), Whole: true, FromZero: true}
	fall.Title, fall.X = text.Get("lab.panel.fall"), steps
	fall.Y = chart.Axis{Label: text.Get("lab.axis.phi"), Log: true}
	finish.Title, finish.X = text.Get("versus.panel"), steps
	finish.Y = chart.Axis{Min: -0.6, Max: 1.6, Names: []string{racerName(r[1]), racerName(r[0])}}
	report := Report{Table: newTable("process", "mean", "finished", "failed", "gaveUp", "slowest")}
	for i, sample := range r {
		report.legend = append(report.legend, lineKey(racerName(sample), chart.SeriesPen(i)))
	}
	var means []float64
	for i, sample := range r.begun() {
		finished, failed, gaveUp := byOutcome(sample, goal)
		times, mean, slowest := summary(finished, goal), text.Get("lab.unknown"), sample.Trials[0]
		if times.Count > 0 {
			means, mean, slowest = append(means, times.Mean), withMargin(times), slices.MaxFunc(finished.Trials, by(goal))
			finish.addSample(i, finished, goal, always(float64(1-i)), i)
		}
		cells := []string{racerName(sample), mean}
		for _, count := range []int{times.Count, len(failed), gaveUp} {
			cells = append(cells, text.Count(int64(count)))
		}
		report.Table.Rows = append(report.Table.Rows, Row{append(cells, outcomeText(slowest, goal)), Ref{i, slowest.Seed}})
		report.Claims = append(report.Claims, unfinished(sample, failed, gaveUp)...)
	}
	finish.X.Log = wide(means) &&
		slices.IndexFunc(r, func(s lab.Sample) bool { return slices.Contains(s.Values(goal), 0) }) < 0
	fall.X.Log = finish.X.Log || len(report.Claims) > 0
	fall.Marks = r.traces(fall.X.Log)
	report.panels, report.legend = []panel{fall, finish}, append(report.legend, r.sampleKeys(chart.Muted)...)
	report.Headline = r.verdict(goal)
	report.Notes = []string{text.Get("versus.note", "goal", untilOf(r[0].Setting).Words())}
	if len(report.Claims) > 0 {
		report.Notes = append(report.Notes, text.Get("versus.note.unfinished"))
	}
	return report
}

// prepareVersus puts the paper's process beside the rule, and reads the fields that no other experiment has.
func prepareVersus(request *lab.Request) (problems lab.Problems) {
	request.Values["process"] = string(sim.ByRule) + "," + string(sim.Pairs)
	request.Lists = append(request.Lists, "process")
	until, err := settings.ReadUntil(request.Values["until"])
	if err == nil && until.Goal == 0 {
		problems = append(problems, lab.Problem{Name: "until", Err: text.Error("versus.needsGoal")})
	}
	if strings.TrimSpace(request.Values["loads"]) == "" {
		return problems
	}
	request.Loads, err = loadlist.ParseFor(request.Values["loads"], settings.Stage.MaxNodes, nil)
	if err != nil {
		return append(problems, lab.Problem{Name: "loads", Err: err})
	}
	for _, replaced := range []string{"n", "m", "start"} {
		delete(request.Values, replaced)
	}
	return problems
}

func racerName(s lab.Sample) string {
	if s.Program == nil {
		return text.Get("versus.paper")
	}
	return text.Get("versus.rule")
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

// goalOf measures the step at which a trial met the setting's goal, which is sim.NotYet if it did not.
func goalOf(s lab.Setting) measure {
	return func(t lab.Trial) float64 {
		switch {
		case s.ToDiscrepancy != nil && t.Reached == nil:
			return sim.NotYet
		case s.ToDiscrepancy != nil:
			return float64(*t.Reached)
		case s.ToPerfect:
			return float64(t.Perfect)
		default:
			return end(t)
		}
	}
}

// outcomeText is a trial's time, or why it has none.
func outcomeText(t lab.Trial, goal measure) string {
	switch {
	case t.Failed != nil:
		return text.Get("versus.failedAt", "t", t.Failed.T)
	case goal(t) == sim.NotYet:
		return text.Get("versus.noTime")
	case t.T3 == sim.NotYet && t.Stuck != sim.NotYet:
		return text.Get("lab.stuckAt", "t", t.Stuck)
	default:
		return text.Count(int64(goal(t)))
	}
}

func byOutcome(s lab.Sample, goal measure) (finished lab.Sample, failed []lab.Trial, gaveUp int) {
	finished.Setting = s.Setting
	for _, trial := range s.Trials {
		switch {
		case trial.Failed != nil:
			failed = append(failed, trial)
		case goal(trial) == sim.NotYet:
			gaveUp++
		default:
			finished.Trials = append(finished.Trials, trial)
		}
	}
	return finished, failed, gaveUp
}

// unfinished tells of the trials that have no time.
func unfinished(s lab.Sample, failed []lab.Trial, gaveUp int) (claims []Claim) {
	if len(failed) > 0 {
		claims = append(claims, Claim{racerName(s), text.Get("versus.failed", "count", len(failed), "trials", len(s.Trials),
			"seed", seedText(failed[0].Seed), "problem", failed[0].Failed.Message)})
	}
	if gaveUp > 0 {
		words := text.Get("versus.gaveUp", "count", gaveUp, "trials", len(s.Trials), "steps", s.MaxSteps)
		claims = append(claims, Claim{racerName(s), words})
	}
	return claims
}

// verdict compares the two seed by seed. They share their pairs, so their times are not independent.
func (r results) verdict(goal measure) string {
	var leads []float64
	var compared, ruleFinished, paperFinished int
	var latest float64
	for _, own := range r[0].Trials {
		at, found := slices.BinarySearchFunc(r[1].Trials, own.Seed, bySeed)
		if !found {
			continue
		}
		rule, paper := goal(own), goal(r[1].Trials[at])
		compared, latest = compared+1, max(latest, rule, paper)
		if rule != sim.NotYet {
			ruleFinished++
		}
		if paper != sim.NotYet {
			paperFinished++
		}
		if rule != sim.NotYet && paper != sim.NotYet {
			leads = append(leads, paper-rule)
		}
	}
	lead := lab.Summarize(leads)
	faster := lead.Mean > 0
	lead.Mean = math.Abs(lead.Mean)
	words := strings.ReplaceAll(withMargin(lead), " ", "\u00a0") // a headline may break into lines
	switch {
	case lead.Count < compared:
		// A mean of those that finished would flatter whichever rule loses its slow trials.
		return text.Get("versus.unequal", "rule", ruleFinished, "paper", paperFinished, "count", compared)
	case compared < 2:
		return text.Get("versus.early")
	case latest == 0:
		return text.Get("versus.atOnce")
	case lead.Min == 0 && lead.Max == 0:
		return text.Get("versus.same")
	case lead.Mean <= lead.Margin:
		return text.Get("versus.close", "lead", words)
	case faster:
		return text.Get("versus.faster", "lead", words)
	default:
		return text.Get("versus.slower", "lead", words)
	}
}
