package experiment

import (
	"cmp"
	"strconv"

	"evenout/internal/lab"
	"evenout/internal/text"
	"evenout/sim"
)

// parameter is what an experiment varies, along an axis or as colour. Most are named after their field.
type parameter string

const (
	none                                parameter = "none"
	byN, byAverage, byC, byDegree       parameter = "n", "avg", "c", "degree"
	byStart, byGraph, byProcess, byRule parameter = "start", "graph", "process", "rule"
	// These are not on offer: the average as the m or the Δ that it makes, and a rule beside the paper's.
	byTokens, byDelta, byRacer parameter = "m", "delta", "racer"
)

var parameters = []parameter{byN, byAverage, byC, byDegree, byStart, byGraph, byProcess, byRule}

// number returns the parameter's value in a sample, unless its values are names.
func (p parameter) number(s lab.Sample) (value float64, isNumber bool) {
	switch p {
	case byN:
		return float64(s.N), true
	case byAverage:
		return s.Average, true
	case byTokens:
		return float64(s.M), true
	case byC:
		return float64(s.C), true
	case byDegree:
		return float64(s.Degree), true
	case byDelta:
		return summary(s, func(t lab.Trial) float64 { return float64(t.Delta) }).Mean, true
	default:
		return 0, false
	}
}

func (p parameter) isNumber() bool {
	_, isNumber := p.number(lab.Sample{})
	return isNumber
}

// value writes the parameter's value in a sample. It holds no text of a user's.
func (p parameter) value(s lab.Sample) string {
	number, isNumber := p.number(s)
	switch {
	case p == byAverage && number > 0: // with all its decimals, as they tell settings apart
		return text.Digits(number, 15)
	case isNumber:
		return text.Real(number)
	case p == byStart && s.Loads != nil:
		return text.Get("caption.ownLoads")
	case p == byStart:
		return string(s.Start)
	case p == byGraph && s.Shape().Family == sim.Own:
		return text.Get("lab.ownGraph")
	case p == byGraph:
		return string(s.Shape().Family)
	case p == byRacer && s.Program == nil:
		return text.Get("versus.paper")
	case p == byRacer:
		return text.Get("versus.rule")
	case p == none:
		return ""
	case s.Program != nil:
		return cmp.Or(s.Program.Name, text.Get("lab.ownRule"))
	default:
		return string(s.Process)
	}
}

// label is the value with the parameter's name, where it could not do without.
func (p parameter) label(s lab.Sample) string {
	if p.isNumber() || p == byStart {
		return text.Get("parameter.is."+string(p), "value", p.value(s))
	}
	return p.value(s)
}

func (p parameter) heading() string { return text.Get("parameter.head." + string(p)) }

// spelled is the value as a flag takes it.
func (p parameter) spelled(s lab.Setting) string {
	switch p {
	case none:
		return ""
	case byStart:
		return string(s.Start)
	case byGraph:
		return string(s.Family)
	case byProcess:
		return string(s.Process)
	case byRule:
		return s.RuleValue
	default:
		number, _ := p.number(lab.Sample{Setting: s})
		return strconv.FormatFloat(number, 'f', -1, 64)
	}
}
