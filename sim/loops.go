package sim

import (
	"unsafe"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// The hot loops. Each stops at a draw that may be rejected, so that it needs no
// calls, and skips bounds checks, since a node is always below n.

// countedSteps takes up to limit steps from t while their drops fit in slack.
func countedSteps[L whole](loads []L, draw random.Pairs, t, limit, slack int64) (taken, slackLeft int64) {
	first, size, n := unsafe.Pointer(&loads[0]), uint64(unsafe.Sizeof(loads[0])), uint64(len(loads))
	state, rejectBelow, left := draw.Stream.State(t-1), draw.RejectBelow(), limit
	for ; left > 0; left-- {
		a, b := random.Scale(random.Mix(state+random.Gamma), n)
		state += random.Gamma
		if uint32(a) < rejectBelow || uint32(b) < rejectBelow {
			break
		}
		u, v := (*L)(unsafe.Add(first, a>>32*size)), (*L)(unsafe.Add(first, random.Other(a>>32, b>>32)*size))
		// This is balance.Drop for a gap whose square fits in 63 bits.
		drop := int64(*u-*v) * int64(*u-*v) >> 1
		if drop > slack {
			break
		}
		slack -= drop
		*u, *v = balance.Share(*u + *v)
	}
	return limit - left, slack
}

// bareSteps takes up to limit steps from t, but none whose loads have a negative
// sum. It may stop up to two steps early.
//
// Drawing three pairs before it touches a load lets the processor overlap them,
// and spares WebAssembly two of three loop jumps. A fourth runs out of registers.
func bareSteps[L whole](loads []L, draw random.Pairs, t, limit int64) (taken int64) {
	first, size, n := unsafe.Pointer(&loads[0]), uint64(unsafe.Sizeof(loads[0])), uint64(len(loads))
	state, rejectBelow, left := draw.Stream.State(t-1), draw.RejectBelow(), limit
	for ; left >= 3; left -= 3 {
		a, b := random.Scale(random.Mix(state+random.Gamma), n)
		state += random.Gamma
		if uint32(a) < rejectBelow || uint32(b) < rejectBelow {
			break
		}
		u0, v0 := a>>32, random.Other(a>>32, b>>32)
		a, b = random.Scale(random.Mix(state+random.Gamma), n)
		state += random.Gamma
		if uint32(a) < rejectBelow || uint32(b) < rejectBelow {
			break
		}
		u1, v1 := a>>32, random.Other(a>>32, b>>32)
		a, b = random.Scale(random.Mix(state+random.Gamma), n)
		state += random.Gamma
		if uint32(a) < rejectBelow || uint32(b) < rejectBelow {
			break
		}
		u2, v2 := a>>32, random.Other(a>>32, b>>32)

		u, v := (*L)(unsafe.Add(first, u0*size)), (*L)(unsafe.Add(first, v0*size))
		if *u+*v < 0 {
			break
		}
		*u, *v = balance.Share(*u + *v)
		u, v = (*L)(unsafe.Add(first, u1*size)), (*L)(unsafe.Add(first, v1*size))
		if *u+*v < 0 {
			return limit - left + 1
		}
		*u, *v = balance.Share(*u + *v)
		u, v = (*L)(unsafe.Add(first, u2*size)), (*L)(unsafe.Add(first, v2*size))
		if *u+*v < 0 {
			return limit - left + 2
		}
		*u, *v = balance.Share(*u + *v)
	}
	return limit - left
}
