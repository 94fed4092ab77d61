package runs

import (
	"math/bits"
	"strconv"
	"strings"
)

// samplesPerDoubling keeps early steps in detail in a long run's series.
const samplesPerDoubling = 128

// Sample is one row of a run's series.
type Sample struct {
	T              int64
	Phi, Low, High float64
}

// SampleOf returns the row of a run's present step.
func SampleOf(run Progress) Sample {
	low, high := run.Extremes()
	return Sample{run.T(), run.Phi(), low, high}
}

// StepsToSample is how far a run at t goes before its series has the next row.
func StepsToSample(t, stride int64) int64 {
	turn := t / stride
	every := int64(1) << max(0, bits.Len64(uint64(turn/samplesPerDoubling))-1)
	return (every - turn%every) * stride
}

// Cell writes Φ or a load for a CSV file.
func Cell(value float64) string {
	format := byte('f')
	if value >= 1e16 || value != 0 && value < 1e-6 {
		format = 'e'
	}
	return strconv.FormatFloat(value, format, -1, 64)
}

// CSV writes the series with a header.
func CSV(series []Sample) string {
	var out strings.Builder
	out.WriteString("t,phi,min,max,discrepancy\n")
	for _, s := range series {
		out.WriteString(strconv.FormatInt(s.T, 10))
		for _, value := range [4]float64{s.Phi, s.Low, s.High, s.High - s.Low} {
			out.WriteString("," + Cell(value))
		}
		out.WriteByte('\n')
	}
	return out.String()
}
