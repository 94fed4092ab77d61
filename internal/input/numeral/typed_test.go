package numeral

import (
	"errors"
	"testing"

	"evenout/internal/text"
)

func TestDigitsOfAnyScript(t *testing.T) {
	for input, want := range map[string]float64{
		"１２": 12, "۱۲": 12, "١٢": 12, "१२": 12, "𝟙𝟚": 12, "\u200f١٬٠٠٠": 1000, "٠٫٥": 0.5, "０．５": 0.5, "１ｅ３": 1000,
	} {
		if got, err := Real(input); err != nil || got != want {
			t.Errorf("Real(%q) = %v, %v; want %v", input, got, err, want)
		}
	}
}

func TestAFieldReadsThePagesLanguage(t *testing.T) {
	german, french := text.Wording{Group: ".", Point: ","}, text.Wording{Group: "\u202f", Point: ","}
	swiss := text.Wording{Group: "’", Point: "."}
	defer text.Use(text.Current())
	for _, c := range []struct {
		language text.Wording
		input    string
		want     float64
		problem  error
	}{
		{text.English, "1,500", 1500, nil}, {text.English, "2.000", 2, nil},
		{german, "1,500", 1.5, nil}, {german, "1,125", 1.125, nil},
		{german, "2.000", 2000, nil}, {german, "２．０００", 2000, nil},
		{german, "2.5", 2.5, nil}, {german, "1.234,5", 1234.5, nil}, {german, "2.000.000", 2e6, nil},
		{german, "1,000", 0, AmbiguousComma},
		{swiss, "1’500", 1500, nil}, {swiss, "1.500", 1.5, nil}, {swiss, "1,500", 0, AmbiguousComma},
		{french, "1,500", 1.5, nil}, {french, "2\u202f000", 2000, nil}, {french, "2.000", 0, Ambiguous},
	} {
		text.Use(c.language)
		respelled, err := Typed(c.input)
		if got, _ := Real(respelled); got != c.want || !errors.Is(err, c.problem) {
			t.Errorf("with the point %q, %q is %v, %v; want %v, %v", c.language.Point, c.input, got, err, c.want, c.problem)
		}
	}
}
