package theory

import (
	"cmp"
	"strconv"
)

// Fraction is an exact ratio. Below is positive.
type Fraction struct{ Above, Below int64 }

// LuckyFactor is 1/2 + (c+4)/(4c). If the node of a token at ĥ > 2c meets one with load r + c or less,
// skip leaves the token at this share of its ĥ or less.
func LuckyFactor(c int) Fraction { return Fraction{3*int64(c) + 4, 4 * int64(c)} }

// LuckyChance is 1/(2c). If the node of a token at ĥ = 2…2c has none above these and meets one with
// load r or less, shuffle leaves the token at ĥ ≤ 1 with this chance or more.
func LuckyChance(c int) Fraction { return Fraction{1, 2 * int64(c)} }

// Compare orders two fractions by their values, as cmp.Compare does.
func (f Fraction) Compare(other Fraction) int {
	return cmp.Compare(f.Above*other.Below, other.Above*f.Below)
}

// Value is the nearest float64.
func (f Fraction) Value() float64 { return float64(f.Above) / float64(f.Below) }

// String writes the fraction in lowest terms, and a whole number as such.
func (f Fraction) String() string {
	divisor, rest := f.Below, max(f.Above, -f.Above)
	for rest > 0 {
		divisor, rest = rest, divisor%rest
	}
	above := strconv.FormatInt(f.Above/divisor, 10)
	if divisor == f.Below {
		return above
	}
	return above + "/" + strconv.FormatInt(f.Below/divisor, 10)
}
