package motion

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/sim"
)

const (
	// mostPairsShown is the most pairs of a round that fly at one time.
	mostPairsShown = 300
	// readableSeconds is the least time in which a step can be followed.
	readableSeconds = 0.45
	// fadeSeconds is the time that the marks of a step take to come or go.
	fadeSeconds = 0.25
	// A still shows whole piles, as far as this many tokens below those that move.
	stillDepth = 130
)

// Animator holds the flights on show, oldest first. The latest stays after it
// has landed, so that the step can still be read.
type Animator struct {
	Flights []*Flight
	// Still lands each flight at once, for a picture of before and after.
	Still bool

	spare   []*Flight
	serial  int
	cutter  cutter
	arrival map[sim.Place]handover
	// jumped tells that no step has been shown since the last Clear.
	jumped bool
}

// Add starts the flight of the simulation's latest step.
func (a *Animator) Add(w *runs.Simulation, s settings.Settings, seconds float64) {
	exchanges, overlap := w.Run.Last().Exchanges, 1
	if seconds < readableSeconds {
		overlap = max(1, int(seconds*s.Speed))
	}
	crowded := len(exchanges)*overlap > mostPairsShown
	a.jumped = false
	if a.Still || crowded {
		a.Rush()
	}
	if crowded {
		return
	}
	f := &Flight{}
	if last := len(a.spare) - 1; last >= 0 {
		f, a.spare = a.spare[last], a.spare[:last]
	}
	s = runs.Drawn(s, w.Run)
	a.begin(f, w, s, w.Run.Last(), seconds)
	modes, depth := s.Modes(), 0.0
	if a.Still && f.Traced() {
		depth = stillDepth
	}
	for i := range f.Lanes {
		if len(modes) == 0 {
			plainPieces(&f.Lanes[i], w.Run.Last())
		} else {
			a.cutter.tokens(&f.Lanes[i], w.Run, modes[i], overlap*len(modes), depth)
		}
		a.takeOver(f, i)
	}
	a.cutter.rank(f)
	for _, older := range a.Flights {
		if !older.Landed() {
			// An older flight must not outlast one that rests on it.
			older.Seconds = min(older.Seconds, 0.999*seconds/(1-older.Progress))
		}
	}
	a.Flights = append(a.Flights, f)
}

// ShowLanded marks a latest step that has no flight, as after a seek or fast play.
func (a *Animator) ShowLanded(w *runs.Simulation, s settings.Settings) {
	if count := len(w.Run.Last().Exchanges); len(a.Flights) > 0 || count == 0 || count > mostPairsShown {
		return
	}
	atOnce := a.jumped || a.Still
	a.Add(w, s, readableSeconds)
	a.Flights[0].Progress = 1
	if !atOnce {
		a.Flights[0].Marks = 0
	}
}

// Latest returns the newest flight, or nil.
func (a *Animator) Latest() *Flight {
	if len(a.Flights) == 0 {
		return nil
	}
	return a.Flights[len(a.Flights)-1]
}

// Flying reports whether any flight has not landed yet.
func (a *Animator) Flying() bool { return len(a.Flights) > 0 && !a.Latest().Landed() }

// begin empties a flight for the latest step or a part of it, and keeps its memory.
func (a *Animator) begin(f *Flight, w *runs.Simulation, s settings.Settings, report sim.Report, seconds float64) {
	a.serial++
	modes := s.Modes()
	f.T, f.Progress, f.Seconds, f.serial = w.Run.T(), 0, seconds, a.serial
	f.Marks, f.Readable = 1, a.Still || seconds >= readableSeconds
	if a.Still {
		f.Progress = 1
	}
	f.Exchanges, f.OneMeeting = append(f.Exchanges[:0], Links(report)...), len(report.Exchanges) == 1
	f.Members, f.OverlayMembers = AppendMembers(f.Members[:0], report), f.OverlayMembers[:0]
	if w.OverlayRun != nil {
		f.OverlayMembers = AppendMembers(f.OverlayMembers, w.OverlayRun.Last())
	}
	lanes := max(len(modes), 1)
	f.Lanes = slices.Grow(f.Lanes[:0], lanes)[:lanes]
	for i := range f.Lanes {
		lane := &f.Lanes[i]
		lane.Mode, lane.Pieces, lane.Floors = "", lane.Pieces[:0], lane.Floors[:0]
		if s.HasModes() {
			lane.Mode = modes[i].In(report.Phase)
		}
	}
}

// takeOver hands the pieces that older flights are still carrying to a node to
// the new flight which disturbs them, so that they turn in mid-air.
func (a *Animator) takeOver(f *Flight, index int) {
	if len(a.Flights) == 0 {
		return
	}
	if a.arrival == nil {
		a.arrival = map[sim.Place]handover{}
	}
	clear(a.arrival)
	lane, floors := &f.Lanes[index], a.cutter.floorsOf(&f.Lanes[index])
	for _, older := range a.Flights {
		for i := range older.Lanes[index].Pieces {
			p := &older.Lanes[index].Pieces[i]
			floor, disturbed := floors[p.ToNode]
			switch {
			case p.Gone || p.Leaves || !disturbed || p.To+p.Span <= floor:
			case p.To < floor:
				p.Span = floor - p.To
			default:
				p.Gone = true
				if p.Token != NoToken && p.Span == 1 {
					a.arrival[sim.Place{Node: int32(p.ToNode), Height: int32(p.To)}] = handover{p, older, older.serial}
				}
			}
		}
	}
	for i := range lane.Pieces {
		p := &lane.Pieces[i]
		if !p.Appears {
			p.earlier = a.arrival[sim.Place{Node: int32(p.FromNode), Height: int32(p.From)}]
		}
	}
}

// Rush drops the flights, for steps that come too fast to show.
func (a *Animator) Rush() {
	for _, f := range a.Flights {
		a.retire(f)
	}
	a.Flights, a.jumped = a.Flights[:0], false
}

// Clear drops the flights, for a state that does not follow on from the last.
func (a *Animator) Clear() {
	a.Rush()
	a.jumped = true
}

func (a *Animator) retire(f *Flight) {
	f.serial = 0
	a.spare = append(a.spare, f)
}

// Advance lets time pass, and reports whether anything moved.
func (a *Animator) Advance(seconds float64) (moved bool) {
	latest, kept := a.Latest(), 0
	a.Flights = slices.DeleteFunc(a.Flights, func(f *Flight) bool {
		stays := f == latest && f.Readable
		moved = moved || !stays || !f.Landed() || f.Marks < 1
		if stays {
			f.Marks = min(1, f.Marks+seconds/fadeSeconds)
		} else if f.Landed() {
			f.Marks = max(0, f.Marks-seconds/fadeSeconds)
		}
		f.Progress = min(1, f.Progress+seconds/f.Seconds)
		// Flights leave oldest first, since a newer one may carry an older one's pieces.
		if kept > 0 || stays || !f.Landed() || f.Readable && f.Marks > 0 {
			kept++
			return false
		}
		a.retire(f)
		return true
	})
	return moved
}
