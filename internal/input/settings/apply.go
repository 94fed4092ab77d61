package settings

import (
	"slices"
	"strings"

	"evenout/internal/text"
)

// Field is a name with its value as text.
type Field struct {
	Name  string `json:"name"`
	Value string `json:"value"`
	// Reset asks for the default in place of Value.
	Reset bool `json:"reset,omitempty"`
}

// With applies the fields. A bad one changes nothing and adds a problem; the
// good ones are kept. Of two fields with one name, the later counts.
func (s Settings) With(fields []Field, limits Limits) (Settings, []error) {
	params := Params(limits)
	given := map[string]Field{}
	var problems []error
	for _, field := range fields {
		name := canonical(field.Name)
		given[name] = field
		if name == "v" {
			if _, err := Whole("v", field.Value, 1, FormatVersion); err != nil {
				problems = append(problems, text.Error("input.version", "value", text.Excerpt(field.Value), "known", FormatVersion))
			}
		} else if !slices.Contains(names(params), name) {
			problems = append(problems,
				text.Error("input.unknownName", "name", text.Excerpt(field.Name), "names", strings.Join(names(params), ", ")))
		}
	}
	graphEnd := slices.Index(names(params), "process") + 1
	s, ofGraph := s.withFittingGraph(params[:graphEnd], given, limits)
	s, ofRest := s.applying(params[graphEnd:], given)
	return s, slices.Concat(problems, ofGraph, ofRest)
}

// applying reads the given values of some parameters, one after another.
func (s Settings) applying(params []Param, given map[string]Field) (_ Settings, problems []error) {
	for _, param := range params {
		field, ok := given[param.Name]
		if !ok {
			continue
		}
		if field.Reset {
			field.Value = param.Default
		} else if param.blank != "" && strings.TrimSpace(field.Value) == "" {
			field.Value = param.blank
		}
		next := s
		if err := param.read(&next, field.Value); err != nil {
			problems = append(problems, err)
			continue
		}
		unchanged := param.Verbatim && field.Value == "" && param.write(&s) == ""
		if param.restarts && !unchanged || next.Process != s.Process {
			next.T, next.Picks = 0, nil
		}
		next.dropLostToken()
		next.dropOtherAnswers(s)
		s = next
	}
	return s, problems
}

// KnownFields keeps the fields of an address that are meant for Evenout: its names,
// and typos of them. Course platforms add parameters of their own.
func KnownFields(fields []Field) []Field {
	known := append(names(stageParams()), "v")
	return slices.DeleteFunc(slices.Clone(fields), func(field Field) bool {
		name := canonical(field.Name)
		isMeant := func(k string) bool { return k == name || len(k) > 3 && isTypo(name, k) }
		return field.IsOfPlatform() || !slices.ContainsFunc(known, isMeant) && !isGarbled(field)
	})
}

// IsOfPlatform reports whether a field of an address only looks like ours. Course platforms send "role", which is
// no typo of "rule", and number their own lessons.
func (f Field) IsOfPlatform() bool {
	name := canonical(f.Name)
	return name == "role" || name == "lesson" && strings.Trim(f.Value, "0123456789") == ""
}

// Only returns the fields that have the name.
func Only(fields []Field, name string) []Field {
	return slices.DeleteFunc(slices.Clone(fields), func(field Field) bool { return canonical(field.Name) != name })
}

// isTypo reports whether two words differ by one letter or by one swap.
func isTypo(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && b == string([]byte{a[1], a[0]})
}

func canonical(name string) string {
	name = folded(withoutEntity(name))
	for _, param := range stageParams() {
		if name == param.Alias && name != "" {
			return param.Name
		}
	}
	return name
}

func names(params []Param) []string {
	out := make([]string, len(params))
	for i, param := range params {
		out[i] = param.Name
	}
	return out
}

// Values returns the value of every name.
func (s Settings) Values() map[string]string {
	values := map[string]string{}
	for _, param := range stageParams() {
		values[param.Name] = param.write(&s)
	}
	return values
}

// Fields returns what must be applied to the defaults to get these settings.
func (s Settings) Fields() []Field { return s.fieldsWhere(func(Param) bool { return true }) }

func (s Settings) fieldsWhere(wanted func(Param) bool) []Field {
	fields := []Field{}
	for _, param := range stageParams() {
		if !wanted(param) {
			continue
		}
		impliedByLoads := s.Loads != nil && slices.Contains([]string{"n", "m", "start"}, param.Name)
		impliedByEdges := s.Own != nil && param.Name == "n"
		impliedByRule := s.Program != nil && param.Name == "process"
		if value := param.write(&s); value != param.Default && !impliedByLoads && !impliedByEdges && !impliedByRule {
			fields = append(fields, Field{Name: param.Name, Value: value})
		}
	}
	return fields
}
