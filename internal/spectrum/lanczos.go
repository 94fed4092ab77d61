package spectrum

import "math"

const (
	// The estimate is final once half as many iterations again have moved it by
	// less than a tolerance: the fine one, or the coarse one after fineWork edge visits.
	fineTolerance, coarseTolerance = 1e-9, 2e-4
	fineWork                       = 50_000_000
	firstIterations                = 6
)

// lanczos finds the least eigenvalue of an operator on the vectors that sum to 0.
// It builds a tridiagonal matrix whose least eigenvalue falls towards that one,
// and keeps only three vectors: lost orthogonality repeats eigenvalues, but makes
// up none below the least.
type lanczos struct {
	apply                   operator
	cost                    int64 // of one apply, in edge visits
	previous, current, next []float64
	diagonal, beside        []float64
	// radius bounds the size of the tridiagonal matrix's eigenvalues.
	radius float64
	coarse bool
}

func newLanczos(n int, apply operator, cost int) *lanczos {
	l := &lanczos{
		apply: apply, cost: int64(cost), previous: make([]float64, n), current: make([]float64, n),
		next: make([]float64, n), beside: []float64{0},
	}
	var source noise
	for i := range l.current {
		l.current[i] = source.next()
	}
	centre(l.current)
	scale(l.current, 1/norm(l.current))
	return l
}

func (l *lanczos) finish() float64 {
	for done := false; !done; {
		done = l.refine()
	}
	return l.least()
}

// refine takes half as many iterations as it has so far, and reports whether the estimate is final.
func (l *lanczos) refine() (final bool) {
	before := math.Inf(1)
	if len(l.diagonal) > 0 {
		before = l.least()
	}
	for range max(firstIterations, len(l.diagonal)/2) {
		if !l.iterate() {
			return true
		}
	}
	change := (before - l.least()) / math.Abs(l.least())
	l.coarse = change > fineTolerance && change <= coarseTolerance && int64(len(l.diagonal))*l.cost > fineWork
	return l.coarse || change <= fineTolerance
}

// digits is how many digits of a final estimate are worth showing.
func (l *lanczos) digits() int {
	if l.coarse {
		return 4
	}
	return 7
}

// iterate reports false once the vectors span all that the first one can reach.
func (l *lanczos) iterate() (more bool) {
	behind := l.beside[len(l.beside)-1]
	l.apply(l.current, l.next)
	addTimes(l.next, -behind, l.previous)
	alpha := dot(l.next, l.current)
	addTimes(l.next, -alpha, l.current)
	centre(l.next)
	beta := norm(l.next)
	l.diagonal, l.beside = append(l.diagonal, alpha), append(l.beside, beta)
	l.radius = max(l.radius, math.Abs(alpha)+beta+behind)
	scale(l.next, 1/beta)
	l.previous, l.current, l.next = l.current, l.next, l.previous
	return beta > 1e-12*l.radius
}

// least is the least eigenvalue of the tridiagonal matrix, by bisection.
func (l *lanczos) least() float64 {
	low, high := -l.radius, l.radius
	for range 80 {
		if middle := (low + high) / 2; l.allAbove(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

// allAbove reports whether the matrix minus x is positive definite, which its pivots tell.
func (l *lanczos) allAbove(x float64) bool {
	pivot := 1.0
	for i, alpha := range l.diagonal {
		pivot = alpha - x - l.beside[i]*l.beside[i]/pivot
		if pivot <= 0 {
			return false
		}
	}
	return true
}
