package rule

import "strings"

type function struct {
	name       token
	parameters []token
	body       []*statement
	lastLine   int
}

type statementKind uint8

const (
	assignStatement statementKind = iota // each of targets = value
	ifStatement                          // if value: then, else: otherwise
	returnStatement                      // value is an empty tuple if there is none
)

type statement struct {
	kind statementKind
	place
	targets         []*expression
	value           *expression
	then, otherwise []*statement
}

type expressionKind uint8

const (
	wholeNumber   expressionKind = iota // whole
	decimalNumber                       // decimal
	variable                            // text
	arithmetic                          // parts[0] text parts[1]
	comparison                          // parts[0] relations[0] parts[1] …
	logic                               // parts[0] text parts[1], with "and" or "or"
	negation                            // not parts[0]
	conditional                         // parts[1] if parts[0] else parts[2]
	call                                // text(parts…)
	nodeNumber                          // nodes[parts[0]]
	tuple                               // parts…
)

type expression struct {
	kind expressionKind
	place
	text      string
	whole     int64
	decimal   float64
	parts     []*expression
	relations []string
	// prefixed tells that a call has "math." or "random." before it.
	prefixed bool
}

func (e *expression) is(kind expressionKind, text string) bool {
	return e.kind == kind && e.text == text
}

// isAmong reports whether a list with spaces between its entries has the word.
func isAmong(word, list string) bool {
	return word != "" && strings.Contains(" "+list+" ", " "+word+" ")
}

const keywords = `and or not if elif else def return pass import from as True False None for while break continue ` +
	`in is lambda class try except finally raise assert with yield global nonlocal del async await`

// refuseIfLacking names Python that the language does not have.
func refuseIfLacking(t token) {
	switch {
	case isAmong(t.text, "for while break continue"):
		t.refuse("rule.loop")
	case isAmong(t.text, "def lambda"):
		t.refuse("rule.secondFunction")
	case isAmong(t.text, "^ ^= ** **="):
		t.refuse("rule.power", "found", t.text)
	case t.text == "/=":
		t.refuse("rule.division")
	case t.kind == stringToken:
		t.refuse("rule.string")
	case usualSpellings[t.text] != "":
		t.refuse("rule.writeInstead", "found", t.text, "instead", usualSpellings[t.text])
	case isAmong(t.text, `None in class try except finally raise assert with yield global nonlocal del async await `+
		`<< >> <<= >>= & | ~ &= |= := @ {`):
		t.refuse("rule.lacking", "found", t.text)
	}
}

var usualSpellings = map[string]string{"&&": "and", "||": "or", "!": "not", "is": "=="}
