package checked

import (
	"strings"
	"testing"
)

func TestABadValueForTheLabNamesItsLineOnce(t *testing.T) {
	const file = "## A\n?lab\n## B\n\n?lab=growth\n## C\n## D\n?lab=n&lab-trials=many\n## E\n?lab=n&lab-n=8,16"
	problems := Read(file).Problems()
	if len(problems) != 2 {
		t.Fatalf("problems: %v", problems)
	}
	for i, want := range [][2]string{{"Line 5: ", "“growth”"}, {"Line 8: ", "“many”"}} {
		if got := problems[i].Message; !strings.HasPrefix(got, want[0]) || !strings.Contains(got, want[1]) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
