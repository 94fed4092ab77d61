package sim

import (
	"unsafe"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// The hot loops. Each stops at a draw that may be rejected, so that it needs no calls, and
// at two loads with a negative sum. It skips bounds checks, since a node is always below n.

// bareSteps takes the steps that are ahead, and keeps no statistics.
func bareSteps[L whole](loads []L, ahead *random.Ahead) (taken int64) {
	first, size := unsafe.Pointer(&loads[0]), uint64(unsafe.Sizeof(loads[0]))
	mixer, n, continued, begun, state := ahead.Mixer, ahead.N, ahead.Continued, ahead.Begun, ahead.Start
	for ; state != ahead.End; state += mixer.Gamma {
		a, b := random.Scale(mixer.Finish(continued), n)
		if uint32(a) < ahead.RejectBelow || uint32(b) < ahead.RejectBelow {
			break
		}
		i, j := a>>32, random.Other(a>>32, b>>32)
		continued, begun = mixer.Continue(begun), mixer.Begin(state)
		u, v := (*L)(unsafe.Add(first, i*size)), (*L)(unsafe.Add(first, j*size))
		if *u+*v < 0 {
			break
		}
		*u, *v = balance.Share(*u + *v)
	}
	return ahead.Taken(state)
}

// countedSteps is bareSteps that goes on while the drops fit in slack.
func countedSteps[L whole](loads []L, ahead *random.Ahead, slack int64) (taken, slackLeft int64) {
	first, size := unsafe.Pointer(&loads[0]), uint64(unsafe.Sizeof(loads[0]))
	mixer, n, continued, begun, state := ahead.Mixer, ahead.N, ahead.Continued, ahead.Begun, ahead.Start
	for ; state != ahead.End; state += mixer.Gamma {
		a, b := random.Scale(mixer.Finish(continued), n)
		if uint32(a) < ahead.RejectBelow || uint32(b) < ahead.RejectBelow {
			break
		}
		i, j := a>>32, random.Other(a>>32, b>>32)
		continued, begun = mixer.Continue(begun), mixer.Begin(state)
		u, v := (*L)(unsafe.Add(first, i*size)), (*L)(unsafe.Add(first, j*size))
		drop := smallDrop(*u - *v)
		if *u+*v < 0 || drop > slack {
			break
		}
		slack -= drop
		*u, *v = balance.Share(*u + *v)
	}
	return ahead.Taken(state), slack
}

// smallDrop is balance.Drop for a gap whose square fits in 63 bits.
func smallDrop[L whole](gap L) int64 { return int64(gap) * int64(gap) >> 1 }

// bareStepsInBatches is bareSteps for loads that outgrow a core's caches. With the draws
// out of the way, the processor can wait for the loads of many steps at once.
func bareStepsInBatches[L whole](loads []L, draw random.Pairs, t, limit int64) (taken int64) {
	first, size := unsafe.Pointer(&loads[0]), unsafe.Sizeof(loads[0])
	var batch [256][2]uint32
	for full := true; full; {
		drawn := draw.Fill(batch[:min(limit-taken, int64(len(batch)))], t+taken)
		for k := range drawn {
			pair := &drawn[k]
			u, v := (*L)(unsafe.Add(first, uintptr(pair[0])*size)), (*L)(unsafe.Add(first, uintptr(pair[1])*size))
			if *u+*v < 0 {
				return taken + int64(k)
			}
			*u, *v = balance.Share(*u + *v)
		}
		taken, full = taken+int64(len(drawn)), len(drawn) == len(batch)
	}
	return taken
}

// bareStepsByThrees is bareSteps for WebAssembly, where each turn of a loop is a costly
// jump. A fourth step runs out of registers. It may stop up to two steps early.
func bareStepsByThrees[L whole](loads []L, draw random.Pairs, t, limit int64) (taken int64) {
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
