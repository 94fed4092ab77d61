package serve

import (
	"mime"
	"net/http"
	"path"
	"regexp"
	"strconv"
	"strings"
)

type kind struct {
	mime         string
	compressible bool
}

// kinds does not rely on the system's table, which on Windows can call a script plain text.
var kinds = map[string]kind{
	".css":         {"text/css; charset=utf-8", true},
	".html":        {"text/html; charset=utf-8", true},
	".js":          {"text/javascript; charset=utf-8", true},
	".json":        {"application/json", true},
	".map":         {"application/json", true},
	".md":          {"text/plain; charset=utf-8", true},
	".svg":         {"image/svg+xml", true},
	".txt":         {"text/plain; charset=utf-8", true},
	".wasm":        {"application/wasm", true},
	".webmanifest": {"application/manifest+json", true},
	".zip":         {"application/zip", false},
}

func kindOf(name string) kind {
	extension := strings.ToLower(path.Ext(name))
	if known, ok := kinds[extension]; ok {
		return known
	}
	if guess := mime.TypeByExtension(extension); guess != "" {
		return kind{mime: guess}
	}
	return kind{mime: "application/octet-stream"}
}

var contentHash = regexp.MustCompile(`-[0-9a-f]{10}\.[^/]+$`)

func cacheControl(name string) string {
	if contentHash.MatchString(name) {
		return "public, max-age=31536000, immutable"
	}
	return "no-cache"
}

func acceptsGzip(r *http.Request) bool {
	for offer := range strings.SplitSeq(r.Header.Get("Accept-Encoding"), ",") {
		if coding, params, _ := mime.ParseMediaType(offer); coding == "gzip" {
			weight, err := strconv.ParseFloat(params["q"], 64)
			return err != nil || weight > 0
		}
	}
	return false
}
