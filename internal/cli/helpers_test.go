package cli

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

const asProgram = "EVENOUT_TEST_AS_PROGRAM"

// TestMain lets the test binary stand in for evenout, so that the tests meet
// real arguments, streams, signals and exit statuses.
func TestMain(m *testing.M) {
	if os.Getenv(asProgram) != "" {
		os.Exit(Main(os.Args[1:]))
	}
	os.Exit(m.Run())
}

// evenout prepares a command line that runs in a folder of its own.
func evenout(t *testing.T, line string, more ...string) *exec.Cmd {
	t.Helper()
	program, err := os.Executable()
	must(t, err)
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, program, append(strings.Fields(line), more...)...)
	cmd.Env, cmd.Dir = append(os.Environ(), asProgram+"=1"), t.TempDir()
	return cmd
}

type outcome struct {
	stdout, stderr string
	status         int
}

func finish(cmd *exec.Cmd) outcome {
	var stdout, stderr strings.Builder
	cmd.Stdout, cmd.Stderr = &stdout, &stderr
	_ = cmd.Run()
	return outcome{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

// succeed returns the output of a command that must end well and say nothing else.
func succeed(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	got := finish(cmd)
	if got.status != 0 || got.stderr != "" {
		t.Fatalf("%v: status %d, stderr %q", cmd.Args[1:], got.status, got.stderr)
	}
	return got.stdout
}

type state struct {
	T, N, M    int64
	T1, T2, T3 *int64
	Phase      any
	Engine     string
	Delta      float64
	Loads      []float64
	Tokens     map[string][][]int
	Last       *struct{ U, V, Moved float64 }
	Follow     *struct{ Token int }
	Histogram  map[int64]int64
}

func stateOf(t *testing.T, cmd *exec.Cmd) (s state) {
	t.Helper()
	must(t, json.Unmarshal([]byte(succeed(t, cmd)), &s))
	return s
}

// rowsOf reads CSV into a map by column for each row.
func rowsOf(t *testing.T, output string) (rows []map[string]string) {
	t.Helper()
	records, err := csv.NewReader(strings.NewReader(output)).ReadAll()
	must(t, err)
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, column := range records[0] {
			row[column] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func place(t *testing.T, cmd *exec.Cmd, name, content string) *exec.Cmd {
	t.Helper()
	must(t, os.WriteFile(filepath.Join(cmd.Dir, name), []byte(content), 0o600))
	return cmd
}

func filesOf(t *testing.T, cmd *exec.Cmd) map[string]string {
	t.Helper()
	entries, err := os.ReadDir(cmd.Dir)
	must(t, err)
	files := map[string]string{}
	for _, entry := range entries {
		content, _ := os.ReadFile(filepath.Join(cmd.Dir, entry.Name()))
		files[entry.Name()] = string(content)
	}
	return files
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
