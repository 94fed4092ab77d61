package cli

import (
	"strings"
	"testing"
)

func TestKeepColumnsPrintsTheListBesideTheResults(t *testing.T) {
	const list = "Name;n;ID;Other ID\n\"A, \"\"Student\"\"\";=1+1;1;7204311;@late\nB;-2,5;2;0042\n"
	const sweep = "sweep --n 8,12 --m 120 --seeds-file class.csv"
	got := finish(place(t, evenout(t, sweep), "class.csv", list))
	if got.status != exitBadInput || !strings.Contains(got.stderr, "3 (“ID”), 4 (“Other ID”). --seeds-column") {
		t.Errorf("two columns of IDs: %+v", got)
	}
	plain := strings.Split(succeed(t, evenout(t, "sweep --n 8,12 --m 120 --seeds 7204311,42")), "\n")
	first, second := `,"A, ""Student""",'=1+1,1,7204311,'@late`+"\n", `,B,"-2,5",2,0042,`+"\n"
	want := plain[0] + ",Name,list_n,ID,Other ID,list_5\n" + plain[1] + first + plain[2] + second + plain[3] + first +
		plain[4] + second
	kept := succeed(t, place(t, evenout(t, sweep+" --keep-columns", "--seeds-column", "other id"), "class.csv", list))
	if kept != want {
		t.Errorf("got\n%swant\n%s", kept, want)
	}
	got = finish(evenout(t, "sweep --n 8 --m 80 --seeds 1 --keep-columns"))
	if got.status != exitBadInput || !strings.Contains(got.stderr, "together with --seeds-file") {
		t.Errorf("no list to keep: %+v", got)
	}
}
