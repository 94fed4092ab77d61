package text

import "syscall/js" //nolint:depguard // Intl is in every browser, worker and Node.js, so this needs no page

var pluralRules = map[string]js.Value{}

// pluralCategory asks the browser, which spares the download CLDR's tables.
func pluralCategory(locale string, number float64) string {
	if locale == English.Locale {
		return englishCategory(number)
	}
	if _, made := pluralRules[locale]; !made {
		pluralRules[locale] = js.Global().Get("Intl").Get("PluralRules").New(locale)
	}
	return pluralRules[locale].Call("select", number).String()
}
