package balance

import "math/bits"

// Wide is an unsigned 128-bit number: sums of squared loads reach 10²⁴.
type Wide struct{ Hi, Lo uint64 }

// Square returns x².
func Square(x int64) Wide {
	size := uint64(max(x, -x))
	if size < 1<<32 {
		return Wide{Lo: size * size}
	}
	hi, lo := bits.Mul64(size, size)
	return Wide{hi, lo}
}

// Plus returns w + x.
func (w Wide) Plus(x Wide) Wide {
	lo, carry := bits.Add64(w.Lo, x.Lo, 0)
	return Wide{w.Hi + x.Hi + carry, lo}
}

// Minus returns w − x.
func (w Wide) Minus(x Wide) Wide {
	lo, borrow := bits.Sub64(w.Lo, x.Lo, 0)
	return Wide{w.Hi - x.Hi - borrow, lo}
}

// Times returns w · k.
func (w Wide) Times(k uint64) Wide {
	hi, lo := bits.Mul64(w.Lo, k)
	return Wide{w.Hi*k + hi, lo}
}

// Half returns ⌊w/2⌋.
func (w Wide) Half() Wide { return Wide{w.Hi >> 1, w.Lo>>1 | w.Hi<<63} }

// Below reports whether w < x.
func (w Wide) Below(x uint64) bool { return w.Hi == 0 && w.Lo < x }

// Float returns w, rounded.
func (w Wide) Float() float64 { return float64(float64(w.Hi)*(1<<64)) + float64(w.Lo) }
