package text

import (
	"math"
	"strconv"
	"strings"
)

// Count writes a whole number with its digits in groups of three.
func Count(value int64) string { return grouped(strconv.FormatInt(value, 10)) }

// Real writes a number for reading: in full with up to two decimals, or with a
// power of ten where it is tiny or has more digits than a float64 holds.
func Real(value float64) string {
	size := math.Abs(value)
	if size >= 1e15 || size != 0 && size < 0.005 {
		return Scientific(value, 4)
	}
	decimals := 2
	if size >= 1e13 {
		decimals = 0
	}
	return grouped(trimZeros(strconv.FormatFloat(value+0, 'f', decimals, 64)))
}

// Digits writes a positive number with at most the given significant digits.
func Digits(value float64, digits int) string {
	if value < 1e-4 {
		return Scientific(value, digits)
	}
	return grouped(trimZeros(strconv.FormatFloat(value, 'f', max(0, digits-1-int(math.Floor(math.Log10(value)))), 64)))
}

// asShown returns a number with the two decimals that Real keeps, since its plural goes by what is read.
func asShown(value any) (number float64, isNumber bool) {
	switch v := value.(type) {
	case int:
		return float64(v), true
	case int64:
		return float64(v), true
	case float64:
		return math.Round(v*100) / 100, true
	}
	return 0, false
}

// Significant writes a number with at most the given significant digits.
func Significant(value float64, digits int) string {
	return strings.Replace(strconv.FormatFloat(value, 'g', digits, 64), ".", current.Point, 1)
}

// Scientific writes a number like 2.5×10⁶, with at most the given digits.
func Scientific(value float64, digits int) string {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'e', digits-1, 64), "e")
	power, _ := strconv.Atoi(exponent)
	out := grouped(trimZeros(mantissa)) + "×10"
	if out == "1×10" {
		out = "10"
	}
	for _, c := range strconv.Itoa(power) {
		out += string([]rune("⁻⁰¹²³⁴⁵⁶⁷⁸⁹")[strings.IndexRune("-0123456789", c)])
	}
	return out
}

func trimZeros(number string) string {
	if !strings.Contains(number, ".") {
		return number
	}
	return strings.TrimSuffix(strings.TrimRight(number, "0"), ".")
}

func grouped(number string) string {
	number, negative := strings.CutPrefix(number, "-")
	whole, fraction, hasFraction := strings.Cut(number, ".")
	for i, digits := len(whole)-3, len(whole); i > 0 && digits > current.Ungrouped; i -= 3 {
		whole = whole[:i] + current.Group + whole[i:]
	}
	if hasFraction {
		whole += current.Point + fraction
	}
	if negative && number != "0" {
		return "−" + whole
	}
	return whole
}
