// Package supplement asks a lesson's questions and runs its experiments, for its slides.
package supplement

import (
	"evenout/internal/input/settings"
	"evenout/internal/lesson"
	"evenout/internal/lesson/checked"
	"evenout/internal/practice/class"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/text"
)

// Of returns one for each page. Once wanted is false, it gives up on the experiments.
func Of(l lesson.Lesson, wanted func() bool) []lesson.Supplement {
	all := make([]lesson.Supplement, len(l.Pages))
	for i, page := range l.Pages {
		switch shown := page.Settings(); {
		case page.Inherited && i > 0:
			all[i] = all[i-1]
		case len(page.Lab) > 0:
			all[i].Plots, all[i].Lacking = plotsOf(page, wanted)
		case shown.Tour.IsOpen():
			all[i].Tour = shown.Tour.String()
		case shown.Practice.IsOpen():
			all[i].Questions, all[i].Lacking = questionsOf(shown)
		}
	}
	return all
}

func questionsOf(shown settings.Settings) (all []lesson.Question, lacking string) {
	if shown.Practice.Kinds == settings.PracticeLevels {
		return nil, text.Get("slides.levels")
	}
	assignment, err := class.ReadAssignment(shown.PracticeFields())
	if err != nil {
		return nil, err.Error()
	}
	defer tikz.UseWritableLanguage()()
	for index := range assignment.Questions {
		q := assignment.Question(shown.Practice.Student, index, 0)
		prompt, solution := q.PromptWithLoads(), q.InWords(q.Key())+" – "+q.Explanation()
		all = append(all, lesson.Question{PracticeQuestion: q.PracticeQuestion, Prompt: prompt, Solution: solution})
	}
	return all, ""
}

// plotsOf runs only an experiment that the lab calls short.
func plotsOf(page lesson.Page, wanted func() bool) (plots []string, lacking string) {
	coordinator, problems := checked.Experiment(page)
	if problems != nil {
		return nil, problems[0].Err.Error()
	}
	if cost := coordinator.Cost(); cost != "" {
		return nil, text.Get("slides.longExperiment", "cost", cost)
	}
	for task := coordinator.Next(); task != nil; task = coordinator.Next() {
		for task.Count > 0 {
			result, err := task.Work(func() bool { return !wanted() })
			if err != nil {
				return nil, err.Error()
			}
			if !wanted() {
				return nil, ""
			}
			coordinator.Record(result)
		}
	}
	for _, file := range coordinator.PlotsForSlides() {
		if file.Problem != "" {
			return nil, file.Problem
		}
		plots = append(plots, tikz.Bare(file.Content))
	}
	return plots, ""
}
