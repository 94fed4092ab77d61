package rule

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"evenout/internal/text"
	"evenout/sim"
)

func compiled(t testing.TB, source string) *Program {
	t.Helper()
	program, err := Compile(source)
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	return program
}

func tried(p *Program) string {
	sentence, _ := p.Try([4]int64{9, 4, 2, 7}, 12, 120)
	return sentence
}

func TestTextWorksAsPeopleTypeAndPasteIt(t *testing.T) {
	for _, source := range []string{
		"def meet(u, v):\n    return (u + v + 1) // 2, (u + v) // 2",
		"\ufeffdef meet(u, v):\r\n\tif u > v:\r\n\t\treturn 7, 6\r\n\treturn 0, 0\r\n",
		"    def meet(u, v):\n\n  # a comment\n        return 7, 6\n    ",
		"def meet(u, v):\r\u00a0\u00a0return 7, 6",
		"def meet(u, v):\n  if u < v: return u, v\n  elif u == v: pass\n  else: s = u + v; return s - s // 2, s // 2;",
		"def f(\n  a: int,\n  b: int,\n) -> tuple[int, int]:\n  return (\n7,  # ½\n    6,\n)",
		"'''It's\nmine'''\nimport math, random\nfrom math import (floor,\n ceil)\ndef f(ä, 乙):\n  r\"\"\"a \\\"\"\" b\"\"\"\n" +
			"  return math.ceil((ä + 乙) / 2), \\\n floor((ä + 乙) / 2)",
		"def meet(n, r): return [n - 2, r + 2]",
		"def meet(u, v):\n  u, v = v, u\n  a = b = u + 2\n  a += True\n  return (a, b) if u < v else (0, 0)",
		"def meet(u, v): return -u // v + r, -u % v + n // 4 + t + nodes[-1] - nodes[1]",
		"def meet(u, v): return 0 or v and 7, min([u, 0x10, 1_0, 6]) * (1 < v <= 4 != u) * (not 0)",
	} {
		if got := tried(compiled(t, source)); got != "9 and 4 become 7 and 6" {
			t.Errorf("%q gives %q", source, got)
		}
	}
}

func TestMistakesAreNamedAtTheirPlace(t *testing.T) {
	const head = "def meet(u, v):\n    "
	for source, want := range map[string]string{
		"":                                 "1:1 a rule is one function",
		"def meet(): pass":                 "1:5 the function needs a parameter",
		"def meet(a, b, c, d, e): pass":    "1:5 the function needs a parameter for each node that meets: 1 to 4, not 5",
		"def meet(u, u): pass":             "1:13 two parameters",
		"def meet(u, v=1): pass":           "1:14 default values",
		"def meet(u, v)\n  return u, v":    "1:15 “:” is missing",
		"def meet(u, v):\nreturn u, v":     "2:1 the lines after a colon",
		"def min(u): return min(u, 1)":     "1:20 “min” is a name of your own",
		head + "x = 1\n    while u: pass":  "3:5 loops are not available",
		head + "x = [u for u in v]":        "2:12 loops are not available",
		head + "return u / 2, v":           "2:14 “/” gives a fraction, and loads are whole. Write a // b",
		head + "return floor(u / 2 + 1)":   "2:20 “/” gives",
		head + "u /= 2":                    "2:7 “/” gives",
		head + "return u ^ 2, v":           "2:14 “^” is not available. For a square, write x * x",
		head + "return u ** 2, v":          "2:14 “**” is not",
		head + "return u >> 1, v":          "2:14 “>>” is not available",
		head + "return u − 1, v":           "2:14 write “-” in place of “−”",
		head + "return u\u200b, v":         `2:13 the character “\u200b”`,
		head + "if u = v: pass":            "2:10 write “==”",
		head + "if u && v: pass":           "2:10 write “and”",
		head + "if u not in v: pass":       "2:10 “not in” is not",
		head + "if u: pass\n    else if v": "3:10 write “elif”",
		head + "else: pass":                "2:5 this “else” has no “if”",
		head + "x = 1\n\treturn u, v":      "3:2 the indentation mixes",
		head + "x = 1\n   return u, v":     "3:4 this line is not indented",
		head + "x = 1\nreturn u, v":        "3:1 this line is outside",
		head + "pass\ndef g(u): pass":      "3:1 a second function",
		head + "return (u, v":              "2:12 “(” is never closed",
		head + "return u, v)":              "2:16 “)” closes no",
		head + "return u, w":               "2:15 “w” never gets a value",
		head + "print(u)":                  "2:5 “print” is not available",
		head + "return math.sqrt(u), v":    "2:12 “math.sqrt” is not available",
		head + "return u * 0.5, v":         "2:16 0.5 is not a whole number",
		head + "x = random()":              "2:9 random() can only",
		head + "return 2u, v":              "2:12 “2u” is not a number",
		head + "return 010, v":             "2:12 “010” is not a number",
		head + "x = 9223372036854775808":   "2:9 9223372036854775808 does not fit",
		head + "x = u, v":                  "2:9 one number should",
		head + "a, b = u, v, 1":            "2:12 the two sides",
		head + "u + 1 = v":                 "2:7 only a name",
		head + "u == v":                    "2:5 this line does nothing",
		head + "return 'u', v":             "2:12 strings are not",
		head + "return u[0], v":            "2:13 the only list",
		head + "return abs(u, v)":          "2:12 “abs” is written like abs(a)",

		head + "return " + strings.Repeat("-", 50) + "u": "2:50 this is nested too deeply",
		head + strings.Repeat("#", MaxLength):            "1:1 the text has 4,020 characters",
		head + "return " + manyNumbers(300):              "2:5 the rule has too many",
	} {
		var problem *Problem
		_, err := Compile(source)
		if !errors.As(err, &problem) {
			t.Errorf("%q gives %v", source, err)
		} else if got := fmt.Sprintf("%d:%d %s", problem.Line, problem.Column, problem.Message); !strings.HasPrefix(got,
			want) {
			t.Errorf("%.80q gives %q; want %q", source, got, want)
		}
	}
}

