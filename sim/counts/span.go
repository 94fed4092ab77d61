package counts

import (
	"cmp"
	"slices"

	"evenout/sim/internal/balance"
	"evenout/sim/internal/random"
)

// span is a batch, or consecutive steps of one. The isolated steps fill the
// moments that the linked ones leave free, in a uniformly random order that is
// drawn only as far as splitting needs it.
type span struct {
	first, length int64 // in steps from the start of the batch
	isolated      []meeting
	linked        []timedMeeting
	closing       tally // after the last step
	// dated is set once linked is in order and has no earlier moments.
	dated bool
	// seed decides the split, so that it is the same whatever asks for it.
	seed uint64
}

// timedMeeting is one step that joins a node of load a and one of load b.
type timedMeeting struct {
	a, b int64
	when moment
}

// size is what it takes to go through the span.
func (s *span) size() int64 { return int64(len(s.isolated) + len(s.linked)) }

// meetings yields all steps, in no particular order.
func (s *span) meetings(yield func(meeting) bool) {
	for _, m := range s.isolated {
		if !yield(m) {
			return
		}
	}
	for _, m := range s.linked {
		if !yield(meeting{m.a, m.b, 1}) {
			return
		}
	}
}

// split halves a span of two steps or more, and uses it up. It takes the tally
// before the first step.
func (s *span) split(thresholds *balance.Thresholds, opening tally) (early, late span) {
	source := random.Stream(s.seed).At(0)
	if !s.dated {
		date(&source, s.linked, s.length)
	}
	early = span{first: s.first, length: s.length / 2, dated: true, seed: source.Uint64()}
	late = span{first: s.first + early.length, length: s.length - early.length, dated: true, seed: source.Uint64()}

	cut, _ := slices.BinarySearchFunc(s.linked, late.first, func(m timedMeeting, step int64) int {
		return cmp.Compare(int64(m.when.step), step)
	})
	early.linked, late.linked = s.linked[:cut], s.linked[cut:]

	unplaced, free := s.length-int64(len(s.linked)), early.length-int64(cut)
	early.isolated, late.isolated = make([]meeting, 0, min(free, int64(len(s.isolated)))), s.isolated[:0]
	for _, m := range s.isolated {
		count := hypergeometric(&source, unplaced, m.count, free)
		unplaced, free = unplaced-m.count, free-count
		if count > 0 {
			early.isolated = append(early.isolated, meeting{m.a, m.b, count})
		}
		if count < m.count {
			late.isolated = append(late.isolated, meeting{m.a, m.b, m.count - count})
		}
	}
	early.closing, late.closing = opening.after(thresholds, &early), s.closing
	return early, late
}

// date gives each linked step of a batch its own moment, and sorts them by it.
func date(source *random.Source, linked []timedMeeting, length int64) {
	used := make([]uint64, length/64+1)
	for i := range linked {
		when := &linked[i].when
		for when.earlier {
			if step := source.Below(uint64(when.step)); used[step/64]>>(step%64)&1 == 0 {
				*when = moment{step: int32(step)}
			}
		}
		used[when.step/64] |= 1 << (when.step % 64)
	}
	slices.SortFunc(linked, func(a, b timedMeeting) int { return cmp.Compare(a.when.step, b.when.step) })
}
