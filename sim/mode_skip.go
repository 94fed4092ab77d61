package sim

func lowestOfEverySecond(size, k int) int { return size - 2*k + 1 }

// handOverEverySecond moves the top token and every second one below it, in
// their order. Those between them close the gaps.
func handOverEverySecond(top, landing []int32) {
	for i := range landing {
		landing[i] = top[2*i]
	}
	for i := range len(landing) - 1 {
		top[i] = top[2*i+1]
	}
}
