package cli

import (
	"bufio"
	"fmt"
	"strings"
	"testing"
)

func TestMovesListEveryTokenThatAStepDisplaces(t *testing.T) {
	const header = "t,mode,token,from,to,height_before,height_after\n"
	for line, want := range map[string]string{
		"--loads 5,1 --picks 1:0-1 --steps 1":               "1,stack,3,0,1,3,2\n1,stack,4,0,1,4,1\n",
		"--loads 5,1 --picks 1:0-1 --mode skip":             "1,skip,2,0,1,2,1\n1,skip,3,0,0,3,2\n1,skip,4,0,1,4,2\n",
		"--loads 3,3 --steps 1000":                          "",
		"--loads 1,0 --rule one-choice --picks 1:0-1 --t 1": "1,stack,1,,0,,1\n",
	} {
		if got := succeed(t, evenout(t, "run --moves "+line)); got != header+want {
			t.Errorf("%s:\n%s", line, got)
		}
	}
}

func TestMovesLeadFromTheStartToTheStateOfTheRun(t *testing.T) {
	for _, line := range []string{
		"--mode shuffle", "--mode skip --process matching", "--process diffusion --graph ring", "--process local --steps 300",
	} {
		line = "run --n 6 --m 90 --start one " + line
		places := map[string]string{}
		for token := range 90 {
			places[fmt.Sprint(token)] = fmt.Sprint("0/", token)
		}
		for _, row := range rowsOf(t, succeed(t, evenout(t, line+" --moves"))) {
			before, after := row["from"]+"/"+row["height_before"], row["to"]+"/"+row["height_after"]
			if places[row["token"]] != before || before == after {
				t.Fatalf("%s: %v, but the token lay at %s", line, row, places[row["token"]])
			}
			places[row["token"]] = after
		}
		for _, stacks := range fieldsOf(t, line)["tokens"].(map[string]any) {
			for node, stack := range stacks.([]any) {
				for height, token := range stack.([]any) {
					if got := places[fmt.Sprint(token)]; got != fmt.Sprint(node, "/", height) {
						t.Fatalf("%s: the moves leave token %v at %s, not %d/%d", line, token, got, node, height)
					}
				}
			}
		}
	}
}

func TestMovesArePrintedWhileTheRunGoesOn(t *testing.T) {
	cmd := evenout(t, "run --moves --n 2 --m 3 --steps 1e15")
	out, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	lines, count := bufio.NewScanner(out), 0
	for count < 10_000 && lines.Scan() {
		count++
	}
	must(t, cmd.Process.Kill())
	if cmd.Wait() == nil || count < 10_000 {
		t.Errorf("the run ended after %d lines", count)
	}
}

func TestMovesAreRefusedWithTheReason(t *testing.T) {
	for flags, want := range map[string]string{
		"--m 100001": "100,001", "--process continuous": "no single tokens",
		"--series": "--series", "--engine counts": "counts",
	} {
		output, err := evenout(t, "run --moves "+flags).CombinedOutput()
		if err == nil || !strings.Contains(string(output), want) {
			t.Errorf("%s: %s", flags, output)
		}
	}
}
