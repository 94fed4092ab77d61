// Command webspec prints, as JSON, what the shell takes from Go at build time:
// the parameters with their limits, the wording, the TypeScript types, and the
// moves for the diagrams of the modes.
package main

import (
	"encoding/json"
	"log"
	"os"

	"evenout/internal/input/settings"
	"evenout/internal/text"
)

func main() {
	params := map[string]settings.Param{}
	for _, param := range settings.Params(settings.Stage) {
		params[param.Name] = param
	}
	types, err := modules(settings.Params(settings.Stage))
	if err != nil {
		log.Fatal(err)
	}
	diagrams, err := modeDiagrams(params["mode"].Choices)
	if err != nil {
		log.Fatal(err)
	}
	if err := json.NewEncoder(os.Stdout).Encode(map[string]any{
		"params": params, "text": text.Catalogue(), "modules": types, "diagrams": diagrams,
	}); err != nil {
		log.Fatal(err)
	}
}
