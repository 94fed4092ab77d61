package beamer

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"evenout/internal/stage/picture/tikz"
	"evenout/internal/text"
)

const (
	letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	// escapable are the signs that a backslash makes plain in Markdown.
	escapable = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"
	// longestWord is the number of signs after which a line may break without a space.
	longestWord = 14
	// longestSpan, in bytes, keeps a formula or a link within TeX's largest box.
	longestSpan = 1000
)

// prose turns the Markdown of one page into TeX. The page's Markdown library is not in Go, and one here would
// add to the first download, so this knows the common marks alone. Any other is printed as it was written.
type prose struct {
	page     int
	facts    map[string]string
	warnings []string
	lacking  []string
	depth    int
}

func firstSign(s string) string {
	_, size := utf8.DecodeRuneInString(s)
	return s[:size]
}

// factOf gives a dash for a fact that is not known at the page's step.
func factOf(facts map[string]string, name string) string {
	fact, named := facts[name]
	switch {
	case !named:
		return "{" + name + "}"
	case fact == "":
		return "–"
	}
	return fact
}

// plain prints text as it is.
func (p *prose) plain(words string) string {
	var out strings.Builder
	run := 0
	for _, sign := range words {
		run++
		if unicode.IsSpace(sign) && sign < utf8.RuneSelf {
			sign, run = ' ', 0
		}
		if run > longestWord {
			out.WriteString("\\penalty5000\\relax\n")
		}
		if !tikz.CanWrite(string(sign)) && !slices.Contains(p.lacking, string(sign)) {
			p.lacking = append(p.lacking, string(sign))
		}
		out.WriteString(tikz.Escape(string(sign)))
	}
	return out.String()
}

func (p *prose) inline(source string) string { return strings.Join(p.words(source), " ") }

// words splits only at the spaces outside all marks, so that each part is whole in TeX.
func (p *prose) words(source string) (words []string) {
	word, from := "", 0
	for at := 0; at < len(source); {
		afterLetter := at > 0 && strings.IndexByte(letters+"0123456789", source[at-1]) >= 0
		tex, length := p.span(source[at:min(at+longestSpan, len(source))], afterLetter)
		switch sign := firstSign(source[at:]); {
		case length > 0:
			word += p.plain(source[from:at]) + tex
			at += length
			from = at
		case sign == " " || sign == "\n":
			words, word = append(words, word+p.plain(source[from:at])), ""
			at++
			from = at
		case at-from >= longestSpan:
			words, word, from = append(words, word+p.plain(source[from:at])), "", at
		default:
			at += len(sign)
		}
	}
	return append(words, word+p.plain(source[from:]))
}

// between returns what stands between a mark at the start and the next such mark, and the length with both.
func between(source, open, end string) (inside string, length int) {
	rest, opened := strings.CutPrefix(source, open)
	if !opened {
		return "", 0
	}
	inside, _, closed := strings.Cut(rest, end)
	if !closed || inside == "" {
		return "", 0
	}
	return inside, len(open + inside + end)
}

// span translates the mark at the start of the source. Its length is 0 if there is none.
func (p *prose) span(source string, afterLetter bool) (tex string, length int) {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > deepest {
		return "", 0
	}
	switch source[0] {
	case '\\':
		if len(source) > 1 && strings.Contains(escapable, source[1:2]) {
			return p.plain(source[1:2]), 2
		}
	case '`':
		ticks := source[:len(source)-len(strings.TrimLeft(source, "`"))]
		code, length := between(source, ticks, ticks)
		return `\texttt{` + p.plain(code) + "}", length
	case '$':
		return p.math(source)
	case '{':
		name, length := between(source, "{", "}")
		if _, named := p.facts[name]; named {
			return p.plain(factOf(p.facts, name)), length
		}
	case '*', '_':
		if source[0] == '*' || !afterLetter {
			return p.emphasis(source)
		}
	case '[', '!':
		return p.link(source)
	case '<':
		address, length := between(source, "<", ">")
		if isOrdinary(address) {
			return href(address, p.plain(address)), length
		}
	}
	return "", 0
}

func (p *prose) math(source string) (tex string, length int) {
	inside, length := between(source, "$$", "$$")
	open, end := `\displayed{$\displaystyle `, "$}"
	if p.depth > 1 { // emphasis and links cannot hold a paragraph
		open = `\formula{$`
	}
	if length == 0 {
		inside, length = between(source, "$", "$")
		open, end = `\formula{$`, "$}"
		// These dollars are money.
		if strings.TrimSpace(inside) != inside || strings.IndexAny(source[length:], "0123456789") == 0 {
			return "", 0
		}
	}
	if length == 0 {
		return "", 0
	}
	tex, ok := formula(inside, p.facts)
	if !ok {
		p.warnings = append(p.warnings, text.Get("slides.formula", "page", p.page, "formula", text.Excerpt(inside)))
		return `\texttt{` + p.plain(inside) + "}", length
	}
	p.plain(inside) // notes the signs that are lacking
	return open + tex + end, length
}

func (p *prose) emphasis(source string) (tex string, length int) {
	for count, open := range []string{`\textbf{\emph{`, `\textbf{{`, `\emph{{`} {
		mark := strings.Repeat(source[:1], 3-count)
		inside, length := between(source, mark, mark)
		if length > 0 && strings.Trim(inside, " \n"+mark) == inside {
			return open + p.inline(inside) + "}}", length
		}
	}
	return "", 0
}

func (p *prose) link(source string) (tex string, length int) {
	rest, isImage := strings.CutPrefix(source, "!")
	label, after, found := strings.Cut(rest, "]")
	target, targetLength := between(after, "(", ")")
	address, _, _ := strings.Cut(target, " ")
	if !found || !strings.HasPrefix(label, "[") || targetLength == 0 || !isOrdinary(address) {
		return "", 0
	}
	tex = p.inline(label[1:])
	if isImage {
		p.warnings = append(p.warnings, text.Get("slides.image", "page", p.page, "address", text.Excerpt(address)))
		tex = "{[}" + tex + "]"
	}
	return href(address, tex), len(source) - len(after) + targetLength
}

func isOrdinary(address string) bool {
	scheme, _, found := strings.Cut(strings.ToLower(address), ":")
	return found && slices.Contains([]string{"http", "https", "mailto"}, scheme)
}

// href percent-encodes each sign of the address that means something to TeX.
func href(address, label string) string {
	const hex = "0123456789ABCDEF"
	var out strings.Builder
	for _, b := range []byte(address) {
		switch {
		case strings.IndexByte("%#&", b) >= 0:
			out.Write([]byte{'\\', b})
		case strings.IndexByte(letters+"0123456789-._~:/?=+,;@!*", b) >= 0:
			out.WriteByte(b)
		default:
			out.Write([]byte{'\\', '%', hex[b>>4], hex[b&15]})
		}
	}
	return `\href{` + out.String() + `}{\structure{` + label + "}}"
}
