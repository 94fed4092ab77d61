package settings

import (
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/loadlist"
	"evenout/internal/text"
	"evenout/sim"
)

// Param describes one name.
type Param struct {
	Name string `json:"name"`
	// Min and Max bound a number; Choices lists the values of a word.
	Min     float64  `json:"min"`
	Max     float64  `json:"max"`
	Choices []string `json:"choices,omitempty"`
	Default string   `json:"default"`
	// Alias is another spelling of the name, if it has one.
	Alias string `json:"alias,omitempty"`
	// Verbatim tells that a value is taken as it is, and is percent-encoded in links and files.
	Verbatim bool  `json:"verbatim,omitempty"`
	Scope    Scope `json:"-"`

	// restarts tells that setting it returns to t = 0.
	restarts bool
	// ofPractice tells that it belongs to a student's work, and blank stands for a value that is given and empty.
	ofPractice bool
	blank      string
	read       func(s *Settings, value string) error
	write      func(s *Settings) string
	// equal spares a long list from being written out to be compared.
	equal func(a, b *Settings) bool
}

// Parts lists what "show" can choose from, beside the picture.
var Parts = []string{
	"readouts", "caption", "play", "timeline", "modes", "sliders", "setup", "rule", "tokens",
	"charts", "table", "share", "help", "tour", "lab", "practice",
}

// Params lists every name, in the order in which values are applied: each is
// checked against those before it.
func Params(limits Limits) []Param {
	params := slices.Concat(
		scoped(OfScenario,
			nodes(limits),
			named(whole("m", 0, sim.MaxTokens, func(s *Settings) *int64 { return &s.M })),
			named(choice("start", sim.Starts(), func(s *Settings) *sim.Start { return &s.Start })),
			family(),
			restarting(whole("degree", sim.MinDegree, sim.MaxDegree, func(s *Settings) *int { return &s.Degree })),
			edges(limits),
			loads(limits),
			restarting(whole("seed", 0, MaxSeed, func(s *Settings) *uint64 { return &s.Seed })),
			process(),
			ruleParam(),
			whole("c", 1, sim.MaxC, func(s *Settings) *int { return &s.C }),
		),
		scoped(OfDisplay, choice("mode", append(sim.Modes(), All), func(s *Settings) *sim.Mode { return &s.Mode })),
		scoped(OfRun, picks(limits)),
		scoped(OfDisplay,
			whole("t", 0, limits.MaxT, func(s *Settings) *int64 { return &s.T }),
			follow(),
			speed(),
			until(),
			alias("colour", choice("color", []string{ByHeight, ByHome}, func(s *Settings) *string { return &s.Color })),
			choice("overlay", []string{NoOverlay, Continuous, Squares, Mirror, Unpicked, Paper}, func(s *Settings) *string {
				return &s.Overlay
			}),
			choice("view", views, func(s *Settings) *string { return &s.View }),
			since(limits),
			axis(),
			closeUp(),
			autoSwitch("still", func(s *Settings) *string { return &s.Still }),
		),
		scoped(OfPage,
			autoSwitch("autoplay", func(s *Settings) *string { return &s.Autoplay }),
			loop(),
			choice("theme", []string{"auto", "light", "dark"}, func(s *Settings) *string { return &s.Theme }),
			language(),
			show(),
			tour(),
		),
		scoped(OfPage, practiceParams()...),
		scoped(OfPage, lessonParams()...),
	)
	defaults := Default()
	for i := range params {
		params[i].Default = params[i].write(&defaults)
	}
	return params
}

func alias(name string, p Param) Param {
	p.Alias = name
	return p
}

func restarting(p Param) Param {
	p.restarts = true
	return p
}

// named marks a parameter of the named starts, which replaces explicit loads.
func named(p Param) Param {
	read := p.read
	p.read = func(s *Settings, value string) error {
		s.Loads = nil
		return read(s, value)
	}
	return restarting(p)
}

func loads(limits Limits) Param {
	return Param{
		Name: "loads", restarts: true,
		equal: func(a, b *Settings) bool { return slices.Equal(a.Loads, b.Loads) },
		read: func(s *Settings, value string) error {
			if strings.TrimSpace(value) == "" {
				s.Loads = nil
				return nil
			}
			list, err := loadlist.ParseFor(value, limits.MaxNodes, s.Own.NodeNames())
			if err == nil {
				*s = s.WithLoads(list)
			}
			return err
		},
		write: func(s *Settings) string {
			return joined(s.Loads, func(load int64) string { return strconv.FormatInt(load, 10) })
		},
	}
}

// WithLoads returns the settings at t = 0 of explicit loads.
func (s Settings) WithLoads(loads []int64) Settings {
	s.Loads, s.N, s.M, s.T, s.Picks = loads, len(loads), 0, 0, nil
	for _, load := range loads {
		s.M += load
	}
	s.dropLostToken()
	return s
}

func (s *Settings) dropLostToken() {
	if int64(s.Follow) >= s.tokensToFollow() {
		s.Follow = NoToken
	}
}

// tokensToFollow counts the tokens that can be followed, with those that may yet appear.
func (s *Settings) tokensToFollow() int64 {
	switch {
	case !s.HasIdentities():
		return 0
	case s.Process.Traits().SumMayChange:
		return sim.MaxIdentities
	default:
		return s.M
	}
}

func follow() Param {
	return Param{
		Name: "follow", Max: sim.MaxIdentities - 1,
		read: func(s *Settings, value string) error {
			if slices.Contains([]string{"", "none"}, folded(value)) {
				s.Follow = NoToken
				return nil
			}
			if s.tokensToFollow() == 0 {
				return text.Error("input.nothingToFollow", "value", text.Excerpt(value), "max", sim.MaxIdentities)
			}
			token, err := Whole("follow", strings.TrimPrefix(folded(value), "#"), 0, s.tokensToFollow()-1)
			s.Follow = int(token)
			return err
		},
		write: func(s *Settings) string {
			if s.Follow == NoToken {
				return ""
			}
			return strconv.Itoa(s.Follow)
		},
	}
}

func show() Param {
	return Param{
		Name: "show", Choices: Parts,
		read: func(s *Settings, value string) error {
			words := strings.FieldsFunc(folded(value), func(r rune) bool { return strings.ContainsRune(",; \t\n", r) })
			for _, word := range words {
				if _, err := Choice("show", word, slices.Concat(Parts, []string{"all", "stage", "none"})); err != nil {
					return err
				}
			}
			s.Show = slices.DeleteFunc(slices.Clone(Parts), func(part string) bool {
				return !slices.Contains(words, part) && !slices.Contains(words, "all")
			})
			return nil
		},
		write: func(s *Settings) string {
			switch len(s.Show) {
			case 0:
				return "stage"
			case len(Parts):
				return "all"
			default:
				return strings.Join(s.Show, ",")
			}
		},
	}
}
