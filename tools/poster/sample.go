package main

import (
	"strconv"
	"strings"
)

// The marks that stand in a skeleton for what has been taken out of it.
const numberMark, colorMark = "\x00", "\x01"

// sample is one SVG text, taken apart.
type sample struct {
	skeleton string
	numbers  []float64
	colors   []string
}

// parse takes the numbers and colours out of the attributes. The text between
// tags stays whole. It relies on the writer putting one element on a line.
func parse(svg string) sample {
	var s sample
	var skeleton strings.Builder
	for line := range strings.Lines(svg) {
		tag, text, _ := strings.Cut(line, ">")
		for i, piece := range strings.Split(tag, `"`) {
			if i > 0 {
				skeleton.WriteByte('"')
			}
			switch isValue := i%2 == 1; {
			case isValue && strings.HasPrefix(piece, "#"):
				s.colors = append(s.colors, piece)
				skeleton.WriteString(colorMark)
			case isValue && !strings.Contains(piece, "//"):
				s.takeNumbers(piece, &skeleton)
			default:
				skeleton.WriteString(piece)
			}
		}
		skeleton.WriteString(">" + text)
	}
	s.skeleton = skeleton.String()
	return s
}

func (s *sample) takeNumbers(value string, skeleton *strings.Builder) {
	for value != "" {
		rest := strings.TrimLeft(value, "-.0123456789")
		if number, err := strconv.ParseFloat(value[:len(value)-len(rest)], 64); rest != value && err == nil {
			s.numbers = append(s.numbers, number)
			skeleton.WriteString(numberMark)
		} else {
			skeleton.WriteByte(value[0])
			rest = value[1:]
		}
		value = rest
	}
}
