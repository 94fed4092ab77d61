package export

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/settings"
)

// fitsName reports whether a value is short and plain enough for the name of a file.
func fitsName(value string) bool {
	return value != "" && len(value) <= 16 && strings.Trim(value, "abcdefghijklmnopqrstuvwxyz0123456789") == ""
}

// Name returns the name of a file about a run, without an ending, such as
// evenout-ramp-n12-m120-skip-t5. The subject is its last part.
func Name(shown settings.Settings, subject string) string {
	start := string(shown.Start)
	if shown.Loads != nil {
		start = "loads"
	}
	parts := []string{"evenout", start, "n" + strconv.Itoa(shown.N), "m" + strconv.FormatInt(shown.M, 10)}
	for _, field := range shown.Shared() {
		switch {
		case slices.Contains([]string{"v", "n", "m", "start", "t", "speed"}, field.Name) || !fitsName(field.Value):
		case field.Value[0] <= '9':
			parts = append(parts, field.Name+field.Value)
		default:
			parts = append(parts, field.Value)
		}
	}
	return strings.Join(append(parts, subject), "-")
}

// Steps names one step as t5, and several by the first and the last, as t5-40.
func Steps(steps ...int64) string {
	name := "t" + strconv.FormatInt(steps[0], 10)
	if len(steps) > 1 {
		name += "-" + strconv.FormatInt(steps[len(steps)-1], 10)
	}
	return name
}
