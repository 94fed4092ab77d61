package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"evenout/internal/cli/serve"
	"evenout/internal/text"
)

const (
	usualPort = 8080
	// portsToTry is how far serve looks for a free port when none is named.
	portsToTry = 100
)

var serveCommand = command{
	name:    "serve",
	flags:   []flag{{"dir", "FOLDER"}, {"port", "PORT"}, {"cors", ""}},
	prepare: prepareServe,
}

func prepareServe(given arguments) (action, error) {
	port, err := given.whole("port", 0, 65535, usualPort)
	if err != nil {
		return nil, err
	}
	tries := portsToTry
	if given.has("port") {
		tries = 1
	}
	site := &serve.Site{Dir: cmp.Or(given["dir"], "dist"), CORS: given.has("cors")}
	if _, err := os.Stat(filepath.Join(site.Dir, "index.html")); err != nil {
		return nil, text.Error("cli.serve.noSite", "dir", site.Dir)
	}
	return func(ctx context.Context) error {
		listener, err := serve.Listen(int(port), tries)
		if err != nil {
			return text.Error("cli.serve.noPort", "port", strconv.Itoa(int(port)), "cause", rootCause(err))
		}
		fmt.Printf("http://%s/\n", listener.Addr())
		fmt.Fprintln(os.Stderr, text.Get("cli.serve.running", "dir", site.Dir))
		return serve.Until(ctx, listener, site)
	}, nil
}

// rootCause is what the system said, without the operation and path that Go puts before it.
func rootCause(err error) string {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err.Error()
}
