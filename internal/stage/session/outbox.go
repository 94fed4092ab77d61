package session

import (
	"encoding/json"
	"slices"
	"time"
)

// updateInterval paces the readouts, which nobody can read at the frame rate.
const updateInterval = 80 * time.Millisecond

// outbox is what the shell has yet to be told.
type outbox struct {
	post func(message []byte)
	// waiting holds the commands that are answered when the seek is over.
	waiting []command
	// These tell which parts of an update are due.
	staleRun, staleSettings, staleHistory bool
	lastUpdate                            time.Time
	// seen is the ID of the latest action.
	seen int
}

func (o *outbox) send(m Message) {
	encoded, err := json.Marshal(m)
	if err != nil {
		panic(err)
	}
	o.post(encoded)
}

func (o *outbox) refuse(c command, err error) { o.send(Message{ID: c.ID, Error: err.Error()}) }

// flush tells the shell what has changed, then answers the commands that have
// taken effect. Unless it is urgent, an update may wait for the next call.
func (s *Session) flush(urgent bool) {
	o := &s.out
	if o.staleRun && (urgent || s.frames.now().Sub(o.lastUpdate) >= updateInterval) {
		update := Message{Run: s.runInfo(), Saved: s.unsaved(), Seen: o.seen}
		if o.staleSettings {
			update.Settings = s.settingsInfo()
		}
		o.send(update)
		o.staleRun, o.staleSettings, o.staleHistory, o.lastUpdate = false, false, false, s.frames.now()
	}
	if _, seeking := s.player.Seeking(); !seeking {
		o.waiting = slices.DeleteFunc(o.waiting, func(c command) bool {
			// A script gets the state only when it is complete, with the graph's λ₂, its practice and its lesson.
			complete := c.Quiet || s.analysis.job == 0 && s.knowsProgress() && s.knowsLesson()
			if complete {
				s.answerWithState(c)
			}
			return complete
		})
	}
}

func (s *Session) answerWithState(c command) {
	if c.Quiet {
		s.out.send(Message{ID: c.ID})
		return
	}
	state := s.player.Simulation().State(s.player.Settings())
	state.Playing, state.Problems, state.Practice = s.player.Playing(), s.problems, s.progress()
	state.Lesson = s.lessonProgress()
	s.out.send(Message{ID: c.ID, Result: state})
}
