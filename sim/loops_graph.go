package sim

import (
	"unsafe"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// The hot loops of loops.go, for a graph with a list of edges. That list is read
// as 2E ends, of which k and k^1 belong to one edge.

// loadsOfEdge returns the loads of an end and of the other end of its edge.
func loadsOfEdge[L whole](firstLoad, firstEnd unsafe.Pointer, end uint64) (u, v *L) {
	size := unsafe.Sizeof(*u)
	return (*L)(unsafe.Add(firstLoad, uintptr(*(*uint32)(unsafe.Add(firstEnd, end*4)))*size)),
		(*L)(unsafe.Add(firstLoad, uintptr(*(*uint32)(unsafe.Add(firstEnd, (end^1)*4)))*size))
}

// countedEdgeSteps takes steps while their drops fit in slack.
func countedEdgeSteps[L whole](loads []L, draw *pairDraw, t, limit, slack int64) (taken, slackLeft int64) {
	firstLoad, firstEnd := unsafe.Pointer(&loads[0]), unsafe.Pointer(&draw.edges[0])
	state, ends, rejectBelow, left := draw.ends.Stream.State(t-1), draw.ends.Ends, draw.ends.RejectBelow, limit
	for ; left > 0; left-- {
		state += random.Gamma
		product := random.Mix(state) >> 32 * ends
		if uint32(product) < rejectBelow {
			break
		}
		u, v := loadsOfEdge[L](firstLoad, firstEnd, product>>32)
		drop := smallDrop(*u - *v)
		if *u+*v < 0 || drop > slack {
			break
		}
		slack -= drop
		*u, *v = balance.Share(*u + *v)
	}
	return limit - left, slack
}

// bareEdgeSteps keeps no statistics.
func bareEdgeSteps[L whole](loads []L, draw *pairDraw, t, limit int64) (taken int64) {
	firstLoad, firstEnd := unsafe.Pointer(&loads[0]), unsafe.Pointer(&draw.edges[0])
	state, ends, rejectBelow, left := draw.ends.Stream.State(t-1), draw.ends.Ends, draw.ends.RejectBelow, limit
	for ; left > 0; left-- {
		state += random.Gamma
		product := random.Mix(state) >> 32 * ends
		u, v := loadsOfEdge[L](firstLoad, firstEnd, product>>32)
		if uint32(product) < rejectBelow || *u+*v < 0 {
			break
		}
		*u, *v = balance.Share(*u + *v)
	}
	return limit - left
}
