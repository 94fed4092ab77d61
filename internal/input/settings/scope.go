package settings

import "sync"

// Scope says what a setting belongs to. Each scope includes those before it.
type Scope int

// The scopes.
const (
	// OfScenario settings fix the start and the random choices.
	OfScenario Scope = iota
	// OfRun settings fix the loads at every step: the scenario and the picks.
	OfRun
	// OfDisplay settings say which step is shown, and how. A link holds all up to these.
	OfDisplay
	// OfPage settings belong to the page that the figure is in.
	OfPage
)

var stageParams = sync.OnceValue(func() []Param { return Params(Stage) })

func scoped(scope Scope, params ...Param) []Param {
	for i := range params {
		params[i].Scope = scope
	}
	return params
}

// Same reports whether two settings agree on everything in a scope.
func Same(a, b Settings, scope Scope) bool {
	for _, p := range stageParams() {
		switch {
		case p.Scope > scope:
		case p.equal != nil:
			if !p.equal(&a, &b) {
				return false
			}
		case p.write(&a) != p.write(&b):
			return false
		}
	}
	return true
}
