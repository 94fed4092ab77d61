package settings

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/numeral"
	"evenout/internal/text"
)

// Whole reads a whole number in [low, high]. Its error names the value, the
// cause and what is allowed.
func Whole(name, value string, low, high int64) (int64, error) {
	number, err := numeral.Whole(value)
	if err == nil {
		err = numeral.Within(number, low, high)
	}
	if err != nil {
		return 0, text.Error("input.whole", "problem", numeral.Explain(err, name, value), "low", low, "high", high)
	}
	return number, nil
}

// Choice reads one of the given words, in any letter case.
func Choice[T ~string](name, value string, choices []T) (T, error) {
	if word := T(folded(value)); slices.Contains(choices, word) {
		return word, nil
	}
	return "", text.Error("input.choice", "name", name, "value", text.Excerpt(value),
		"choices", strings.Join(Words(choices), ", "))
}

func whole[T int | int64 | uint64](name string, low, high int64, field func(*Settings) *T) Param {
	return Param{
		Name: name, Min: float64(low), Max: float64(high),
		read: func(s *Settings, value string) error {
			number, err := Whole(name, value, low, high)
			*field(s) = T(number)
			return err
		},
		write: func(s *Settings) string { return strconv.FormatInt(int64(*field(s)), 10) },
	}
}

func choice[T ~string](name string, choices []T, field func(*Settings) *T) Param {
	return Param{
		Name: name, Choices: Words(choices),
		read: func(s *Settings, value string) (err error) {
			*field(s), err = Choice(name, value, choices)
			return err
		},
		write: func(s *Settings) string { return string(*field(s)) },
	}
}

func speed() Param {
	return Param{
		Name: "speed", Min: MinSpeed, Max: MaxSpeed,
		read: func(s *Settings, value string) (err error) {
			s.Speed, err = numeral.Real(value)
			if err == nil {
				err = numeral.Within(s.Speed, MinSpeed, MaxSpeed)
			}
			if err != nil {
				return text.Error("input.real", "problem", numeral.Explain(err, "speed", value), "low", MinSpeed, "high", MaxSpeed)
			}
			return nil
		},
		write: func(s *Settings) string { return strconv.FormatFloat(s.Speed, 'f', -1, 64) },
	}
}

// autoSwitch is a switch that may be left to the reader's preferences.
func autoSwitch(name string, field func(*Settings) *string) Param {
	p := choice(name, []string{"0", "1", "auto"}, field)
	read := p.read
	p.read = func(s *Settings, value string) error { return read(s, asDigit(value)) }
	return p
}

func loop() Param { return onOrOff("loop", func(s *Settings) *bool { return &s.Loop }) }

func onOrOff(name string, field func(*Settings) *bool) Param {
	return Param{
		Name: name, Choices: []string{"0", "1"},
		read: func(s *Settings, value string) (err error) {
			*field(s), err = Switch(name, value)
			return err
		},
		write: func(s *Settings) string { return map[bool]string{false: "0", true: "1"}[*field(s)] },
	}
}

// Switch reads a value that is on or off.
func Switch(name, value string) (bool, error) {
	digit, err := Choice(name, asDigit(value), []string{"0", "1"})
	return digit == "1", err
}

// asDigit spells a switch as 0 or 1. No value means on, as in <even-out loop>.
func asDigit(value string) string {
	switch folded(value) {
	case "", "true", "yes", "on":
		return "1"
	case "false", "no", "off":
		return "0"
	}
	return value
}

func folded(value string) string { return strings.ToLower(strings.TrimSpace(value)) }

// Words spells a list of choices.
func Words[T ~string](choices []T) []string {
	out := make([]string, len(choices))
	for i, word := range choices {
		out[i] = string(word)
	}
	return out
}

func joined[T any](items []T, write func(T) string) string {
	var out strings.Builder
	for i, item := range items {
		if i > 0 {
			out.WriteByte(',')
		}
		out.WriteString(write(item))
	}
	return out.String()
}
