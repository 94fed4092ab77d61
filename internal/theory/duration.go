package theory

import (
	"math"

	"evenout/internal/text"
)

// TimeLeft says how long the rest will take at the pace of what was done in the
// elapsed seconds, or nothing while it is too early to tell.
func TimeLeft(elapsed, done, rest float64) string {
	if elapsed < 0.3 || done <= 0 {
		return ""
	}
	return text.Get("lab.left", "time", Duration(math.Ceil(elapsed*rest/done)))
}

// Duration words seconds in the largest unit of which there are at least two.
func Duration(seconds float64) string {
	for _, unit := range []struct {
		key     string
		seconds float64
	}{{"lab.years", 365 * 86400}, {"lab.days", 86400}, {"lab.hours", 3600}, {"lab.minutes", 60}} {
		if seconds >= 2*unit.seconds {
			return text.Get(unit.key, "count", math.Round(seconds/unit.seconds))
		}
	}
	return text.Get("lab.seconds", "count", max(0.1, math.Round(seconds*10)/10))
}

// RoughDuration is Duration for a guess, and keeps one digit.
func RoughDuration(seconds float64) string {
	for _, unit := range []float64{365 * 86400, 86400, 3600, 60} {
		if seconds >= 2*unit {
			return Duration(oneDigit(seconds/unit) * unit)
		}
	}
	return Duration(oneDigit(seconds))
}

// Roughly words a guessed count with one digit.
func Roughly(count float64) string {
	if count >= 1e6 {
		return text.Scientific(count, 1)
	}
	return text.Real(oneDigit(count))
}

func oneDigit(value float64) float64 {
	unit := math.Pow(10, math.Floor(math.Log10(max(value, 1))))
	return math.Round(value/unit) * unit
}
