//go:build js && wasm

package main

import (
	"syscall/js"

	"evenout/internal/handout"
)

// handOut answers web/handout. The file is too large to travel as JSON.
func handOut(call js.Value) any {
	file, err := handout.Make(call.Get("handout").String(), call.Get("lesson").String(), call.Get("player").String())
	if err != nil {
		return map[string]any{"refusal": err.Error()}
	}
	content := js.Global().Get("Uint8Array").New(len(file.Content))
	js.CopyBytesToJS(content, file.Content)
	warnings := []any{}
	for _, warning := range file.Warnings {
		warnings = append(warnings, warning)
	}
	return map[string]any{"name": file.Name, "content": content, "warnings": warnings}
}
