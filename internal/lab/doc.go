// Package lab is what "evenout sweep" and the page's lab share: the settings of
// many seeded trials, the trials themselves, their statistics and their CSV.
//
// It starts no goroutine and reads no clock. Work comes in short slices, so the
// caller decides how to spread it, show progress and cancel.
package lab
