package rule

import (
	"math/bits"

	"evenout/sim"
)

// compiler writes the code for a checked function. Variables and constants take
// registers from the bottom up, and intermediate results from the top down.
type compiler struct {
	*Program
	nodes     int
	variables map[string]register
	// flags has a register for each doubtful variable, which tells whether it has a value.
	flags   map[string]register
	numbers map[int64]register
	// Registers below kept are in use for good, and those from temporary on for now.
	// lowest is the least that temporary has been.
	kept, temporary, lowest int
	// at is the place in the text that is being compiled.
	at place
}

// jumps lists instructions whose target is not known yet.
type jumps []int

func compile(f *function, names variables) *Program {
	c := compiler{
		Program: &Program{names: map[register]string{}}, nodes: len(f.parameters), at: f.name.place,
		variables: map[string]register{}, flags: map[string]register{}, numbers: map[int64]register{0: zero},
		kept: int(firstParameter) + sim.MaxMeeting, temporary: len(registers{}), lowest: len(registers{}),
	}
	for i, name := range names.all {
		c.variables[name] = firstParameter + register(i)
		if i >= c.nodes {
			c.variables[name] = c.keep()
		}
		c.names[c.variables[name]] = name
		if names.doubtful[name] {
			c.flags[name] = c.keep()
			c.move(c.flags[name], zero)
		}
	}
	c.block(f.body)
	c.at.line = f.lastLine
	c.emit(instruction{op: opWrongResults})
	return c.Program
}

func (c *compiler) keep() register {
	c.kept++
	c.checkRoom()
	return register(c.kept - 1)
}

func (c *compiler) borrow() register {
	c.temporary--
	c.lowest = min(c.lowest, c.temporary)
	c.checkRoom()
	return register(c.temporary)
}

func (c *compiler) checkRoom() {
	if c.kept > c.lowest {
		c.at.refuse("rule.tooManyValues", "max", len(registers{})-int(firstParameter)-sim.MaxMeeting)
	}
}

func (c *compiler) constant(value int64) register {
	if _, known := c.numbers[value]; !known {
		c.numbers[value] = c.keep()
		c.constants[c.numbers[value]] = value
	}
	return c.numbers[value]
}

func (c *compiler) emit(in instruction) {
	c.code, c.lines = append(c.code, in), append(c.lines, c.at.line)
}

func (c *compiler) move(to, from register) {
	if to != from {
		c.emit(instruction{op: opSum, to: to, a: from})
	}
}

func (c *compiler) jump(op operation, a, b register) jumps {
	c.emit(instruction{op: op, a: a, b: b})
	return jumps{len(c.code) - 1}
}

// land makes the jumps lead to the next instruction.
func (c *compiler) land(list jumps) {
	for _, i := range list {
		c.code[i].target = uint16(len(c.code))
	}
}

// choose writes the code of an if with its else.
func (c *compiler) choose(condition *expression, then, otherwise func()) {
	toOtherwise := c.jumpIf(condition, false)
	then()
	toEnd := c.jump(opJumpEqual, zero, zero)
	c.land(toOtherwise)
	otherwise()
	c.land(toEnd)
}

func (c *compiler) block(body []*statement) {
	for _, s := range body {
		c.at, c.temporary = s.place, len(registers{})
		if s.kind == ifStatement {
			c.choose(s.value, func() { c.block(s.then) }, func() { c.block(s.otherwise) })
		} else {
			c.deliver(s, s.value)
		}
	}
}

// deliver returns or assigns the values of e, as the statement says.
func (c *compiler) deliver(s *statement, e *expression) {
	if e.kind == conditional {
		c.choose(e.parts[0], func() { c.deliver(s, e.parts[1]) }, func() { c.deliver(s, e.parts[2]) })
		return
	}
	var results []register
	for _, item := range items(e) {
		results = append(results, c.value(item))
		if s.kind == assignStatement && e.kind == tuple && item.kind == variable {
			copied := c.borrow() // the variable may be assigned before its old value is
			c.move(copied, results[len(results)-1])
			results[len(results)-1] = copied
		}
	}
	c.at = s.place
	for _, target := range s.targets {
		for i, name := range items(target) {
			c.move(c.variables[name.text], results[i])
			if flag, doubtful := c.flags[name.text]; doubtful {
				c.move(flag, c.constant(1))
			}
		}
	}
	if s.kind == returnStatement && len(results) != c.nodes {
		c.emit(instruction{op: opWrongResults, target: uint16(len(results))})
	} else if s.kind == returnStatement {
		results = append(results, zero, zero, zero)
		c.emit(instruction{op: opReturn, a: results[0], b: results[1], c: results[2], to: results[3]})
	}
}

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
		return c.arithmetic(e, operations[e.text], e.parts[0], e.parts[1])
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
	var held [3]register
	for i, operand := range operands {
		held[i] = c.value(operand)
	}
	c.release(mark)
	c.at = e.place
	in.a, in.b, in.c, in.to = held[0], held[1], held[2], c.borrow()
	c.emit(in)
	return in.to
}

// arithmetic makes one instruction of up to three terms and their division by a power of two.
func (c *compiler) arithmetic(e *expression, op operation, left, right *expression) register {
	switch {
	case e.text == "+":
		return c.operate(e, instruction{op: opSum}, terms(e)...)
	case op == opSubtract && right.kind == wholeNumber:
		return c.operate(e, instruction{op: opSum}, left, wholeOf(-right.whole))
	case op == opFloorDivide && right.kind == wholeNumber && bits.OnesCount64(uint64(right.whole)) == 1:
		shift := uint8(bits.TrailingZeros64(uint64(right.whole)))
		return c.operate(e, instruction{op: opSum, shift: shift}, terms(left)...)
	default:
		return c.operate(e, instruction{op: op}, left, right)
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
		return c.arithmetic(first, op, first.parts[0], first.parts[1])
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
