package beamer

import "strings"

// lineWeight is the number of signs that take about the room of a line.
const lineWeight = 40

// block is a paragraph, an item or a line of code, in TeX. Its weight estimates its room, in signs.
type block struct {
	tex    string
	weight int
}

// blocks reads a page's Markdown.
func (p *prose) blocks(markdown string) (all []block) {
	var opening, pending, fence string
	flush := func() {
		all = append(all, p.paragraph(opening, strings.TrimSpace(pending))...)
		opening, pending = "", ""
	}
	for line := range strings.SplitSeq(strings.ReplaceAll(markdown, "\t", "    "), "\n") {
		trimmed := strings.TrimSpace(line)
		inFormula := strings.Count(pending, "$$")%2 == 1
		starts, rest := openingOf(line)
		switch {
		case fence != "" && strings.HasPrefix(trimmed, fence):
			fence = ""
		case fence != "":
			all = append(all, p.code(line)...)
		case strings.HasPrefix(trimmed, "```") || strings.HasPrefix(trimmed, "~~~"):
			flush()
			fence = trimmed[:3]
		case trimmed == "":
			flush()
		case inFormula || starts == "" || starts == quotation && opening == quotation:
			if inFormula {
				rest = trimmed
			}
			pending += "\n" + rest
		default:
			flush()
			opening, pending = starts, rest
		}
		if opening == heading || opening == tableRow {
			flush()
		}
	}
	flush()
	return all
}

// What a paragraph begins with in TeX.
const (
	heading   = `\bfseries `
	quotation = `\leftskip=1em\itshape `
	tableRow  = `\parskip=0pt `
)

// openingOf returns how the block that starts in this line begins, if one does, and the line without its mark.
func openingOf(line string) (opening, rest string) {
	trimmed := strings.TrimSpace(line)
	mark, rest, _ := strings.Cut(trimmed, " ")
	level := "1"
	if strings.HasPrefix(line, "  ") {
		level = "2"
	}
	switch number := strings.TrimLeft(mark, "0123456789"); {
	case mark == "-" || mark == "*" || mark == "+":
		return `\point{` + level + `}{$\bullet$}`, rest
	case (number == "." || number == ")") && len(mark) > 1 && len(mark) < 5:
		return `\point{` + level + "}{" + mark + "}", rest
	case mark != "" && strings.Trim(mark, "#") == "":
		return heading, rest
	case strings.HasPrefix(mark, ">"):
		return quotation, trimmed[1:]
	case strings.HasPrefix(mark, "|") && strings.Trim(trimmed, "|-: ") == "":
		return tableRow, ""
	case strings.HasPrefix(mark, "|"):
		return tableRow, strings.Trim(trimmed, "|")
	}
	return "", trimmed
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
	indent := min(len(line)-len(strings.TrimLeft(line, " ")), lineWeight/2)
	signs := []rune(strings.TrimSpace(line))
	for first := true; first || len(signs) > 0; first = false {
		part := string(signs[:min(len(signs), frameWeight)])
		signs = signs[min(len(signs), frameWeight):]
		tex := `{\parskip=0pt\ttfamily\strut` + strings.Repeat("~", indent) + "{}" + p.plain(part) + `\par}`
		all = append(all, block{tex, max(len(part), lineWeight)})
	}
	return all
}
