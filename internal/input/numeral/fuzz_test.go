package numeral

import (
	"math"
	"strconv"
	"testing"
)

func FuzzWholeAndRealAgree(f *testing.F) {
	for _, seed := range []string{"12", "−3", "1,000.00", "1 000", "1e+6", "10^6", "2.5×10^3", "1.000", ".5", "1e-400"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		number, realErr := Real(input)
		if math.IsNaN(number) || math.IsInf(number, 0) {
			t.Fatalf("Real gives %v", number)
		}
		whole, err := Whole(input)
		if err == nil && (realErr != nil || float64(whole) != number) {
			t.Fatalf("Whole gives %d, but Real %v, %v", whole, number, realErr)
		}
		if plain, plainErr := strconv.ParseInt(input, 10, 32); plainErr == nil && (err != nil || whole != plain) {
			t.Fatalf("Whole gives %d, %v for plain digits", whole, err)
		}
	})
}
