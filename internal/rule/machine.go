package rule

import (
	"errors"
	"math"

	"evenout/sim"
)

// A register is a byte, so that no access needs a bounds check. Register 0 holds
// zero, and the parameters follow. A decimal is kept as its bits.
type (
	register  uint8
	registers [256]int64
)

const zero, firstParameter register = 0, 1

type operation uint8

const (
	opSum          operation = iota // to = (a + b + c) >> shift, which is all of an average
	opReturnPair                    // the two loads are the sums of this instruction and of the next
	opReturn                        // the loads are a, b, c and to
	opJumpLess                      // go to target if a < b
	opJumpAtLeast                   // … if a ≥ b
	opJumpEqual                     // … if a = b
	opJumpUnequal                   // … if a ≠ b
	opSubtract                      // to = a − b
	opMultiply                      // to = a · b
	opFloorDivide                   // to = ⌊a / b⌋
	opCeilDivide                    // to = ⌈a / b⌉
	opRemainder                     // to = a − b⌊a / b⌋
	opMin                           // to = min(a, b)
	opMax                           // to = max(a, b)
	opN                             // to = n
	opT                             // to = t
	opR                             // to = r
	opNode                          // to = nodes[a], of which there are b
	opRandint                       // to = randint(a, b)
	opRandom                        // to = the decimal random()
	opRatio                         // to = the decimal a / b, or a negative number if that is one
	opRequire                       // fail unless a is set, which tells that the variable b has a value
	opWrongResults                  // fail, because target results are returned
)

type instruction struct {
	op          operation
	to, a, b, c register
	shift       uint8
	target      uint16
}

// machine is the working memory of one run.
type machine struct {
	registers registers
	// latest is the instruction that ran last.
	latest int
}

// The causes of failure. Explain puts them in words.
var (
	errOverflow = errors.New("a value passes 64 bits")
	errDivision = errors.New("division by zero")
	errOperands = errors.New("the instruction cannot take these operands")
)

// sum works out an opSum. overflow is negative if a partial sum passes 64 bits.
func sum(a, b, c int64, shift uint8) (result, overflow int64) {
	two := a + b
	three := two + c
	return three >> (shift & 63), (a^two)&(b^two) | (two^three)&(c^three)
}

// runner returns the function that runs the program. It is a closure, and makes no call
// for the usual instructions, because each call is slow as wasm. Inlined, it
// would make a copy of the closure into which the compiler inlines nothing.
//
//go:noinline
func (p *Program) runner() func(*sim.Meeting) error {
	code := p.code
	return func(m *sim.Meeting) error {
		vm, ok := m.Scratch.(*machine)
		if !ok {
			vm = &machine{registers: p.constants}
			m.Scratch = vm
		}
		r := &vm.registers
		r[1], r[2], r[3], r[4] = m.Loads[0], m.Loads[1], m.Loads[2], m.Loads[3]
		for at := 0; ; at++ {
			in := &code[at]
			vm.latest = at
			switch {
			case in.op == opReturnPair:
				next := &code[at+1]
				u, overflowU := sum(r[in.a], r[in.b], r[in.c], in.shift)
				v, overflowV := sum(r[next.a], r[next.b], r[next.c], next.shift)
				m.Loads[0], m.Loads[1] = u, v
				if overflowU|overflowV < 0 {
					return errOverflow
				}
				return nil
			case in.op == opSum:
				result, overflow := sum(r[in.a], r[in.b], r[in.c], in.shift)
				r[in.to] = result
				if overflow < 0 {
					return errOverflow
				}
			case in.op == opReturn:
				m.Loads[0], m.Loads[1], m.Loads[2], m.Loads[3] = r[in.a], r[in.b], r[in.c], r[in.to]
				return nil
			case in.op <= opJumpUnequal:
				holds := r[in.a] < r[in.b]
				if in.op >= opJumpEqual {
					holds = r[in.a] == r[in.b]
				}
				if holds == (in.op == opJumpLess || in.op == opJumpEqual) {
					at = int(in.target) - 1
				}
			default:
				result, err := calculate(in.op, r[in.a], r[in.b], m)
				if err != nil {
					return err
				}
				r[in.to] = result
			}
		}
	}
}

func calculate(op operation, a, b int64, m *sim.Meeting) (int64, error) {
	switch op {
	case opSubtract:
		return a - b, errorIf((a^b)&(a^(a-b)) < 0, errOverflow)
	case opMultiply:
		small := a == int64(int32(a)) && b == int64(int32(b))
		return a * b, errorIf(!small && a != 0 && (a*b/a != b || a == -1 && b == math.MinInt64), errOverflow)
	case opFloorDivide, opCeilDivide, opRemainder, opRatio:
		return divide(op, a, b)
	case opMin:
		return min(a, b), nil
	case opMax:
		return max(a, b), nil
	case opN:
		return int64(m.N), nil
	case opT:
		return m.T, nil
	case opR:
		return m.Rounded(), nil
	case opNode:
		if a < -b || a >= b {
			return 0, errOperands
		}
		return int64(m.Nodes[(a+b)%b]), nil
	case opRandint:
		if a > b {
			return 0, errOperands
		}
		return m.Between(a, b), nil
	case opRandom:
		return decimalBits(m.Float()), nil
	case opRequire:
		return 0, errorIf(a == 0, errOperands)
	default:
		return 0, errOperands
	}
}

func errorIf(failed bool, err error) error {
	if failed {
		return err
	}
	return nil
}

// divide rounds as Python does, where Go rounds towards zero.
func divide(op operation, a, b int64) (int64, error) {
	if b == 0 {
		return 0, errDivision
	}
	quotient, remainder := a/b, a%b
	if remainder != 0 && remainder^b < 0 {
		quotient, remainder = quotient-1, remainder+b
	}
	switch {
	case op == opRatio:
		return decimalBits(float64(a) / float64(b)), nil
	case op == opRemainder:
		return remainder, nil
	case op == opCeilDivide && remainder != 0:
		return quotient + 1, nil
	default:
		return quotient, errorIf(a == math.MinInt64 && b == -1, errOverflow)
	}
}

// decimalBits keeps the order of two decimals if one is positive, as random() is.
// So the jumps for whole numbers can compare them.
func decimalBits(x float64) int64 { return int64(math.Float64bits(x)) }
