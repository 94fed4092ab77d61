//go:build !js

package text

import "testing"

// reportMistake fails a test that meets a mistake in a call of Get. A user
// gets the imperfect sentence instead.
func reportMistake(mistake string) {
	if testing.Testing() {
		panic("Evenout has no text for " + mistake)
	}
}
