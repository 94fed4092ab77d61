package rule

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

type tokenKind uint8

const (
	wordToken tokenKind = iota // a name or a keyword
	numberToken
	stringToken
	signToken // an operator, a bracket or punctuation
	newlineToken
	indentToken
	dedentToken
	endToken
)

type token struct {
	kind tokenKind
	text string
	place
}

// signs has the longer of two signs that begin alike first.
var signs = strings.Fields(`//= **= <<= >>= // ** << >> <= >= == != += -= *= /= %= ^= &= |= -> := && ||
	+ - * / % ^ & | ~ ! < > = ( ) [ ] { } , : ; . @`)

// indentation is measured with a tab as 8 and as 1 wide. As in Python, both must agree on the blocks.
type indentation struct{ wide, narrow int }

type scanner struct {
	rest []rune
	place
	tokens []token
	// blocks begins with the indentation that all lines have in common.
	blocks   []indentation
	brackets []token
}

func scan(source string) []token {
	source = strings.ReplaceAll(strings.TrimPrefix(source, "\ufeff"), "\r\n", "\n")
	s := scanner{rest: []rune(strings.ReplaceAll(source, "\r", "\n") + "\n"), place: place{1, 1}}
	for len(s.rest) > 0 {
		s.scanLine()
	}
	s.place = place{1, 1}
	if len(s.tokens) > 0 {
		s.place = s.tokens[len(s.tokens)-1].place
	}
	for range len(s.blocks) - 1 {
		s.emit(dedentToken, 0)
	}
	s.emit(endToken, 0)
	return s.tokens
}

// scanLine reads one line of Python, which brackets or a backslash may spread over several.
func (s *scanner) scanLine() {
	indent, before := s.skipSpaces(), len(s.tokens)
	if s.rest[0] != '\n' && s.rest[0] != '#' {
		s.indentTo(indent)
	}
	for {
		s.skipSpaces()
		switch {
		case len(s.rest) == 0:
			open := s.brackets[len(s.brackets)-1]
			open.refuse("rule.unclosed", "sign", open.text)
		case s.rest[0] == '#':
			s.skip(slices.Index(s.rest, '\n'))
		case s.begins("\\\n") && len(s.rest) > 2:
			s.skip(2)
		case s.rest[0] != '\n':
			s.scanToken()
		case len(s.brackets) > 0:
			s.skip(1)
		case len(s.tokens) > before:
			s.emit(newlineToken, 1)
			return
		default:
			s.skip(1)
			return
		}
	}
}

// skipSpaces also takes the no-break spaces of text that is copied from a page.
func (s *scanner) skipSpaces() (width indentation) {
	for len(s.rest) > 0 && s.rest[0] != '\n' && unicode.IsSpace(s.rest[0]) {
		if s.rest[0] == '\t' {
			width.wide |= 7
		}
		width.wide++
		width.narrow++
		s.skip(1)
	}
	return width
}

func (s *scanner) indentTo(indent indentation) {
	if s.blocks == nil {
		s.blocks = []indentation{indent}
	}
	current := s.blocks[len(s.blocks)-1]
	if indent.wide > current.wide && indent.narrow > current.narrow {
		s.blocks = append(s.blocks, indent)
		s.emit(indentToken, 0)
		return
	}
	level := slices.Index(s.blocks, indent)
	if level < 0 {
		hasTabs := func(i indentation) bool { return i.wide != i.narrow }
		if hasTabs(indent) != hasTabs(current) {
			s.refuse("rule.mixedIndent")
		}
		s.refuse("rule.unevenIndent")
	}
	for range len(s.blocks) - 1 - level {
		s.emit(dedentToken, 0)
	}
	s.blocks = s.blocks[:level+1]
}

func (s *scanner) scanToken() {
	switch first := s.rest[0]; {
	case first == '"' || first == '\'':
		s.scanString(0)
	case s.begins(`r"`) || s.begins("r'"):
		s.scanString(1)
	case isDigit(first) || first == '.' && isDigit(s.rest[1]):
		s.scanNumber()
	case isLetter(first):
		s.emit(wordToken, slices.IndexFunc(s.rest, func(r rune) bool { return !isLetter(r) && !isDigit(r) }))
	default:
		s.scanSign()
	}
}

func isDigit(r rune) bool  { return r >= '0' && r <= '9' }
func isLetter(r rune) bool { return r == '_' || unicode.IsLetter(r) }

// scanNumber takes all that clings to the digits, so that 2u is one mistake.
func (s *scanner) scanNumber() {
	length := 1
	for ; ; length++ {
		r := s.rest[length]
		signsExponent := (r == '-' || r == '+') && unicode.ToLower(s.rest[length-1]) == 'e' && !s.begins("0x") &&
			!s.begins("0X")
		if !isDigit(r) && !isLetter(r) && r != '.' && !signsExponent {
			break
		}
	}
	s.emit(numberToken, length)
}

func (s *scanner) scanString(prefix int) {
	start := s.place
	s.skip(prefix)
	quote := string(s.rest[0])
	if s.begins(quote + quote + quote) {
		quote += quote + quote
	}
	s.skip(len(quote))
	for !s.begins(quote) {
		if len(s.rest) < 2 || s.rest[0] == '\n' && len(quote) == 1 {
			start.refuse("rule.unclosed", "sign", quote)
		}
		if s.rest[0] == '\\' {
			s.skip(1)
		}
		s.skip(1)
	}
	s.skip(len(quote))
	s.tokens = append(s.tokens, token{stringToken, quote, start})
}

// keyboardSigns has what to type for the signs that a word processor or a formula brings along.
var keyboardSigns = map[rune]string{
	'−': "-", '–': "-", '×': "*", '·': "*", '÷': "//", '≤': "<=", '≥': ">=", '≠': "!=", '“': `"`, '”': `"`,
	'⌊': "floor(", '⌈': "ceil(", '（': "(", '）': ")", '，': ",", '：': ":",
}

func (s *scanner) scanSign() {
	found := slices.IndexFunc(signs, s.begins)
	if found < 0 {
		if typed, known := keyboardSigns[s.rest[0]]; known {
			s.refuse("rule.writeInstead", "found", string(s.rest[0]), "instead", typed)
		}
		quoted := strconv.QuoteRune(s.rest[0]) // spells out what is invisible
		s.refuse("rule.character", "found", quoted[1:len(quoted)-1])
	}
	s.emit(signToken, len(signs[found]))
	sign := s.tokens[len(s.tokens)-1]
	switch sign.text {
	case "(", "[", "{":
		s.brackets = append(s.brackets, sign)
	case ")", "]", "}":
		last := len(s.brackets) - 1
		if last < 0 || !isAmong(s.brackets[last].text+sign.text, "() [] {}") {
			sign.refuse("rule.unopened", "sign", sign.text)
		}
		s.brackets = s.brackets[:last]
	}
}

// begins reports whether the rest begins with some ASCII characters.
func (s *scanner) begins(prefix string) bool {
	return len(s.rest) >= len(prefix) && string(s.rest[:len(prefix)]) == prefix
}

func (s *scanner) emit(kind tokenKind, length int) {
	s.tokens = append(s.tokens, token{kind, string(s.rest[:length]), s.place})
	s.skip(length)
}

func (s *scanner) skip(count int) {
	for _, r := range s.rest[:count] {
		s.column++
		if r == '\n' {
			s.place = place{s.line + 1, 1}
		}
	}
	s.rest = s.rest[count:]
}
