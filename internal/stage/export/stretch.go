package export

import (
	"cmp"
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// longestClip, in seconds, keeps the video within a phone's memory.
const longestClip = 300

// Stretch is the part of a run that a clip shows.
type Stretch struct {
	From, To int64
	// Speed is in turns a second.
	Speed float64
}

// ReadStretch takes from, to and seconds out of the fields, and returns the others.
// A turn is stride steps.
func ReadStretch(fields []settings.Field, stride int64) (s Stretch, others []settings.Field, err error) {
	others = slices.Clone(fields)
	read := func(name, fallback string, low, high int64) int64 {
		for _, field := range settings.Only(fields, name) {
			fallback = field.Value
		}
		others = slices.DeleteFunc(others, func(f settings.Field) bool { return f.Name == name })
		value, problem := settings.Whole(name, fallback, low, high)
		err = cmp.Or(err, problem)
		return value
	}
	s.From, s.To = read("from", "0", 0, settings.Stage.MaxT), read("to", "10", 0, settings.Stage.MaxT)
	seconds := read("seconds", "10", 1, longestClip)
	s.From -= s.From % stride
	turns := (s.To - s.From) / stride
	if err == nil && turns < 1 {
		err = text.Error("export.emptyClip", "from", s.From, "to", s.To, "least", s.From+stride)
	}
	s.To, s.Speed = s.From+turns*stride, min(max(float64(turns)/float64(seconds), settings.MinSpeed), settings.MaxSpeed)
	return s, others, err
}
