package lemmas

import (
	"math"
	"slices"
	"strconv"

	"evenout/internal/lab"
	"evenout/internal/lab/tally"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
	"evenout/internal/theory"
	"evenout/sim"
)

// Statement is what the paper proves, beside what the runs gave. It has no Plots if they gave nothing to plot.
type Statement struct {
	Title, Proved, Measured string
	// IsUnproved tells that c is less than the proof needs, so that Proved has only the paper's formula.
	IsUnproved bool
	Plots      []chart.Plot
	// Cases has the worst of each mode.
	Cases []Case
}

// Case is one token in one step, as the reader is told of it.
type Case struct {
	// At is its place in the first plot, in the units of the axes.
	At    picture.Point
	Label string
	Lines []string
	// Note sets the case against the bound, for a reader at the stage.
	Note string
	// Stage holds the settings that play the step.
	Stage map[string]string
}

// What is proved has one pen in all plots, and what is there only for scale has another.
var (
	provedPen = chart.Pen{Hue: chart.Goal, Width: 2, Dash: 7, Gap: 5}
	scalePen  = chart.Pen{Hue: chart.Ink, Width: 1, Dash: 3, Gap: 4, Fade: 0.3}
	t1Pen     = chart.Pen{Hue: chart.Ink, Width: 1}
	// modePens go with tally.Modes. Each is thinner than the one before, which it often covers.
	modePens = []chart.Pen{
		{Hue: chart.Bar, Width: 7, Fade: 0.55},
		{Hue: chart.Pair, Width: 3, Dash: 6, Gap: 7},
		{Hue: chart.Shuffle, Width: 1.5},
	}
)

// Statements gives the four lemmas, in the paper's order.
func (f Findings) Statements() []Statement {
	return []Statement{f.phase1(), f.oneToken(), f.phase2(), f.phase3()}
}

// leastProvedC is the least c for which the paper proves phases 2 and 3.
const leastProvedC = 10

// runsShown is the number of single runs whose Φ is drawn.
const runsShown = 8

func (f Findings) phase1() Statement {
	plot := f.overTime(text.Get("lab.axis.phi"))
	for i, trial := range f.Trials[:min(runsShown, len(f.Trials))] {
		line := f.line(chart.Pen{Hue: chart.Muted, Width: 1, Fade: 0.6}, func(i int) float64 { return trial.Tally.Phi[i] })
		if i == 0 {
			plot.Add(text.Get("lemmas.key.runs"), line)
		} else {
			plot.Marks = append(plot.Marks, line)
		}
	}
	mean := func(i int) float64 { return f.Readings[i].Phi.Mean }
	plot.Add(text.Get("lemmas.key.mean"), f.line(chart.SeriesPen(0), mean))
	plot.Add(text.Get("lemmas.key.meanBound"), f.line(provedPen, func(i int) float64 { return f.Readings[i].Bound }))
	plot.Add(text.Get("lab.key.calm"), chart.Guide{Pen: scalePen, At: float64(f.N)})
	return Statement{
		Title: text.Get("lemmas.phase1"), Proved: text.Get("lemmas.phase1.proved"), Plots: []chart.Plot{plot},
		Measured: f.meanAgainstBound() + " " +
			text.Get("lemmas.phase1.runs", "above", f.AboveBound, "count", len(f.Trials)),
	}
}

func (f Findings) meanAgainstBound() string {
	excess, isClear := 0.0, false
	for _, reading := range f.Readings[1:] {
		excess = max(excess, reading.Phi.Mean/reading.Bound-1)
		isClear = isClear || reading.Phi.Mean-reading.Phi.Margin > reading.Bound
	}
	switch {
	case isClear:
		return text.Get("lemmas.phase1.over", "percent", math.Ceil(100*excess))
	case excess > 0:
		return text.Get("lemmas.phase1.near", "percent", math.Ceil(100*excess))
	default:
		return text.Get("lemmas.phase1.under")
	}
}

