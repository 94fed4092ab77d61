package cli

import (
	"strings"
	"testing"
)

func TestBadInputNamesItsCauseAndWritesNothing(t *testing.T) {
	const sweep = "sweep --trials 2 "
	for line, mentions := range map[string][]string{
		"walk":                                          {"“walk”", "run, draw, sweep, lemmas, questions, mark, lesson, serve"},
		"run --nodes 5":                                 {"“--nodes”", "--n, --m"},
		"run n=5":                                       {"“n=5”", "--n, --m"},
		"run --n":                                       {"--n has no value"},
		"run --n 1 --m -3":                              {"n = “1” is too small", "m = “-3” is too small", "1,000,000,000"},
		"run --n 2.5 --avg x":                           {"“2.5” is not a whole number", "“x” is not a number"},
		"run --start peak":                              {"“peak”", "ramp, one"},
		"run --steps 1e16":                              {"steps = “1e16” is too large"},
		"run --steps 1 --t 2":                           {"--steps and --t"},
		"run --m 5 --avg 2":                             {"--m and --avg"},
		"run --loads 1,2 --n 3":                         {"--loads and --n"},
		"run --loads 1,-2":                              {"-2"},
		"run --loads-file none.csv":                     {"“none.csv” cannot be read"},
		"run --loads-file .":                            {"“.” cannot be read"},
		"run --loads-file -":                            {"standard input: "},
		"run --scenario a.csv":                          {"a.csv: ", "“old”"},
		"run --engine fast":                             {"“fast”", "nodes, counts"},
		"run --engine counts --process local":           {"counts", "local", "pairs"},
		"run --engine counts --picks 1:0-1":             {"picks", "--engine nodes"},
		"run --engine nodes --n 1e9":                    {"1,000,000,000", "100,000,000"},
		"run --n 1e8 --process matching":                {"matching", "10,000,000"},
		"run --n 1e9 --avg 1001":                        {"1,001", "up to 1,000."},
		"sweep --n 5 --m 5":                             {"--trials"},
		"sweep --n 5 --m 5 --trials 0":                  {"trials = “0” is too small"},
		sweep + "--m 5":                                 {"--n"},
		sweep + "--n 5":                                 {"--m", "--avg"},
		sweep + "--n 5,x --m 5 --process pairs,y":       {"“x” is not a number", "“y” is not known"},
		sweep + "--n 5 --m 10,000":                      {"“10,000” is ambiguous", "10000"},
		sweep + "--n , --m 5":                           {"n = “” is not a number"},
		sweep + "--n 5,1e9 --avg 1e4":                   {"10,000", "1,000,000,000 nodes"},
		sweep + "--n 5 --m 5 --workers 0":               {"workers = “0”"},
		sweep + "--n 5 --m 5 --seed 9007199254740991":   {"9,007,199,254,740,990"},
		sweep + "--n 5,2e7 --m 5 --process pairs,local": {"20,000,000", "local"},
	} {
		cmd := place(t, evenout(t, line+" --out a.csv"), "a.csv", "old")
		got := finish(cmd)
		if files := filesOf(t, cmd); got.status != exitBadInput || got.stdout != "" || len(files) != 1 ||
			files["a.csv"] != "old" {
			t.Errorf("%s: %+v, files %q", line, got, files)
		}
		for _, mention := range mentions {
			if !strings.Contains(got.stderr, mention) {
				t.Errorf("%s: %q does not mention %q", line, got.stderr, mention)
			}
		}
	}
}

func TestAnUnwritableFileFailsBeforeTheWork(t *testing.T) {
	for _, path := range []string{"nowhere/a.csv", "."} {
		got := finish(evenout(t, "sweep --n 1e6 --avg 9 --trials 1e9 --out "+path))
		if got.status != exitFailed || !strings.Contains(got.stderr, "“"+path+"” cannot be written") {
			t.Errorf("%+v", got)
		}
	}
}
