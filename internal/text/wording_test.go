package text

import "testing"

func TestAnotherLanguageHasItsOwnEntriesAndNumbers(t *testing.T) {
	defer Use(Use(Wording{Locale: "es", Group: ".", Point: ",", Ungrouped: 4, Entries: map[string]string{
		"caption.gives": "{count} fichas", "caption.gives.single": "una ficha", "caption.unpicked": "{count} nodos",
	}}))
	for got, want := range map[string]string{
		Get("caption.gives", "count", 12345): "12.345 fichas",
		Get("caption.gives", "count", 1234):  "1234 fichas",
		Get("caption.gives", "count", 1):     "una ficha",
		Get("caption.unpicked", "count", 1):  "1 nodos", // never the English singular
		Get("summary.almost", "count", 1):    Catalogue()["summary.almost.one"],
		Real(1234567.5):                      "1.234.567,5",
		Scientific(2.5e6, 3):                 "2,5×10⁶",
		Significant(0.26795, 3):              "0,268",
	} {
		if got != want {
			t.Errorf("got %q; want %q", got, want)
		}
	}
}
