//go:build !js

package text

// pluralCategory knows only English, which is all that runs outside a browser.
func pluralCategory(_ string, number float64) string { return englishCategory(number) }
