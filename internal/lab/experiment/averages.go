package experiment

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/lab"
	"evenout/internal/text"
)

// trueAverage returns the average that was asked for, if m/n rounds to it in all its decimals.
// Otherwise it is m/n, with as few decimals as give this m.
func trueAverage(n int, asked float64) float64 {
	m, _ := lab.Tokens(n, asked)
	roundedTo := func(places int) float64 {
		average, _ := strconv.ParseFloat(strconv.FormatFloat(float64(m)/float64(n), 'f', places, 64), 64)
		return average
	}
	_, fraction, _ := strings.Cut(strconv.FormatFloat(asked, 'f', -1, 64), ".")
	if roundedTo(len(fraction)) == asked {
		return asked
	}
	for places := 0; ; places++ {
		if tokens, _ := lab.Tokens(n, roundedTo(places)); tokens == m {
			return roundedTo(places)
		}
	}
}

// roundedAverages tells of averages that whole tokens cannot make, and of those left out as they repeat another.
func roundedAverages(sweep lab.Sweep) []Claim {
	const mostTold = 4
	var sizes []int
	for _, s := range sweep.Settings {
		sizes = withOnce(sizes, s.N)
	}
	var sentences []string
	for _, n := range sizes {
		var made []int64
		for _, asked := range sweep.Averages {
			m, _ := lab.Tokens(n, asked)
			average := trueAverage(n, asked)
			names := []any{"n", n, "m", m, "asked", text.Digits(asked, 15), "average", text.Digits(average, 15)}
			if slices.Contains(made, m) {
				sentences = append(sentences, text.Get("free.rounded.repeat", names...))
			} else if average != asked {
				sentences = append(sentences, text.Get("free.rounded.other", names...))
			}
			made = append(made, m)
		}
	}
	if sentences == nil {
		return nil
	}
	if len(sentences) > mostTold {
		sentences = append(sentences[:mostTold], text.Get("free.rounded.more", "count", len(sentences)-mostTold))
	}
	return []Claim{{text.Get("free.rounded.label"), strings.Join(sentences, " ")}}
}
