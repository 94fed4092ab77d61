package chapter

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
)

var (
	pageHeading = regexp.MustCompile(`^## +(.*\S) +\{#([\w-]+)\}\s*$`)
	// Braces in code and in TeX, and escaped ones, quote no fact. In TeX, \fact{name} does.
	verbatim   = regexp.MustCompile("(?s)\\\\.|`[^`]*`|\\$\\$.*?\\$\\$|\\$[^$]*\\$")
	quotedFact = regexp.MustCompile(`\{([\w.]+)\}`)
	factInTeX  = regexp.MustCompile(`\\fact\{([^}]*)\}`)
)

// proseParser splits a file of prose into the blocks of the script's pages.
// The Markdown inside a block is left to the build.
type proseParser struct {
	*Chapter
	// headings holds the line at which each page so far starts.
	headings []int
}

// addProse gives the pages their titles and blocks. An error starts with a line number.
func (c *Chapter) addProse(content string) error {
	p, last := proseParser{Chapter: c}, 0
	for number, line := range numberedLines(content) {
		if err := p.read(line, number); err != nil {
			return at(number, err)
		}
		last = number
	}
	if len(p.headings) < len(c.Pages) {
		return at(last, p.wrongHeading())
	}
	for i, page := range c.Pages {
		if err := page.finish(p.headings[i]); err != nil {
			return err
		}
	}
	return nil
}

func (p *proseParser) read(line string, number int) error {
	blank := strings.TrimSpace(line) == ""
	switch {
	case blank && len(p.headings) == 0:
	case p.Title == "":
		title, found := strings.CutPrefix(line, "# ")
		p.Title = strings.TrimSpace(title)
		if !found || p.Title == "" {
			return errors.New("a chapter starts with “# Title”")
		}
	case len(p.headings) == 0 || strings.HasPrefix(line, "## ") || strings.HasPrefix(line, "# "):
		match := pageHeading.FindStringSubmatch(line)
		if match == nil || len(p.headings) == len(p.Pages) || p.Pages[len(p.headings)].ID != match[2] {
			return p.wrongHeading()
		}
		page := p.Pages[len(p.headings)]
		page.Title, page.Blocks = match[1], []Block{{Kind: "text", Line: number}}
		p.headings = append(p.headings, number)
	case strings.HasPrefix(line, "@"):
		return p.Pages[len(p.headings)-1].startBlock(line[1:], number)
	default:
		blocks := p.Pages[len(p.headings)-1].Blocks
		blocks[len(blocks)-1].Markdown += "\n" + line
	}
	return nil
}

func (p *proseParser) wrongHeading() error {
	if len(p.headings) == len(p.Pages) {
		return errors.New("the script has no more pages")
	}
	return fmt.Errorf("the script's next page needs the heading “## Title {#%s}”", p.Pages[len(p.headings)].ID)
}

func (p *Page) startBlock(line string, number int) error {
	kind, rest, _ := strings.Cut(strings.ReplaceAll(line, "\t", " "), " ")
	rest = strings.TrimSpace(rest)
	block := Block{Kind: kind, Markdown: rest, Line: number}
	switch {
	case slices.Contains(itemKinds, kind):
		id, label, _ := strings.Cut(rest, ":")
		block.ID, block.Markdown = strings.TrimSpace(id), strings.TrimSpace(label)
		if !p.has(kind, block.ID) || p.words(kind, block.ID) {
			return fmt.Errorf("the script has no %s “%s” that still needs its words", kind, block.ID)
		}
	case kind == "conclusion" && (rest == "proved" || rest == "observed"):
		block.ID, block.Markdown = rest, ""
	case kind == "teachers":
		block.Summary, block.Markdown = rest, ""
	case kind == "guess" && (len(p.ItemsOf("option")) == 0 || p.words(kind, "")):
		return errors.New("a page has one @guess, and its script lists the options")
	case !slices.Contains([]string{"text", "guess", "conclusion", "proved", "observed", "reading"}, kind):
		return fmt.Errorf(
			"“@%s” is not one of @text, @guess, @option, @action, @button, @slider, @answer, "+
				"@conclusion, @proved, @observed, @reading, @teachers", kind)
	}
	p.Blocks = append(p.Blocks, block)
	return nil
}

// words reports whether the prose has a block for that item.
func (p *Page) words(kind, id string) bool {
	return slices.ContainsFunc(p.Blocks, func(b Block) bool { return b.Kind == kind && b.ID == id })
}

// finish checks a page whose heading is at the given line, once it has all its blocks.
func (p *Page) finish(heading int) error {
	if len(p.Blocks) > 1 && strings.TrimSpace(p.Blocks[0].Markdown) == "" {
		p.Blocks = p.Blocks[1:]
	}
	for i := range p.Blocks {
		if err := p.checkBlock(&p.Blocks[i]); err != nil {
			return err
		}
	}
	for _, item := range p.Items {
		if !p.words(item.Kind, item.ID) {
			return at(heading, fmt.Errorf("this page lacks “@%s %s”, which its script has", item.Kind, item.ID))
		}
		if item.Kind == "option" && !p.words("guess", "") {
			return at(heading, errors.New("this page has options and no @guess"))
		}
	}
	return nil
}

func (p *Page) checkBlock(b *Block) error {
	b.Markdown = strings.TrimRight(b.Markdown, " \t\n")
	if b.Markdown == "" {
		return at(b.Line, errors.New("no text follows this line"))
	}
	if b.Kind != "answer" && slices.Contains(itemKinds, b.Kind) && strings.Contains(b.Markdown, "\n") {
		return at(b.Line, errors.New("a label is one line; put “@text” before the text that follows it"))
	}
	written := b.Summary + " " + b.Markdown
	plain := verbatim.ReplaceAllStringFunc(written, func(part string) string {
		return strings.Repeat("\n", strings.Count(part, "\n")) + " "
	})
	for pattern, source := range map[*regexp.Regexp]string{quotedFact: plain, factInTeX: written} {
		for _, match := range pattern.FindAllStringSubmatchIndex(source, -1) {
			name := source[match[2]:match[3]]
			if _, err := p.facts.Named(name); err != nil {
				return at(b.Line+strings.Count(source[:match[0]], "\n"), err)
			}
			b.Facts = append(b.Facts, name)
		}
	}
	return nil
}