func manyNumbers(count int) (list string) {
	for i := range count {
		list += fmt.Sprint(i, ",")
	}
	return list
}

func TestAStepThatCannotBeTakenIsExplained(t *testing.T) {
	for body, want := range map[string]string{
		"return u - 10, v":                   "line 2 returns the negative load -1",
		"return 1000000000000, 1":            "line 2 makes more than 1,000,000,000,000 tokens in all",
		"return (u,\n v % t)":                "line 3 divides by zero",
		"return u * 2000000000000000000, v":  "line 2 makes a value that does not fit in 64 bits",
		"return u, v, 0":                     "line 2 returns 3 loads in place of 2",
		"return u":                           "line 2 returns 1 load in place of 2",
		"if u < v:\n  return u, v\n\n# done": "line 3 ends the function before any loads are returned",
		"if u < v: x = 1\n return x, v":      "line 3 reads “x” before it has a value",
		"r += 1":                             "line 2 reads “r” before it has a value",
		"return randint(5, 2), v":            "line 2 asks for a random number from 5 up to 2, and there is none",
		"return nodes[2], v":                 "line 2 asks for nodes[2], but the last is nodes[1]",
	} {
		program := compiled(t, "def meet(u, v):\n "+body)
		run, _ := sim.New(sim.Scenario{Loads: []int64{9, 4}, Rule: program.Rule})
		_, err := run.Balance(0, 1)
		if err == nil {
			t.Fatalf("%q was taken", body)
		}
		failed := program.Explain(run.Failure())
		got := strings.ReplaceAll(failed.Message, "−", "-")
		if got != "Step 1 cannot be taken. With 9 and 4, "+want+"." ||
			!strings.HasPrefix(want, fmt.Sprint("line ", failed.Line)) {
			t.Errorf("%q gives %+v", body, failed)
		}
	}
}

func TestAValueOfAnEarlierStepIsForgotten(t *testing.T) {
	program := compiled(t, "def meet(u):\n if t < 3: x = 1\n return x")
	run, _ := sim.New(sim.Scenario{N: 2, Rule: program.Rule})
	run.Advance(10)
	if failed := program.Explain(run.Failure()); failed == nil || failed.T != 4 || run.T() != 3 {
		t.Errorf("at t = %d the failure is %+v", run.T(), failed)
	}
}

func TestNamedRulesHaveTheirWording(t *testing.T) {
	want := map[string]string{
		"three": "9, 4 and 2 become 5, 5 and 5", "one-choice": "9 becomes 10", "probe-two": "9, 4 and 2 become 6, 4 and 5",
	}
	for _, named := range All() {
		program := compiled(t, named.Text)
		if program.Name != named.Name || text.Catalogue()["rule.named."+named.Name+".lookFor"] != named.LookFor() ||
			named.Title() == "" {
			t.Errorf("%s is called %q, and %q", named.Name, program.Name, named.Title())
		}
		if got := tried(program); want[named.Name] != "" && got != want[named.Name] {
			t.Errorf("%s gives %q", named.Name, got)
		}
	}
}

func TestAStepAllocatesNothing(t *testing.T) {
	for _, named := range All() {
		run, _ := sim.New(sim.Scenario{N: 50, M: 500, Rule: compiled(t, named.Text).Rule})
		run.Advance(100)
		if count := testing.AllocsPerRun(5, func() { run.Advance(100) }); count > 0 {
			t.Errorf("%s allocates %v times in 100 steps", named.Name, count)
		}
	}
}

// FuzzCompile checks that any text is refused at a place within it, or else runs and explains its failure.
func FuzzCompile(f *testing.F) {
	for _, named := range All() {
		f.Add(named.Text)
	}
	f.Add(
		"import math\r\n\tdef f(a: int, b) -> x[1]:\n\t\t'''c'''\n\t\tif not a<b<=3 or .5e-1>random(): c, a = [a, -b]; a %= c\n" +
			"\t\treturn (math.ceil(a/b), nodes[t]) if a and r else abs(randint(a, \\\n n)),")
	f.Fuzz(func(t *testing.T, source string) {
		program, err := Compile(source)
		var problem *Problem
		if errors.As(err, &problem) {
			lines := strings.Count(source, "\n") + strings.Count(source, "\r") + 2
			if problem.Line < 1 || problem.Line > lines || problem.Column < 1 || problem.Column > len(source)+1 {
				t.Fatal(err)
			}
			return
		}
		run, _ := sim.New(sim.Scenario{N: 5, M: 40, Rule: program.Rule}, sim.Skip)
		run.Advance(20)
		if failure := run.Failure(); failure != nil {
			if _, _, cause := program.attempt(failure.Meeting); cause == "" {
				t.Fatalf("%v has no explanation", failure)
			}
		}
	})
}

func TestOnlyARuleThatReadsNothingButLoadsPromisesSo(t *testing.T) {
	for term, want := range map[string]bool{
		"max(u, v) % 3": true, "n": false, "t": false, "r": false, "nodes[0]": false,
		"randint(0, 1)": false, "(random() < 0.5)": false,
	} {
		if got := compiled(t, "def meet(u, v):\n    return u + "+term+", v\n").Rule.LoadsOnly; got != want {
			t.Errorf("%s: LoadsOnly is %v", term, got)
		}
	}
}
