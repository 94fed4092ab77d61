package main

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"evenout/internal/input/cells"
	"evenout/internal/input/settings"
	"evenout/internal/runs"
	"evenout/internal/tour"
	"evenout/tools/webspec/typescript"
)

const (
	runsPackage    = "evenout/internal/runs"
	sessionPackage = "evenout/internal/stage/session"
	tourPackage    = "evenout/internal/tour/illustration"
	screenPackage  = "evenout/internal/practice/screen"
	classPackage   = "evenout/internal/practice/class"
	lessonPackage  = "evenout/internal/lesson"
	draftPackage   = "evenout/internal/lesson/draft"
	labPackage     = "evenout/internal/lab/experiment"
)

// modules returns the TypeScript modules of web/generated, by file name.
func modules(params []settings.Param) (map[string]string, error) {
	source, err := typescript.Load(lessonPackage, draftPackage,
		runsPackage, sessionPackage, labPackage, screenPackage, classPackage, tourPackage)
	if err != nil {
		return nil, err
	}
	// The setting "mode" also takes "all", which is no mode of the engine.
	names := map[string]string{"sim.Mode": "TokenMode"}
	fromChoices := []string{"TokenMode", "Process"}
	imported := append([]string{"Brief"}, fromChoices...)

	state, stateErr := (&typescript.File{Source: source, Names: names, Elsewhere: fromChoices}).Declare(runsPackage,
		"Brief", "State")
	stage, stageErr := (&typescript.File{Source: source, Names: names, Elsewhere: imported}).Declare(sessionPackage,
		"Actions", "Questions", "Answers", "Message")
	lab, labErr := (&typescript.File{Source: source, LowerCase: true}).Declare(labPackage, "Call", "Answers")
	screen, screenErr := (&typescript.File{Source: source}).Declare(screenPackage, "Call", "Screen")
	class, classErr := (&typescript.File{Source: source}).Declare(classPackage, "Call", "Result")
	class += fmt.Sprintf("export const maxBytes = %d;\nexport const questionKinds = [\"%s\"] as const;\n",
		cells.MaxBytes, strings.Join(settings.QuestionKinds, `", "`))
	tour, tourErr := (&typescript.File{Source: source}).Declare(tourPackage, "Data")
	lesson, lessonErr := (&typescript.File{Source: source}).Declare(lessonPackage, "Lesson")
	draft, draftErr := (&typescript.File{Source: source}).Declare(draftPackage, "Call", "Result")
	facts, factsErr := factNames()
	lesson += fmt.Sprintf("export const facts = [\"%s\"];\n", strings.Join(facts, `", "`))
	imported = slices.DeleteFunc(imported, func(name string) bool {
		return !regexp.MustCompile(`[ <]` + name + `[;,>]`).MatchString(stage)
	})
	return map[string]string{
		"limits.ts": fmt.Sprintf("export const maxQuery = %d;\n", settings.MaxQuery),
		"public.ts": settingTypes(params) + state,
		"stage.ts": fmt.Sprintf("import type { %s } from \"./public.ts\";\n\n%s",
			strings.Join(imported, ", "), stage),
		"practice.ts":      screen,
		"lesson.ts":        lesson,
		"draft.ts":         draft,
		"class.ts":         class,
		"lab.ts":           lab,
		"illustrations.ts": tour,
	}, errors.Join(stateErr, stageErr, labErr, screenErr, classErr, tourErr, lessonErr, draftErr, factsErr)
}

// factNames lists what a lesson can quote of any run.
func factNames() ([]string, error) {
	simulation, err := runs.New(settings.Default())
	if err != nil {
		return nil, err
	}
	return slices.Sorted(maps.Keys(tour.Gather(tour.Source{Settings: settings.Default(), Simulation: simulation}))), nil
}

func settingTypes(params []settings.Param) string {
	var lines strings.Builder
	for _, param := range params {
		fmt.Fprintf(&lines, "  %q: %s;\n", param.Name, valueType(param))
	}
	return `/** What each setting takes. A number may also be text, such as "1e6" or "1,000". */
export interface SettingValues {
` + lines.String() + `}

export type Start = SettingValues["start"];
export type Process = SettingValues["process"];
export type Mode = SettingValues["mode"];
export type TokenMode = Exclude<Mode, ` + strconv.Quote(string(settings.All)) + ">;\n\n"
}

func valueType(param settings.Param) string {
	if param.Name == "lang" {
		return "string"
	}
	if param.Choices == nil {
		return "number | string"
	}
	var values []string
	for _, choice := range param.Choices {
		values = append(values, strconv.Quote(choice))
		if choice == "0" || choice == "1" {
			values = append(values, choice, strconv.FormatBool(choice == "1"))
		}
	}
	return strings.Join(values, " | ")
}
