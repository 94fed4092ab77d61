package compat_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestUsesOfSim(t *testing.T) {
	output, err := exec.Command("go", "run", "./testdata/simuser").CombinedOutput()
	if err != nil {
		t.Fatalf("a program that ran with the release fails: %v\n%s", err, output)
	}
	facts := slices.Collect(strings.Lines(string(output)))
	for _, fact := range recordedLines(t, "sim.txt") {
		if !slices.Contains(facts, fact) {
			t.Errorf("no longer true (see go run ./internal/compat/testdata/simuser): %s", fact)
		}
	}
}
