package starts

import "math/bits"

// ramp gives node i the share (n−1−i)/(n(n−1)/2) of m. Shares are rounded by
// largest remainder, the first nodes winning a tie, so each is off by less than 1.
//
// That is ⌊(m·weight + lift)/total⌋ for the greatest lift that hands out at most
// m, and one more for the first of the nodes that a greater lift would raise.
func ramp(n, m int64, emit func(load, count int64)) {
	total := n * (n - 1) / 2
	lift := int64(0)
	for reach := int64(1) << bits.Len64(uint64(total)); reach > 0; reach >>= 1 {
		if lift+reach < total && floorSum(n, m, lift+reach, total) <= m {
			lift += reach
		}
	}
	left := m - floorSum(n, m, lift, total)
	for weight := n - 1; weight >= 0; {
		load, rest := divide(m, weight, lift, total)
		count := weight + 1
		if load > 0 {
			count = rest/m + 1
		}
		weight -= count
		if rest == total-1 && left > 0 {
			emit(load+1, 1)
			left, count = left-1, count-1
		}
		emit(load, count)
	}
}

// floorSum is Σ ⌊(slope·i + offset)/divisor⌋ over 0 ≤ i < n, by Euclid's steps.
func floorSum(n, slope, offset, divisor int64) (sum int64) {
	for n > 0 {
		sum += n*(n-1)/2*(slope/divisor) + n*(offset/divisor)
		slope, offset = slope%divisor, offset%divisor
		n, offset = divide(slope, n, offset, divisor)
		slope, divisor = divisor, slope
	}
	return sum
}

// divide returns (a·b + c)/divisor, where the product may pass 64 bits.
func divide(a, b, c, divisor int64) (quotient, rest int64) {
	hi, lo := bits.Mul64(uint64(a), uint64(b))
	lo, carry := bits.Add64(lo, uint64(c), 0)
	q, r := bits.Div64(hi+carry, lo, uint64(divisor))
	return int64(q), int64(r)
}
