// Package sheet writes an assignment for paper, as a LaTeX document: a sheet
// for each student, and then their solutions. It needs no package but tikz and geometry.
package sheet

import (
	"fmt"
	"io"
	"strings"

	"evenout/internal/practice"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/text"
)

// The text block fits on both A4 and Letter.
const opening = `% Compile this file with pdflatex.
\documentclass[a4paper]{article}
\usepackage{tikz}
\usepackage[text={180mm,245mm},top=20mm,hcentering]{geometry}
\renewcommand{\familydefault}{\sfdefault}
\setlength{\parindent}{0pt}
\pagestyle{myheadings}
\raggedbottom
\newcommand{\sheet}[3]{\clearpage\setcounter{page}{1}\markright{#2}\thispagestyle{empty}%
  {\Large\bfseries #1}\par\medskip #2\hfill #3\par\medskip}
\newcommand{\blank}{\makebox[55mm]{\dotfill}}
\newenvironment{column}[1]{\begin{minipage}[t]{#1\linewidth}\vspace{0pt}\raggedright}{\end{minipage}}
\newenvironment{task}{\par\begin{minipage}{\linewidth}\hrule\smallskip}{\end{minipage}\par\medskip}
\begin{document}
`

// Write calls wrote after each student's sheet or solutions, and stops at its error.
func Write(out io.Writer, a practice.Assignment, students []string, wrote func(share float64) error) error {
	if _, err := io.WriteString(out, opening); err != nil {
		return err
	}
	for i := range 2 * len(students) {
		page, err := pagesOf(a, students[i%len(students)], i >= len(students))
		if err == nil {
			_, err = io.WriteString(out, page)
		}
		if err == nil {
			err = wrote(float64(i+1) / float64(2*len(students)))
		}
		if err != nil {
			return err
		}
	}
	_, err := io.WriteString(out, "\\end{document}\n")
	return err
}

func words(key string, values ...any) string { return tikz.Escape(text.Get(key, values...)) }

func pagesOf(a practice.Assignment, student string, solved bool) (string, error) {
	title, id, name, item := words("class.sheet.title"), "", words("class.sheet.name")+` \blank`, asked
	if solved {
		title, name, item = words("class.sheet.solutions"), "", solution
	}
	if student != "" {
		id = words("class.sheet.student", "id", student)
	}
	var out strings.Builder
	fmt.Fprintf(&out, "\\sheet{%s}{%s}{%s}\n", title, id, name)
	for index := range a.Questions {
		sentences, drawings, err := item(a.Question(student, index, 0))
		if err != nil {
			return "", err
		}
		// One drawing stands beside the words, and two below them.
		share := 0.47
		if len(drawings) != 1 {
			share = 1
		}
		fmt.Fprintf(&out, "\\begin{task}\\begin{column}{%v}\\textbf{%d.} %s\\end{column}\\hfill%%\n",
			share, index+1, sentences)
		if len(drawings) > 1 {
			out.WriteString("\\par\\medskip\n")
		}
		for _, drawing := range drawings {
			fmt.Fprintf(&out, "\\begin{column}{0.5}\\centering\n%s\\end{column}%%\n", drawing)
		}
		out.WriteString("\\end{task}\n")
	}
	return out.String(), nil
}

func asked(q practice.Question) (sentences string, drawings []string, err error) {
	sentences = tikz.Escape(q.PromptWithLoads()) +
		`\par\vspace{8mm}` + words("class.sheet.answer") + ` \blank`
	before, err := draw(q, "")
	if err != nil || q.After == nil {
		return sentences, []string{before}, err
	}
	after, err := drawAfter(q)
	drawings = []string{words("class.sheet.before") + "\\par\n" + before, words("class.sheet.after") + "\\par\n" + after}
	return sentences, drawings, err
}

func solution(q practice.Question) (sentences string, drawings []string, err error) {
	sentences = `\textbf{` + tikz.Escape(q.InWords(q.Key())) + `}\par\smallskip ` + tikz.Escape(q.Explanation())
	if q.Mode == "" {
		return sentences, nil, nil
	}
	step, err := draw(q, q.Mode)
	return sentences, []string{step}, err
}
