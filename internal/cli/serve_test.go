package cli

import (
	"bufio"
	"io"
	"net/http"
	"net/url"
	"strings"
	"testing"
)

func TestServePrintsAnAddressThatAnswers(t *testing.T) {
	cmd := place(t, evenout(t, "serve --dir . --port 0"), "index.html", "hello")
	stdout, err := cmd.StdoutPipe()
	must(t, err)
	must(t, cmd.Start())
	t.Cleanup(func() { _ = cmd.Wait() })
	line, err := bufio.NewReader(stdout).ReadString('\n')
	must(t, err)
	address, err := url.Parse(strings.TrimSpace(line))
	must(t, err)
	if address.Hostname() != "127.0.0.1" {
		t.Fatalf("serving at %s", address)
	}
	response, err := http.Get(address.String())
	must(t, err)
	defer response.Body.Close()
	if body, _ := io.ReadAll(response.Body); string(body) != "hello" {
		t.Errorf("got %q", body)
	}
	second := finish(place(t, evenout(t, "serve --dir . --port "+address.Port()), "index.html", ""))
	if second.status != exitFailed || !strings.Contains(second.stderr, "Port "+address.Port()+" cannot be opened") {
		t.Errorf("on a taken port: %+v", second)
	}
}

func TestServeExplainsBadInput(t *testing.T) {
	for line, mention := range map[string]string{
		"serve": "./build.sh", "serve --port 70000": "65,535", "serve --cors=no": "“no”",
	} {
		if got := finish(evenout(t, line)); got.status != exitBadInput || !strings.Contains(got.stderr, mention) {
			t.Errorf("%s: %+v", line, got)
		}
	}
}
