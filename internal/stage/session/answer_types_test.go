package session

import (
	"bytes"
	"encoding/json"
	"fmt"
	"reflect"
	"testing"
)

func TestAnswersHaveTheirDeclaredTypes(t *testing.T) {
	r := newRig(t, "t=3&follow=5")
	for field := range reflect.TypeFor[Answers]().Fields() {
		question := field.Tag.Get("json")
		options := "[]"
		if question == "slides" {
			options = `[{"name": "lesson", "value": "## A page\n?n=3"}, {"name": "supplies", "value": "{\"pages\": [{}]}"}]`
		}
		r.Receive(fmt.Appendf(nil, `{"id": -1, "op": %q, "options": %s}`, question, options), nil)
		got := r.answers[-1]
		if got.Error != "" {
			t.Errorf("%s: %s", question, got.Error)
		}
		if got.Result == nil && field.Tag.Get("ts") == "undefined" {
			continue
		}
		decoder := json.NewDecoder(bytes.NewReader(got.Result))
		decoder.DisallowUnknownFields()
		if err := decoder.Decode(reflect.New(field.Type).Interface()); err != nil {
			t.Errorf("%s is not answered with a %s: %v", question, field.Type, err)
		}
	}
}
