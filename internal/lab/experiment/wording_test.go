package experiment

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"evenout/internal/stage/picture"
)

func TestAReportSaysOnlyWhatItsTrialsShow(t *testing.T) {
	for _, c := range []struct{ query, says, never string }{
		{"vary=avg&avg=10,10.5,11,20,20.5&n=2000&start=half&trials=40",
			`^Mean T3 is [\d.]+ to [\d.]+ times .*cannot tell a from b: .* b = 2.4 ± 7.3, .*too wide`, "is measured"},
		{"color=avg&avg=10,1e3,1e5&trials=30", `^Mean T3 is 0.86 to 1.37 times .*a = −0.07 .*no term that is linear in n`, "≈"},
		{"color=avg&avg=10,1e3,1e5&trials=30&start=half", `least-squares pair of a and b misses`, "best"},
		{"vary=avg&n=10&avg=10,10.01,10.04,10.25&trials=20",
			`^Mean T3 shows no clear difference .*10.01 .*left out.*10.04 .*left out.*runs as ∅ = 10.3\..*\[10.3 `,
			`\[10.25 |times the least`},
		{"vary=avg&n=256&avg=10.1,10.25&trials=2", `\[10.1 .*\[10.25 `, "Tokens are whole"},
		{"n=10,100&avg=10.25&trials=2", `For n = 10, the average 10.25 gives m = 103`, "For n = 100"},
		{"color=rule&rule=one-choice,two-choices&measure=gap&avg=0&trials=20&n=256,16,64",
			`^Mean max − ∅ rises from \S+ \(n = 16\) to \S+ \(n = 256\) with one-choice; rises from 1.30 .* with two-choices`,
			"Each colour"},
		{"color=c&c=1,2,5&measure=phi&steps=n&n=16,256&trials=20",
			`^Mean Φ lies between .*Each colour .*with c = 1; rises .*with c = 2; rises .*with c = 5`, "falls"},
		{"vary=degree&n=64&trials=20", `^Mean T3 falls from \S+ \(degree 3\) to \S+ \(degree 10\)`, "rises"},
		{"vary=avg&avg=10,10.5&max-steps=3500", `In 2 settings 76 of 200 .*than ∅ = 10.5, which has 60.*\[∅ Gave up `, "more set"},
		{"measure=t2&start=random&n=16,32,64&trials=5", `every time is 0.*no tail`, "factor of 2"},
		{"vary=avg&avg=10,11&trials=5", `neither n nor Δ varies`, "every time is 0"},
	} {
		report := finished(t, freeName, valuesOf(t, c.query)).Report()
		all := strings.ReplaceAll(fmt.Sprint(report.Headline, report.Claims, report.Notes, report.Table), "\u00a0", " ")
		if !regexp.MustCompile(c.says).MatchString(all) || regexp.MustCompile(c.never).MatchString(all) {
			t.Errorf("%s: %s", c.query, all)
		}
	}
}

func TestEachTailHasAName(t *testing.T) {
	for query, want := range map[string]string{
		"color=avg&avg=10,1e3,1e5&n=64,16,32":  "6 tails: n = 16, n = 64",
		"n=10,11,12,13,14,15,16,17,18":         "5 tails: n = 10, n = 12, n = 14, n = 16, n = 18",
		"measure=t2&start=random&n=16,32":      "0 tails: ",
		"vary=start&start=one,hole&measure=t2": "1 tails: ",
	} {
		var tail panel
		for _, p := range finished(t, freeName, valuesOf(t, query+"&trials=5")).Report().panels {
			if p.isTail {
				tail = p
			}
		}
		var names []string
		for _, key := range tail.Legend {
			names = append(names, key.Label)
		}
		if got := fmt.Sprint(len(tail.dots), " tails: ", strings.Join(names, ", ")); got != want {
			t.Errorf("%s: %s", query, got)
		}
	}
}

func TestATrialOpensAtTheStepWhereItWasMeasured(t *testing.T) {
	for query, want := range map[string]string{"measure=gap&steps=5n": "80", "measure=t3": "0"} {
		replay := finished(t, freeName, valuesOf(t, query+"&n=16&trials=1")).Replay(Ref{0, 1})
		if atAStep := want != "0"; replay.Stage["t"] != want || replay.Paused != atAStep ||
			strings.Contains(replay.Note, "At step 80, max − ∅ = ") != atAStep {
			t.Errorf("%s: %+v", query, replay)
		}
	}
}

func TestOnlyWhatThePaperProvesIsCalledProved(t *testing.T) {
	for c, want := range map[string]int{"1": 2, "9": 2, "10": 0} {
		var claims []Claim
		for _, statement := range finished(t, lemmasName, values{"c": c, "trials": "2"}).Report().Statements {
			claims = append(claims, statement.Claims[0])
		}
		all := fmt.Sprint(claims)
		if strings.Count(all, "Not proved") != want || strings.Contains(all, "2…2 ") ||
			strings.Contains(all, "skip alone") != (c != "1") {
			t.Errorf("c = %s: %s", c, all)
		}
	}
}

func TestAWorstCaseIsSetAgainstItsBound(t *testing.T) {
	c := finished(t, lemmasName, values{"trials": "30"})
	cases := c.Report().Statements[2].Cases
	if stack, skip := cases[0].Replay.Note, cases[1].Replay.Note; !strings.Contains(stack, "1 exceeds 17/20") ||
		!strings.Contains(skip, "from 21 to 16. The factor 16/21 is within the bound 17/20") {
		t.Error(stack, skip)
	}
	plot := c.Draw(picture.Viewport{Width: 400, Density: 1}, 2).SVG
	if strings.Count(plot, ">100<") != 3 || !strings.Contains(plot, "none exceed the bound") {
		t.Error("the rows lack their ticks or their verdict")
	}
}
