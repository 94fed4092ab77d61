package settings

import (
	"net/url"
	"reflect"
	"strings"
	"testing"
)

func fieldsOf(t *testing.T, query string) (fields []Field) {
	values, err := url.ParseQuery(query)
	if err != nil {
		t.Fatal(err)
	}
	for name, value := range values {
		fields = append(fields, Field{Name: name, Value: value[0]})
	}
	return fields
}

func applied(t *testing.T, s Settings, query string) Settings {
	t.Helper()
	s, problems := s.With(fieldsOf(t, query), Stage)
	if problems != nil {
		t.Fatal(query, problems)
	}
	return s
}

func TestValuesAreReadAsPeopleMeanThem(t *testing.T) {
	for query, want := range map[string]string{
		"N=1,000&M=1e6&Mode=+SKIP+":   "n=1000&m=1000000&mode=skip",
		"m=1e+6&speed=0,5":            "m=1000000&speed=0.5",
		"loads=5,0,3&n=7":             "loads=5,0,3",
		"autoplay=No&loop":            "autoplay=0&loop=1",
		"colour=home&show=Play+modes": "color=home&show=play,modes",
		"show=":                       "show=stage",
		"picks=1:0-5,+3:2-1&t=3":      "picks=1:0-5,3:2-1&t=3",
		"seed=9007199254740991":       "seed=9007199254740991",
	} {
		if got := Query(applied(t, Default(), query).Fields()); got != want {
			t.Errorf("%s: got %s; want %s", query, got, want)
		}
	}
}

func TestABadValueIsNamedAndTheGoodOnesAreKept(t *testing.T) {
	for query, want := range map[string]string{
		"n=1":                          "n = “1” is too small. Allowed: a whole number from 2 to 100,000.",
		"n=100001":                     "is too large",
		"m=2.5":                        "m = “2.5” is not a whole number",
		"m=":                           "is not a number",
		"seed=9007199254740992":        "is too large",
		"t=1000000001":                 "is too large",
		"speed=0.09":                   "Allowed: a number from 0.1 to 100,000,000.",
		"mode=<b>":                     "mode = “<b>” is not known. Allowed: stack, skip, shuffle, proof, ",
		"follow=120":                   "from 0 to 119",
		"follow=0&m=100001":            "no token to follow",
		"picks=1:0-12":                 "v = “12” is too large",
		"picks=2:0-1,2:1-2":            "step = “2” is too small",
		"picks=1:3-3":                  "both node 3",
		"picks=0-1":                    "is not a pick",
		"picks=1:0-1&process=matching": "no single pair",
		"show=play,nope":               "“nope” is not known",
		"v=2":                          "newer Evenout",
		"sead=4":                       "“sead” is not a setting",
	} {
		s, problems := Default().With(fieldsOf(t, query+"&c=7"), Stage)
		if len(problems) != 1 || !strings.Contains(problems[0].Error(), want) {
			t.Errorf("%s: got %v; want one problem with %q", query, problems, want)
		}
		if s.C != 7 || s.N != 12 || s.Picks != nil || s.Follow != NoToken || s.Speed != 1 {
			t.Errorf("%s: left %+v", query, s)
		}
	}
}

func TestOnlyANewScenarioReturnsToTheStart(t *testing.T) {
	at := applied(t, Default(), "t=9&picks=2:0-1&follow=100")
	for query, restarts := range map[string]bool{
		"n=12": true, "m=200": true, "start=one": true, "seed=2": true, "loads=1,2": true, "process=continuous": true,
		"mode=skip": false, "c=3": false, "speed=9": false, "process=pairs": false, "follow=1": false,
	} {
		if s := applied(t, at, query); (s.T == 0) != restarts || (s.Picks == nil) != restarts {
			t.Errorf("%s: t = %d, picks = %v", query, s.T, s.Picks)
		}
	}
	if s := applied(t, at, "m=100"); s.Follow != NoToken {
		t.Errorf("token %d of 100 is still followed", s.Follow)
	}
	if s := applied(t, applied(t, at, "loads=1,2,3"), "start=one"); s.Loads != nil || s.N != 3 || s.M != 6 {
		t.Errorf("a named start left %+v", s)
	}
}

func TestParametersOfOthersArePassedOver(t *testing.T) {
	meant := KnownFields([]Field{
		{Name: "utm_source"}, {Name: "id"}, {Name: "mdoe"}, {Name: "amp;n"}, {Name: "fbclid"}, {Name: "x"}, {Name: "slot"},
	})
	if want := []Field{{Name: "mdoe"}, {Name: "amp;n"}}; !reflect.DeepEqual(meant, want) {
		t.Errorf("got %v; want %v", meant, want)
	}
}

// Files of format 1 are out there: this one must open as it is for ever.
const formatOne = "# Evenout scenario\nv=1\nloads=9,0,4\nseed=7\nc=2\nmode=all\npicks=2:0-1\nt=5\nfollow=3\n"

func TestScenarioFile(t *testing.T) {
	s, err := Default().WithFile(strings.ReplaceAll(formatOne, "\n", "\r\n"), Stage)
	if err != nil || s.File() != formatOne || s.M != 13 || s.T != 5 {
		t.Errorf("got %q, %v", s.File(), err)
	}
	for change, want := range map[[2]string]string{
		{"v=1\n", ""}: "names no format version", {"v=1", "v=2"}: "newer Evenout",
		{"c=2", "oops"}: "Line 5", {"t=5", "t=-1"}: "too small",
	} {
		kept, err := s.WithFile(strings.Replace(formatOne, change[0], change[1], 1), Stage)
		if err == nil || !strings.Contains(err.Error(), want) || !reflect.DeepEqual(kept, s) {
			t.Errorf("%q: got %v", change, err)
		}
	}
}

// A link leaves out the defaults, so they are part of its format.
func TestGoldenDefaults(t *testing.T) {
	values := Default().Values()
	for name, want := range map[string]string{
		"n": "12", "m": "120", "start": "ramp", "seed": "1", "c": "10", "process": "pairs",
		"mode": "stack", "t": "0", "speed": "1",
	} {
		if values[name] != want {
			t.Errorf("%s = %s by default; want %s", name, values[name], want)
		}
	}
}
