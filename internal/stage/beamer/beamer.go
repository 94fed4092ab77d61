// Package beamer writes a lesson as slides for pdflatex: a frame for each page, with its text beside its picture.
package beamer

import (
	"errors"
	"strings"

	"evenout/internal/input/settings"
	"evenout/internal/lesson"
	"evenout/internal/stage/export"
	"evenout/internal/stage/picture"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/stage/playback"
	"evenout/internal/text"
	"evenout/internal/tour"
)

const opening = `% Compile this file with pdflatex.
\documentclass[aspectratio=169]{beamer}
\usepackage{tikz}
\usefonttheme[onlymath]{serif}
\setbeamersize{text margin left=7mm,text margin right=7mm}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{\hfill\color{gray}\insertframenumber\hspace{3mm}\vspace{2mm}}
\newlength{\room}\setlength{\room}{70mm}% the height under a title
\newlength{\setwidth}\newsavebox{\drawing}\newsavebox{\words}
% Shrinks a box to at most a width.
\newcommand{\within}[2]{{\sbox0{#2}\ifdim\wd0>#1\resizebox{#1}{!}{\box0}\else\leavevmode\box0\fi}}
\newcommand{\formula}[1]{\within{0.85\linewidth}{#1}\penalty500\relax}
\newcommand{\displayed}[1]{\par{\centering\within{0.85\linewidth}{#1}\par}}
\newcommand{\point}[2]{\leftskip=\dimexpr1.5em*#1\relax\leavevmode\llap{\structure{#2}\ }}
% Sets text to a width, in type as small as the height needs.
\newcommand{\fitted}[2]{\setlength{\setwidth}{#1}\def\again{%
  \setbox\words\vbox{\hsize\setwidth\linewidth\hsize\raggedright\parskip=0.6em #2\par}%
  \ifdim\dimexpr\ht\words+\dp\words\relax>\dimexpr\room*\setwidth/\dimexpr#1\relax\relax
    \setlength{\setwidth}{1.04\setwidth}\expandafter\again\fi}\again
  \parbox[c]{#1}{\resizebox{#1}{!}{\box\words}}}
\newcommand{\drawn}[1]{\parbox[c]{#1}{\resizebox{#1}{!}{\box\drawing}}}
\begin{document}
`

const (
	// frameWeight is the most text, in signs, that stays legible on one frame. More goes on further frames.
	frameWeight = 1000
	// longestTitle is in signs.
	longestTitle = 150
)

// The sizes of a picture beside text and alone, in CSS pixels. Their shapes fill the room under a title.
var (
	besideText = picture.Viewport{Width: 520, Height: 420, Density: 2}
	alone      = picture.Viewport{Width: 880, Height: 420, Density: 2}
)

// Deck is a file of slides in the making. A page's step may lie far ahead, so it works in slices.
type Deck struct {
	lesson   lesson.Lesson
	done     int
	frames   strings.Builder
	warnings []string
	// player and draft belong to the page that is being drawn.
	player *playback.Player
	draft  *export.Draft
}

// NewDeck refuses a text that has no pages.
func NewDeck(source string) (*Deck, error) {
	d := &Deck{lesson: lesson.Read(source)}
	if d.lesson.Refusal != "" {
		return nil, errors.New(d.lesson.Refusal)
	}
	for _, problem := range d.lesson.Problems() {
		d.warnings = append(d.warnings, problem.Message)
	}
	return d, nil
}

// Progress goes from 0 to 1.
func (d *Deck) Progress() float64 { return float64(d.done) / float64(len(d.lesson.Pages)) }

// Work returns the file after the last page. Its warning has a line for each thing that the slides lack.
func (d *Deck) Work(inTime func() bool) (*export.File, error) {
	for d.done < len(d.lesson.Pages) {
		page := d.lesson.Pages[d.done]
		if d.done == 0 {
			page.Prose = strings.TrimSpace(d.lesson.Preface.Prose + "\n\n" + page.Prose)
		}
		if d.draft == nil {
			err := d.startDrawing(page)
			if err != nil {
				return nil, errors.New(text.Get("slides.warning", "page", d.done+1, "problem", err.Error()))
			}
		}
		drawing, err := d.draft.Work(inTime)
		if drawing == nil && err == nil {
			return nil, nil
		}
		d.addFrames(page, d.pictureOf(page, drawing, err))
		d.done, d.draft = d.done+1, nil
		if d.done < len(d.lesson.Pages) && !inTime() {
			return nil, nil
		}
	}
	content := opening + d.titleFrame() + d.frames.String() + "\\end{document}\n"
	return &export.File{Name: d.lesson.FileName(), Content: content, Warning: strings.Join(d.warnings, "\n")}, nil
}

