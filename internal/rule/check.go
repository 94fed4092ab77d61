package rule

import (
	"maps"
	"slices"

	"evenout/internal/text"
)

// variables is what the checker finds out about a function's names.
type variables struct {
	// all has the parameters first. As in Python, a name that is assigned anywhere is a variable everywhere.
	all []string
	// doubtful has those that may be read before they have a value.
	doubtful map[string]bool
}

// checker refuses what parses but has no meaning here.
type checker struct {
	variables
	functionName string
	// assigned has the variables that are sure to have a value at this point.
	assigned map[string]bool
}

func check(f *function) variables {
	c := checker{variables{doubtful: map[string]bool{}}, f.name.text, map[string]bool{}}
	for _, parameter := range f.parameters {
		if c.assigned[parameter.text] {
			parameter.refuse("rule.sameParameter", "name", text.Excerpt(parameter.text))
		}
		c.all, c.assigned[parameter.text] = append(c.all, parameter.text), true
	}
	c.declare(f.body)
	c.block(f.body)
	return c.variables
}

// items returns the parts of a tuple, and any other expression as the only one.
func items(e *expression) []*expression {
	if e.kind == tuple {
		return e.parts
	}
	return []*expression{e}
}

func (c *checker) declare(body []*statement) {
	for _, s := range body {
		for _, target := range s.targets {
			for _, name := range items(target) {
				if name.kind != variable {
					name.refuse("rule.target")
				}
				if !slices.Contains(c.all, name.text) {
					c.all = append(c.all, name.text)
				}
			}
		}
		c.declare(s.then)
		c.declare(s.otherwise)
	}
}

func (c *checker) block(body []*statement) {
	for _, s := range body {
		switch s.kind {
		case assignStatement:
			c.assignment(s)
		case returnStatement:
			c.values(s.value, nil)
			for _, name := range c.all { // no path leads on from here
				c.assigned[name] = true
			}
		case ifStatement:
			c.whole(s.value)
			before := maps.Clone(c.assigned)
			c.block(s.then)
			afterThen := c.assigned
			c.assigned = before
			c.block(s.otherwise)
			maps.DeleteFunc(c.assigned, func(name string, _ bool) bool { return !afterThen[name] })
		}
	}
}

func (c *checker) assignment(s *statement) {
	for _, target := range s.targets {
		c.values(s.value, target)
	}
	for _, target := range s.targets {
		for _, name := range items(target) {
			c.assigned[name.text] = true
		}
	}
}

// values checks what is assigned to a target, or returned if that is nil.
func (c *checker) values(e, target *expression) {
	switch {
	case e.kind == conditional:
		c.whole(e.parts[0])
		c.values(e.parts[1], target)
		c.values(e.parts[2], target)
	case target != nil && target.kind != tuple:
		c.whole(e)
	default:
		c.wholes(items(e))
		if target != nil && (e.kind != tuple || len(e.parts) != len(target.parts)) {
			e.refuse("rule.unpack", "names", len(target.parts), "values", len(items(e)))
		}
	}
}

func (c *checker) wholes(list []*expression) {
	for _, e := range list {
		c.whole(e)
	}
}

// whole checks an expression that must give one whole number.
func (c *checker) whole(e *expression) {
	switch {
	case e.kind == tuple:
		e.refuse("rule.tuple")
	case e.kind == decimalNumber:
		e.refuse("rule.decimal", "found", text.Excerpt(e.text))
	case e.is(arithmetic, "/"):
		e.refuse("rule.division")
	case e.is(call, "random"):
		e.refuse("rule.random")
	case e.kind == variable:
		c.variable(e)
	case e.kind == call:
		c.call(e)
	case e.kind == nodeNumber && c.hides("nodes"):
		e.refuse("rule.hidden", "name", "nodes")
	case isChance(e):
		c.chance(e)
	default:
		c.wholes(e.parts)
	}
}

// hides reports whether the user has given a name another meaning.
func (c *checker) hides(name string) bool {
	return name == c.functionName || slices.Contains(c.all, name)
}

func (c *checker) variable(e *expression) {
	switch {
	case slices.Contains(c.all, e.text):
		c.doubtful[e.text] = c.doubtful[e.text] || !c.assigned[e.text]
	case e.text == c.functionName:
		e.refuse("rule.hidden", "name", text.Excerpt(e.text))
	case e.text == "nodes":
		e.refuse("rule.index")
	case !isAmong(e.text, "n t r"):
		e.refuse("rule.unknownName", "name", text.Excerpt(e.text))
	}
}

// arities has the number of arguments of each function. min and max may have more.
var arities = map[string]int{"min": 2, "max": 2, "abs": 1, "floor": 1, "ceil": 1, "randint": 2}

func refuseFunction(e *expression) { e.refuse("rule.unknownFunction", "name", text.Excerpt(e.text)) }

func (c *checker) callable(e *expression) {
	name := e.text
	if e.prefixed {
		name = modules[name]
	}
	if c.hides(name) {
		e.refuse("rule.hidden", "name", text.Excerpt(name))
	}
}

func (c *checker) call(e *expression) {
	c.callable(e)
	arity, takesMore := arities[e.text], isAmong(e.text, "min max")
	if takesMore && len(e.parts) == 1 {
		e.parts = items(e.parts[0])
	}
	switch {
	case arity == 0:
		refuseFunction(e)
	case len(e.parts) < arity || len(e.parts) > arity && !takesMore:
		e.refuse("rule.arguments", "name", e.text, "example", e.text+[]string{1: "(a)", 2: "(a, b)"}[arity])
	case isAmong(e.text, "floor ceil") && e.parts[0].is(arithmetic, "/"):
		c.wholes(e.parts[0].parts)
	default:
		c.wholes(e.parts)
	}
}

// isChance reports whether an expression compares random() with one other value.
func isChance(e *expression) bool {
	return e.kind == comparison && len(e.parts) == 2 && (e.parts[0].is(call, "random") || e.parts[1].is(call, "random"))
}

func (c *checker) chance(e *expression) {
	for _, side := range e.parts {
		switch {
		case side.is(call, "random"):
			c.callable(side)
			if len(side.parts) > 0 {
				side.refuse("rule.random")
			}
		case side.is(arithmetic, "/"):
			c.wholes(side.parts)
		case side.kind != decimalNumber:
			c.whole(side)
		}
	}
}
