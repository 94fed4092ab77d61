package tour

import "fmt"

// Illustrate returns what the illustration of that name draws for the inputs, and its facts.
func Illustrate(name string, _ map[string]float64) (data any, facts Facts, err error) {
	return nil, nil, fmt.Errorf("there is no illustration “%s”", name)
}
