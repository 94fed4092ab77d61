package lab

import (
	"math"
	"slices"

	"evenout/internal/input/numeral"
	"evenout/internal/text"
	"evenout/sim"
)

// readList reads values with commas, semicolons or spaces between them, and drops repeats.
func readList[T comparable](name, list string, most int, read func(item string) (T, error)) ([]T, error) {
	items, err := numeral.List(name, list)
	switch {
	case err != nil:
		return nil, err
	case len(items) == 0:
		items = []string{""}
	case len(items) > most:
		return nil, text.Error("lab.listTooLong", "name", name, "value", text.Excerpt(list), "count", most)
	}
	var values []T
	for _, item := range items {
		value, err := read(item)
		if err != nil {
			return nil, err
		}
		if !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values, nil
}

// ReadAverage reads a number of tokens a node.
func ReadAverage(value string) (float64, error) {
	const most = sim.MaxTokens / sim.MinNodes
	average, err := numeral.Real(value)
	if err == nil {
		err = numeral.Within(average, 0, most)
	}
	if err != nil {
		return 0, text.Error("input.real", "problem", numeral.Explain(err, "avg", value), "low", 0, "high", int64(most))
	}
	return average, nil
}

// Tokens returns n times the average, to the nearest whole token.
func Tokens(n int, average float64) (int64, error) {
	m := math.Round(float64(n) * average)
	if m > sim.MaxTokens {
		return 0, text.Error("lab.tooManyTokens", "avg", average, "n", n,
			"max", int64(sim.MaxTokens), "most", sim.MaxTokens/int64(n))
	}
	return int64(m), nil
}
