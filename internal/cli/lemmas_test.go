package cli

import (
	"strings"
	"testing"

	"evenout/internal/lab/experiment"
)

func TestLemmasPrintsWhatTheLabSaves(t *testing.T) {
	page, problems := experiment.Open("lemmas", map[string]string{"n": "1 000", "avg": "12.25", "trials": "3", "c": "4"})
	if problems != nil {
		t.Fatal(problems)
	}
	for task := page.Next(); task != nil; task = page.Next() {
		result, err := task.Work(func() bool { return false })
		must(t, err)
		page.Record(result)
	}
	got := succeed(t, evenout(t, strings.TrimPrefix(page.Command(), "evenout ")))
	if got != page.CSV() || !strings.Contains(got, "\ntoken,worst_factor,skip,1000,12250,half,4,") {
		t.Errorf("%s prints\n%s\nand the lab saves\n%s", page.Command(), got, page.CSV())
	}
}
