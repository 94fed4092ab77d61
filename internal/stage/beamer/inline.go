package beamer

import (
	"slices"
	"strconv"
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

// prose turns the Markdown of one page into TeX. The terminal cannot run the page's markdown-it, and a library in Go
// would add to the stage's first download. So this knows the common marks alone, and warns of the others.
type prose struct {
	page     int
	facts    map[string]string
	warnings []string
	lacking  []string
	depth    int
}

func (p *prose) warn(key string, values ...any) {
	p.warnings = append(p.warnings, text.Get(key, append(values, "page", p.page)...))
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
		ahead := source[at:]
		if !strings.HasPrefix(ahead, "![") { // an image's address may hold all its data
			ahead = ahead[:min(longestSpan, len(ahead))]
		}
		tex, length := p.span(ahead, afterLetter)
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
		if strings.HasPrefix(source, "\\\n") {
			return `\leavevmode\newline{}`, 2
		}
	case '&':
		return p.entity(source)
	case '~':
		if _, length := between(source, "~~", "~~"); length > 0 {
			p.warn("slides.asWritten", "value", text.Excerpt(source[:length]))
		}
	case '`':
		ticks := source[:len(source)-len(strings.TrimLeft(source, "`"))]
		code, length := between(source, ticks, ticks)
		return `\texttt{` + p.plain(strings.TrimSpace(code)) + "}", length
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
		p.warn("slides.formula", "formula", text.Excerpt(inside))
		return `\texttt{` + p.plain(inside) + "}", length
	}
	p.plain(inside) // notes the signs that are lacking
	return open + tex + end, length
}

// entities are the common ones. The whole list, in package html, is larger than this package.
var entities = map[string]rune{
	"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\'', "nbsp": '\u00a0', "ndash": '–', "mdash": '—',
	"hellip": '…', "times": '×', "minus": '−', "plusmn": '±', "le": '≤', "ge": '≥', "ne": '≠', "rarr": '→', "larr": '←',
}

func (p *prose) entity(source string) (tex string, length int) {
	name, length := between(source, "&", ";")
	if length == 0 || strings.Trim(name, letters+"#0123456789") != "" {
		return "", 0
	}
	sign, known := entities[name]
	if digits, isNumber := strings.CutPrefix(strings.ToLower(name), "#"); isNumber {
		base := 10
		if strings.HasPrefix(digits, "x") {
			digits, base = digits[1:], 16
		}
		code, err := strconv.ParseUint(digits, base, 21)
		sign, known = rune(code), err == nil
	}
	if !known {
		p.warn("slides.asWritten", "value", text.Excerpt(source[:length]))
		return "", 0
	}
	return p.plain(string(sign)), length
}

// emphasis ends where as many marks have closed as have opened, so one may hold another.
func (p *prose) emphasis(source string) (tex string, length int) {
	mark := source[:1]
	runAt := func(at int) int { return len(source[at:]) - len(strings.TrimLeft(source[at:], mark)) }
	// isAmong takes the end of the text for a space.
	isAmong := func(at int, signs string) bool { return strings.Contains(signs, (source[at:] + " ")[:1]) }
	opening := runAt(0)
	if isAmong(opening, " \n") {
		return "", 0
	}
	for at, open := opening, opening; at < len(source); {
		run := runAt(at)
		switch {
		case source[at] == '\\':
			at++
		case source[at] == '`' || source[at] == '$':
			_, verbatim := between(source[at:], source[at:at+1], source[at:at+1])
			run = verbatim
		case run == 0:
		case isAmong(at-1, " \n(") && !isAmong(at+run, " \n"):
			open += run
		case isAmong(at-1, " \n") || mark == "_" && isAmong(at+run, letters):
		case run < open:
			open -= run
		default:
			width, end := min(opening, open, 2), at+open
			return []string{1: `\emph{`, 2: `\textbf{`}[width] + p.inline(source[width:end-width]) + "}", end
		}
		at += max(run, 1)
	}
	return "", 0
}

// closing returns the index of the bracket that closes the one at the start, or -1.
func closing(source string, open, end byte) int {
	for at, depth := 0, 0; at < len(source) && source[0] == open; at++ {
		switch source[at] {
		case '\\':
			at++
		case open:
			depth++
		case end:
			depth--
		}
		if depth == 0 {
			return at
		}
	}
	return -1
}

func (p *prose) link(source string) (tex string, length int) {
	rest, isImage := strings.CutPrefix(source, "!")
	labelEnd := closing(rest[:min(len(rest), longestSpan)], '[', ']')
	after := rest[labelEnd+1:]
	targetEnd := closing(after, '(', ')')
	if labelEnd < 0 || targetEnd < 0 {
		return "", 0
	}
	address, _, _ := strings.Cut(strings.TrimSpace(after[1:targetEnd]), " ")
	address, length = strings.Trim(address, "<>"), len(source)-len(after)+targetEnd+1
	tex = p.inline(rest[1:labelEnd])
	leads, key := isOrdinary(address) && len(address) < longestSpan, "slides.noLink"
	if isImage {
		tex, key = "{[}"+tex+"]", "slides.image"
	}
	if isImage || !leads {
		p.warn(key, "address", text.Excerpt(address))
	}
	if !leads {
		return tex, length
	}
	return href(address, tex), length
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
