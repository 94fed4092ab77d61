package numeral

import (
	"strings"
	"testing"
)

func TestListTellsThousandsFromValues(t *testing.T) {
	const refused = "refused"
	for list, want := range map[string]string{
		"0, 1,500, 12,000": "0|1,500|12,000", "0, 1 500, 12 000": "0|1 500|12 000", "0 1,500 12,000": "0|1,500|12,000",
		"0; 1,500": "0|1,500", "0, 1\u202f500": "0|1\u202f500", "0,100,200": "0|100|200", "10 100 200": "10|100|200",
		"1,500": "1|500", "0, 10,40 ,7;": "0|10|40|7", "000,010,020": "000|010|020", "ring, path": "ring|path", "": "",
		"0, 100,200": refused, "0,1,000": refused, "12,000": refused, "0 12 000": refused,
	} {
		items, err := List("strip", list)
		got := strings.Join(items, "|")
		if err != nil && strings.Contains(err.Error(), list) {
			got = refused
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", list, got, want)
		}
	}
}

func TestRaisedDigitsAreAPower(t *testing.T) {
	for input, want := range map[string]float64{
		"10⁶": 1e6, "2¹⁰": 1024, "2.5×10⁶": 2.5e6, "3 × 10¹²": 3e12, "5·10⁻¹": 0.5,
	} {
		got, err := Real(input)
		if err != nil || got != want {
			t.Errorf("Real(%q) = %v, %v; want %v", input, got, err, want)
		}
	}
	for _, input := range []string{"⁶", "10⁶1", "1⁰^2"} {
		got, err := Real(input)
		if err == nil {
			t.Errorf("Real(%q) = %v", input, got)
		}
	}
}
