package loadlist

import (
	"slices"
	"strings"
	"unicode"

	"evenout/internal/input/cells"
	"evenout/internal/input/numeral"
	"evenout/internal/text"
	"evenout/sim"
)

// cell is one value as written. Lines and items count from 1.
type cell struct {
	text       string
	line, item int32
}

type row []cell

func (c cell) place() string {
	return text.Get("loads.place", "line", int(c.line), "item", int(c.item))
}

// refuse fills in a message that has a {place} and a {value}.
func (c cell) refuse(key string) error {
	return text.Error(key, "place", c.place(), "value", text.Excerpt(c.text))
}

func (c cell) load() (int64, error) {
	switch {
	case c.text == "":
		return 0, c.refuse("loads.empty")
	case isEllipsis(c.text):
		return 0, c.refuse("loads.ellipsis")
	}
	load, err := numeral.Whole(c.text)
	switch {
	case err != nil:
	case load < 0:
		err = numeral.Negative
	default:
		err = numeral.Within(load, 0, sim.MaxTokens)
	}
	if err != nil {
		return 0, text.Error("loads.value", "place", c.place(),
			"problem", numeral.Explain(err, "", c.text), "most", int64(sim.MaxTokens))
	}
	return load, nil
}

func isEllipsis(s string) bool { return strings.HasPrefix(s, "..") || s == "…" }

var missingValues = []string{"nan", "na", "n/a", "<na>", "null", "none", "inf", "infinity"}

// numeric reports whether the cell was meant as a number, even a bad one, so
// that a mistyped load is not passed over as a name or a title.
func (c cell) numeric() bool {
	if c.text == "" || isDigit(c.text[0]) {
		return c.text != ""
	}
	unsigned := strings.TrimLeft(c.text, "+-−–.$€£( ")
	return unsigned != "" && isDigit(unsigned[0]) || isEllipsis(c.text) || cells.IsSheetError(c.text) ||
		slices.Contains(missingValues, strings.ToLower(unsigned))
}

func (c cell) filled() bool { return c.text != "" }

// word reports whether the cell is a name, a heading or a label.
func (c cell) word() bool { return c.filled() && !c.numeric() }

// at returns the cell in a column, which is empty where the row is short.
func (r row) at(column int) cell {
	if column < len(r) {
		return r[column]
	}
	return cell{line: r[0].line, item: r[len(r)-1].item + int32(column-len(r)+1)}
}

func isDigit(b byte) bool { return '0' <= b && b <= '9' }

func allDigits(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }

func startsWithLetter(s string) bool {
	return strings.IndexFunc(strings.TrimLeft(s, "\"' \t"), unicode.IsLetter) == 0
}

func isWhole(s string) bool {
	_, err := numeral.Whole(s)
	return err == nil
}
