package experiment

import (
	"reflect"
	"strings"
	"testing"
)

func TestAnswersHaveTheirDeclaredTypes(t *testing.T) {
	worker := Worker{Slice: func() func() bool { return func() bool { return true } }}
	call := Call{Experiment: All()[0].Name, Values: values{"trials": "2"}}
	call.Viewport.Width, call.Viewport.Density = 600, 1
	// The fields are in the order in which a page calls.
	for field := range reflect.TypeFor[Answers]().Fields() {
		call.Method = strings.ToLower(field.Name)
		answer, err := worker.Answer(call)
		if err != nil || answer != nil && reflect.TypeOf(answer) != field.Type {
			t.Errorf("%s: got a %T, %v; want a %s", call.Method, answer, err, field.Type)
		}
		switch answer := answer.(type) {
		case *Task:
			call.Task = answer
		case TaskResult:
			call.Result = answer
		}
	}
}
