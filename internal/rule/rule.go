// Package rule turns the text of a user's rule, one function in a part of Python,
// into a [sim.Rule]. docs/rules.md describes the language.
//
// The text is scanned, parsed, checked, and compiled for a small register machine.
// A program has no loops and no calls, and can reach nothing but its own meeting.
package rule

import (
	"slices"
	"strings"
	"unicode/utf8"

	"evenout/internal/text"
	"evenout/sim"
)

// The limits of a rule's text.
const (
	MaxLength = 4000 // characters
	// MaxNesting bounds the brackets, operators and blocks that lie within one another.
	MaxNesting = 40
)

// Program is a compiled rule. It never changes, so runs may share it.
type Program struct {
	// Name is that of the named rule with this very text, else empty.
	Name string
	Text string
	// Parameters has the text's names for the nodes that meet.
	Parameters []string
	// Rule is for sim.Scenario.
	Rule *sim.Rule

	code []instruction
	// lines has the line of the text for each instruction.
	lines []int
	// constants are the registers before the first step.
	constants registers
	// names has the variable of each register that has one.
	names map[register]string
}

// Read compiles the value of the setting "rule": a name, or else a function's text.
func Read(value string) (*Program, error) {
	for _, named := range All() {
		if value == named.Name {
			return Compile(named.Text)
		}
	}
	if !strings.ContainsAny(value, "(\n") && !strings.HasPrefix(value, "def ") {
		return nil, text.Error("rule.unknown", "value", text.Excerpt(value), "names", strings.Join(Names(), ", "))
	}
	return Compile(value)
}

// Value is the shortest value from which Read makes this program.
func (p *Program) Value() string {
	if slices.ContainsFunc(All(), func(named Named) bool { return named.Text == p.Text }) {
		return p.Name
	}
	return p.Text
}

// loadsOnly reports whether the program's results follow from the loads alone.
func (p *Program) loadsOnly() bool {
	return !slices.ContainsFunc(p.code, func(in instruction) bool {
		return slices.Contains([]operation{opN, opT, opR, opNode, opRandint, opRandom}, in.op)
	})
}

// Compile reads a function's text. Its error is a [*Problem].
func Compile(source string) (program *Program, err error) {
	defer catchProblem(&err)
	if length := utf8.RuneCountInString(source); length > MaxLength {
		place{1, 1}.refuse("rule.tooLong", "length", length, "max", MaxLength)
	}
	function := parse(scan(source))
	program = compile(function, check(function))
	program.Text = source
	for _, parameter := range function.parameters {
		program.Parameters = append(program.Parameters, parameter.text)
	}
	program.Rule = &sim.Rule{Nodes: len(function.parameters), Meet: program.runner(), LoadsOnly: program.loadsOnly()}
	for _, named := range All() {
		if source == named.Text || source+"\n" == named.Text {
			program.Name = named.Name
		}
	}
	return program, nil
}
