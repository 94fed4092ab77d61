package rule

import (
	"errors"
	"slices"

	"evenout/internal/text"
	"evenout/sim"
)

// Failed describes a step that cannot be taken.
type Failed struct {
	// T is that step's number, so one more than the steps taken.
	T    int64 `json:"t"`
	Line int   `json:"line"`
	// Message is a sentence with the step, the loads, the line and the cause.
	Message string `json:"message"`
}

// Explain describes a failure of this program's rule, and returns nil for none.
func (p *Program) Explain(failure *sim.Failure) *Failed {
	if failure == nil {
		return nil
	}
	m := failure.Meeting
	_, line, cause := p.attempt(m)
	message := text.Get("rule.failed", "step", m.T+1, "loads", p.spell(m.Loads), "line", line, "cause", cause)
	return &Failed{m.T + 1, line, message}
}

// Try says what the rule makes of some loads, as in “9 and 4 become 7 and 6”. They
// meet on the first nodes, at t = 0 of a run with n nodes and sum tokens. The rule's
// draws are the same each time, so that the sentence stands still while one types.
func (p *Program) Try(loads [sim.MaxMeeting]int64, n int, sum int64) (sentence string, ok bool) {
	m := sim.Meeting{Loads: loads, Nodes: [sim.MaxMeeting]int{0, 1, 2, 3}, N: n, Sum: sum}
	after, line, cause := p.attempt(m)
	if cause != "" {
		return text.Get("rule.try.failed", "loads", p.spell(loads), "line", line, "cause", cause), false
	}
	sentence = text.Get("rule.try", "count", p.Rule.Nodes, "before", p.spell(loads), "after", p.spell(after))
	if p.draws() {
		sentence = text.Get("rule.try.random", "result", sentence)
	}
	return sentence, true
}

func (p *Program) draws() bool {
	return slices.ContainsFunc(p.code, func(in instruction) bool { return in.op == opRandom || in.op == opRandint })
}

// spell lists the loads of the nodes that meet.
func (p *Program) spell(loads [sim.MaxMeeting]int64) string {
	key := []string{1: "rule.loads1", "rule.loads2", "rule.loads3", "rule.loads4"}[p.Rule.Nodes]
	return text.Get(key, "a", loads[0], "b", loads[1], "c", loads[2], "d", loads[3])
}

// attempt takes a step on a machine of its own. cause is empty if the step can be taken.
func (p *Program) attempt(m sim.Meeting) (after [sim.MaxMeeting]int64, line int, cause string) {
	vm, before := &machine{registers: p.constants}, m.Loads
	m.Scratch = vm
	err := p.Rule.Meet(&m)
	line = p.lines[vm.latest]
	if err != nil {
		return before, line, p.causeOf(err, vm)
	}
	for i, load := range m.Loads[:p.Rule.Nodes] {
		if load < 0 {
			return before, line, text.Get("rule.cause.negative", "load", load)
		}
		m.Sum += min(load, sim.MaxTokens+1) - before[i]
	}
	if m.Sum > sim.MaxTokens {
		return before, line, text.Get("rule.cause.tooManyTokens", "max", int64(sim.MaxTokens))
	}
	return m.Loads, line, ""
}

func (p *Program) causeOf(err error, vm *machine) string {
	in := p.code[vm.latest]
	a, b := vm.registers[in.a], vm.registers[in.b]
	switch {
	case errors.Is(err, errOverflow):
		return text.Get("rule.cause.overflow")
	case errors.Is(err, errDivision):
		return text.Get("rule.cause.division")
	case in.op == opNode:
		return text.Get("rule.cause.node", "index", a, "last", b-1)
	case in.op == opRandint:
		return text.Get("rule.cause.randint", "low", a, "high", b)
	case in.op == opRequire:
		return text.Get("rule.cause.noValue", "name", text.Excerpt(p.names[in.b]))
	case in.target == 0:
		return text.Get("rule.cause.noReturn")
	default:
		return text.Get("rule.cause.results", "count", int(in.target), "wanted", p.Rule.Nodes)
	}
}
