package serve

import (
	"compress/gzip"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"
)

func put(t *testing.T, site *Site, name, content string) {
	t.Helper()
	path := filepath.Join(site.Dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
}

// get takes the request's headers as name, value pairs.
func get(site *Site, path string, headers ...string) *httptest.ResponseRecorder {
	request, response := httptest.NewRequest(http.MethodGet, path, nil), httptest.NewRecorder()
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	site.ServeHTTP(response, request)
	return response
}

func TestTypesAndCaching(t *testing.T) {
	const forGood = "public, max-age=31536000, immutable"
	site := &Site{Dir: t.TempDir()}
	for name, want := range map[string][2]string{
		"stage-0123456789.wasm": {"application/wasm", forGood},
		"main-abcdef0123.js":    {"text/javascript; charset=utf-8", forGood},
		"main-abcdef012.js":     {"text/javascript; charset=utf-8", "no-cache"},
		"evenout.html":          {"text/html; charset=utf-8", "no-cache"},
		"LICENSE":               {"application/octet-stream", "no-cache"},
	} {
		put(t, site, name, "content")
		header := get(site, "/"+name).Header()
		if got := [2]string{header.Get("Content-Type"), header.Get("Cache-Control")}; got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestGzipAndETagFollowTheFile(t *testing.T) {
	site, tag := &Site{Dir: t.TempDir()}, `"none"`
	for _, content := range []string{"first build", "the second build"} {
		put(t, site, "a.wasm", content)
		response := get(site, "/a.wasm", "Accept-Encoding", "br, gzip", "If-None-Match", tag)
		unpacked, err := gzip.NewReader(response.Body)
		if err != nil {
			t.Fatal(response.Code, err)
		}
		if got, _ := io.ReadAll(unpacked); string(got) != content || response.Header().Get("Content-Encoding") != "gzip" {
			t.Errorf("got %q with %v", got, response.Header())
		}
		tag = response.Header().Get("ETag")
		if again := get(site, "/a.wasm", "Accept-Encoding", "gzip", "If-None-Match", tag); again.Code !=
			http.StatusNotModified {
			t.Errorf("an unchanged file got %d", again.Code)
		}
		if plain := get(site, "/a.wasm", "Accept-Encoding", "gzip;q=0", "If-None-Match", tag); plain.Body.String() !=
			content {
			t.Errorf("without gzip: %q", plain.Body)
		}
	}
}

func TestOtherOriginsNeedCORS(t *testing.T) {
	for cors, want := range map[bool]string{false: "", true: "*"} {
		site := &Site{Dir: t.TempDir(), CORS: cors}
		put(t, site, "index.html", "page")
		if got := get(site, "/").Header().Get("Access-Control-Allow-Origin"); got != want {
			t.Errorf("with CORS %v: %q", cors, got)
		}
	}
}

func TestOnlyTheSiteIsServed(t *testing.T) {
	site := &Site{Dir: filepath.Join(t.TempDir(), "dist")}
	for _, name := range []string{"../outside.txt", ".hidden", "docs/index.html", "assets/a.js"} {
		put(t, site, name, "content")
	}
	for path, want := range map[string]int{
		"/docs/": 200, "/docs": 302, "/assets/": 404, "/.hidden": 404, "/../outside.txt": 404, "/missing.js": 404,
	} {
		if got := get(site, path).Code; got != want {
			t.Errorf("%s: got %d, want %d", path, got, want)
		}
	}
}

func TestListenPassesOverATakenPort(t *testing.T) {
	taken, err := Listen(0, 1)
	if err != nil {
		t.Fatal(err)
	}
	defer taken.Close()
	port := taken.Addr().(*net.TCPAddr).Port
	next, err := Listen(port, 100)
	if err != nil {
		t.Fatal(err)
	}
	defer next.Close()
	if got := next.Addr().(*net.TCPAddr); got.Port <= port || !got.IP.IsLoopback() {
		t.Errorf("after port %d: %v", port, got)
	}
}
