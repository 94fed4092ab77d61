package compat_test

import (
	"encoding/json"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"evenout/internal/cli"
	"evenout/internal/lab/experiment"
)

// TestMain lets the test binary stand in for the command.
func TestMain(m *testing.M) {
	if line, given := os.LookupEnv("EVENOUT_COMMAND_LINE"); given {
		os.Exit(cli.Main(strings.Fields(line)))
	}
	m.Run()
}

// drawingFrame finds the format and size of a drawing. Its look may change between releases.
var drawingFrame = regexp.MustCompile(`viewBox="[^"]*"|paperwidth=[^,]*,paperheight=[^,]*`)

// evenout runs a command line. The input is both its standard input and the
// file FILE, and what it writes to the file OUT counts as output.
func evenout(t *testing.T, line, input string) object {
	t.Helper()
	program, err := os.Executable()
	must(t, err)
	cmd := exec.Command(program)
	cmd.Dir, cmd.Env, cmd.Stdin = t.TempDir(), append(os.Environ(), "EVENOUT_COMMAND_LINE="+line), strings.NewReader(input)
	must(t, os.WriteFile(filepath.Join(cmd.Dir, "FILE"), []byte(input), 0o600))
	printed, _ := cmd.Output()
	written, _ := os.ReadFile(filepath.Join(cmd.Dir, "OUT"))
	output := string(printed) + string(written)

	var state any
	_ = json.Unmarshal([]byte(output), &state)
	flags := object{}
	for _, flag := range regexp.MustCompile(`--[a-z-]+`).FindAllString(output, -1) {
		flags[flag] = true
	}
	status, frame := float64(cmd.ProcessState.ExitCode()), drawingFrame.FindString(output)
	return object{"status": status, "output": output, "state": state, "flags": flags, "frame": frame}
}

func TestCommands(t *testing.T) {
	for _, c := range cases[struct {
		Line, Input string
		Gives       object
	}](t, "commands") {
		expectContains(t, "evenout "+c.Line+":", evenout(t, c.Line, c.Input), c.Gives)
	}
}

// The recording is the CSV that the page saved. The lab's own tests hold its
// CSV to that of the command that it shows.
func TestLabLinks(t *testing.T) {
	for _, c := range cases[struct{ Link, Gives string }](t, "lab") {
		query, err := url.ParseQuery(c.Link)
		must(t, err)
		values := map[string]string{}
		for name := range query {
			if field, ok := strings.CutPrefix(name, "lab-"); ok {
				values[field] = query.Get(name)
			}
		}
		opened, problems := experiment.Open(query.Get("lab"), values)
		if problems != nil {
			t.Fatalf("?%s: %v", c.Link, problems)
		}
		line := strings.TrimPrefix(opened.Command(), "evenout ")
		expectContains(t, "?"+c.Link+": the CSV", evenout(t, line, "")["output"], c.Gives)
	}
}
