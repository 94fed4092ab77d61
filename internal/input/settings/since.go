package settings

import (
	"strconv"

	"evenout/internal/text"
)

// SinceLast is the value of Since that stands for the step before the one on show.
const SinceLast = -1

func since(limits Limits) Param {
	return Param{
		Name: "since", Max: float64(limits.MaxT),
		read: func(s *Settings, value string) (err error) {
			if folded(value) == "last" {
				s.Since = SinceLast
				return nil
			}
			s.Since, err = Whole("since", value, 0, limits.MaxT)
			if err != nil {
				return text.Error("heights.badSince", "problem", err.Error())
			}
			return nil
		},
		write: func(s *Settings) string {
			if s.Since == SinceLast {
				return "last"
			}
			return strconv.FormatInt(s.Since, 10)
		},
	}
}
