// Command webspec prints, as JSON, what the shell needs from Go before any
// WebAssembly has loaded: the parameters with their limits, and the wording.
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
	if err := json.NewEncoder(os.Stdout).Encode(map[string]any{"params": params, "text": text.Catalogue()}); err != nil {
		log.Fatal(err)
	}
}
