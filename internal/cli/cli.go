// Package cli is the command line: evenout run, draw, sweep, lemmas, questions, mark, lesson and serve.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"syscall"

	"evenout/internal/text"
)

// Version is the release. It equals the version in package.json.
const Version = "0.1.0"

// The exit statuses. A signal gives 128 plus its number, as in a shell.
const (
	exitFailed     = 1
	exitBadInput   = 2
	exitFailedStep = 3
)

// A command checks all of its input in prepare, before any output begins.
type command struct {
	name  string
	flags []flag
	// choices has the words of a flag that other commands read in another way, the default first.
	choices map[string][]string
	// takesFile tells that the name of a file follows without a flag. It is given as fileArgument.
	takesFile bool
	prepare   func(given arguments) (action, error)
}

type action func(ctx context.Context) error

var commands = []command{
	runCommand, drawCommand, sweepCommand, lemmasCommand, questionsCommand, markCommand, lessonCommand, serveCommand,
}

// Main runs a command line and returns its exit status.
func Main(args []string) int {
	work, err := plan(args)
	if err != nil {
		complain(err)
		return exitBadInput
	}
	ctx, stop := untilSignal()
	defer stop()
	var signalled interruption
	switch err := work(ctx); {
	case err == nil, errors.Is(err, syscall.EPIPE): // a reader such as head has seen enough
		return 0
	case errors.As(context.Cause(ctx), &signalled):
		return signalled.status()
	case errors.As(err, &failedStep{}):
		complain(err)
		return exitFailedStep
	default:
		complain(err)
		return exitFailed
	}
}

func plan(args []string) (action, error) {
	if len(args) > 0 && args[0] == "help" {
		args = append(slices.Clone(args[1:]), "--help")
	}
	switch {
	case len(args) == 0 || asksForHelp(args[0]):
		return printing(overview()), nil
	case slices.Contains(args, "--version") || args[0] == "version":
		return printing("evenout " + Version + "\n"), nil
	}
	var names []string
	for _, c := range commands {
		names = append(names, c.name)
		if c.name == args[0] {
			return c.plan(args[1:])
		}
	}
	return nil, text.Error("cli.unknownCommand", "name", text.Excerpt(args[0]), "names", strings.Join(names, ", "))
}

func (c command) plan(args []string) (action, error) {
	if slices.ContainsFunc(args, asksForHelp) {
		return printing(c.help()), nil
	}
	given, err := c.parse(args)
	if err != nil {
		return nil, err
	}
	return c.prepare(given)
}

func asksForHelp(arg string) bool { return arg == "--help" || arg == "-h" || arg == "-help" }

func printing(output string) action {
	return func(context.Context) error {
		_, err := fmt.Print(output)
		return err
	}
}

func complain(err error) {
	for line := range strings.SplitSeq(err.Error(), "\n") {
		tell(line)
	}
}

func tell(line string) { fmt.Fprintln(os.Stderr, "evenout:", line) }
