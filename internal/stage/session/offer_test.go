package session

import (
	"strconv"
	"testing"
)

func TestAnAverageIsOfferedOnlyBelowOneTokenANode(t *testing.T) {
	for query, want := range map[string]int64{
		"n=121": 1210, "n=120": 0, "m=0": 120, "n=1e5&m=7": 1_000_000, "loads=1,0,0": 0,
	} {
		var got int64
		if offer := newRig(t, query).settingsInfo().Offer; offer != nil {
			got, _ = strconv.ParseInt(offer.Fields[0].Value, 10, 64)
		}
		if got != want {
			t.Errorf("%s: %d tokens are offered; want %d", query, got, want)
		}
	}
}
