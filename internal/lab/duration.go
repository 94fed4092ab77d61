package lab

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
	}{{"lab.days", 86400}, {"lab.hours", 3600}, {"lab.minutes", 60}} {
		if seconds >= 2*unit.seconds {
			return text.Get(unit.key, "count", math.Round(seconds/unit.seconds))
		}
	}
	return text.Get("lab.seconds", "count", max(0.1, math.Round(seconds*10)/10))
}
