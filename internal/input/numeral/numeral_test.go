package numeral

import "testing"

func TestWholeReadsWhatPeopleMean(t *testing.T) {
	for input, want := range map[string]int64{
		"12": 12, " 12 ": 12, "+12": 12, "−3": -3, "007": 7, "12.0": 12, "12,0": 12, "0.000": 0,
		"1,000": 1000, "1 000": 1000, "1\u202f000": 1000, "1_000": 1000, "1'000": 1000, "1,000.00": 1000,
		"1.000.000": 1e6, "1e6": 1e6, "1E+6": 1e6, "1e 6": 1e6, "10^6": 1e6, "2.5×10^3": 2500,
		"1.200000000000000000e+01": 12, "1.000e3": 1000, "9007199254740993": 1<<53 + 1,
	} {
		if got, err := Whole(input); err != nil || got != want {
			t.Errorf("Whole(%q) = %d, %v; want %d", input, got, err, want)
		}
	}
}

func TestWholeNamesTheCause(t *testing.T) {
	for input, want := range map[string]string{
		"": "is not a number", "abc": "is not a number", "1 2": "is not a number", "1,2,3": "is not a number",
		"NaN": "is not a number", "Infinity": "is not a number", "0x10": "is not a number", "1e": "is not a number",
		"2.5": "is not a whole number", "1,5": "is not a whole number", "1e-3": "is not a whole number",
		"12.0000000000000000001": "is not a whole number",
		"1e400":                  "is too large", "-1e30": "is too small",
		"1.000": "is ambiguous, as its point could mark thousands or decimals",
	} {
		if got, err := Whole(input); err == nil || Explain(err, "n", "x") != "n = “x” "+want+"." {
			t.Errorf("Whole(%q) = %d, %v; want %q", input, got, err, want)
		}
	}
}

func TestReal(t *testing.T) {
	for input, want := range map[string]float64{
		"0.1": 0.1, "0,5": 0.5, ".5": 0.5, "0,125": 0.125, "1,000": 1000, "1.500": 1.5, "1e8": 1e8,
	} {
		if got, err := Real(input); err != nil || got != want {
			t.Errorf("Real(%q) = %v, %v; want %v", input, got, err, want)
		}
	}
}
