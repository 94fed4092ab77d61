// Package seeded makes property tests repeatable. A test imports it for its
// effect: rapid gets a fixed seed and leaves no failure files. The flags
// -rapid.seed and -rapid.checks still explore further.
package seeded

import (
	"flag"

	_ "pgregory.net/rapid" // defines the flags
)

func init() {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
}
