package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// stepsPerPoint is the precision of the numbers that vary.
const stepsPerPoint = 8

// pictures is the picture at every size.
type pictures struct {
	StepsPerPoint int `json:"stepsPerPoint"`
	// Colors are pairs of a light and a dark one.
	Colors    [][2]string `json:"colors"`
	Templates []template  `json:"templates"`
}

// template is SVG text in which {3} stands for a tile's number and [3] for a colour.
type template struct {
	Text  string `json:"text"`
	Tiles []tile `json:"tiles"`
}

type tile struct {
	From size `json:"from"`
	To   size `json:"to"`
	// Numbers has a list of differences, in steps, for each of the span's three corners.
	Numbers [3][]int `json:"numbers"`
}

func encode(draw drawFunc, spans []span) pictures {
	t := tiler{draw, map[size]sample{}}
	var groups [][]span
	for _, s := range t.tiles(spans) {
		same := func(group []span) bool { return t.sample(group[0].from).skeleton == t.sample(s.from).skeleton }
		if i := slices.IndexFunc(groups, same); i >= 0 {
			groups[i] = append(groups[i], s)
		} else {
			groups = append(groups, []span{s})
		}
	}
	p := pictures{StepsPerPoint: stepsPerPoint}
	for _, group := range groups {
		p.Templates = append(p.Templates, p.template(t, group))
	}
	return p
}

// template joins tiles of one skeleton.
func (p *pictures) template(t tiler, group []span) template {
	var samples []sample
	for _, s := range group {
		for _, corner := range s.corners() {
			samples = append(samples, t.sample(corner))
		}
	}
	numbers, variables := variablesOf(samples)
	// A colour that fades with the size is taken from the weightiest tile.
	at := slices.MaxFunc(group, byWeight).from
	var colors []string
	for slot, dark := range parse(t.draw(at, true)).colors {
		colors = append(colors, fmt.Sprintf("[%d]", p.colorIndex([2]string{t.sample(at).colors[slot], dark})))
	}
	made := template{Text: fill(fill(samples[0].skeleton, numberMark, numbers), colorMark, colors)}
	for i, s := range group {
		made.Tiles = append(made.Tiles, tile{s.from, s.to, [3][]int{
			differences(variables, 3*i), differences(variables, 3*i+1), differences(variables, 3*i+2),
		}})
	}
	return made
}

// variablesOf returns what to write for each number of the samples: its value
// if they agree on it, and else the name of a variable. A variable has a value
// in steps for each sample, and serves all the numbers that have those values.
func variablesOf(samples []sample) (numbers []string, variables [][]int) {
	bySlot := make([][]int, len(samples[0].numbers))
	for slot, first := range samples[0].numbers {
		if slices.ContainsFunc(samples, func(s sample) bool { return s.numbers[slot] != first }) {
			for _, s := range samples {
				bySlot[slot] = append(bySlot[slot], int(math.Round(s.numbers[slot]*stepsPerPoint)))
			}
			variables = append(variables, bySlot[slot])
		}
	}
	// In order of what moves them and then of value, neighbours differ little, which compresses well.
	order := func(a, b []int) int { return cmp.Or(cmp.Compare(a[1]-a[0], b[1]-b[0]), slices.Compare(a, b)) }
	slices.SortFunc(variables, order)
	variables = slices.CompactFunc(variables, slices.Equal)
	for slot, values := range bySlot {
		if values == nil {
			numbers = append(numbers, strconv.FormatFloat(samples[0].numbers[slot], 'f', -1, 64))
			continue
		}
		index, _ := slices.BinarySearchFunc(variables, values, order)
		numbers = append(numbers, fmt.Sprintf("{%d}", index))
	}
	return numbers, variables
}

// differences lists the variables' values in one sample, each less the one before.
func differences(variables [][]int, sample int) []int {
	listed, before := []int{}, 0
	for _, values := range variables {
		listed, before = append(listed, values[sample]-before), values[sample]
	}
	return listed
}

func (p *pictures) colorIndex(pair [2]string) int {
	if !slices.Contains(p.Colors, pair) {
		p.Colors = append(p.Colors, pair)
	}
	return slices.Index(p.Colors, pair)
}

// fill replaces each mark with the next value.
func fill(text, mark string, values []string) string {
	var filled strings.Builder
	for i, piece := range strings.Split(text, mark) {
		if i > 0 {
			filled.WriteString(values[i-1])
		}
		filled.WriteString(piece)
	}
	return filled.String()
}
