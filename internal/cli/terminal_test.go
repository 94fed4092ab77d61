//go:build unix

package cli

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"strings"
	"testing"

	"github.com/creack/pty"
)

const (
	endlessSweep = "sweep --n 100 --m 1000 --trials 1e12"
	interrupted  = 130
)

// startReading starts a command and waits for its first rows.
func startReading(t *testing.T, cmd *exec.Cmd) (pipe io.Closer, output io.Reader) {
	t.Helper()
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	reader := bufio.NewReader(stdout)
	_, err = reader.Peek(200)
	must(t, err)
	return stdout, reader
}

func TestCtrlCLeavesWholeRows(t *testing.T) {
	cmd := evenout(t, endlessSweep)
	_, output := startReading(t, cmd)
	must(t, cmd.Process.Signal(os.Interrupt))
	got, err := io.ReadAll(output)
	must(t, err)
	_ = cmd.Wait()
	rows := rowsOf(t, string(got))
	want := succeed(t, evenout(t, endlessSweep, "--trials", rows[len(rows)-1]["seed"]))
	if status := cmd.ProcessState.ExitCode(); status != interrupted || string(got) != want {
		t.Errorf("status %d after %d bytes, where a finished sweep has %d", status, len(got), len(want))
	}
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	cmd := evenout(t, endlessSweep)
	var stderr strings.Builder
	cmd.Stderr = &stderr
	pipe, _ := startReading(t, cmd)
	must(t, pipe.Close())
	err := cmd.Wait()
	estimate, rest, _ := strings.Cut(stderr.String(), "\n")
	if err != nil || !strings.Contains(estimate, "This takes roughly") || rest != "" {
		t.Errorf("%v, stderr %q", err, stderr.String())
	}
}

func TestLongWorkShowsABarOnATerminalAndStopsAtCtrlC(t *testing.T) {
	for line, progress := range map[string]string{
		endlessSweep: "of 1,000,000,000,000 trials",
		"sweep --n 1e9 --avg 1000 --start one --trials 99": "0 of 99 trials",
		"run --n 1000 --steps 1e15":                        "step ",
		"run --n 1e9 --avg 1000 --start one":               "step ",
	} {
		screen, terminal, err := pty.Open()
		must(t, err)
		cmd := evenout(t, line+" --out result")
		cmd.Stderr = terminal
		must(t, cmd.Start())
		terminal.Close()
		shown := bufio.NewReader(screen)
		for bar := ""; !strings.Contains(bar, progress) || !strings.Contains(bar, "░"); {
			bar, err = shown.ReadString('\r')
			must(t, err)
		}
		must(t, cmd.Process.Signal(os.Interrupt))
		rest, _ := io.ReadAll(shown) // a terminal that closes gives an error
		screen.Close()
		_ = cmd.Wait()
		wiped := strings.Contains(string(rest), "     \revenout: Interrupted; “result” was not written.")
		if status := cmd.ProcessState.ExitCode(); status != interrupted || !wiped || len(filesOf(t, cmd)) > 0 {
			t.Errorf("%s: status %d, screen %q, %d files", line, status, rest, len(filesOf(t, cmd)))
		}
	}
}

func TestALongRunOrSweepSaysItsCostFirst(t *testing.T) {
	const ring, circuit = " --graph ring --n 1e5", " --process circuit --n 1e6"
	for line, want := range map[string]string{
		"run" + ring: "×10¹⁴ steps", "sweep --trials 1" + ring: "×10¹⁴ steps", "run" + circuit: "10¹² steps",
		"sweep --n 1000 --trials 1e9": "×10¹³ steps",
	} {
		cmd := evenout(t, line+" --avg 10 --start one")
		stderr, err := cmd.StderrPipe()
		must(t, err)
		must(t, cmd.Start())
		said, _ := bufio.NewReader(stderr).ReadString('\n')
		must(t, cmd.Process.Signal(os.Interrupt))
		_ = cmd.Wait()
		if !strings.Contains(said, want) || !strings.Contains(said, "steps, or ") {
			t.Errorf("%s: %q", line, said)
		}
	}
}

func TestLongWorkIsReportedInLinesWithoutATerminal(t *testing.T) {
	log, err := os.Create(t.TempDir() + "/log")
	must(t, err)
	defer log.Close()
	lines := make(chan string, 100)
	bar := newProgressBar(log)
	bar.firstLook, bar.report = 0, func(line string) { lines <- line }
	bar.follow(func() (float64, string) { return 0.25, "step 7" })
	defer bar.close()
	for range 2 {
		if line := <-lines; !strings.HasPrefix(line, "25%  step 7") {
			t.Errorf("the log has %q", line)
		}
	}
}
