// Package beamer writes a lesson as slides for pdflatex, each with its text beside its picture.
package beamer

import (
	"errors"
	"slices"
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
\newcommand{\indented}[1]{\leftskip=\dimexpr1.5em*#1\relax}
\newcommand{\point}[1]{\leavevmode\llap{\structure{#1}\ }}
\newcommand{\heralded}[1]{{\footnotesize\color{black!60}#1\par}\vspace{-0.5em}}
\newcommand{\concluding}{\usebeamercolor[fg]{structure}}
% Sets text to a width, in type as small as the height needs.
\newcommand{\fitted}[2]{\setlength{\setwidth}{#1}\def\again{%
  \setbox\words\vbox{\hsize\setwidth\linewidth\hsize\raggedright\parskip=0.6em #2\par}%
  \ifdim\dimexpr\ht\words+\dp\words\relax>\dimexpr\room*\setwidth/\dimexpr#1\relax\relax
    \setlength{\setwidth}{1.04\setwidth}\expandafter\again\fi}\again
  \parbox[c]{#1}{\resizebox{#1}{!}{\box\words}}}
\newcommand{\drawn}[1]{\parbox[c]{#1}{\resizebox{#1}{!}{\box\drawing}}}
% Sets a few words above a drawing, which gets the rest of the height.
\newcommand{\stacked}[1]{\setbox\words\vbox{\small\raggedright#1\par}%
  \vbox{\copy\words\medskip\hbox to\textwidth{\hss\within{\textwidth}{%
    \resizebox{!}{\dimexpr\room-\ht\words\relax}{\box\drawing}}\hss}}}
% To show the speaker's notes: \setbeameroption{show notes}
\begin{document}
`

const (
	// frameWeight is the most text, in signs, that stays legible on one frame. More goes on further frames.
	frameWeight = 1000
	// stackedWeight is the most that stands above a wide picture. More goes on frames before it.
	stackedWeight = 300
	// longestTitle is in signs.
	longestTitle = 150
)

// The sizes of a picture beside text and alone, in CSS pixels. Their shapes fill the room under a title.
var (
	besideText = picture.Viewport{Width: 460, Height: 372, Density: 2}
	alone      = picture.Viewport{Width: 780, Height: 372, Density: 2}
)

// Deck is a file of slides in the making. A page's step may lie far ahead, so it works in slices.
type Deck struct {
	lesson   lesson.Lesson
	supplies Supplies
	done     int
	frames   strings.Builder
	warnings []string
	// pending has the slides that the present page still needs. The first is being drawn, with player and draft.
	pending []slide
	player  *playback.Player
	draft   *export.Draft
}

// NewDeck refuses a lesson that has no pages.
func NewDeck(l lesson.Lesson, supplies Supplies) (*Deck, error) {
	if l.Refusal != "" {
		return nil, errors.New(l.Refusal)
	}
	d := &Deck{lesson: l, supplies: supplies}
	for _, problem := range l.Problems() {
		d.warnings = append(d.warnings, problem.Message)
	}
	return d, nil
}

// Progress goes from 0 to 1.
func (d *Deck) Progress() float64 { return float64(d.done) / float64(len(d.lesson.Pages)) }

// Work returns the file after the last page. Its warning has a line for each thing that the slides lack.
func (d *Deck) Work(inTime func() bool) (*export.File, error) {
	for d.done < len(d.lesson.Pages) {
		if len(d.pending) == 0 {
			d.pending = d.slidesOf(d.done)
		}
		drawn, err := d.drawRun(&d.pending[0], inTime)
		if err != nil {
			return nil, errors.New(text.Get("slides.warning", "page", d.done+1, "problem", err.Error()))
		}
		if !drawn {
			return nil, nil
		}
		d.addFrames(d.pending[0])
		d.pending, d.draft = d.pending[1:], nil
		if len(d.pending) == 0 {
			d.done++
		}
		if d.done < len(d.lesson.Pages) && !inTime() {
			return nil, nil
		}
	}
	content := opening + d.titleFrame() + d.frames.String() + "\\end{document}\n"
	return &export.File{Name: d.lesson.FileName(), Content: content, Warning: strings.Join(d.warnings, "\n")}, nil
}

// drawRun is true once the slide's run has come to its step.
func (d *Deck) drawRun(s *slide, inTime func() bool) (drawn bool, err error) {
	if s.run == nil {
		return true, nil
	}
	if d.draft == nil {
		options := export.Options{Format: export.TikZ, Viewport: besideText}
		if s.wide {
			options.Viewport = alone
		}
		d.player = playback.NewPlayer(playback.Unwatched{})
		d.draft, err = export.NewDraft(d.player, *s.run, options)
		if err != nil {
			return false, err
		}
	}
	switch drawing, problem := d.draft.Work(inTime); {
	case drawing == nil && problem == nil:
		return false, nil
	case s.hidesRun:
	case problem != nil:
		d.warn("slides.noPicture", "problem", problem.Error())
	default:
		if drawing.Warning != "" {
			d.warn("slides.warning", "problem", drawing.Warning)
		}
		s.drawing = tikz.Bare(drawing.Content)
	}
	return true, nil
}

func (d *Deck) warn(key string, values ...any) {
	d.note(text.Get(key, append(values, "page", d.done+1)...))
}

// note says each thing once, though a page may have several slides.
func (d *Deck) note(warnings ...string) {
	for _, warning := range warnings {
		if !slices.Contains(d.warnings, warning) {
			d.warnings = append(d.warnings, warning)
		}
	}
}

func (d *Deck) facts() tour.Facts {
	defer tikz.UseWritableLanguage()()
	source := tour.Source{
		Settings: d.player.Settings(), Simulation: d.player.Simulation(), StartPhi: d.player.Series()[0].Phi,
	}
	if source.Settings.ShownOverlay() == settings.Unpicked {
		source.Unpicked, source.LastDrawn = source.Simulation.Undrawn()
	}
	return tour.Gather(source)
}

func (d *Deck) addFrames(s slide) {
	p := prose{page: d.done + 1}
	blocks, notes := p.wordsOf(s, d.facts())
	title, frames := p.title(s.title), framesOf(blocks)
	if s.wide && weightOf(blocks) > stackedWeight {
		frames = append(frames, "")
	}
	for i, words := range frames {
		isLast, drawing := i == len(frames)-1, s.drawing
		if s.wide && !isLast {
			drawing = ""
		}
		var body string
		switch {
		case drawing == "":
			body = `\fitted{\textwidth}{%` + "\n" + words + "}"
		case s.wide:
			body = `\stacked{%` + "\n" + words + "}"
		default:
			body = `\fitted{57mm}{%` + "\n" + words + `}\hfill\drawn{86mm}`
		}
		if isLast && notes != nil {
			body += "\n\\note{" + strings.Join(framesOf(notes), "") + "}"
		}
		// Outside the frame, a large picture takes less of TeX's memory.
		if drawing != "" {
			d.frames.WriteString("\n\\begin{lrbox}{\\drawing}\n" + drawing + "\\end{lrbox}")
		}
		d.frames.WriteString("\n\\begin{frame}\\frametitle{" + title + "}\n" + body + "\n\\end{frame}\n")
	}
	d.note(p.warnings...)
	d.warnOfSigns(p.lacking)
}

func (d *Deck) warnOfSigns(lacking []string) {
	if lacking != nil {
		d.warn("slides.lacking", "signs", text.Excerpt(strings.Join(lacking, " ")))
	}
}

func weightOf(blocks []block) (weight int) {
	for _, b := range blocks {
		weight += b.weight
	}
	return weight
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
