package experiment

import (
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lab"
	"evenout/internal/lab/lemmas"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/chart"
	"evenout/internal/text"
	"evenout/sim"
)

// lemmasName is that of the experiment which measures each of the paper's statements.
const lemmasName = "lemmas"

// Statement is a part of a report with plots of its own.
type Statement struct {
	Title  string
	Claims []Claim
	// Plots is their number, up to two.
	Plots int
	Cases []Case

	// drawn has the panels and their legend.
	drawn Report
}

// Case is a step that can be watched.
type Case struct {
	Label  string
	Replay Replay

	// at is its place in a panel, in the units of the axes.
	at picture.Point
}

func lemmasExperiment() Experiment {
	e := Experiment{Name: lemmasName, design: design{quantity: t3, vary: byN, colour: none}}
	for _, field := range lemmas.Fields {
		e.Fields = append(e.Fields, Field{Name: field.Name, Default: field.Value})
		if field.Name == "start" {
			e.Fields[len(e.Fields)-1].Choices = settings.Words(sim.Starts())
		}
	}
	return e
}

// statements has the theorem, and the lemmas as soon as a trial has watched the tokens.
func statements(s *study) Report {
	report := Report{
		Headline: text.Get("lemmas.headline"), Notes: []string{text.Get("lemmas.note")}, Statements: []Statement{theorem(s)},
	}
	if len(s.results[0].Trials) == 0 {
		return report
	}
	for _, lemma := range lemmas.Find(s.results[0]).Statements() {
		statement := Statement{Title: lemma.Title, Claims: sideBySide(lemma.Proved, lemma.Measured), Plots: len(lemma.Plots)}
		if lemma.IsUnproved {
			statement.Claims[0] = Claim{
				text.Get("lemmas.unproved", "c", s.results[0].C), text.Get("lemmas.smallC") + " " + lemma.Proved,
			}
		}
		for _, plot := range lemma.Plots {
			statement.drawn.panels = append(statement.drawn.panels, panel{Plot: plot})
		}
		for _, c := range lemma.Cases {
			replay := Replay{Lines: c.Lines, Stage: c.Stage, Note: c.Note}
			statement.Cases = append(statement.Cases, Case{c.Label, replay, c.At})
			statement.drawn.panels[0].cases = statement.Cases
		}
		report.Statements = append(report.Statements, statement)
	}
	return report
}

func sideBySide(proved, measured string) []Claim {
	return []Claim{{text.Get("lemmas.proved"), proved}, {text.Get("lemmas.measured"), measured}}
}

var shapePen = chart.Pen{Hue: chart.Goal, Width: 1.5}

func theorem(all *study) Statement {
	low, high := outwards(lab.Summarize(all.each(func(g group) float64 { return g.Mean / g.bound })))
	_, most := outwards(lab.Summarize(all.each(func(g group) float64 { return g.Max / g.bound })))
	measured := []string{text.Get("lemmas.theorem.measured", "low", low, "high", high, "most", most)}
	given, drawn := all.results[0], Report{legend: groupKeys(all.groups, chart.Accent, all.dotsAGroup())}
	drawn.legend = append(drawn.legend, lineKey(text.Get("lemmas.key.shape"), shapePen))
	isFitted := false
	for _, vary := range []parameter{byN, byDelta} {
		if vary == byDelta && given.Start == sim.Spike {
			measured = append(measured, text.Get("lemmas.theorem.oneDelta"))
			continue
		}
		some := slices.Clone(all.results)
		for i, sample := range some {
			if vary == byN && sample.Average != given.Average || vary == byDelta && sample.N != given.N {
				some[i].Trials = nil
			}
		}
		if some.count() == 0 {
			continue
		}
		s := newStudy(design{quantity: t3, vary: vary, colour: none}, some)
		slope, isMeasured := slopeOf(s)
		if isMeasured {
			isFitted = true
			measured = append(measured,
				text.Get("lemmas.theorem.slope."+string(vary), "slope", "("+plusMinus(slope.Value, slope.Margin)+")"))
		} else {
			s.fit = nil
		}
		drawn.panels = append(drawn.panels, perNodePanel(s))
	}
	if isFitted {
		drawn.legend = append(drawn.legend, lineKey(text.Get("fit.key.formula"), fitPen))
	}
	claims := sideBySide(text.Get("lemmas.theorem.proved"), strings.Join(measured, " "))
	return Statement{Title: text.Get("lemmas.theorem"), Claims: claims, Plots: len(drawn.panels), drawn: drawn}
}

// slopeOf returns the coefficient of the varied parameter, if the other one stood still and the formula fits.
func slopeOf(s *study) (slope lab.Estimate, isMeasured bool) {
	switch {
	case s.fit == nil || !s.fit.Separate:
		return lab.Estimate{}, false
	case s.vary == byN:
		return s.fit.A, s.fit.Variation == lab.OnlyN
	default:
		return s.fit.B, s.fit.Variation == lab.OnlyDelta
	}
}

// perNodePanel shows T3/n, which the theorem's formula makes a straight line over a logarithmic axis.
func perNodePanel(s *study) panel {
	perNode := func(g group) float64 { return float64(g.N) }
	axis := chart.Axis{Label: text.Get("lemmas.axis.perNode"), FromZero: true}
	p := s.panelOf(text.Get("lemmas.panel."+string(s.vary)), axis, perNode)
	s.join(&p, func(int) chart.Pen { return shapePen }, func(_ int, g group) float64 { return g.bound / perNode(g) })
	return p
}

// The layout of a statement in a file, in points.
const statementTitleHeight, claimLineHeight, statementGap = 34, 18, 20

// draw lays the statement out as the page does: its claims above two plots, or beside a single one.
func (s *Statement) draw(canvas chart.Canvas, room picture.Rect) (bottom float64) {
	titleFont := picture.Font{Size: 16, Bold: true}
	canvas.Pic.Label(s.Title, room.X, room.Y+statementTitleHeight/2, titleFont, picture.Left, canvas.Colors.Ink)
	room.Y += statementTitleHeight
	place := room
	place.W = (room.W - columnGap) / 2
	for _, claim := range s.Claims {
		end := claim.draw(canvas, place)
		bottom = max(bottom, end)
		if s.Plots == 1 {
			place.Y = end
		} else {
			place.X += place.W + columnGap
		}
	}
	if s.Plots == 1 {
		room.X, room.W = room.Right()-place.W, place.W
	} else {
		room.Y = bottom
	}
	_, end := s.drawn.draw(canvas, room)
	return max(bottom, end) + statementGap
}

func (c Claim) draw(canvas chart.Canvas, room picture.Rect) (bottom float64) {
	font, y := picture.Font{Size: plotFont.Size, Bold: true}, room.Y+claimLineHeight/2
	for _, line := range append([]string{c.Label}, plotFont.Wrap(c.Text, room.W)...) {
		canvas.Pic.Label(line, room.X, y, font, picture.Left, canvas.Colors.Ink)
		font, y = plotFont, y+claimLineHeight
	}
	return y
}
