// Package seeded gives the engine's property tests a fixed seed, so that they
// repeat. A test imports it for its effect; -rapid.seed still overrides it.
package seeded

import (
	"errors"
	"flag"

	_ "pgregory.net/rapid" // defines the flags
)

func init() {
	if err := errors.Join(flag.Set("rapid.seed", "1"), flag.Set("rapid.nofailfile", "true")); err != nil {
		panic(err)
	}
}
