package sim

func lowestOfTop(size, k int) int { return size - k }

// handOverTop moves the top tokens one at a time, so that they arrive reversed.
func handOverTop(top, landing []int32) {
	for i := range landing {
		landing[i] = top[len(top)-1-i]
	}
}