func (f Findings) phase2() Statement {
	s := Statement{Title: text.Get("lemmas.phase2"), Proved: text.Get("lemmas.phase2.proved", "reach", 2*f.C)}
	s.IsUnproved = f.C < leastProvedC
	period := float64(f.N) * math.Log(float64(f.N))
	s.Measured = text.Get("lemmas.phase2.empty", "count", len(f.Trials), "reach", 2*f.C)
	if f.Phase2.Count > 0 {
		s.Measured = text.Get("lemmas.phase2.real", "real", f.Phase2.Count, "count", len(f.Trials),
			"periods", math.Ceil(100*f.Phase2.Max/period)/100)
	}
	if !f.hasHighTokens() {
		s.Measured = text.Get("lemmas.noneHigh", "reach", 2*f.C) + " " + s.Measured
		return s
	}
	s.Measured = text.Get("lemmas.phase2.same") + " " + s.Measured
	plot := f.overTime(text.Get("lemmas.axis.high", "reach", 2*f.C))
	for mode, name := range tally.Modes {
		plot.Add(nameOf(name), f.line(modePens[mode], func(i int) float64 { return f.Readings[i].High[mode].Mean }))
	}
	plot.Add(text.Get("lemmas.key.t1"), chart.Guide{Pen: t1Pen, At: f.T1.Mean, Upright: true})
	plot.Add(text.Get("lemmas.key.period"), chart.Guide{Pen: scalePen, At: f.T1.Mean + period, Upright: true})
	s.Plots = []chart.Plot{plot}
	return s
}

// hasHighTokens needs only the start, as no token ever rises above the band.
func (f Findings) hasHighTokens() bool { return f.Readings[0].High[0].Max > 0 }

func (f Findings) overTime(quantity string) chart.Plot {
	return chart.Plot{
		X: chart.Axis{Label: text.Get("lab.axis.steps"), Whole: true, FromZero: true},
		Y: chart.Axis{Label: quantity, Log: true},
	}
}

func (f Findings) line(pen chart.Pen, value func(reading int) float64) chart.Line {
	line := chart.Line{Pen: pen}
	for i, reading := range f.Readings {
		line.Points = append(line.Points, picture.Point{X: float64(reading.T), Y: value(i)})
	}
	return line
}

func (f Findings) oneToken() Statement {
	bound, r := theory.LuckyFactor(f.C), f.rounded()
	names := append(counts(f.Factors), "bound", bound.String(), "reach", 2*f.C, "r", r, "load", r+int64(f.C))
	s := Statement{Title: text.Get("lemmas.token", names...), Proved: text.Get("lemmas.token.proved", names...)}
	if bound.Value() >= 1 {
		s.Proved += " " + text.Get("lemmas.token.void")
	} else {
		s.Proved += " " + text.Get("lemmas.token.skipAlone")
	}
	switch {
	case !f.hasHighTokens():
		s.Measured = text.Get("lemmas.noneHigh", names...) + " " + text.Get("lemmas.token.taller")
	case f.Factors[0].Steps == 0:
		s.Measured = text.Get("lemmas.token.unlucky", names...) + " " + text.Get("lemmas.token.taller")
	default:
		s.Measured = text.Get("lemmas.token.measured", names...)
		rows := spreadRows{spreads: f.Factors, bound: bound, isCeiling: true}
		s.Plots = []chart.Plot{rows.plot(text.Get("lemmas.axis.factor"), text.Get("lemmas.key.factor", names...))}
		s.Cases = f.cases(rows, "lemmas.case.factor")
	}
	return s
}

func (f Findings) phase3() Statement {
	bound, r := theory.LuckyChance(f.C), f.rounded()
	band := text.Count(tally.BandLow)
	if 2*f.C > tally.BandLow {
		band += "…" + text.Count(int64(2*f.C))
	}
	names := append(counts(f.Chances), "bound", bound.String(), "reach", 2*f.C, "load", r, "heights", band,
		"low", r+tally.BandLow+1, "high", r+2*int64(f.C)+1)
	s := Statement{Title: text.Get("lemmas.phase3"), Proved: text.Get("lemmas.phase3.proved", names...)}
	s.IsUnproved = f.C < leastProvedC
	if f.Hardest == nil {
		s.Measured = text.Get("lemmas.phase3.unlucky", names...)
		return s
	}
	h, rows := f.Hardest, spreadRows{spreads: f.Chances, bound: bound}
	s.Measured = text.Get("lemmas.phase3.measured", names...) + " " + text.Get("lemmas.phase3.hardest",
		"load", h.Load, "partner", h.Partner, "down", h.Chance.Above, "band", h.Chance.Below)
	shuffled := f.GotDown(slices.Index(tally.Modes, sim.Shuffle))
	if slices.ContainsFunc(shuffled, func(share Share) bool { return share.Value < bound.Value() }) {
		s.Measured += " " + text.Get("lemmas.phase3.few")
	}
	key := text.Get("lemmas.key.chance", names...)
	if s.IsUnproved {
		key = text.Get("lemmas.key.formula", names...)
	}
	s.Plots = []chart.Plot{rows.plot(text.Get("lemmas.axis.chance"), key), f.hardestPlot()}
	s.Plots[0].Title = text.Get("lemmas.panel.all")
	s.Cases = f.cases(rows, "lemmas.case.chance")
	return s
}

