package text

import (
	"math"
	"strings"
	"testing"
)

func TestGetFillsPlaceholders(t *testing.T) {
	Catalogue()["test.moved"] = "{who} moved {count} tokens, {share} of {whole}"
	Catalogue()["test.moved.one"] = "{who} moved a token"
	t.Cleanup(func() {
		delete(Catalogue(), "test.moved")
		delete(Catalogue(), "test.moved.one")
	})
	for want, pairs := range map[string][]any{
		"u moved 1,200 tokens, 0.5 of 2,400":         {"who", "u", "count", 1200, "share", 0.5, "whole", int64(2400)},
		"u moved a token":                            {"who", "u", "count", 1},
		"{count} moved 0 tokens, {share} of {whole}": {"who", "{count}", "count", 0},
	} {
		if got := Get("test.moved", pairs...); got != want {
			t.Errorf("got %q; want %q", got, want)
		}
	}
}

func TestAMissingKeyFailsATest(t *testing.T) {
	defer func() {
		if mistake, _ := recover().(string); !strings.Contains(mistake, "test.missing") {
			t.Errorf("got %q", mistake)
		}
	}()
	Get("test.missing")
}

func TestCount(t *testing.T) {
	for value, want := range map[int64]string{
		0: "0", 999: "999", 1000: "1,000", -123456: "−123,456", 1e12: "1,000,000,000,000",
	} {
		if got := Count(value); got != want {
			t.Errorf("Count(%d) = %q; want %q", value, got, want)
		}
	}
}

func TestReal(t *testing.T) {
	for value, want := range map[float64]string{
		10: "10", 2.5: "2.5", 1234.567: "1,234.57", -0.25: "−0.25", 999.999: "1,000", 100.001: "100",
		0.001: "10⁻³", -0.00123456: "−1.235×10⁻³", 1e13 + 0.25: "10,000,000,000,000", 9.1666e23: "9.167×10²³", 1e15: "10¹⁵",
	} {
		if got := Real(value); got != want {
			t.Errorf("Real(%g) = %q; want %q", value, got, want)
		}
	}
	if got := Real(math.Copysign(0, -1)); got != "0" {
		t.Errorf("Real(−0) = %q", got)
	}
}

func TestExcerptIsShortValidAndOnOneLine(t *testing.T) {
	for input, want := range map[string]string{
		"a\n\tb":                  "a b",
		"a\xffb":                  "a�b",
		strings.Repeat("é", 40):   strings.Repeat("é", 40),
		strings.Repeat("€", 1000): strings.Repeat("€", 40) + "…",
	} {
		if got := Excerpt(input); got != want {
			t.Errorf("Excerpt(%.20q) = %q; want %q", input, got, want)
		}
	}
}
