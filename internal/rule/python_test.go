//go:build python

package rule

import (
	"bytes"
	"encoding/json"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"evenout/sim"
)

var (
	seed      = flag.Uint64("seed", 1, "the seed of the random rules")
	ruleCount = flag.Int("rules", 3000, "the number of random rules")
)

// writer makes up rules. It leaves out brackets at random, so that Python judges the precedence too.
type writer struct {
	*rand.Rand
	parameters, names []string
}

func (w writer) oneOf(choices ...string) string { return choices[w.IntN(len(choices))] }

// fill replaces each E of a pattern by an expression, and each O by an operand that is no looser than a sum.
func (w writer) fill(pattern string, depth int) (filled string) {
	for _, r := range pattern {
		switch r {
		case 'E':
			filled += w.expression(depth - 1)
		case 'O':
			filled += w.operand(depth - 1)
		case 'R':
			filled += w.oneOf("<", "<=", ">", ">=", "==", "!=")
		default:
			filled += string(r)
		}
	}
	return filled
}

func (w writer) expression(depth int) string {
	return w.fill(w.oneOf("O", "O", "O", "O", "O R O", "O R O R O", "O and E", "O or E", "not E", "O if O R O else E",
		"O if not O or O and O else E", "random() R 0.4", "(O) / (O) R random()", "random() R O"), depth+1-w.IntN(2))
}

func (w writer) operand(depth int) string {
	switch {
	case depth > 0:
		return w.fill(w.oneOf("O + O", "O + O + O", "O - O", "O * O", "O // O", "O % O", "O // 2", "(O + O + O) // 4",
			"-O", "+O",
			"(E)", "(E)", "(\nE)", "abs(E)", "min(E, E)", "max(E, E, E)",
			"min([E, E])", "floor((E) / (E))", "math.ceil((E) / 3)",
			"ceil((E) / -(E))", "floor((E) / 8)", "nodes[(E) % 3 - 1]", "randint(O, 20)", "random.randint(-3, O)"), depth)
	case w.IntN(60) == 0:
		return w.oneOf("9223372036854775807", "4611686018427387904",
			"3037000500", "(-9223372036854775807 - 1)", "0xFF", "1_000")
	case w.IntN(3) == 0:
		return w.oneOf("0", "1", "2", "3", "7", "True", "False", "n", "t", "r")
	case w.IntN(6) == 0:
		return w.oneOf(w.names...)
	default:
		return w.oneOf(w.parameters...)
	}
}

func (w writer) results(count int) string {
	list := make([]string, count)
	for i := range list {
		list[i] = w.expression(w.IntN(3))
	}
	return strings.Join(list, ", ")
}

func (w writer) simpleStatement() string {
	a, b, count := w.oneOf(w.names...), w.oneOf(w.names...), len(w.parameters)
	switch w.IntN(7) {
	case 0:
		return fmt.Sprintf("%s, %s = %s", a, b, w.results(2))
	case 1:
		return fmt.Sprintf("%s = %s = %s; pass", a, b, w.results(1))
	case 2:
		return fmt.Sprint(w.oneOf(w.parameters...), w.oneOf(" += ", " -= ", " *= ", " //= ", " %= "), w.results(1))
	case 3:
		return fmt.Sprintf("(%s, %s) = (%[2]s, %[1]s) if %[3]s else [%[4]s]",
			w.oneOf(w.parameters...), b, w.operand(1), w.results(2))
	case 4:
		return fmt.Sprintf("return (%s) if %s else (%s)", w.results(count), w.operand(1), w.results(count+w.IntN(8)/7))
	default:
		return a + " = " + w.results(1)
	}
}

func (w writer) block(indent string, depth int) (lines string) {
	for range 1 + w.IntN(2) {
		if depth == 0 || w.IntN(2) == 0 {
			lines += indent + w.simpleStatement() + "\n"
			continue
		}
		heads := []string{"if " + w.expression(1), "elif " + w.expression(1), "else"}
		for i, head := range heads {
			if i == 0 || w.IntN(2) == 0 {
				lines += indent + head + w.oneOf(": "+w.simpleStatement()+"\n", ":\n"+w.block(indent+"  ", depth-1))
			}
		}
	}
	return lines
}

func (w writer) function() string {
	w.parameters = []string{"u", "v", "w", w.oneOf("z", "n")}[:1+w.IntN(4)]
	w.names = append([]string{"x", w.oneOf("y", "y", "y", "r")}, w.parameters...)
	first := w.oneOf("pass", "x = 5", "x = y = 5", "x, y, r = 5, -2, 9", "x, y, r = 5, -2, 9")
	return fmt.Sprintf("def meet(%s):\n    %s\n%s    return %s\n    x = %s = 0\n",
		strings.Join(w.parameters, ", "), first, w.block("    ", 2), w.results(len(w.parameters)), w.names[1])
}

// TestAgainstPython needs python3; "./build.sh test-python" runs it.
func TestAgainstPython(t *testing.T) {
	type sample struct {
		Text     string
		Meetings []sim.Meeting
	}
	w := writer{Rand: rand.New(rand.NewPCG(*seed, 0))}
	samples := make([]sample, *ruleCount)
	for i := range samples {
		samples[i].Text = w.function()
		if i < len(All()) {
			samples[i].Text = All()[i].Text
		}
		for step := range int64(8) {
			m := sim.Meeting{N: 4 + w.IntN(20), T: step, Sum: w.Int64N(200), Nodes: [4]int(w.Perm(4))}
			for node := range m.Loads {
				m.Loads[node] = w.Int64N([]int64{3, 12, 12, 1e12}[step%4])
			}
			samples[i].Meetings = append(samples[i].Meetings, m)
		}
	}
	input, _ := json.Marshal(samples)
	python := exec.Command("python3", "testdata/oracle.py")
	python.Stdin, python.Stderr = bytes.NewReader(input), os.Stderr
	output, err := python.Output()
	var answers [][][]int64 // for each rule and meeting the loads, or null for a step that fails
	if err != nil || json.Unmarshal(output, &answers) != nil || len(answers) != len(samples) {
		t.Fatal("python3 gave no answers: ", err)
	}
	taken, failed := 0, 0
	for i, sample := range samples {
		program, scratch := compiled(t, sample.Text), any(nil)
		for j, given := range sample.Meetings {
			m, got := given, []int64(nil)
			m.Scratch = scratch
			if program.Rule.Meet(&m) == nil {
				got, taken = m.Loads[:program.Rule.Nodes], taken+1
			} else {
				failed++
			}
			scratch = m.Scratch
			if !slices.Equal(got, answers[i][j]) {
				t.Fatalf("%s\nwith %+v gives %v; Python gives %v", sample.Text, given, got, answers[i][j])
			}
		}
	}
	t.Logf("%d rules agree with Python, on %d steps that are taken and %d that fail", len(samples), taken, failed)
	if taken < failed/2 {
		t.Error("too few steps are taken to show much")
	}
}
