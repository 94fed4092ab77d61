package tour

import (
	"math"

	"evenout/internal/tour/illustration"
)

// Illustrate returns what an illustration draws for these inputs, and its facts.
func Illustrate(name string, inputs map[string]float64) (data any, facts Facts, err error) {
	data, numbers, err := illustration.Compute(name, inputs)
	facts = Facts{}
	for name, number := range numbers {
		facts.put(!math.IsNaN(number), map[string]float64{name: number})
	}
	return data, facts, err
}