func (d *Deck) startDrawing(page lesson.Page) (err error) {
	shown := page.Settings()
	if shown.Tour.IsOpen() {
		shown = tour.Opened(shown)
	}
	options := export.Options{Format: export.TikZ, Viewport: besideText}
	if page.Prose == "" {
		options.Viewport = alone
	}
	d.player = playback.NewPlayer(playback.Unwatched{})
	d.draft, err = export.NewDraft(d.player, shown, options)
	return err
}

func (d *Deck) warn(key string, values ...any) {
	d.warnings = append(d.warnings, text.Get(key, append(values, "page", d.done+1)...))
}

// pictureOf is empty where the page shows something else than its run.
func (d *Deck) pictureOf(page lesson.Page, drawing *export.File, problem error) string {
	switch shown := page.Settings(); {
	case len(page.Lab) > 0:
		d.warn("slides.lab")
	case shown.Tour.IsOpen() && shown.Tour.IsIllustrated():
		d.warn("slides.illustration")
	case shown.Practice.IsOpen():
	case problem != nil:
		d.warn("slides.noPicture", "problem", problem.Error())
	default:
		if drawing.Warning != "" {
			d.warn("slides.warning", "problem", drawing.Warning)
		}
		return tikz.Bare(drawing.Content)
	}
	return ""
}

func (d *Deck) facts() map[string]string {
	source := tour.Source{
		Settings: d.player.Settings(), Simulation: d.player.Simulation(), StartPhi: d.player.Series()[0].Phi,
	}
	if source.Settings.ShownOverlay() == settings.Unpicked {
		source.Unpicked, source.LastDrawn = source.Simulation.Undrawn()
	}
	texts := map[string]string{}
	for name, fact := range tour.Gather(source) {
		texts[name] = fact.Text
	}
	return texts
}

func (d *Deck) addFrames(page lesson.Page, drawing string) {
	p := prose{page: d.done + 1, facts: d.facts()}
	title, blocks := p.title(page.Title), p.blocks(page.Prose)
	if page.Settings().Practice.IsOpen() {
		undo := tikz.UseWritableLanguage()
		blocks = append(blocks, p.paragraph(`\itshape `, text.Get("slides.practice"))...)
		undo()
	}
	for _, words := range framesOf(blocks) {
		body := `\fitted{\textwidth}{%` + "\n" + words + "}"
		switch {
		case drawing != "" && page.Prose == "":
			body = `\drawn{\textwidth}`
		case drawing != "":
			body = `\fitted{57mm}{%` + "\n" + words + `}\hfill\drawn{86mm}`
		}
		// Outside the frame, a large picture takes less of TeX's memory.
		if drawing != "" {
			d.frames.WriteString("\n\\begin{lrbox}{\\drawing}\n" + drawing + "\\end{lrbox}")
		}
		d.frames.WriteString("\n\\begin{frame}\\frametitle{" + title + "}\n" + body + "\n\\end{frame}\n")
	}
	d.warnings = append(d.warnings, p.warnings...)
	if p.lacking != nil {
		d.warn("slides.lacking", "signs", text.Excerpt(strings.Join(p.lacking, " ")))
	}
}

// framesOf returns the text of each frame. There is at least one.
func framesOf(blocks []block) []string {
	frames, weight := []string{""}, 0
	for _, b := range blocks {
		if weight > 0 && weight+b.weight > frameWeight {
			frames, weight = append(frames, ""), 0
		}
		frames[len(frames)-1] += b.tex + "\n"
		weight += b.weight
	}
	return frames
}

// title keeps to one line.
func (p *prose) title(source string) string {
	if signs := []rune(source); len(signs) > longestTitle {
		source = string(signs[:longestTitle]) + "…"
	}
	return `\within{\textwidth}{\let\displayed\formula\strut ` + p.inline(source) + "}"
}

func (d *Deck) titleFrame() string {
	if d.lesson.Title == "" {
		return ""
	}
	var p prose
	title := p.title(d.lesson.Title)
	if p.lacking != nil {
		d.warnings = append(d.warnings,
			text.Get("slides.lacking", "page", 1, "signs", text.Excerpt(strings.Join(p.lacking, " "))))
	}
	return "\\begin{frame}[plain,noframenumbering]\\centering\\LARGE\\structure{" + title + "}\n\\end{frame}\n"
}
