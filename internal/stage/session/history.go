package session

import (
	"slices"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// Each list of a history is cut to these, so that it fits a browser's storage. Its latest snapshot always stays.
const (
	mostSnapshots    = 100
	mostHistoryBytes = 1 << 20
)

// History has the runs that the reader can return to. In each list the latest comes last.
type History struct {
	Undo []Snapshot `json:"undo,omitempty"`
	Redo []Snapshot `json:"redo,omitempty"`
	// Tour is where the reader last left the tour.
	Tour *Snapshot `json:"tour,omitempty"`
	// Work has the fields of the latest practice with answers.
	Work []settings.Field `json:"work,omitempty"`
	// Lesson has the answers of the latest lesson that got any.
	Lesson *LessonWork `json:"lesson,omitempty" ts:"unknown"`
	// Notice is the key of what the reader is told of the latest change, if anything.
	Notice string `json:"notice,omitempty"`
	// TrialNote has the lab's own words for the notice of a trial, if it gave any.
	TrialNote string `json:"trialNote,omitempty"`
	// dragged tells that the drag under way has its snapshot already.
	dragged bool
}

// HistoryInfo is what the shell offers of the history.
type HistoryInfo struct {
	CanUndo bool   `json:"canUndo"`
	CanRedo bool   `json:"canRedo"`
	Notice  string `json:"notice"`
	// Trial tells that a trial of the lab stands in for the reader's run.
	Trial bool `json:"trial"`
}

func (s *Session) historyInfo() HistoryInfo {
	h := s.history
	if borrows(s.player.Wanted()) { // a tour's pages change the run all the time, and can set their scene again
		return HistoryInfo{}
	}
	info := HistoryInfo{CanUndo: len(h.Undo) > 0, CanRedo: len(h.Redo) > 0, Trial: h.Notice == trialNotice}
	if info.Trial && h.TrialNote != "" {
		info.Notice = h.TrialNote
	} else if h.Notice != "" {
		info.Notice = text.Get(h.Notice)
	}
	return info
}

func pushed(list []Snapshot, latest Snapshot) []Snapshot {
	list = append(list, latest)
	bytes := 0
	for age := range list {
		first := len(list) - 1 - age
		for _, field := range list[first].Fields {
			bytes += len(field.Value)
		}
		if age == mostSnapshots || age > 0 && bytes > mostHistoryBytes {
			return slices.Delete(list, 0, first+1)
		}
	}
	return list
}

// remember lets Undo return to a moment.
func (s *Session) remember(before moment) {
	h := &s.history
	h.Undo, h.Redo, h.Notice = pushed(h.Undo, before.snapshot()), nil, ""
	s.out.staleHistory = true
}

func (s *Session) setNotice(key string) {
	if key != s.history.Notice {
		s.history.Notice, s.out.staleHistory = key, true
	}
}

// doRecorded carries out an action, and remembers the run if the action replaces it. That goes by the scopes of
// settings, so a new action or setting needs no word here. An action with keepsHistory sees to this itself.
func (s *Session) doRecorded(a action, byHand bool) error {
	before := s.moment()
	var continues, edits, cancels, movesOn bool
	switch a := a.(type) {
	case *Set:
		continues = a.Continues
	case *Point:
		continues, edits = s.scene.Dragging, true
	case *PressKey:
		edits = true
	case *Cancel:
		cancels = true
	case *Play, *Step:
		movesOn = true
	}
	dragged := s.history.dragged && continues
	if err := a.do(s, byHand); err != nil {
		return err
	}
	s.history.dragged = dragged
	if _, keeps := a.(interface{ keepsHistory() }); keeps {
		return nil
	}
	after, h := s.player.Wanted(), &s.history
	switch {
	case borrows(before.settings):
		s.rememberTour(before)
	case borrows(after):
		s.borrowStage(before)
	case movesOn && h.Notice != trialNotice:
		s.setNotice("")
	case dragged || settings.Same(before.settings, after, settings.OfRun):
	case cancels && len(h.Undo) > 0 && slices.Equal(h.Undo[len(h.Undo)-1].Fields, s.moment().snapshot().Fields):
		h.Undo, h.Notice, s.out.staleHistory = h.Undo[:len(h.Undo)-1], "", true
	case byHand:
		s.remember(before)
		h.Notice, h.dragged = lossNotice(before.settings, after, edits), true
	case len(h.Undo)+len(h.Redo) > 0: // else the figure is a script's alone, and the reader has nothing to lose
		s.remember(before)
	}
	return nil
}

// lossNotice names what the reader had made and a change has taken. An edit on the stage takes only the picks.
func lossNotice(before, after settings.Settings, edited bool) string {
	switch {
	case !edited && before.Own != nil && (after.Own == nil || !slices.Equal(before.Own.Edges, after.Own.Edges)):
		return "history.lostGraph"
	case !edited && before.Loads != nil && !slices.Equal(before.Loads, after.Loads):
		return "history.lostLoads"
	case len(before.Picks) > 0 && len(after.Picks) == 0:
		return "history.lostPicks"
	default:
		return ""
	}
}

// Undo returns to the run before the latest change. Without one it does nothing.
type Undo struct{ waiting }

func (Undo) keepsHistory() {}

func (Undo) do(s *Session, _ bool) error { return s.exchange(&s.history.Undo, &s.history.Redo) }

// Redo takes back an Undo.
type Redo struct{ waiting }

func (Redo) keepsHistory() {}

func (Redo) do(s *Session, _ bool) error { return s.exchange(&s.history.Redo, &s.history.Undo) }

// exchange puts the latest snapshot of one list on the stage, and the present one on the other list.
func (s *Session) exchange(from, to *[]Snapshot) error {
	now := s.moment()
	if len(*from) == 0 || borrows(now.settings) {
		return nil
	}
	if err := s.restoreLatest(from); err != nil {
		return err
	}
	*to = pushed(*to, now.snapshot())
	return nil
}

func (s *Session) restoreLatest(list *[]Snapshot) error {
	last := len(*list) - 1
	if err := s.restore((*list)[last]); err != nil {
		return err
	}
	*list, s.history.Notice, s.out.staleHistory = (*list)[:last], "", true
	return nil
}
