package settings

import (
	"net/url"
	"strings"
	"testing"

	"evenout/internal/rule"
	"evenout/sim"
)

func withAll(t *testing.T, s Settings, fields ...Field) Settings {
	t.Helper()
	s, problems := s.With(fields, Stage)
	if problems != nil {
		t.Fatal(problems)
	}
	return s
}

func TestARuleTravelsAsItIs(t *testing.T) {
	const source = "  def F(A, b): # 100% & more; ä\r\n  \treturn A + 1, b % 3 \n\n"
	s := withAll(t, Default(), Field{Name: "rule", Value: source}, Field{Name: "until", Value: " Discrepancy: 2"})
	query, err := url.ParseQuery(Query(s.Shared()))
	if err != nil || query.Get("rule") != source || query.Get("until") != "discrepancy:2" || query.Has("process") {
		t.Errorf("the link has %v, %v", query, err)
	}
	opened, err := Default().WithFile(s.File(), Stage)
	if err != nil || opened.Program.Text != source || !Same(opened, s, OfDisplay) {
		t.Errorf("the file %q gives %v", s.File(), err)
	}
}

func TestRuleAndProcessAgree(t *testing.T) {
	s := withAll(t, Default(), Field{Name: "t", Value: "5"})
	for _, step := range []struct {
		field   Field
		process sim.Process
		rule    string
	}{
		{Field{Name: "rule", Value: rule.All()[2].Text}, sim.ByRule, "three"},
		{Field{Name: "process", Value: "rule"}, sim.ByRule, "three"},
		{Field{Name: "process", Value: "local"}, sim.Local, ""},
		{Field{Name: "process", Value: "rule"}, sim.ByRule, "paper"},
		{Field{Name: "rule", Reset: true}, sim.Pairs, ""},
	} {
		s = withAll(t, s, step.field)
		if s.Process != step.process || s.Values()["rule"] != step.rule || (s.Rule == nil) != (step.rule == "") || s.T != 0 {
			t.Errorf("%v gives %v", step.field, s.Fields())
		}
	}
}

func TestABadRuleOrGoalChangesNothing(t *testing.T) {
	s := withAll(t, Default(), Field{Name: "rule", Value: "three"}, Field{Name: "t", Value: "5"})
	for field, want := range map[Field]string{
		{Name: "rule", Value: "Three"}:                     "odd-to-richer",
		{Name: "rule", Value: "def f(u):\n  return u / 2"}: "line 2, column 12",
		{Name: "until", Value: "discrepancy"}:              "discrepancy:K",
		{Name: "until", Value: "t3:1"}:                     "discrepancy:K",
		{Name: "until", Value: "discrepancy:-1"}:           "from 0",
	} {
		after, problems := s.With([]Field{field}, Stage)
		if len(problems) != 1 || !strings.Contains(problems[0].Error(), want) || !Same(after, s, OfPage) {
			t.Errorf("%v gives %v", field, problems)
		}
	}
	if known := KnownFields([]Field{{Name: "role", Value: "student"}}); len(known) > 0 {
		t.Errorf("a course platform's %v is taken for a typo", known)
	}
}

func TestTheStartsOfNamedRulesApplyToAnySettings(t *testing.T) {
	for _, before := range rule.All() {
		for _, named := range rule.All() {
			s := Default()
			for _, start := range []string{before.Start, named.Start} {
				var fields []Field
				for item := range strings.SplitSeq(start, "&") {
					name, value, _ := strings.Cut(item, "=")
					fields = append(fields, Field{Name: name, Value: value})
				}
				s = withAll(t, s, fields...)
			}
		}
	}
}
