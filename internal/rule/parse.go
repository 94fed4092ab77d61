package rule

import (
	"evenout/internal/text"
	"evenout/sim"
)

// parser reads by recursive descent. This file has the statements.
type parser struct {
	tokens  []token
	nesting int
}

func parse(tokens []token) *function {
	p := parser{tokens: tokens}
	p.skipPreamble()
	if !p.accept("def") {
		p.next().refuse("rule.noFunction")
	}
	f := &function{name: p.name()}
	p.expect("(")
	for !p.accept(")") {
		f.parameters = append(f.parameters, p.parameter())
		if p.next().text != ")" {
			p.expect(",")
		}
	}
	if len(f.parameters) < 1 || len(f.parameters) > sim.MaxMeeting {
		f.name.refuse("rule.parameters", "found", len(f.parameters), "max", sim.MaxMeeting)
	}
	if p.accept("->") {
		p.skipAnnotation()
	}
	f.body = p.block()
	f.lastLine = tokens[len(tokens)-1].line
	p.skipPreamble()
	if p.next().kind != endToken {
		refuseIfLacking(p.next())
		p.next().refuse("rule.outsideFunction")
	}
	return f
}

func (p *parser) next() token { return p.tokens[0] }

func (p *parser) take() token {
	t := p.tokens[0]
	if t.kind != endToken {
		p.tokens = p.tokens[1:]
	}
	return t
}

func (p *parser) accept(text string) bool {
	found := p.next().text == text
	if found {
		p.take()
	}
	return found
}

func (p *parser) expect(sign string) {
	if !p.accept(sign) {
		p.refuseNext(text.Get("rule.quoted", "text", sign))
	}
}

// refuseNext says what should stand in place of the next token.
func (p *parser) refuseNext(wanted string) {
	t := p.next()
	refuseIfLacking(t)
	if t.kind >= newlineToken {
		t.refuse("rule.missing", "wanted", wanted)
	}
	t.refuse("rule.unexpected", "wanted", wanted, "found", text.Excerpt(t.text))
}

// nest counts one more level, until the function that it returns is called.
func (p *parser) nest() (leave func()) {
	p.nesting++
	if p.nesting > MaxNesting {
		p.next().refuse("rule.tooDeep", "max", MaxNesting)
	}
	return func() { p.nesting-- }
}

func (p *parser) name() token {
	if p.next().kind != wordToken || isAmong(p.next().text, keywords) {
		p.refuseNext(text.Get("rule.aName"))
	}
	return p.take()
}

func (p *parser) parameter() token {
	name := p.name()
	if p.accept(":") {
		p.skipAnnotation()
	}
	if p.next().text == "=" {
		p.next().refuse("rule.defaultValue")
	}
	return name
}

// skipAnnotation passes over a type such as tuple[int, int].
func (p *parser) skipAnnotation() {
	depth := 0
	for depth > 0 || !isAmong(p.next().text, ", ) : =") && p.next().kind < newlineToken {
		if sign := p.take().text; isAmong(sign, "( [ {") {
			depth++
		} else if isAmong(sign, ") ] }") {
			depth--
		}
	}
}

// skipPreamble passes over the imports and docstrings around the function.
func (p *parser) skipPreamble() {
	for p.skipInert() {
		p.endStatement()
	}
}

// skipInert passes over a statement that does nothing here, if one is next.
func (p *parser) skipInert() bool {
	switch {
	case p.next().text == "import" || p.next().text == "from":
		for p.next().kind != newlineToken && p.next().text != ";" {
			p.take()
		}
	case p.next().kind == stringToken || p.next().text == "pass":
		p.take()
	default:
		return false
	}
	return true
}

// endStatement takes what ends a simple statement, and reports whether that ends the line too.
func (p *parser) endStatement() (endsLine bool) {
	separated := p.accept(";")
	endsLine = p.accept("\n")
	if !separated && !endsLine {
		p.refuseNext(text.Get("rule.theLineEnd"))
	}
	return endsLine
}

// block reads a colon and the statements that belong to it.
func (p *parser) block() (body []*statement) {
	defer p.nest()()
	if p.next().text == "=" {
		p.next().refuse("rule.writeInstead", "found", "=", "instead", "==")
	}
	p.expect(":")
	if !p.accept("\n") {
		return p.simpleStatements()
	}
	if p.next().kind != indentToken {
		p.next().refuse("rule.indentMissing")
	}
	p.take()
	for p.next().kind != dedentToken {
		switch t := p.next(); {
		case t.kind == indentToken:
			t.refuse("rule.unevenIndent")
		case t.text == "else" || t.text == "elif":
			t.refuse("rule.withoutIf", "found", t.text)
		case t.text == "if":
			body = append(body, p.ifStatement())
		default:
			body = append(body, p.simpleStatements()...)
		}
	}
	p.take()
	return body
}

func (p *parser) ifStatement() *statement {
	s := &statement{kind: ifStatement, place: p.take().place}
	s.value = p.expression()
	s.then = p.block()
	if p.next().text == "elif" {
		s.otherwise = []*statement{p.ifStatement()}
	} else if p.accept("else") {
		if p.next().text == "if" {
			p.next().refuse("rule.writeInstead", "found", "else if", "instead", "elif")
		}
		s.otherwise = p.block()
	}
	return s
}

// simpleStatements reads the rest of a line.
func (p *parser) simpleStatements() (list []*statement) {
	for {
		if !p.skipInert() {
			list = append(list, p.simpleStatement())
		}
		if p.endStatement() {
			return list
		}
	}
}

func (p *parser) simpleStatement() *statement {
	s := &statement{kind: assignStatement, place: p.next().place}
	if p.accept("return") {
		s.kind, s.value = returnStatement, &expression{kind: tuple, place: s.place}
		if !isAmong(p.next().text, "; \n") {
			s.value = p.expressions()
		}
		return s
	}
	s.value = p.expressions()
	if sign := p.next(); isAmong(sign.text, "+= -= *= //= %=") {
		p.take()
		s.targets = []*expression{s.value}
		s.value = binary(arithmetic, token{text: sign.text[:len(sign.text)-1], place: sign.place}, s.value, p.expressions())
		return s
	}
	for p.accept("=") {
		s.targets = append(s.targets, s.value)
		s.value = p.expressions()
	}
	if s.targets == nil {
		refuseIfLacking(p.next())
		if s.value.kind == call && arities[s.value.text] == 0 {
			refuseFunction(s.value)
		}
		s.refuse("rule.noEffect")
	}
	return s
}
