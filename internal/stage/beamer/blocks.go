package beamer

import (
	"strconv"
	"strings"

	"evenout/internal/text"
)

// lineWeight is the number of signs that take about the room of a line.
const lineWeight = 40

// block is a paragraph, an item or a line of code, in TeX. Its weight estimates its room, in signs.
type block struct {
	tex    string
	weight int
}

// deepestList is the most levels by which text is indented.
const deepestList = 4

// blockReader reads Markdown line by line.
type blockReader struct {
	*prose
	// lines are those still to be read.
	lines []string
	all   []block
	// items are the open items of lists, the innermost last.
	items  []item
	quoted bool
	// pending is the open paragraph, and mark is the TeX before its first word.
	pending, mark string
}

// item has its number, or -1 for a bullet, and the column at which its text starts.
type item struct{ number, column int }

// blocks reads a page's Markdown.
func (p *prose) blocks(markdown string) []block {
	r := blockReader{prose: p, lines: strings.Split(strings.ReplaceAll(markdown, "\t", "    "), "\n")}
	for len(r.lines) > 0 {
		r.read(r.next())
	}
	r.flush()
	return r.all
}

func (r *blockReader) next() (line string) {
	line, r.lines = r.lines[0], r.lines[1:]
	return line
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

// unquoted returns the line without the marks of quotations.
func unquoted(line string) (rest string, quoted bool) {
	for indentOf(line) < 4 && strings.HasPrefix(strings.TrimLeft(line, " "), ">") {
		line, quoted = strings.TrimPrefix(strings.TrimLeft(line, " ")[1:], " "), true
	}
	return line, quoted
}

func (r *blockReader) read(line string) {
	if strings.Count(r.pending, "$$")%2 == 1 && strings.TrimSpace(line) != "" {
		r.pending += "\n" + strings.TrimSpace(line)
		return
	}
	line, quoted := unquoted(line)
	if quoted && !r.quoted {
		r.flush()
	}
	if r.pending == "" {
		r.quoted = quoted
	}
	trimmed, indent := strings.TrimSpace(line), indentOf(line)
	// level counts the items that the line is indented for, and column is where their text starts.
	level, column := 0, 0
	for level < len(r.items) && indent >= r.items[level].column {
		level, column = level+1, r.items[level].column
	}
	begin := func() {
		r.flush()
		r.items, r.quoted = r.items[:level], quoted
	}
	mark, rest, _ := strings.Cut(strings.TrimLeft(line, " "), " ")
	switch number, isItem := numberOf(mark); {
	case trimmed == "":
		r.flush()
	case indent-column >= 4 && r.pending == "":
		r.all = append(r.all, r.code(line[column+4:])...)
	case indent-column >= 4:
		r.continueWith(line)
	case isFence(trimmed):
		begin()
		r.readFence(trimmed, indent)
	case r.pending != "" && level == len(r.items) && isUnderline(trimmed):
		r.mark += heading
		r.flush()
	case isDivider(trimmed):
		begin()
		r.all = append(r.all, block{`\medskip\hrule\medskip`, lineWeight / 2})
	// Only a list that starts at 1 interrupts a paragraph, so that a year may begin a line.
	case isItem && (number <= 1 || r.pending == "" || level < len(r.items)):
		r.startItem(level, item{number, indent + len(mark) + 1 + indentOf(rest)%4})
		r.quoted = quoted
		inner, _, _ := strings.Cut(strings.TrimSpace(rest), " ")
		if _, nests := numberOf(inner); nests || isFence(inner) || inner != "" && strings.Trim(inner, "#>") == "" {
			r.warn("slides.asWritten", "value", text.Excerpt(rest))
		}
		r.continueWith(rest)
	case strings.Trim(mark, "#") == "" && len(mark) <= 6:
		begin()
		r.pending, r.mark = strings.TrimSpace(rest), heading
		if open := strings.TrimRight(r.pending, "#"); strings.HasSuffix(open, " ") {
			r.pending = open
		}
		r.flush()
	case r.startsTable(trimmed):
		begin()
		r.readTable(trimmed)
	default:
		if r.pending == "" {
			r.items = r.items[:level]
		}
		r.continueWith(line)
	}
}

const heading = `\bfseries `

func isFence(line string) bool {
	isCodeSpan := strings.Contains(strings.TrimLeft(line, "`"), "`")
	return strings.HasPrefix(line, "~~~") || strings.HasPrefix(line, "```") && !isCodeSpan
}

func isUnderline(line string) bool {
	return strings.Trim(line, "=") == "" || strings.Trim(line, "-") == ""
}

func isDivider(line string) bool {
	sign := line[:1]
	return strings.ContainsAny(sign, "-*_") && strings.Trim(line, sign+" ") == "" && strings.Count(line, sign) >= 3
}

// numberOf reads the mark of an item.
func numberOf(mark string) (number int, isItem bool) {
	if mark == "-" || mark == "*" || mark == "+" {
		return -1, true
	}
	ending := strings.TrimLeft(mark, "0123456789")
	number, err := strconv.Atoi(strings.TrimSuffix(mark, ending))
	return number, err == nil && (ending == "." || ending == ")") && len(mark) <= 10
}

// startItem counts on from the item before, whatever number the author has written.
func (r *blockReader) startItem(level int, next item) {
	r.flush()
	if level < len(r.items) && r.items[level].number >= 0 && next.number >= 0 {
		next.number = r.items[level].number + 1
	}
	r.items = append(r.items[:level], next)
	r.mark = `\point{$\bullet$}`
	if next.number >= 0 {
		r.mark = `\point{` + strconv.Itoa(next.number) + ".}"
	}
}

// continueWith writes a hard break in the one of its two ways that survives trimming.
func (r *blockReader) continueWith(line string) {
	if strings.HasSuffix(r.pending, "  ") {
		r.pending = strings.TrimRight(r.pending, " ") + `\`
	}
	if strings.HasPrefix(strings.TrimSpace(line), "[") && strings.Contains(line, "]: ") && r.pending == "" {
		r.warn("slides.asWritten", "value", text.Excerpt(strings.TrimSpace(line)))
	}
	r.pending += "\n" + strings.TrimLeft(line, " ")
}

func (r *blockReader) flush() {
	if strings.TrimSpace(r.pending) == "" {
		r.pending, r.mark = "", ""
		return
	}
	level, style := len(r.items), ""
	if r.quoted {
		level, style = level+1, `\itshape `
	}
	if level > 0 {
		style = `\indented{` + strconv.Itoa(min(level, deepestList)) + "}" + style
	}
	r.all = append(r.all, r.paragraph(style+r.mark, strings.TrimSpace(r.pending))...)
	r.pending, r.mark = "", ""
}

func (r *blockReader) readFence(opening string, indent int) {
	fence := opening[:len(opening)-len(strings.TrimLeft(opening, opening[:1]))]
	r.all = append(r.all, block{`\smallskip`, 0})
	for len(r.lines) > 0 {
		line := r.next()
		if r.quoted {
			line, _ = unquoted(line)
		}
		if trimmed := strings.TrimSpace(line); strings.HasPrefix(trimmed, fence) && strings.Trim(trimmed, fence) == "" {
			return
		}
		r.all = append(r.all, r.code(line[min(indent, indentOf(line)):])...)
	}
}

// paragraph gives several blocks if one would not fit a frame.
func (p *prose) paragraph(opening, source string) (all []block) {
	if source == "" {
		return nil
	}
	body, weight := "", lineWeight
	words := p.words(source)
	for i, word := range words {
		// TeX reads a line of limited length.
		if len(body)-strings.LastIndexByte(body, '\n') > 100 {
			body += "\n"
		} else if body != "" {
			body += " "
		}
		body += word
		weight += 1 + len(source)/len(words) + 2*lineWeight*strings.Count(word, `\displayed`)
		if weight >= frameWeight || i == len(words)-1 {
			all = append(all, block{"{" + opening + body + `\par}`, weight})
			body, weight = "", lineWeight
		}
	}
	return all
}

func (p *prose) code(line string) (all []block) {
	indent := min(indentOf(line), lineWeight/2)
	signs := []rune(strings.TrimSpace(line))
	for first := true; first || len(signs) > 0; first = false {
		part := string(signs[:min(len(signs), frameWeight)])
		signs = signs[min(len(signs), frameWeight):]
		tex := `{\parskip=0pt\ttfamily\strut` + strings.Repeat("~", indent) + "{}" +
			strings.ReplaceAll(p.plain(part), "  ", ` \ `) + `\par}`
		all = append(all, block{tex, max(len(part), lineWeight)})
	}
	return all
}
