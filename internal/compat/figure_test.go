package compat_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/url"
	"strings"
	"testing"
	"time"

	"evenout/internal/stage/graphjob"
	"evenout/internal/stage/graphjob/worker"
	"evenout/internal/stage/session"
)

// figure talks to a session in JSON, as the shell does.
type figure struct {
	session *session.Session
	answer  object
	// address holds the settings that the address bar would show.
	address object
	// jobs are those that the shell would give to a worker.
	jobs []graphjob.Job
}

func openFigure(link string) *figure {
	f := &figure{}
	f.session = session.New(f.hear, time.Now)
	f.send(object{"op": "open", "fields": fieldsOfQuery(link), "appearance": object{"visible": true}}, nil)
	return f
}

func fieldsOfQuery(query string) (fields []object) {
	for part := range strings.FieldsFuncSeq(query, func(r rune) bool { return r == '&' }) {
		name, value, _ := strings.Cut(part, "=")
		value, _ = url.QueryUnescape(value)
		fields = append(fields, object{"name": name, "value": value})
	}
	return fields
}

func (f *figure) hear(encoded []byte) {
	var message struct {
		ID       int
		Result   object
		Error    string
		Settings *struct{ Query string }
		Job      *graphjob.Job
	}
	_ = json.Unmarshal(encoded, &message)
	if message.Job != nil {
		f.jobs = append(f.jobs, *message.Job)
	}
	if message.Settings != nil {
		f.address = object{}
		for _, field := range fieldsOfQuery(message.Settings.Query) {
			f.address[field["name"].(string)] = field["value"]
		}
	}
	if message.Error != "" {
		f.answer = object{"refused": true}
	} else if message.ID != 0 {
		f.answer = message.Result
	}
}

func (f *figure) send(command object, content []byte) object {
	command["id"], f.answer = 1, nil
	f.deliver(command, content)
	for len(f.jobs) > 0 {
		job := f.jobs[0]
		f.jobs = f.jobs[1:]
		f.deliver(object{"op": "graphResult", "result": worker.Do(job)}, nil)
	}
	return f.answer
}

func (f *figure) deliver(command object, content []byte) {
	encoded, _ := json.Marshal(command)
	f.session.Receive(encoded, content)
	for f.session.Busy() {
		f.session.Work()
	}
}

// call takes a method's name and its arguments.
func (f *figure) call(call []any) object {
	command := object{"op": call[0], "k": "1"}
	parameters := map[any][]string{"step": {"k"}, "seek": {"t"}, "balance": {"u", "v"}}[call[0]]
	var fields []object
	for i, argument := range call[1:] {
		settings, _ := argument.(object)
		for name, value := range settings {
			fields = append(fields, object{"name": name, "value": textOf(value), "reset": value == nil})
		}
		if i < len(parameters) {
			command[parameters[i]] = textOf(argument)
		}
	}
	command["fields"] = fields
	return f.send(command, nil)
}

func textOf(value any) string {
	if text, ok := value.(string); ok {
		return text
	}
	encoded, _ := json.Marshal(value)
	return strings.ReplaceAll(string(encoded), ",", ", ")
}

func TestLinksAndMethods(t *testing.T) {
	for _, c := range cases[struct {
		Link    string
		Calls   [][]any
		Address object
		// Gives has the first state, then for each call the fields that it changed.
		Gives []object
	}](t, "links") {
		f := openFigure(c.Link)
		expectContains(t, "?"+c.Link+": the address", f.address, c.Address)
		state := c.Gives[0]
		expectContains(t, "?"+c.Link+":", f.answer, state)
		for i, call := range c.Calls {
			recorded := c.Gives[i+1]
			if recorded["refused"] == nil {
				maps.Copy(state, recorded)
				recorded = state
			}
			expectContains(t, fmt.Sprintf("?%s, call %d %v:", c.Link, i+1, call), f.call(call), recorded)
		}
	}
}

func TestScenarioFiles(t *testing.T) {
	for _, c := range cases[struct {
		File  string
		Gives object
	}](t, "scenarios") {
		expectContains(t, fmt.Sprintf("%q in a terminal:", c.File), evenout(t, "run --scenario FILE", c.File), c.Gives)
		recorded, opens := c.Gives["state"].(object)
		if !opens {
			recorded = object{"refused": true}
		}
		for _, terminalOnly := range []string{"engine", "delta", "histogram"} {
			delete(recorded, terminalOnly)
		}
		got := openFigure("n=5&mode=skip&t=2").send(object{"op": "file"}, []byte(c.File))
		expectContains(t, fmt.Sprintf("%q on the page:", c.File), got, recorded)
	}
}
