package session

import (
	"encoding/json"
	"strings"
	"time"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	_ "evenout/internal/seeded"
	"evenout/internal/stage/graphjob"
	"evenout/internal/stage/graphjob/worker"
	"evenout/internal/stage/picture"
)

type failer interface {
	Helper()
	Fatalf(format string, args ...any)
}

// rig plays the shell's part, with a clock that ticks when it is read.
type rig struct {
	*Session
	t       failer
	clock   time.Time
	tick    time.Duration
	lastID  int
	answers map[int]answer
	info    RunInfo
	width   float64
	// hasty stops working once a command is answered, and leaves the timeline's marks unfound.
	hasty bool
	// settings is the latest SettingsInfo, and jobs are those that no worker has done yet.
	settings SettingsInfo
	jobs     []graphjob.Job
}

type answer struct {
	ID       int
	Result   json.RawMessage
	Error    string
	Run      *RunInfo
	Settings *SettingsInfo
	Job      *graphjob.Job
}

func newRig(t failer, query string) *rig { return openRig(t, query, false) }

func openRig(t failer, query string, hasty bool) *rig {
	r := &rig{t: t, hasty: hasty, answers: map[int]answer{}, clock: time.Unix(1, 0), tick: 200 * time.Microsecond, width: 1180}
	r.Session = New(r.hear, func() time.Time {
		r.clock = r.clock.Add(r.tick)
		return r.clock
	})
	r.do(Command{Op: "open", Fields: fields(query), Appearance: Appearance{Visible: true}})
	return r
}

func fields(query string) (list []settings.Field) {
	for part := range strings.FieldsFuncSeq(query, func(r rune) bool { return r == '&' }) {
		name, value, _ := strings.Cut(part, "=")
		list = append(list, settings.Field{Name: name, Value: value})
	}
	return list
}

func (r *rig) hear(encoded []byte) {
	var a answer
	if err := json.Unmarshal(encoded, &a); err != nil {
		r.t.Fatalf("%v", err)
	}
	if a.Settings != nil {
		r.settings = *a.Settings
	}
	switch {
	case a.Job != nil:
		r.jobs = append(r.jobs, *a.Job)
	case a.Run != nil:
		r.info = *a.Run
	default:
		r.answers[a.ID] = a
	}
}

// start sends a command and does not wait for it.
func (r *rig) start(c Command) (id int) {
	r.lastID++
	c.ID = r.lastID
	encoded, _ := json.Marshal(c)
	r.Receive(encoded, c.content)
	return c.ID
}

func (r *rig) finish() {
	for r.Busy() || len(r.jobs) > 0 {
		r.work()
	}
}

// work does a worker's job, or else a slice of a seek.
func (r *rig) work() {
	if len(r.jobs) > 0 {
		r.doJob()
	} else {
		r.Work()
	}
}

func (r *rig) doJob() {
	result := worker.Do(r.jobs[0])
	r.jobs = r.jobs[1:]
	r.start(Command{Op: "graphResult", Result: &result})
}

func (r *rig) try(c Command) answer {
	r.t.Helper()
	id := r.start(c)
	for len(r.jobs) > 0 || r.Busy() && (!r.hasty || r.answers[id].ID == 0) {
		r.work()
	}
	a, ok := r.answers[id]
	if !ok {
		r.t.Fatalf("%s got no answer", c.Op)
	}
	return a
}

func (r *rig) do(c Command) json.RawMessage {
	r.t.Helper()
	a := r.try(c)
	if a.Error != "" {
		r.t.Fatalf("%+v: %s", c, a.Error)
	}
	return a.Result
}

func (r *rig) call(op string, args ...string) json.RawMessage {
	r.t.Helper()
	return r.do(Command{Op: op, Args: args})
}

func (r *rig) set(query string) {
	r.t.Helper()
	r.do(Command{Op: "set", Fields: fields(query)})
}

func (r *rig) state() (state runs.State) {
	_ = json.Unmarshal(r.call("state"), &state)
	return state
}

func (r *rig) frame(seconds float64) *picture.Picture {
	r.clock = r.clock.Add(time.Duration(seconds * float64(time.Second)))
	pic := r.Frame(r.width, 420, 1)
	r.finish()
	return pic
}

func (r *rig) play(seconds float64) {
	for range int(seconds * 20) {
		r.frame(0.05)
	}
}
