package text

import "cmp"

// Wording is a language as the page hands it to a program.
type Wording struct {
	// Locale is the BCP 47 tag that chooses the plural rules.
	Locale string `json:"locale"`
	// Entries replace the English ones of the same key.
	Entries map[string]string `json:"entries"`
	// Group parts the thousands, and Point the decimals.
	Group string `json:"group"`
	Point string `json:"point"`
	// Ungrouped is the most digits that are written without Group.
	Ungrouped int `json:"ungrouped"`
}

// English is the wording of the command line, and of a program until it is given another.
var English = Wording{Locale: "en", Group: ",", Point: ".", Ungrouped: 3}

// A program serves one figure at a time, on one goroutine, so it has one language.
var current = English

// Use makes all further text in a language, and returns the one before.
func Use(wording Wording) (before Wording) {
	before, current = current, wording
	return before
}

// Current returns the language in use.
func Current() Wording { return current }

// entry returns the plural form of an entry for a count, which may be nil.
// English stands in for an entry that the language lacks.
func entry(key string, count any) (string, bool) {
	entries, locale := current.Entries, current.Locale
	if _, translated := entries[key]; !translated {
		entries, locale = Catalogue(), English.Locale
	}
	general, known := entries[key]
	number, isNumber := asShown(count)
	if !known || !isNumber {
		return general, known
	}
	if single := entries[key+".single"]; number == 1 && single != "" {
		return single, true
	}
	return cmp.Or(entries[key+"."+pluralCategory(locale, number)], general), true
}

func englishCategory(number float64) string {
	if number == 1 {
		return "one"
	}
	return "other"
}
