package rule

import "math/bits"

// jumpIf writes code that jumps if the truth of e is the wanted one, and else goes on.
func (c *compiler) jumpIf(e *expression, wanted bool) jumps {
	defer c.release(c.temporary)
	switch e.kind {
	case negation:
		return c.jumpIf(e.parts[0], !wanted)
	case logic:
		decisive := e.text == "or" // the truth of the first operand that spares the second
		early := c.jumpIf(e.parts[0], decisive)
		late := c.jumpIf(e.parts[1], wanted)
		if decisive == wanted {
			return append(early, late...)
		}
		c.land(early)
		return late
	case comparison:
		return c.jumpIfAllHold(e, wanted)
	default:
		return c.compare(c.value(e), "!=", zero, wanted)
	}
}

func (c *compiler) jumpIfAllHold(e *expression, wanted bool) jumps {
	operand := c.value
	if isChance(e) {
		operand = c.decimal
	}
	var broken jumps
	left, last := operand(e.parts[0]), len(e.relations)-1
	for i, relation := range e.relations[:last] {
		right := operand(e.parts[i+1])
		broken, left = append(broken, c.compare(left, relation, right, false)...), right
	}
	final := c.compare(left, e.relations[last], operand(e.parts[last+1]), wanted)
	if !wanted {
		return append(broken, final...)
	}
	c.land(broken)
	return final
}

func (c *compiler) compare(a register, relation string, b register, wanted bool) jumps {
	if relation == ">" || relation == "<=" {
		a, b = b, a
	}
	holds, fails := opJumpLess, opJumpAtLeast
	if relation == "==" || relation == "!=" {
		holds, fails = opJumpEqual, opJumpUnequal
	}
	if isAmong(relation, "<= >= !=") == wanted {
		return c.jump(fails, a, b)
	}
	return c.jump(holds, a, b)
}

// release gives back the registers that were borrowed since temporary had the given value.
func (c *compiler) release(mark int) { c.temporary = mark }

var operations = map[string]operation{
	"-": opSubtract, "*": opMultiply, "//": opFloorDivide, "%": opRemainder, "floor": opFloorDivide, "ceil": opCeilDivide,
	"min": opMin, "max": opMax, "randint": opRandint, "n": opN, "t": opT, "r": opR,
}

// value writes the code for a whole number, and returns the register that then holds it.
func (c *compiler) value(e *expression) register {
	switch e.kind {
	case wholeNumber:
		return c.constant(e.whole)
	case variable:
		return c.variable(e)
	case nodeNumber:
		return c.operate(e, instruction{op: opNode}, e.parts[0], wholeOf(int64(c.nodes)))
	case arithmetic:
		return c.arithmetic(e)
	case call:
		return c.call(e)
	default:
		return c.branching(e)
	}
}

func wholeOf(value int64) *expression { return &expression{kind: wholeNumber, whole: value} }

func (c *compiler) variable(e *expression) register {
	held, isVariable := c.variables[e.text]
	if !isVariable {
		return c.operate(e, instruction{op: operations[e.text]})
	}
	if flag, doubtful := c.flags[e.text]; doubtful {
		c.at = e.place
		c.emit(instruction{op: opRequire, a: flag, b: held})
	}
	return held
}

// operate writes one instruction of e, after the code for its operands.
func (c *compiler) operate(e *expression, in instruction, operands ...*expression) register {
	mark := c.temporary
	in = c.withOperands(in, operands)
	c.release(mark)
	c.at = e.place
	in.to = c.borrow()
	c.emit(in)
	return in.to
}

// withOperands writes the code for up to three operands, and enters their registers.
func (c *compiler) withOperands(in instruction, operands []*expression) instruction {
	var held [3]register
	for i, operand := range operands {
		held[i] = c.value(operand)
	}
	in.a, in.b, in.c = held[0], held[1], held[2]
	return in
}

// arithmetic writes the code for left op right.
func (c *compiler) arithmetic(e *expression) register {
	if in, operands := asSum(e); operands[0] != e {
		return c.operate(e, in, operands...)
	}
	return c.operate(e, instruction{op: operations[e.text]}, e.parts...)
}

// asSum takes as much of an expression as one opSum can do: up to three terms, and their
// division by a power of two. If that is nothing, the expression is the only operand.
func asSum(e *expression) (in instruction, operands []*expression) {
	if e.kind != arithmetic || e.parts[1].kind != wholeNumber {
		return instruction{op: opSum}, terms(e)
	}
	switch left, number := e.parts[0], e.parts[1].whole; {
	case e.text == "-":
		return instruction{op: opSum}, []*expression{left, wholeOf(-number)}
	case e.text == "//" && bits.OnesCount64(uint64(number)) == 1:
		return instruction{op: opSum, shift: uint8(bits.TrailingZeros64(uint64(number)))}, terms(left)
	default:
		return instruction{op: opSum}, terms(e)
	}
}

// terms splits an expression into at most three that add up to it.
func terms(e *expression) []*expression {
	switch {
	case !e.is(arithmetic, "+"):
		return []*expression{e}
	case e.parts[0].is(arithmetic, "+"):
		return []*expression{e.parts[0].parts[0], e.parts[0].parts[1], e.parts[1]}
	default:
		return e.parts
	}
}

func (c *compiler) call(e *expression) register {
	op, first := operations[e.text], e.parts[0]
	switch {
	case e.text == "abs":
		held := c.value(first)
		result := c.borrow()
		c.at = e.place
		c.emit(instruction{op: opSubtract, to: result, b: held})
		c.emit(instruction{op: opMax, to: result, a: result, b: held})
		return result
	case first.is(arithmetic, "/"):
		return c.operate(first, instruction{op: op}, first.parts...)
	case len(e.parts) == 1: // the floor or the ceiling of a whole number
		return c.value(first)
	default:
		last := len(e.parts) - 1
		if last > 1 {
			first = &expression{kind: call, place: e.place, text: e.text, parts: e.parts[:last]}
		}
		return c.operate(e, instruction{op: op}, first, e.parts[last])
	}
}

// branching writes the code for a value that takes jumps.
func (c *compiler) branching(e *expression) register {
	result := c.borrow()
	set := func(value *expression) {
		defer c.release(c.temporary)
		c.move(result, c.value(value))
	}
	switch e.kind {
	case conditional:
		c.choose(e.parts[0], func() { set(e.parts[1]) }, func() { set(e.parts[2]) })
	case logic:
		set(e.parts[0])
		decided := c.compare(result, "!=", zero, e.text == "or")
		set(e.parts[1])
		c.land(decided)
	default:
		c.choose(e, func() { set(wholeOf(1)) }, func() { set(wholeOf(0)) })
	}
	return result
}

// decimal is value for a side of a comparison with random().
func (c *compiler) decimal(e *expression) register {
	switch {
	case e.kind == decimalNumber:
		return c.constant(decimalBits(e.decimal))
	case e.is(call, "random"):
		return c.operate(e, instruction{op: opRandom})
	case e.is(arithmetic, "/"):
		return c.operate(e, instruction{op: opRatio}, e.parts...)
	default:
		return c.operate(e, instruction{op: opRatio}, e, wholeOf(1))
	}
}
