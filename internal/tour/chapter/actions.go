package chapter

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/tour"
)

// Command goes to the stage as it is, unless the shell carries it out: lab, newSeed,
// input, sweep and wait.
type Command struct {
	Op string `json:"op"`
	// With has the fields that the stage's command of this name takes.
	With with `json:"with,omitempty"`
	// Inputs are new values for the page's illustration, which a sweep reaches after Seconds.
	Inputs  map[string]float64 `json:"inputs,omitempty"`
	Seconds float64            `json:"seconds,omitempty"`
}

type with = map[string]any

var endPicking = Command{Op: "tool", With: with{"tool": "follow"}}

// looks are the settings of a scene that change no answer.
var looks = []string{"t", "speed", "color", "view", "axis", "still"}

func sceneCommands(list string) []Command {
	return []Command{{Op: "pause"}, endPicking, {Op: "set", With: with{"fields": tour.Scene(list)}}}
}

func (p *pageParser) setScene(list string) (err error) {
	p.scene, err = applied(settings.Default(), list)
	if err != nil {
		return err
	}
	copy(p.Scene, sceneCommands(list))
	values := p.scene.Values()
	for _, name := range tour.SceneNames() {
		// A click on a token follows it, which disturbs only a page about another token.
		if !slices.Contains(looks, name) && (name != "follow" || values[name] != "") {
			p.Relies = append(p.Relies, settings.Field{Name: name, Value: values[name]})
		}
	}
	return nil
}

func applied(s settings.Settings, list string) (settings.Settings, error) {
	fields := tour.Fields(list)
	for _, field := range fields {
		if field.Name != "v" && !slices.Contains(tour.SceneNames(), field.Name) {
			return s, fmt.Errorf("“%s” is not a setting of a scene; these are %s",
				field.Name, strings.Join(tour.SceneNames(), ", "))
		}
	}
	s, problems := s.With(fields, settings.Stage)
	if len(problems) > 0 {
		return s, problems[0]
	}
	return s, nil
}

// release stops the page from relying on settings that it changes itself.
func (p *pageParser) release(names ...string) {
	p.Relies = slices.DeleteFunc(p.Relies, func(f settings.Field) bool { return slices.Contains(names, f.Name) })
}

func (p *pageParser) commands(actions string) ([]Command, error) {
	var all []Command
	for action := range strings.SplitSeq(actions, ";") {
		commands, err := p.action(strings.Fields(action))
		if err != nil {
			return nil, err
		}
		all = append(all, commands...)
	}
	return all, nil
}

func (p *pageParser) action(words []string) (_ []Command, err error) {
	if len(words) == 0 {
		return nil, errors.New("an action is missing")
	}
	op, args, whole := words[0], words[1:], strings.Join(words, " ")
	command := Command{Op: op}
	switch {
	case whole == "restart":
		return p.Scene, nil
	case whole == "play", whole == "play perfect":
		command.With = with{"perfect": len(args) > 0}
		return []Command{endPicking, command}, nil
	case whole == "nextPhase", whole == "lab":
	case whole == "nextTouch":
		if p.scene.Follow == settings.NoToken {
			err = errors.New("nextTouch needs a scene with follow=…")
		}
	case whole == "newSeed":
		p.release("seed")
	case whole == "pick":
		p.release("picks")
		command = Command{Op: "tool", With: with{"tool": "pick"}}
		_, err = p.scene.WithPick("0", "1", settings.Stage)
	case op == "balance" && len(args) == 2:
		p.release("picks")
		command.With = with{"u": args[0], "v": args[1]}
		_, err = p.scene.WithPick(args[0], args[1], settings.Stage)
	case (op == "step" || op == "seek") && len(args) == 1:
		command.With = with{"k": args[0]}
		if op == "seek" {
			command.With = with{"t": args[0]}
		}
		_, err = settings.Whole(op, args[0], 0, settings.Stage.MaxT)
	case op == "set" && len(args) > 0:
		return p.set(strings.Join(args, " "))
	case op == "input" && len(args) > 0:
		command.Inputs, err = p.inputs(strings.Join(args, " "))
	case op == "sweep" && len(args) >= 2:
		command.Inputs, err = p.inputs(strings.Join(args[:len(args)-1], " "))
		if err == nil {
			command.Seconds, err = seconds(args[len(args)-1])
		}
	case op == "wait" && len(args) == 1:
		command.Seconds, err = seconds(args[0])
	default:
		err = fmt.Errorf(
			"“%s” is not an action; these are restart, step K, seek T, balance U V, pick, play, play perfect, "+
				"nextPhase, nextTouch, newSeed, set NAME=VALUE, input NAME=VALUE, sweep NAME=VALUE SECONDS, "+
				"wait SECONDS, lab", whole)
	}
	return []Command{command}, err
}

func (p *pageParser) set(list string) ([]Command, error) {
	changed, err := applied(p.scene, list)
	before := p.scene.Values()
	for name, value := range changed.Values() {
		if value != before[name] {
			p.release(name)
		}
	}
	return []Command{{Op: "set", With: with{"fields": tour.Fields(list)}}}, err
}
