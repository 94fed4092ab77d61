package experiment

import (
	"fmt"
	"strings"
	"testing"

	"evenout/internal/stage/picture"
)

func TestARaceSaysWhichRuleIsFaster(t *testing.T) {
	for _, race := range []struct {
		values          map[string]string
		headline, claim string
	}{
		{map[string]string{}, "This rule is faster than the paper's, by 5", ""},
		{map[string]string{"rule": "probe-two"}, "The paper's rule is faster, by ", ""},
		{map[string]string{"rule": "paper", "until": "perfect", "n": "10"}, "Both rules take the same", ""},
		{map[string]string{"rule": "odd-to-richer"}, "Too close to call", ""},
		{map[string]string{"rule": "two-choices", "m": "0"}, "Nothing to race", ""},
		{
			map[string]string{"rule": "odd-to-richer", "graph": "path", "loads": "0,1,2,3,4", "max-steps": "5000"},
			"Of 200 trials, this rule meets the goal in 0, and the paper's in 200",
			"200 of 200 trials gave up",
		},
		{
			map[string]string{"rule": "def f(u, v):\n  return u - 1, v + 1  # it's bold", "until": "discrepancy:3"},
			"Of 200 trials, this rule meets the goal in 0,",
			"200 of 200 trials came to a step that cannot be taken. With seed 1: Step 1",
		},
	} {
		c := finished(t, "rule", race.values)
		report, claims := c.Report(), ""
		for _, claim := range report.Claims {
			claims += claim.Text
		}
		if !strings.HasPrefix(report.Headline, race.headline) || !strings.HasPrefix(claims, race.claim) ||
			race.claim == "" && claims != "" {
			t.Errorf("%v: %s; %s", race.values, report.Headline, claims)
		}
		drawn := fmt.Sprint(c.Draw(picture.Viewport{Width: 700, Height: 300, Density: 1}, 0))
		if strings.Contains(drawn, "NaN") || strings.Contains(drawn, "Inf") {
			t.Errorf("%v cannot be drawn", race.values)
		}
		slowest := c.Slowest(0, 0).Table.Rows[0]
		if stage := c.Replay(slowest.Trial).Stage; stage["rule"] == "" || stage["loads"] != race.values["loads"] {
			t.Errorf("%v is replayed as %v", race.values, stage)
		}
	}
	if _, problems := Open("rule", map[string]string{"until": "never"}); len(problems) != 1 {
		t.Errorf("a race without a goal has the problems %v", problems)
	}
}
