package rule

import "evenout/sim"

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
	if s.kind == returnStatement && c.nodes == 2 && len(items(e)) == 2 {
		u := c.withOperands(asSum(e.parts[0]))
		v := c.withOperands(asSum(e.parts[1]))
		u.op, c.at = opReturnPair, s.place
		c.emit(u)
		c.emit(v)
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
