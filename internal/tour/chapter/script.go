package chapter

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/tour"
)

var (
	charts   = []string{"potential", "trail"}
	readouts = []string{"t", "phi", "discrepancy", "phase"}
	validID  = regexp.MustCompile(`^[\w-]+$`)
)

// pageParser reads the lines of one page of a script.
type pageParser struct {
	*Script
	line  int
	scene settings.Settings
	// seen holds the first words of the page's lines so far.
	seen []string
}

// parseScript returns pages without prose. An error starts with a line number.
func parseScript(content string) ([]*Page, error) {
	simulation, err := runs.New(settings.Default())
	if err != nil {
		return nil, err
	}
	runFacts := tour.Gather(tour.Source{Settings: settings.Default(), Simulation: simulation})
	var pages []*Page
	var parsers []*pageParser
	for number, line := range numberedLines(content) {
		switch word, rest := settings.ScriptLine(line); {
		case word == "":
		case word == "page":
			if !validID.MatchString(rest) || slices.ContainsFunc(pages, func(p *Page) bool { return p.ID == rest }) {
				return nil, at(number,
					fmt.Errorf("“%s” is not a name for a page: it must be one word that no other page has", rest))
			}
			page := &Page{Script: Script{
				ID: rest, Scene: sceneCommands(""), Begin: []Command{}, Relies: []settings.Field{},
				Show: []string{}, Items: []Item{}, facts: maps.Clone(runFacts),
			}}
			pages = append(pages, page)
			parsers = append(parsers, &pageParser{Script: &page.Script, line: number, scene: settings.Default()})
		case len(pages) == 0:
			return nil, at(number, errors.New("a script starts with “page NAME”"))
		default:
			if err := parsers[len(parsers)-1].read(word, rest); err != nil {
				return nil, at(number, err)
			}
		}
	}
	if len(pages) == 0 {
		return nil, at(1, errors.New("a chapter needs a page, which starts with “page NAME”"))
	}
	for _, p := range parsers {
		if err := p.checkWhole(); err != nil {
			return nil, at(p.line, err)
		}
	}
	return pages, nil
}

func (p *pageParser) read(word, rest string) (err error) {
	if err := p.checkOrder(word); err != nil {
		return err
	}
	p.seen = append(p.seen, word)
	switch word {
	case "scene":
		err = p.setScene(rest)
	case "illustration":
		err = p.setIllustration(rest)
	case "chart":
		p.Chart, err = settings.Choice("chart", rest, charts)
	case "show":
		err = p.setShow(rest)
	case "begin":
		p.Begin, err = p.commands(rest)
	case "done":
		p.Done = rest
		_, err = p.facts.Holds(rest)
	case "slider":
		err = p.addSlider(strings.Fields(rest))
	case "option", "answer", "action", "button":
		err = p.addItem(word, rest)
	default:
		err = fmt.Errorf(
			"“%s” is not one of page, scene, illustration, chart, show, begin, option, action, button, slider, answer, done",
			word)
	}
	return err
}

// checkOrder makes sure that actions and conditions are checked against the page's scene and illustration.
func (p *pageParser) checkOrder(word string) error {
	if !slices.Contains(itemKinds, word) && slices.Contains(p.seen, word) {
		return fmt.Errorf("a page has one “%s” line", word)
	}
	if (word == "scene" || word == "illustration") && (len(p.Items) > 0 || len(p.Begin) > 0 || p.Done != "") {
		return fmt.Errorf("“%s” comes before the page's actions and conditions", word)
	}
	return nil
}

func (p *pageParser) checkWhole() error {
	switch options := len(p.ItemsOf("option")); {
	case !slices.Contains(p.seen, "scene") && (p.Illustration == nil || p.Illustration.Beside):
		return errors.New("this page needs a scene, or an illustration in the stage's place")
	case p.Illustration != nil && p.Chart != "":
		return errors.New("this page has an illustration and a chart, and there is room for one")
	case options == 1:
		return errors.New("a guess needs two options")
	case options > 0 && len(p.ItemsOf("answer")) == 0 && p.Done == "":
		return errors.New("this page has a guess, and no “answer” or “done” that settles it")
	}
	return nil
}

func (p *pageParser) setShow(list string) error {
	parts := slices.DeleteFunc(slices.Clone(settings.Parts), func(part string) bool { return part == "tour" })
	for word := range strings.FieldsSeq(list) {
		name, err := settings.Choice("show", word, slices.Concat(readouts, parts))
		if err != nil {
			return err
		}
		p.Show = append(p.Show, name)
	}
	return nil
}

var itemKinds = []string{"option", "answer", "action", "button", "slider"}

func (p *pageParser) addItem(kind, line string) (err error) {
	id, rest, found := strings.Cut(line, ":")
	item := Item{Kind: kind, ID: strings.TrimSpace(id)}
	rest = strings.TrimSpace(rest)
	switch {
	case !found || !validID.MatchString(item.ID):
		return fmt.Errorf("this line is written “%s NAME: …”", kind)
	case kind == "option" || kind == "answer":
		item.When = rest
		_, err = p.facts.Holds(rest)
	default:
		item.Commands, err = p.commands(rest)
	}
	if err != nil {
		return err
	}
	return p.add(item)
}

func (p *pageParser) add(item Item) error {
	if p.has(item.Kind, item.ID) {
		return fmt.Errorf("this page already has the %s “%s”", item.Kind, item.ID)
	}
	p.Items = append(p.Items, item)
	return nil
}

func (s *Script) has(kind, id string) bool {
	return slices.ContainsFunc(s.ItemsOf(kind), func(item Item) bool { return item.ID == id })
}
