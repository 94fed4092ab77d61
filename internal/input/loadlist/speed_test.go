package loadlist

import (
	"strings"
	"testing"
	"time"
)

// BenchmarkOneLine reports the time for 100,000 loads on one line as a multiple of that for a column of them.
func BenchmarkOneLine(b *testing.B) {
	const n = 100_000
	seconds := func(input string) float64 {
		began := time.Now()
		loads, err := Parse(input, n)
		if len(loads) != n {
			b.Fatal(len(loads), err)
		}
		return time.Since(began).Seconds()
	}
	for name, item := range map[string]string{
		"commas": "12,", "spaces": "12 ", "both": "12, ", "tabs": "12\t", "quotes": `"12",`, "apostrophes": "'12;",
	} {
		b.Run(name, func(b *testing.B) {
			var line, column float64
			for b.Loop() {
				line += seconds(strings.Repeat(item, n))
				column += seconds(strings.Repeat("12\n", n))
			}
			b.ReportMetric(line/column, "×column")
		})
	}
}
