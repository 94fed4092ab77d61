// Package numeral reads one number as people write it: 1000, 1,000, 1 000,
// 1_000, 1e3, 10^3, 10³, 1000.0, 2^10, in the digits of any script.
// Each error is a Problem.
package numeral

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

// Whole reads a whole number exactly. It refuses "1.000" as ambiguous.
func Whole(input string) (int64, error) {
	d, ok := read(input)
	if !ok {
		return 0, NotNumber
	}
	if d.pointMayGroup {
		return 0, Ambiguous
	}
	digits := strings.TrimLeft(d.digits, "0")
	significant := strings.TrimRight(digits, "0")
	zeros := d.exponent + len(digits) - len(significant)
	switch {
	case significant == "":
		return 0, nil
	case zeros < 0:
		return 0, Fractional
	case len(significant)+zeros > 18 && d.sign == "-":
		return 0, TooSmall
	case len(significant)+zeros > 18:
		return 0, TooLarge
	}
	return strconv.ParseInt(d.sign+significant+strings.Repeat("0", zeros), 10, 64)
}

// Real reads any finite number. A lone point is a decimal point, and so is a
// lone comma that does not mark thousands.
func Real(input string) (float64, error) {
	d, ok := read(input)
	if !ok {
		return 0, NotNumber
	}
	value, _ := strconv.ParseFloat(d.sign+d.digits+"e"+strconv.Itoa(d.exponent), 64)
	if math.IsInf(value, 0) {
		return 0, TooLarge
	}
	return value, nil
}

// Within returns the error for a value outside [low, high], or nil.
func Within[T int64 | float64](value, low, high T) error {
	switch {
	case value < low:
		return TooSmall
	case value > high:
		return TooLarge
	}
	return nil
}

// decimal is sign, digits, times ten to the exponent.
type decimal struct {
	sign, digits  string
	exponent      int
	pointMayGroup bool
}

var spellings = strings.NewReplacer(
	"−", "-", "\u00a0", " ", "\u202f", " ", "\u2009", " ", "_", " ", "'", " ", "’", " ",
	"×10^", "e", "x10^", "e", "*10^", "e", "·10^", "e", "× 10^", "e", "x 10^", "e", "· 10^", "e",
)

// withCaret writes the raised digits at the end of 10⁶ as in 10^6.
func withCaret(input string) string {
	const raised, lowered = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-"
	base := strings.TrimRight(input, raised)
	if base == input {
		return input
	}
	lower := func(sign rune) rune { return rune(lowered[slices.Index([]rune(raised), sign)]) }
	return base + "^" + strings.Map(lower, input[len(base):])
}

func read(input string) (d decimal, ok bool) {
	input = strings.ToLower(strings.TrimSpace(Plain(input)))
	if !allDigits(input) {
		input = spellings.Replace(withCaret(input))
	}
	if power, found := strings.CutPrefix(input, "10^"); found {
		input = "1e" + power
	} else if base, power, found := strings.Cut(input, "^"); found {
		return raised(base, power)
	}
	if rest, found := strings.CutPrefix(input, "-"); found {
		d.sign, input = "-", rest
	} else {
		input = strings.TrimPrefix(input, "+")
	}
	mantissa, power, scientific := strings.Cut(input, "e")
	if scientific {
		// The "+" of "1e+6" arrives from a URL as a space.
		exponent, err := strconv.ParseInt(strings.TrimSpace(power), 10, 16)
		if err != nil {
			return d, false
		}
		d.exponent = int(exponent)
	}
	whole, fraction := splitAtDecimals(strings.TrimSpace(mantissa))
	d.pointMayGroup = !scientific && strings.Count(mantissa, ".") == 1 && inGroups(mantissa, ".")
	for _, mark := range []string{",", " ", "."} {
		if inGroups(whole, mark) {
			whole = strings.ReplaceAll(whole, mark, "")
		}
	}
	d.digits, d.exponent = whole+fraction, d.exponent-len(fraction)
	return d, allDigits(d.digits)
}

// raised reads a whole base to a whole power, exactly as far as 64 bits go.
func raised(base, power string) (d decimal, ok bool) {
	b, baseErr := strconv.ParseUint(base, 10, 64)
	p, powerErr := strconv.ParseUint(power, 10, 16)
	value := uint64(1)
	for ; p > 0; p-- {
		if b > 1 && value > math.MaxUint64/b {
			return decimal{digits: "1", exponent: math.MaxInt16}, baseErr == nil && powerErr == nil // too large for any reader
		}
		value *= b
	}
	return decimal{digits: strconv.FormatUint(value, 10)}, baseErr == nil && powerErr == nil
}

func splitAtDecimals(mantissa string) (whole, fraction string) {
	last := strings.LastIndexAny(mantissa, ".,")
	if last < 0 || inGroups(mantissa, ",") || strings.Count(mantissa, mantissa[last:last+1]) > 1 {
		return mantissa, ""
	}
	return mantissa[:last], mantissa[last+1:]
}

// inGroups reports whether mark splits the digits into thousands.
func inGroups(number, mark string) bool {
	head, rest, found := strings.Cut(number, mark)
	if !found || !allDigits(head) || len(head) > 3 || head[0] == '0' {
		return false
	}
	for group := range strings.SplitSeq(rest, mark) {
		if len(group) != 3 || !allDigits(group) {
			return false
		}
	}
	return true
}

func allDigits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return s != ""
}
