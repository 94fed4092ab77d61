package beamer

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lesson"
	"evenout/internal/stage/export"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/text"
	"evenout/internal/tour"
)

// Supplies is what slides need beyond the lesson's text. The stage's program carries none of it.
type Supplies struct {
	// Pages has an entry for each page of the lesson.
	Pages []lesson.Supplement `json:"pages"`
	// Tour has the pages of the tour that the lesson shows, by the setting that names them.
	Tour map[string]tour.Stills `json:"tour"`
	// Sketches has the illustration of each of their stills. Only the page can draw these.
	Sketches map[string][]tikz.Sketch `json:"sketches"`
	// Address is that of Evenout's page, where it is known.
	Address string `json:"address"`
}

// slide is a picture with its words. Many words take several frames.
type slide struct {
	title string
	// own is the author's Markdown. The prose of a still follows it, or else some further blocks.
	own            string
	still          tour.Still
	further, notes []block
	// run gives the facts, and the picture unless hidesRun. Without one, the facts stay those of the slide before.
	run      *settings.Settings
	hidesRun bool
	drawing  string
	// wide tells that the drawing needs the frame's whole width.
	wide bool
}

// slidesOf returns at least one.
func (d *Deck) slidesOf(index int) []slide {
	page, given := d.lesson.Pages[index], d.supplies.Pages[index]
	shown := page.Settings()
	first := slide{title: page.Title, own: page.Prose, run: &shown}
	if index == 0 {
		first.own = strings.TrimSpace(d.lesson.Preface.Prose + "\n\n" + page.Prose)
	}
	isRepeated := page.Inherited && index > 0
	switch {
	case given.Lacking != "":
		d.warn("slides.pointerOnly", "problem", given.Lacking)
		first.hidesRun, first.further = true, []block{d.pointerTo(page)}
	case given.Plots != nil:
		return plotSlides(first, given.Plots)
	case given.Tour != "":
		return d.tourSlides(first, given.Tour)
	case given.Questions != nil && isRepeated: // they have just been asked
		first.hidesRun = true
	case given.Questions != nil:
		return d.questionSlides(first, given.Questions)
	default:
		return runSlides(first, isRepeated)
	}
	return []slide{first}
}

// runSlides also shows the outcome of picks that lie ahead, since the page is there to take those steps.
func runSlides(first slide, isRepeated bool) []slide {
	first.wide = first.own == ""
	after, picks := *first.run, first.run.Picks
	if isRepeated || len(picks) == 0 || picks[len(picks)-1].Step <= after.T {
		return []slide{first}
	}
	after.T = picks[len(picks)-1].Step
	second := first
	second.run = &after
	return []slide{first, second}
}

func plotSlides(first slide, plots []string) []slide {
	all := make([]slide, len(plots))
	for i, plot := range plots {
		all[i] = slide{title: first.title, drawing: plot, wide: true}
	}
	all[0].own, all[0].run, all[0].hidesRun = first.own, first.run, true
	return all
}

// pointerTo says what a page stands for, and where to find it.
func (d *Deck) pointerTo(page lesson.Page) block {
	key, fields := "slides.practice", page.Settings().PracticeFields()
	if len(page.Lab) > 0 {
		key, fields = "slides.experiment", page.Lab
	}
	pairs := make([]string, len(fields))
	for i, field := range fields {
		pairs[i] = url.QueryEscape(field.Name) + "=" + strings.ReplaceAll(url.QueryEscape(field.Value), "%2C", ",")
	}
	var p prose
	query := "?" + strings.Join(pairs, "&")
	target := `\texttt{` + p.plain(query) + "}"
	if len(query) > longestSpan {
		target = `\texttt{` + p.plain(query[:longestTitle]+"…") + "}"
	} else if isOrdinary(d.supplies.Address) {
		target = href(d.supplies.Address+query, target)
	}
	return block{`{\emph{` + wording(key) + `}\par ` + target + `\par}`, 3 * lineWeight}
}

func (d *Deck) tourSlides(first slide, place string) (all []slide) {
	page, sketches := d.supplies.Tour[place], d.supplies.Sketches[place]
	if sketches == nil && page.Stills[0].Illustration != "" {
		d.warn("slides.illustration")
	}
	for i, still := range page.Stills {
		shown, _ := tour.Opened(*first.run).With(still.Changes, settings.Stage) // the build has made them
		s := slide{title: cmp.Or(first.title, page.Title), still: still, run: &shown, hidesRun: still.Illustration != ""}
		if s.hidesRun && sketches != nil {
			s.drawing = tikz.Bare(tikz.WriteSketch(sketches[i]))
			var labels prose
			for _, shape := range sketches[i].Shapes {
				labels.plain(shape.Text)
			}
			d.warnOfSigns(labels.lacking)
		}
		all = append(all, s)
	}
	all[0].own = first.own
	return all
}

