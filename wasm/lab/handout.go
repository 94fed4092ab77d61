//go:build js && wasm

package main

import (
	"encoding/json"
	"syscall/js"

	"evenout/internal/handout"
	"evenout/internal/lesson"
	"evenout/internal/lesson/supplement"
	"evenout/internal/stage/picture/tikz"
	"evenout/internal/text"
)

// handOut answers web/handout. The file is too large to travel as JSON.
func handOut(call js.Value) any {
	if call.Get("handout").String() == "beamer" {
		return supplements(call.Get("lesson").String())
	}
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

// supplements also tells whether slides must fall back to English. The stage writes them.
func supplements(source string) any {
	pages := supplement.Of(lesson.Read(source), func() bool { return true })
	encoded, _ := json.Marshal(pages) // it has only plain values
	return map[string]any{"pages": string(encoded), "inEnglish": !tikz.CanWrite(text.Get("language.name"))}
}
