package graphfile

// This file recognizes formats that are not read, and that would otherwise pass as some table.

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/graphformat"
	"evenout/internal/text"
)

func foreign(name string) error { return text.Error("graphfile.foreign", "format", name) }

// foreignOpenings gives the name of a format by how it begins.
var foreignOpenings = [][2]string{
	{"leda.graph", "LEDA"}, {"(tlp", "Tulip"}, {"nodedef>", "GDF"}, {"dgs00", "DGS"}, {"*node ", "VNA"},
	{"@nodes", "LEMON"}, {"@startuml", "PlantUML"}, {">>graph6", "graph6"}, {">>sparse6", "sparse6"},
	{"<?xml", "XML"}, {"<gxl", "GXL"}, {"<!doctype", "HTML"}, {"<html", "HTML"}, {"<svg", "SVG"},
}

// checkForeign looks at the first lines of a text that declares no format.
func checkForeign(content, name string) error {
	sample := sampleOf(content)
	if len(sample) == 0 {
		return nil
	}
	for _, opening := range foreignOpenings {
		if start := opening[0]; strings.EqualFold(sample[0][:min(len(sample[0]), len(start))], start) {
			return foreign(opening[1])
		}
	}
	switch {
	case hasExtension(name, ".sif"):
		return text.Error("graphfile.foreign.sif")
	case slices.ContainsFunc(sample, isMermaidEdge):
		return text.Error("graphfile.foreign." + string(graphformat.Mermaid))
	case isMultiline(sample):
		return text.Error("graphfile.foreign.multiline")
	}
	return nil
}

// isMermaidEdge recognizes an arrow with a label, or between nodes with shapes: "a[Start] -->|yes| b".
func isMermaidEdge(line string) bool {
	return strings.Contains(line, "-->") && strings.ContainsAny(line, "[{|")
}

// isMultiline recognizes NetworkX's multiline list: a line "node degree", then a line for each neighbour.
func isMultiline(sample []string) bool {
	nodes, neighbours, due := 0, 0, 0
	for _, line := range sample {
		_, rest := cutWord(line)
		degree, err := strconv.Atoi(rest)
		switch {
		case due == 0 && err == nil && degree >= 0:
			nodes, due = nodes+1, degree
		case due > 0 && (rest == "" || rest[0] == '{'):
			neighbours, due = neighbours+1, due-1
		default:
			return false
		}
	}
	return neighbours > 0 && (due == 0 && nodes > 1 || len(sample) == sampleSize)
}

// checkForeign looks at the shape of a table without a header.
func (t table) checkForeign() error {
	switch {
	case t.isEdgeIndex():
		return text.Error("graphfile.foreign.edgeIndex")
	case t.isSIF():
		return text.Error("graphfile.foreign.sif")
	case t.isTagged():
		return t.refuseRow(0, "graphfile.tagged")
	case t.isNeighboursAlone():
		return t.refuseRow(0, "graphfile.neighboursAlone")
	}
	return nil
}

// isEdgeIndex recognizes a row of sources above a row of targets.
func (t table) isEdgeIndex() bool {
	if t.count != 2 || t.narrowest != t.widest || t.widest < 3 {
		return false
	}
	sources, areSources := wholeNumbers(t.sample[0])
	targets, areTargets := wholeNumbers(t.sample[1])
	if !areSources || !areTargets || t.widest > 3 {
		return areSources && areTargets
	}
	// These are two edges with weights, unless the third column would be an edge that touches them.
	others := slices.Concat(sources[:2], targets[:2])
	return sources[2] != targets[2] && (slices.Contains(others, sources[2]) || slices.Contains(others, targets[2]))
}

// isSIF recognizes "node relation node…": the second column shares no name with the others, which do share.
func (t table) isSIF() bool {
	sources, relations, targets := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for _, cells := range t.sample {
		sources[cells[0]] = true
		if len(cells) == 1 {
			continue
		}
		if len(cells) == 2 || isNumber(cells[1]) {
			return false
		}
		relations[cells[1]] = true
		for _, cell := range cells[2:] {
			targets[cell] = true
		}
	}
	isLikely := false
	for relation := range relations {
		if sources[relation] || targets[relation] {
			return false
		}
		isLikely = isLikely || slices.Contains([]string{"pp", "pd", "interacts", "interacts with"}, relation)
	}
	for source := range sources {
		isLikely = isLikely || targets[source]
	}
	return isLikely
}

// isTagged recognizes lines that begin with a letter for their kind, such as "v 1" and "e 1 2".
func (t table) isTagged() bool {
	edges := 0
	for _, cells := range t.sample {
		if len(cells[0]) != 1 || isNumber(cells[0]) || len(cells) > 1 && isWord(cells[1]) {
			return false
		}
		if len(cells) > 2 && isNumber(cells[2]) {
			edges++
		}
	}
	return edges > 1 && t.heads() == nil
}

// isNeighboursAlone recognizes rows that each list the neighbours of a node without naming it.
func (t table) isNeighboursAlone() bool {
	if t.widest < 3 || t.count < 4 {
		return false
	}
	for first := range 2 {
		var lists [][]int32
		for _, cells := range t.rows {
			numbers, ok := wholeNumbers(cells)
			if !ok || slices.Min(numbers) < first || slices.Max(numbers) >= first+t.count ||
				slices.Contains(numbers, first+len(lists)) {
				break
			}
			list := make([]int32, len(numbers))
			for i, number := range numbers {
				list[i] = int32(number - first)
			}
			lists = append(lists, list)
		}
		if len(lists) == t.count {
			_, _, found := oneSided(lists)
			return !found
		}
	}
	return false
}
