package rule

import (
	"errors"
	"strconv"
	"strings"

	"evenout/internal/text"
)

// expressions reads one expression, or a tuple if there is a comma.
func (p *parser) expressions() *expression {
	first := p.expression()
	if p.next().text != "," {
		return first
	}
	list := &expression{kind: tuple, place: first.place, parts: []*expression{first}}
	for p.accept(",") && !isAmong(p.next().text, ") ] = ; \n") {
		list.parts = append(list.parts, p.expression())
	}
	return list
}

// list reads expressions up to a closing bracket.
func (p *parser) list(closing string) (parts []*expression) {
	for !p.accept(closing) {
		parts = append(parts, p.expression())
		if !p.accept(",") {
			p.expect(closing)
			break
		}
	}
	return parts
}

// The functions from here to atom go from the loosest binding to the tightest.
func (p *parser) expression() *expression {
	defer p.nest()()
	value := p.logic()
	if !p.accept("if") {
		return value
	}
	condition := p.logic()
	p.expect("else")
	return &expression{kind: conditional, place: value.place, parts: []*expression{condition, value, p.expression()}}
}

// chain reads operands with the given operators between them, which bind from the left.
func (p *parser) chain(kind expressionKind, operators string, operand func() *expression) *expression {
	left := operand()
	for isAmong(p.next().text, operators) {
		operator := p.take()
		left = binary(kind, operator, left, operand())
	}
	return left
}

func binary(kind expressionKind, operator token, left, right *expression) *expression {
	return &expression{kind: kind, place: operator.place, text: operator.text, parts: []*expression{left, right}}
}

func (p *parser) logic() *expression {
	return p.chain(logic, "or", func() *expression { return p.chain(logic, "and", p.negation) })
}

func (p *parser) negation() *expression {
	if p.next().text != "not" {
		return p.comparison()
	}
	defer p.nest()()
	at := p.take().place
	return &expression{kind: negation, place: at, parts: []*expression{p.negation()}}
}

func (p *parser) comparison() *expression {
	first := p.sum()
	e := &expression{kind: comparison, place: p.next().place, parts: []*expression{first}}
	for isAmong(p.next().text, "< <= > >= == !=") {
		e.relations = append(e.relations, p.take().text)
		e.parts = append(e.parts, p.sum())
	}
	if p.next().text == "not" && p.tokens[1].text == "in" {
		p.next().refuse("rule.lacking", "found", "not in")
	}
	if e.relations == nil {
		return first
	}
	return e
}

func (p *parser) sum() *expression {
	return p.chain(arithmetic, "+ -", func() *expression { return p.chain(arithmetic, "* // % /", p.signed) })
}

// signed reads −x as 0 − x.
func (p *parser) signed() *expression {
	if !isAmong(p.next().text, "+ -") {
		return p.atom()
	}
	defer p.nest()()
	sign := p.take()
	return binary(arithmetic, sign, &expression{kind: wholeNumber, place: sign.place}, p.signed())
}

func (p *parser) atom() (e *expression) {
	t := p.next()
	switch {
	case t.kind == numberToken:
		e = number(p.take())
	case p.accept("True"):
		e = &expression{kind: wholeNumber, place: t.place, whole: 1}
	case p.accept("False"):
		e = &expression{kind: wholeNumber, place: t.place}
	case p.accept("["):
		e = &expression{kind: tuple, place: t.place, parts: p.list("]")}
	case p.accept("("):
		e = p.expressions()
		p.expect(")")
	case t.kind == wordToken && !isAmong(t.text, keywords):
		e = p.named()
	default:
		p.refuseNext(text.Get("rule.aValue"))
	}
	if p.next().text == "[" {
		p.next().refuse("rule.index")
	}
	return e
}

// modules has the module that may stand before a function.
var modules = map[string]string{"floor": "math", "ceil": "math", "randint": "random", "random": "random"}

// named reads what begins with a name: a variable, a call, or nodes[i].
func (p *parser) named() *expression {
	name := p.take()
	e := &expression{kind: variable, place: name.place, text: name.text}
	if p.accept(".") {
		e.text, e.prefixed = p.name().text, true
		if modules[e.text] != name.text || p.next().text != "(" {
			e.text = name.text + "." + e.text
			refuseFunction(e)
		}
	}
	if p.accept("(") {
		e.kind, e.parts = call, p.list(")")
	} else if e.text == "nodes" && p.accept("[") {
		e.kind, e.parts = nodeNumber, []*expression{p.expression()}
		p.expect("]")
	}
	return e
}

func number(t token) *expression {
	whole, err := strconv.ParseInt(t.text, 0, 64)
	if errors.Is(err, strconv.ErrRange) {
		t.refuse("rule.hugeNumber", "found", text.Excerpt(t.text))
	}
	// Go would read 010 as eight, and Python refuses it.
	looksOctal := whole != 0 && t.text[0] == '0' && (isDigit(rune(t.text[1])) || t.text[1] == '_')
	if err == nil && !looksOctal {
		return &expression{kind: wholeNumber, place: t.place, whole: whole}
	}
	decimal, err := strconv.ParseFloat(t.text, 64)
	if err != nil || !strings.ContainsAny(t.text, ".eE") || strings.ContainsAny(t.text, "xX") {
		t.refuse("rule.notANumber", "found", text.Excerpt(t.text))
	}
	return &expression{kind: decimalNumber, place: t.place, text: t.text, decimal: decimal}
}
