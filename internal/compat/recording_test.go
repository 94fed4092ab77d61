// Package compat_test holds the code to what each release gave.
//
// A release has a folder in testdata, named by its commit. Each line of a file
// there is a case with what the release "gives" for it. A later release needs
// cases only for what it added.
// To add a case, add its line and run "./build.sh record-release COMMIT".
// A later release may add fields and reword messages, so a result need only
// contain what was recorded, and of a message only its presence counts.
package compat_test

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

type object = map[string]any

// recordedLines returns the lines of a file in the folders of all releases.
func recordedLines(t *testing.T, file string) (lines []string) {
	t.Helper()
	paths, err := filepath.Glob("testdata/*/" + file)
	if err != nil || len(paths) == 0 {
		t.Fatalf("no release has %s; error: %v", file, err)
	}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		must(t, err)
		lines = slices.AppendSeq(lines, strings.Lines(string(content)))
	}
	return lines
}

// cases reads NAME.jsonl of every release.
func cases[T any](t *testing.T, name string) (list []T) {
	t.Helper()
	for _, line := range recordedLines(t, name+".jsonl") {
		if !strings.Contains(line, `"gives":`) {
			t.Fatalf("%s: this case was never recorded: %s", name, line)
		}
		var c T
		must(t, json.Unmarshal([]byte(line), &c))
		list = append(list, c)
	}
	return list
}

// expectContains fails for each recorded value that the result lacks or has changed.
func expectContains(t *testing.T, where string, got, recorded any) {
	t.Helper()
	gotFields, isObject := got.(object)
	fields, wasObject := recorded.(object)
	if !isObject || !wasObject {
		if !reflect.DeepEqual(got, recorded) && (!isDigest(recorded) || digest(got) != recorded) {
			t.Errorf("%s is %.200v; the release gave %v", where, fmt.Sprint(got), recorded)
		}
		return
	}
	for name, value := range fields {
		now, present := gotFields[name]
		if !present {
			t.Errorf("%s has no %s; the release gave %v", where, name, value)
			continue
		}
		if messages, isList := now.([]any); isList && name == "problems" {
			now = float64(len(messages))
		}
		expectContains(t, where+" "+name, now, value)
	}
}

func isDigest(value any) bool {
	text, _ := value.(string)
	return strings.HasPrefix(text, "#")
}

// digest stands for a long list or text, as in web/test/release/recording.ts.
func digest(value any) string {
	encoded, _ := json.Marshal(value)
	return fmt.Sprintf("#%.6x", sha256.Sum256(encoded))
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