// hardestPlot counts what each token really did, and so tests that a shuffle treats all alike.
func (f Findings) hardestPlot() chart.Plot {
	plot := chart.Plot{
		Title: text.Get("lemmas.panel.hardest", "count", f.Hardest.Steps),
		X:     chart.Axis{Label: text.Get("lemmas.axis.height"), Whole: true},
		Y:     chart.Axis{Label: text.Get("lemmas.axis.down"), Log: true, Decades: true},
	}
	plot.Marks = []chart.Mark{chart.Guide{Pen: provedPen, At: theory.LuckyChance(f.C).Value()}}
	for mode, name := range tally.Modes {
		dots, label := shareDots{mode, f.GotDown(mode)}, nameOf(name)
		if name.Traits().Shuffles {
			label = text.Get("lemmas.key.interval", "mode", label)
		}
		plot.Add(label, dots)
	}
	return plot
}

// rounded is r.
func (f Findings) rounded() int64 { return (2*f.M + int64(f.N)) / (2 * int64(f.N)) }

// counts gives the placeholders of a sentence on lucky steps: for each mode, its tokens beyond the bound.
func counts(spreads []tally.Spread) []any {
	names := []any{"count", spreads[0].Tokens}
	for mode, name := range tally.Modes {
		names = append(names, string(name), spreads[mode].Beyond)
	}
	return names
}

func (f Findings) cases(rows spreadRows, key string) (cases []Case) {
	for mode, name := range tally.Modes {
		w := rows.spreads[mode].Worst
		seed, value := strconv.FormatUint(w.Seed, 10), fractionText(w.Value)
		verdict := ".within"
		if rows.spreads[mode].Beyond > 0 {
			verdict = ".beyond"
		}
		cases = append(cases, Case{
			At: rows.worstAt(mode), Label: text.Get("lemmas.case", "mode", nameOf(name), "value", value),
			Lines: []string{
				text.Get(key, "mode", nameOf(name), "value", value),
				text.Get("lemmas.case.step", "seed", seed, "t", w.T, "load", w.Load, "partner", w.Partner),
				text.Get("lemmas.case.token", "token", strconv.Itoa(int(w.Token)), "before", w.Before, "after", w.After),
			},
			Note: text.Get(key+verdict, "mode", nameOf(name), "value", value, "bound", rows.bound.String(), "t", w.T,
				"before", w.Before, "after", w.After),
			Stage: stageOf(f.Setting, name, w),
		})
	}
	return cases
}

func stageOf(s lab.Setting, mode sim.Mode, c *tally.TokenStep) map[string]string {
	return map[string]string{
		"n": strconv.Itoa(s.N), "m": strconv.FormatInt(s.M, 10), "start": string(s.Start), "c": strconv.Itoa(s.C),
		"seed": strconv.FormatUint(c.Seed, 10), "mode": string(mode), "t": strconv.FormatInt(c.T, 10),
		"follow": strconv.Itoa(int(c.Token)), "closeup": "1",
	}
}

func fractionText(f theory.Fraction) string {
	if f.Above < 0 {
		return "−" + theory.Fraction{Above: -f.Above, Below: f.Below}.String()
	}
	return f.String()
}

// nameOf is in the reader's language.
func nameOf(mode sim.Mode) string { return text.Get("stage." + string(mode)) }