func (d *Deck) questionSlides(first slide, questions []lesson.Question) (all []slide) {
	first.hidesRun = true
	for i, question := range questions {
		s := slide{title: first.title}
		if i == 0 {
			s = first
		}
		drawing, err := drawBoard(export.Board{PracticeQuestion: question.PracticeQuestion, Viewport: besideText})
		if err != nil {
			d.warn("slides.noPicture", "problem", err.Error())
		}
		number := caption(wording("slides.question", "number", i+1, "count", len(questions)))
		s.further, s.notes = []block{number, plainBlock(question.Prompt)}, []block{plainBlock(question.Solution)}
		s.drawing = drawing
		all = append(all, s)
	}
	return all
}

func drawBoard(board export.Board) (string, error) {
	defer tikz.UseWritableLanguage()()
	bare := func(drawn *picture.Picture) string { return tikz.Bare(tikz.Write(drawn, "")) }
	if board.After != nil {
		board.Viewport.Width /= 2
	}
	before, err := board.Draw("")
	if err != nil {
		return "", err
	}
	if board.After == nil {
		return bare(before), nil
	}
	after, err := board.DrawAfter()
	if err != nil {
		return "", err
	}
	headed := func(key string, drawn *picture.Picture) string {
		return `\vbox{\hbox{\strut\quad\bfseries ` + wording(key) + "}\\hbox{%\n" + bare(drawn) + "}}%\n"
	}
	return headed("class.sheet.before", before) + headed("class.sheet.after", after), nil
}

// wording is an entry of the catalogue in TeX.
func wording(key string, values ...any) string {
	defer tikz.UseWritableLanguage()()
	return tikz.Escape(text.Get(key, values...))
}

// useFacts lets the text quote those of the run and of the still's illustration, and returns them all.
func (p *prose) useFacts(still tour.Still, facts tour.Facts) tour.Facts {
	if still.Illustration != "" {
		defer tikz.UseWritableLanguage()()
		_, illustrated, _ := tour.Illustrate(still.Illustration, still.Inputs) // the build has tried these inputs
		maps.Copy(facts, illustrated)
	}
	p.facts = map[string]string{}
	for name, fact := range facts {
		p.facts[name] = fact.Text
	}
	return facts
}

// wordsOf returns what stands on the slide, and the speaker's notes.
func (p *prose) wordsOf(s slide, ofRun tour.Facts) (blocks, notes []block) {
	facts := p.useFacts(s.still, ofRun)
	blocks = p.blocks(s.own)
	if s.own != "" && s.still.Passages != nil {
		blocks = append(blocks, caption(wording("tour.fromTour")))
	}
	for _, passage := range s.still.Passages {
		holds, _ := facts.Holds(passage.When)
		switch {
		case passage.Kind == "teachers":
			notes = append(notes, p.blocks(passage.Markdown)...)
		case passage.When == "" || holds:
			blocks = append(blocks, p.passage(passage)...)
		}
	}
	return append(blocks, s.further...), append(notes, s.notes...)
}

func (p *prose) passage(passage tour.Passage) (all []block) {
	if passage.Label != "" {
		all = append(all, caption(wording("tour.label."+passage.Label)))
	}
	switch passage.Kind {
	case "guess":
		all = append(all, caption(wording("tour.guess")))
	case "option":
		return p.paragraph(`\parskip=0.2em\indented{1}\point{$\circ$}`, passage.Markdown)
	case "conclusion":
		blocks := p.blocks(passage.Markdown)
		for i := range blocks {
			blocks[i].tex = `{\concluding` + blocks[i].tex + "}"
		}
		return slices.Concat(all, blocks)
	}
	return append(all, p.blocks(passage.Markdown)...)
}

func caption(tex string) block { return block{`\heralded{` + tex + "}", lineWeight / 2} }

// plainBlock keeps “ĥ = 2” on one line.
func plainBlock(words string) block {
	for sign := range strings.SplitSeq("=<≤", "") {
		words = strings.ReplaceAll(words, " "+sign+" ", "\u00a0"+sign+"\u00a0")
	}
	return block{"{" + tikz.Escape(words) + `\par}`, lineWeight + len(words)}
}
