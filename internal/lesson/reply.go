package lesson

import "encoding/json"

// Reply is Read for the page, with the lesson as JSON.
func Reply(source string) string {
	reply, _ := json.Marshal(Read(source)) // it has only plain values
	return string(reply)
}
