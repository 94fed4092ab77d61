package session

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"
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
	// saved is the reader's state, put together from its parts as the shell does it.
	saved map[string]json.RawMessage
}

type answer struct {
	ID       int
	Result   json.RawMessage
	Error    string
	Run      *RunInfo
	Settings *SettingsInfo
	Job      *graphjob.Job
	Saved    map[string]json.RawMessage
}

func newRig(t failer, query string) *rig { return openRig(t, query, false) }

func openRig(t failer, query string, hasty bool) *rig {
	r := unopenedRig(t, hasty)
	r.do(Open{Changes: Changes{Fields: fields(query)}, Appearance: Appearance{Visible: true}})
	return r
}

// reloaded returns a new stage that has nothing but what the shell has saved.
func (r *rig) reloaded() *rig {
	next := unopenedRig(r.t, r.hasty)
	next.do(named("open", "saved", r.saved, "problems", r.info.State.Problems, "appearance", Appearance{Visible: true}))
	return next
}

func unopenedRig(t failer, hasty bool) *rig {
	r := &rig{
		t: t, hasty: hasty, answers: map[int]answer{}, clock: time.Unix(1, 0), tick: 200 * time.Microsecond, width: 1180,
	}
	r.Session = New(r.hear, func() time.Time {
		r.clock = r.clock.Add(r.tick)
		return r.clock
	})
	r.saved = map[string]json.RawMessage{}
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
	maps.Copy(r.saved, a.Saved)
	switch {
	case a.Job != nil:
		r.jobs = append(r.jobs, *a.Job)
	case a.Run != nil:
		r.info = *a.Run
	case a.ID != 0:
		r.answers[a.ID] = a
	}
}

// byHand marks an operation as one from a control.
type byHand struct{ operation any }

func setTo(query string) Set { return Set{Changes: Changes{Fields: fields(query)}} }

func fileOf(content string) OpenFile { return OpenFile{UserFile: UserFile{content: []byte(content)}} }

// start sends a command and does not wait for it. It takes a type of Actions or Questions, or a JSON object.
func (r *rig) start(operation any) (id int) {
	r.lastID++
	message := map[string]any{"id": r.lastID}
	if marked, ok := operation.(byHand); ok {
		operation, message["byHand"] = marked.operation, true
	}
	for name, fields := range operations {
		if fields == reflect.TypeOf(operation) {
			message["op"] = name
		}
	}
	var content []byte
	switch file := operation.(type) {
	case OpenFile:
		content = file.content
	case AskFits:
		content = file.content
	}
	own, _ := json.Marshal(operation)
	_ = json.Unmarshal(own, &message)
	encoded, _ := json.Marshal(message)
	id = r.lastID
	r.Receive(encoded, content)
	return id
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
	r.start(TakeGraphResult{result})
}

func (r *rig) try(c any) answer {
	r.t.Helper()
	id := r.start(c)
	for len(r.jobs) > 0 || r.Busy() && (!r.hasty || r.answers[id].ID == 0) {
		r.work()
	}
	a, ok := r.answers[id]
	if !ok {
		r.t.Fatalf("%T got no answer", c)
	}
	return a
}

func (r *rig) do(c any) json.RawMessage {
	r.t.Helper()
	a := r.try(c)
	if a.Error != "" {
		r.t.Fatalf("%+v: %s", c, a.Error)
	}
	return a.Result
}

// named returns a command as the shell writes it. After its name come the names and values of its fields.
func named(op string, fields ...any) map[string]any {
	message := map[string]any{"op": op}
	for field := range slices.Chunk(fields, 2) {
		message[field[0].(string)] = field[1]
	}
	return message
}

// call sends a command that needs no fields.
func (r *rig) call(op string) json.RawMessage {
	r.t.Helper()
	return r.do(named(op))
}

func (r *rig) set(query string) {
	r.t.Helper()
	r.do(setTo(query))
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
