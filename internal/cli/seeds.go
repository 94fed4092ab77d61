package cli

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

const maxSeeds = 1_000_000

// seeds returns the list of --seeds or --seeds-file, or nil.
func (a arguments) seeds() ([]uint64, error) {
	if err := cmp.Or(a.exclusive("seeds", "seeds-file", "seed", "trials"), a.exclusive("seeds-file", "seed", "trials")); err != nil {
		return nil, err
	}
	switch {
	case a.has("seeds"):
		return readSeeds([]seedLine{{cells: cellsOf(a["seeds"])}})
	case a.has("seeds-file"):
		return readFile(a["seeds-file"], func(content string) ([]uint64, error) { return readSeeds(seedLines(content)) })
	}
	return nil, nil
}

// seedLine is the cells of a line that should hold seeds. A flag's value has the number 0.
type seedLine struct {
	number int
	cells  []string
}

func cellsOf(line string) []string {
	return strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(`,;"`, r) || unicode.IsSpace(r) })
}

// isWord also takes an email address for a word.
func isWord(cell string) bool {
	return !strings.ContainsFunc(cell, unicode.IsDigit) || strings.Contains(cell, "@")
}

func (line seedLine) numbers() []string { return slices.DeleteFunc(slices.Clone(line.cells), isWord) }

// seedLines passes over comments and a heading. In a class list, where every
// line has names and one number, it passes over the names too.
func seedLines(content string) (lines []seedLine) {
	content = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(content)
	for i, line := range strings.Split(content, "\n") {
		line, _, _ = strings.Cut(line, "#")
		if cells := cellsOf(line); len(cells) > 0 {
			lines = append(lines, seedLine{i + 1, cells})
		}
	}
	for len(lines) > 1 && len(lines[0].numbers()) == 0 && (lines[0].number == 1 || len(lines[0].cells) != len(lines[1].cells) || len(lines[0].cells) == 1) {
		lines = lines[1:]
	}
	if len(lines) > 0 && len(lines[0].numbers()) == 1 && len(lines[0].cells) > 1 {
		for i, line := range lines {
			if only := line.numbers(); len(only) == 1 {
				lines[i].cells = only
			}
		}
	}
	return lines
}

// readSeeds keeps the order and any repeats, so that the rows line up with the list.
func readSeeds(lines []seedLine) (seeds []uint64, err error) {
	for _, line := range lines {
		if numbers := line.numbers(); line.number > 0 && len(numbers) > 1 && len(numbers) < len(line.cells) {
			return nil, text.Error("cli.severalNumbers", "line", line.number, "numbers", text.Excerpt(strings.Join(numbers, ", ")))
		}
		for _, cell := range line.cells {
			seed, err := settings.Whole("seed", cell, 0, settings.MaxSeed)
			if err != nil && line.number > 0 {
				err = text.Error("cli.onLine", "line", line.number, "problem", err.Error())
			}
			if err != nil {
				return nil, err
			}
			seeds = append(seeds, uint64(seed))
		}
	}
	if len(seeds) == 0 || len(seeds) > maxSeeds {
		return nil, text.Error("cli.seedCount", "count", len(seeds), "most", maxSeeds)
	}
	return seeds, nil
}
