package graphfile

import "strings"

// dotToken is an id, a keyword or a mark of the language DOT. At the end of the text it is empty.
type dotToken struct {
	// text is a keyword in lower case, or an id without its quotes: "a" and a are one node.
	text string
	isID bool
	line int32
}

var dotEscapes = strings.NewReplacer(`\\`, `\\`, `\"`, `"`, "\\\n", "")

// dotToken takes the next token.
func (s *scanner) dotToken() (dotToken, error) {
	next := s.peekPastBlockComments()
	token, rest := dotToken{line: s.line}, s.content[s.at:]
	var err error
	switch length := dotWordLength(rest); {
	case next == 0:
	case next == '"':
		token.isID = true
		token.text, err = s.dotStrings()
	case next == '<':
		token.isID = true
		token.text, err = s.dotHTML()
	case strings.HasPrefix(rest, "--"), strings.HasPrefix(rest, "->"):
		token.text = s.advance(2)
	case length == 0:
		token.text = s.advance(1)
	default:
		token.text = s.advance(length)
		switch word := strings.ToLower(token.text); word {
		case "strict", "graph", "digraph", "subgraph", "node", "edge":
			token.text = word
		default:
			token.isID = true
		}
	}
	return token, err
}

func (s *scanner) peekPastBlockComments() byte {
	for s.peek() == '/' && strings.HasPrefix(s.content[s.at:], "/*") {
		_, after, _ := strings.Cut(s.content[s.at+2:], "*/")
		s.advance(len(s.content) - s.at - len(after))
	}
	return s.peek()
}

// dotWordLength measures the name or the number with which a text begins.
func dotWordLength(rest string) int {
	for i := range len(rest) {
		c := rest[i]
		isMinus := c == '-' && i == 0 && len(rest) > 1 && (rest[1] == '.' || rest[1]-'0' <= 9)
		if !isMinus && c < 0x80 && c != '_' && c != '.' && c-'0' > 9 && (c|0x20)-'a' >= 26 {
			return i
		}
	}
	return len(rest)
}

// dotStrings takes a quoted string, with those that "+" joins to it.
func (s *scanner) dotStrings() (string, error) {
	var joined strings.Builder
	for {
		end := s.at + 1
		for ; end < len(s.content) && s.content[end] != '"'; end++ {
			if s.content[end] == '\\' {
				end++
			}
		}
		if end >= len(s.content) {
			return "", refuse(int(s.line), "graphfile.quote")
		}
		quoted := s.advance(end + 1 - s.at)
		joined.WriteString(dotEscapes.Replace(quoted[1 : len(quoted)-1]))
		if s.peekPastBlockComments() != '+' {
			return joined.String(), nil
		}
		s.at++
		if s.peekPastBlockComments() != '"' {
			return "", unexpected(int(s.line), "+", "dot")
		}
	}
}

// dotHTML takes a string between angle brackets, which may hold further pairs of them.
func (s *scanner) dotHTML() (string, error) {
	depth := 0
	for i := s.at; i < len(s.content); i++ {
		switch s.content[i] {
		case '<':
			depth++
		case '>':
			depth--
		}
		if depth == 0 {
			return s.advance(i + 1 - s.at), nil
		}
	}
	return "", s.cutShort()
}
