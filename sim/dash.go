package sim

import (
	"unsafe"

	"evenout/internal/balance"
	"evenout/internal/random"
)

// dash takes up to limit steps from t while their drops fit in slack. It also
// stops at a draw that may be rejected, so that its loops need no calls.
func dash(loads []int64, draw random.Pairs, t, limit, slack int64) (taken, slackLeft int64) {
	first, n, doubt := unsafe.Pointer(&loads[0]), uint64(len(loads)), draw.Doubt()
	left, slack := dashByFours(first, n, draw.Stream.State(t), doubt, limit, slack)
	for taken = limit - left; taken < limit; taken++ {
		a, b := random.Scale(random.Mix(draw.Stream.State(t+taken)), n)
		if doubtful(a, b, doubt) {
			break
		}
		u, v := locate(first, a, b)
		if drop(u, v) > slack {
			break
		}
		slack -= drop(u, v)
		*u, *v = balance.Share(*u + *v)
	}
	return taken, slack
}

// dashByFours is the hot loop. Drawing four pairs before it touches a load lets
// the processor overlap them, and spares WebAssembly three of four loop jumps.
func dashByFours(first unsafe.Pointer, n, state uint64, doubt uint32, steps, slack int64) (stepsLeft, slackLeft int64) {
	for ; steps >= 4; steps -= 4 {
		a, b := random.Scale(random.Mix(state), n)
		if doubtful(a, b, doubt) {
			break
		}
		u0, v0 := locate(first, a, b)
		state += random.Gamma
		a, b = random.Scale(random.Mix(state), n)
		if doubtful(a, b, doubt) {
			break
		}
		u1, v1 := locate(first, a, b)
		state += random.Gamma
		a, b = random.Scale(random.Mix(state), n)
		if doubtful(a, b, doubt) {
			break
		}
		u2, v2 := locate(first, a, b)
		state += random.Gamma
		a, b = random.Scale(random.Mix(state), n)
		if doubtful(a, b, doubt) {
			break
		}
		u3, v3 := locate(first, a, b)
		state += random.Gamma

		if slack -= drop(u0, v0); slack < 0 {
			return steps, slack + drop(u0, v0)
		}
		*u0, *v0 = balance.Share(*u0 + *v0)
		if slack -= drop(u1, v1); slack < 0 {
			return steps - 1, slack + drop(u1, v1)
		}
		*u1, *v1 = balance.Share(*u1 + *v1)
		if slack -= drop(u2, v2); slack < 0 {
			return steps - 2, slack + drop(u2, v2)
		}
		*u2, *v2 = balance.Share(*u2 + *v2)
		if slack -= drop(u3, v3); slack < 0 {
			return steps - 3, slack + drop(u3, v3)
		}
		*u3, *v3 = balance.Share(*u3 + *v3)
	}
	return steps, slack
}

func doubtful(a, b uint64, doubt uint32) bool { return uint32(a) < doubt || uint32(b) < doubt }

// locate needs no bounds check: a node is always below n.
func locate(first unsafe.Pointer, a, b uint64) (u, v *int64) {
	nodeU, nodeV := random.Nodes(a, b)
	return (*int64)(unsafe.Add(first, nodeU*8)), (*int64)(unsafe.Add(first, nodeV*8))
}

// drop is balance.Drop for gaps whose square fits in 63 bits.
func drop(u, v *int64) int64 { return (*u - *v) * (*u - *v) >> 1 }
