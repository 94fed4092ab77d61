package chapter

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/tour"
)

var charts = []string{"potential", "trail"}

// parser goes through a file line by line.
type parser struct {
	Chapter
	// facts serves to check names and conditions.
	facts tour.Facts
	line  int
	// The page being read, with the line of its heading and its settings.
	page     *Page
	pageLine int
	scene    settings.Settings
	// open tells that a line of text continues the last block.
	open bool
}

// Parse reads one chapter. An error names the file and the line.
func Parse(file, content string) (Chapter, error) {
	simulation, err := runs.New(settings.Default())
	if err != nil {
		return Chapter{}, err
	}
	p := &parser{Chapter: Chapter{File: file}, facts: tour.Gather(tour.Source{Settings: settings.Default(), Simulation: simulation})}
	for i, line := range strings.Split(strings.TrimPrefix(content, "\ufeff"), "\n") {
		p.line = i + 1
		if err = p.read(strings.TrimSpace(line)); err != nil {
			break
		}
	}
	if err == nil && p.page == nil {
		p.line, err = 1, errors.New("a chapter needs a page, which starts with “## Title”")
	}
	if err == nil {
		err = p.endPage()
	}
	if err != nil {
		return p.Chapter, fmt.Errorf("%s:%d: %w", file, p.line, err)
	}
	return p.Chapter, nil
}

func (p *parser) read(line string) error {
	word, rest, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " ")
	rest = strings.TrimSpace(rest)
	switch {
	case line == "":
		p.open = false
	case p.Title == "" && (word != "#" || rest == ""):
		return errors.New("a chapter starts with “# Title”")
	case p.Title == "":
		p.Title = rest
	case word == "##" && rest != "":
		return p.beginPage(rest)
	case p.page == nil || word[0] == '#':
		return errors.New("a page starts with “## Title”")
	case word == "@scene":
		return p.setScene(rest)
	case p.page.Scene == nil:
		return errors.New("a page needs a @scene line right after its title")
	case word[0] == '@':
		p.open = false
		return p.directive(word[1:], rest)
	case word == "-":
		return p.addOption(rest)
	case p.open:
		return p.addText(line)
	default:
		return p.addProse(Block{Kind: "text"}, line)
	}
	return nil
}

func (p *parser) directive(name, rest string) (err error) {
	switch name {
	case "begin":
		p.page.Begin, err = p.commands(rest)
		return err
	case "button":
		return p.addButton(rest)
	case "guess":
		if p.has("guess") {
			return errors.New("a page has one @guess at most")
		}
		return p.addProse(Block{Kind: "guess"}, rest)
	case "answer":
		if _, err := p.facts.Holds(rest); err != nil {
			return err
		}
		return p.addProse(Block{Kind: "answer", When: rest}, "")
	case "proved", "observed", "reading":
		return p.addProse(Block{Kind: "note", Name: name}, rest)
	case "chart":
		if !slices.Contains(charts, rest) {
			return fmt.Errorf("there is no chart “%s”; there are %s", rest, strings.Join(charts, ", "))
		}
		p.page.Blocks = append(p.page.Blocks, Block{Kind: "chart", Name: rest})
		return nil
	default:
		return fmt.Errorf("“@%s” is not one of @scene, @begin, @guess, @button, @chart, @answer, @proved, @observed, @reading", name)
	}
}

func (p *parser) beginPage(title string) error {
	if p.page != nil {
		if err := p.endPage(); err != nil {
			return err
		}
	}
	p.page, p.pageLine, p.open = &Page{Title: title, Begin: []Command{}}, p.line, false
	p.Pages = append(p.Pages, p.page)
	return nil
}

// endPage finds what only a whole page can lack, and blames its heading.
func (p *parser) endPage() (err error) {
	unfinished := func(b Block) bool {
		return b.Kind == "guess" && len(b.Options) < 2 || len(b.Spans) == 0 && b.Kind != "chart" && b.Kind != "button"
	}
	switch i := slices.IndexFunc(p.page.Blocks, unfinished); {
	case len(p.page.Blocks) == 0:
		err = errors.New("this page is empty")
	case i >= 0:
		err = fmt.Errorf("this page has an unfinished %s: it needs text, and a guess needs two options", p.page.Blocks[i].Kind)
	case p.has("guess") && !p.has("answer"):
		err = errors.New("this page has a @guess and no @answer")
	}
	if err != nil {
		p.line = p.pageLine
	}
	return err
}

func (p *parser) has(kind string) bool {
	return slices.ContainsFunc(p.page.Blocks, func(b Block) bool { return b.Kind == kind })
}

func (p *parser) last() *Block { return &p.page.Blocks[len(p.page.Blocks)-1] }

func (p *parser) addProse(block Block, line string) error {
	p.page.Blocks, p.open = append(p.page.Blocks, block), true
	return p.addText(line)
}

func (p *parser) addText(line string) error {
	if len(p.last().Spans) > 0 {
		line = " " + line
	}
	spans, err := p.spans(line)
	p.last().Spans = append(p.last().Spans, spans...)
	return err
}

func (p *parser) addOption(line string) error {
	label, when, ok := labelled(line)
	if !ok || !p.open || p.last().Kind != "guess" {
		return errors.New("an option stands right below a @guess, as “- Label | condition”")
	}
	p.last().Options = append(p.last().Options, Option{label, when})
	_, err := p.facts.Holds(when)
	return err
}

func (p *parser) addButton(line string) error {
	label, actions, ok := labelled(line)
	if !ok {
		return errors.New("a button is written “@button Label | action; action”")
	}
	commands, err := p.commands(actions)
	p.page.Blocks = append(p.page.Blocks, Block{Kind: "button", Name: label, Commands: commands})
	return err
}

func labelled(line string) (label, rest string, ok bool) {
	label, rest, _ = strings.Cut(line, "|")
	label, rest = strings.TrimSpace(label), strings.TrimSpace(rest)
	return label, rest, label != "" && rest != ""
}
