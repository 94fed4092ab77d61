package cli

import (
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// flag is one option of a command. A switch has no placeholder.
type flag struct{ name, placeholder string }

// arguments holds the value of each flag that was given. Of two with one name, the later counts.
type arguments map[string]string

// fileArgument is the name under which arguments holds the file of a command that takes one.
const fileArgument = "FILE"

// parse reads "--name value" and "--name=value"; one dash does as well as two.
func (c command) parse(args []string) (arguments, error) {
	given := arguments{}
	for len(args) > 0 {
		arg := args[0]
		args = args[1:]
		name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		at := slices.IndexFunc(c.flags, func(f flag) bool { return f.name == name })
		switch {
		case c.takesFile && !given.has(fileArgument) && (arg == standardStream || !strings.HasPrefix(arg, "-")):
			name, value = fileArgument, arg
		case at < 0 || !strings.HasPrefix(arg, "-"):
			return nil, text.Error("cli.unknownFlag", "flag", text.Excerpt(arg), "command", c.name, "names", c.flagNames())
		case c.flags[at].placeholder == "":
			if hasValue {
				return nil, text.Error("cli.needsNoValue", "name", name, "value", text.Excerpt(value))
			}
		case !hasValue:
			if len(args) == 0 || strings.HasPrefix(args[0], "--") {
				return nil, text.Error("cli.needsValue", "name", name, "placeholder", c.flags[at].placeholder)
			}
			value, args = args[0], args[1:]
		}
		given[name] = value
	}
	if c.takesFile && !given.has(fileArgument) {
		return nil, text.Error("cli.needsFile", "command", c.name)
	}
	return given, nil
}

func (c command) flagNames() string {
	names := make([]string, len(c.flags))
	for i, f := range c.flags {
		names[i] = "--" + f.name
	}
	return strings.Join(names, ", ")
}

func (a arguments) has(name string) bool {
	_, ok := a[name]
	return ok
}

func (a arguments) whole(name string, low, high, fallback int64) (int64, error) {
	if !a.has(name) {
		return fallback, nil
	}
	return settings.Whole(name, a[name], low, high)
}

// exclusive refuses name together with any of the others.
func (a arguments) exclusive(name string, others ...string) error {
	for _, other := range others {
		if a.has(name) && a.has(other) {
			return text.Error("cli.conflict", "first", name, "second", other)
		}
	}
	return nil
}

// needs refuses any of the others without name.
func (a arguments) needs(name string, others ...string) error {
	for _, other := range others {
		if a.has(other) && !a.has(name) {
			return text.Error("cli.needsFlag", "name", other, "needed", name)
		}
	}
	return nil
}
