package loadlist

import (
	"strings"

	"evenout/internal/input/cells"
)

// line is a line with content, and its number in the input.
type line struct {
	text   string
	number int32
}

// whole returns the line as one cell.
func (l line) whole() cell { return cell{strings.TrimSpace(l.text), l.number, 1} }

// contentLines also drops the footers of pandas.
func (r reader) contentLines(input string) (lines []line, err error) {
	for number, content := range cells.Lines(input) {
		if !isFooter(content) {
			lines = append(lines, line{content, int32(number)})
		}
		// A printed column spends up to three lines on a load: [, 5 and ].
		if r.exceeded(len(lines) / 4) {
			return nil, r.tooMany()
		}
	}
	return lines, nil
}

func isFooter(content string) bool {
	content = strings.TrimSpace(content)
	return strings.HasPrefix(content, "dtype: ") ||
		startsWithLetter(content) && strings.Contains(content, ", dtype: ") ||
		strings.HasPrefix(content, "[") && strings.HasSuffix(content, " columns]")
}

// withoutLabel drops the "loads =", "x <-" or "Loads:" in front of a list.
func withoutLabel(content string) string {
	if startsWithLetter(content) {
		head := content
		if bracket := strings.IndexAny(content, "[({"); bracket >= 0 {
			head = content[:bracket]
		}
		for _, mark := range []string{"<-", "=", ":"} {
			if label, _, found := strings.Cut(head, mark); found && !strings.ContainsAny(label, ",;") {
				return content[len(label)+len(mark):]
			}
		}
	}
	return content
}
