package session

import (
	"errors"

	"evenout/internal/input/loadlist"
	"evenout/internal/input/settings"
	"evenout/internal/text"
)

// open starts from the defaults and keeps what is good of the fields.
func (s *Session) open(c Command) error {
	fields := settings.KnownFields(c.Fields)
	wanted, problems := settings.Default().With(fields, settings.Stage)
	s.noteProblems("input.fallback", append(c.refused, problems...))
	s.setAppearance(c.Appearance)
	s.player.Pause()
	if c.Resume == nil {
		wanted = s.withChapter(wanted)
	}
	start := wanted
	start.T = 0
	if err := errors.Join(s.goAtOnce(start), s.goTo(wanted)); err != nil {
		return err
	}
	s.scene.Jump() // a link to step 1 opens there, like one to any other step
	switch {
	case c.Resume != nil:
		s.problems = append(s.problems, c.Resume.Problems...)
		s.player.Resume(c.Resume.Playing, c.Resume.AutoPaused)
	case wanted.Tour.IsOpen(): // a chapter asks before it plays
	case wanted.Autoplay == "1", wanted.Autoplay == "auto" && !c.Appearance.Still && !opensAtStep(fields):
		s.player.Autoplay()
		s.player.ShortenWait(c.Previewed)
	}
	return nil
}

func (s *Session) noteProblems(key string, problems []error) {
	s.problems = []string{}
	for _, problem := range problems {
		s.problems = append(s.problems, text.Get(key, "problem", problem.Error()))
	}
}

// opensAtStep reports whether a good t is given; a bad one counts as absent.
func opensAtStep(fields []settings.Field) bool {
	_, setsStep, _ := apply(settings.Default(), settings.Only(fields, "t"))
	return setsStep
}

// apply is Settings.With that also tells whether the fields give a t or restart the run.
func apply(from settings.Settings, fields []settings.Field) (next settings.Settings, setsStep bool, problems []error) {
	next = from
	next.T = -1
	next, problems = next.With(fields, settings.Stage)
	if setsStep = next.T >= 0; !setsStep {
		next.T = from.T
	}
	return next, setsStep, problems
}

func (s *Session) set(c Command) error {
	if c.Typed {
		if err := respellTyped(c.Fields); err != nil {
			return err
		}
	}
	before := s.player.Wanted()
	if c.ByHand {
		c.Fields = withFittingSize(before, c.Fields)
	}
	wanted, setsStep, problems := apply(before, c.Fields)
	problems = append(c.refused, problems...)
	if Action(c.Op) == ActionAttributes {
		// An attribute has nobody to reject to, so the good ones count.
		s.noteProblems("input.kept", problems)
	} else if len(problems) > 0 {
		return errors.Join(problems...)
	}
	wanted = s.withChapter(wanted)
	// A run that only paused for its summary plays on when a control restarts it.
	resumes := c.ByHand && s.player.AutoPaused() && wanted.T == 0
	head := s.player.Adjust
	if wanted.Tour != before.Tour || setsStep {
		head = s.player.Go
	}
	s.out.staleSettings = true
	if err := head(wanted); err != nil {
		return err
	}
	switch chosen := len(settings.Only(c.Fields, "autoplay")) > 0; {
	case resumes:
		s.player.Autoplay()
	case chosen && wanted.Autoplay == "1":
		s.player.Play(false)
	case chosen && wanted.Autoplay == "0":
		s.player.Pause()
	}
	return nil
}

// decodeFile lets a scenario file be as large as the graph that it may hold.
func decodeFile(content []byte) (string, error) {
	if len(content) > loadlist.MaxBytes && settings.IsFile(string(content[:headSize])) {
		return string(content), nil
	}
	return loadlist.Decode(content)
}

// openFile opens a scenario file or a list of loads.
func (s *Session) openFile(c Command) error {
	content, err := decodeFile(c.content)
	if err != nil {
		return err
	}
	wanted := s.player.Wanted()
	if settings.IsFile(content) {
		wanted, err = wanted.WithFile(content, settings.Stage)
	} else {
		var loads []int64
		if loads, err = loadlist.Parse(content, settings.Stage.MaxNodes); err == nil {
			wanted, err = wanted.WithLoads(loads).WithGraphBuilt(settings.Stage)
		} else {
			s.offerAsGraph(c, content)
		}
	}
	if err != nil {
		return err
	}
	s.player.Pause()
	return s.goTo(wanted)
}
