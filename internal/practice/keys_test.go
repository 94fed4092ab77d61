package practice

// Every key is checked against brute force that knows nothing of the engine.

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"testing"
)

func startPiles(q Question) (piles [][]int32) {
	next := int32(0)
	for _, load := range q.Loads {
		pile := []int32{}
		for range load {
			pile, next = append(pile, next), next+1
		}
		piles = append(piles, pile)
	}
	return piles
}

func roundedOf(loads []int64) int {
	return int((2*sum(loads) + int64(len(loads))) / int64(2*len(loads)))
}

func byHand(u, v []int32, skip bool) Piles {
	u, v = append([]int32{}, u...), append([]int32{}, v...)
	giver, taker, count := &u, &v, len(u)-(len(u)+len(v)+1)/2
	if count < 0 {
		giver, taker, count = &v, &u, -count
	}
	landing, at := len(*taker), len(*giver)-1
	for range count {
		token := (*giver)[at]
		*giver = slices.Delete(*giver, at, at+1)
		if skip {
			*taker, at = slices.Insert(*taker, landing, token), at-2
		} else {
			*taker, at = append(*taker, token), at-1
		}
	}
	return Piles{u, v}
}

// mixes calls visit with every order of a pile's band.
func mixes(q Question, pile []int32, from int, visit func([]int32)) {
	r := roundedOf(q.Loads)
	from = max(from, r+2)
	end := min(len(pile), r+2*q.C+1)
	if from >= end {
		visit(pile)
	}
	for i := from; i < end; i++ {
		pile[from], pile[i] = pile[i], pile[from]
		mixes(q, pile, from+1, visit)
		pile[from], pile[i] = pile[i], pile[from]
	}
}

func everyShuffle(q Question, visit func(Piles)) {
	piles := startPiles(q)
	mixes(q, piles[*q.U], 0, func(u []int32) {
		mixes(q, piles[*q.V], 0, func(v []int32) { visit(byHand(u, v, false)) })
	})
}

// scaledPhi is n²Φ.
func scaledPhi(loads []int64) (total int64) {
	for _, load := range loads {
		off := load*int64(len(loads)) - sum(loads)
		total += off * off
	}
	return total
}

func met(loads []int64, u, v int) []int64 {
	after, both := slices.Clone(loads), loads[u]+loads[v]
	after[u], after[v] = both-both/2, both/2
	return after
}

func inBand(loads []int64) bool {
	r := int64(roundedOf(loads))
	return slices.Min(loads) >= r-1 && slices.Max(loads) <= r+1
}

func bruteForce(q Question) any {
	piles, n := startPiles(q), int64(len(q.Loads))
	step := func(skip bool) Piles { return byHand(piles[*q.U], piles[*q.V], skip) }
	height := func(after Piles) int {
		return max(slices.Index(after[0], int32(*q.Token)), slices.Index(after[1], int32(*q.Token))) - roundedOf(q.Loads)
	}
	named := func(names []string, holds ...bool) []string {
		return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !holds[slices.Index(names, name)] })
	}
	switch q.Kind {
	case Loads:
		after := met(q.Loads, *q.U, *q.V)
		return []int64{after[*q.U], after[*q.V]}
	case Move:
		return step(q.Mode == "skip")
	case Height:
		return height(step(q.Mode == "skip"))
	case Mode:
		shuffled := false
		everyShuffle(q, func(after Piles) { shuffled = shuffled || samePiles(after, *q.After) })
		return named([]string{"stack", "skip", "shuffle"},
			samePiles(step(false), *q.After), samePiles(step(true), *q.After), shuffled)
	case Chance:
		var good, all int64
		everyShuffle(q, func(after Piles) {
			all++
			if height(after) <= 1 {
				good++
			}
		})
		return big.NewRat(good, all).String()
	case Drop:
		return float64(scaledPhi(q.Loads)-scaledPhi(met(q.Loads, *q.U, *q.V))) / float64(n*n)
	case Best:
		byPhi, least := map[int64][][2]int{}, scaledPhi(q.Loads)
		for i := range q.Loads {
			for j := i + 1; j < len(q.Loads); j++ {
				phi := scaledPhi(met(q.Loads, i, j))
				byPhi[phi], least = append(byPhi[phi], [2]int{i, j}), min(least, phi)
			}
		}
		return byPhi[least]
	case Goals:
		furthest := max(slices.Max(q.Loads)*n-sum(q.Loads), sum(q.Loads)-slices.Min(q.Loads)*n)
		return named(goalNames, scaledPhi(q.Loads) < n*n*n, furthest <= 2*int64(q.C)*n, inBand(q.Loads))
	}
	states := [][]int64{q.Loads}
	for picks := 0; ; picks++ {
		if slices.ContainsFunc(states, inBand) {
			return picks
		}
		var next [][]int64
		for _, loads := range states {
			for pair := range int(n * n) {
				next = append(next, met(loads, pair/int(n), pair%int(n)))
			}
		}
		states = next
	}
}

func TestEveryKeyIsWhatBruteForceGives(t *testing.T) {
	for _, kind := range Kinds() {
		keys := map[string]bool{}
		for student := range 150 {
			q := Assignment{Kinds: []Kind{kind}, Seed: 3}.Question(strconv.Itoa(student), 0, 0)
			key := string(q.Key())
			keys[key] = true
			if want := string(encoded(bruteForce(q))); key != want {
				t.Fatalf("%s: got %s, want %s", encoded(q), key, want)
			}
			verdict, err := q.Judge(q.Key())
			if err != nil || !verdict.Right {
				t.Fatalf("%s: its key is not right: %v", encoded(q), err)
			}
			if problem := flawOf(q, key); problem != "" {
				t.Fatalf("%s: %s", encoded(q), problem)
			}
		}
		if len(keys) < 2 {
			t.Errorf("%s always has the answer %v", kind, keys)
		}
	}
}

func flawOf(q Question, key string) string {
	switch q.Kind {
	case Move, Height:
		stack, skip := q, q
		stack.Mode, skip.Mode = "stack", "skip"
		if string(stack.Key()) == string(skip.Key()) {
			return "stack and skip agree"
		}
	case Chance:
		if key == `"0/1"` || key == `"1/1"` {
			return "nothing is left to chance"
		}
	case Fewest:
		loads := q.Loads
		pairs, _ := q.Solution()
		for _, pair := range pairs {
			loads = met(loads, pair[0], pair[1])
		}
		if len(pairs) < 2 || !inBand(loads) {
			return fmt.Sprint("the solution is ", pairs)
		}
	case Mode:
		if _, mode := q.Solution(); !samePiles(q.stepped(mode), *q.After) {
			return "the solution is another step"
		}
	}
	return ""
}
