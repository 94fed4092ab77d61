package serve

import (
	"bytes"
	"io"
	"net/http"
	"net/url"
	"os"
	"path"
	"strconv"
	"strings"
)

// Site serves the files of a folder. It looks at the folder anew for every
// request, so a rebuild needs no restart.
type Site struct {
	Dir string
	// CORS lets pages of any origin read the files.
	CORS bool

	packed packedFiles
}

func (s *Site) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		w.Header().Set("Allow", "GET, HEAD")
		http.Error(w, http.StatusText(http.StatusMethodNotAllowed), http.StatusMethodNotAllowed)
		return
	}
	if s.CORS {
		w.Header().Set("Access-Control-Allow-Origin", "*")
	}
	name := path.Clean("/" + r.URL.Path)
	if strings.HasSuffix(r.URL.Path, "/") {
		name = path.Join(name, "index.html")
	}
	file, info, err := s.open(name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	defer file.Close()
	if info.IsDir() {
		folder := url.URL{Path: strings.TrimSuffix(name, "/") + "/", RawQuery: r.URL.RawQuery}
		http.Redirect(w, r, folder.String(), http.StatusFound)
		return
	}
	s.send(w, r, name, file, info)
}

// open refuses hidden files and links that lead out of the folder.
func (s *Site) open(name string) (*os.File, os.FileInfo, error) {
	if strings.Contains(name, "/.") {
		return nil, nil, os.ErrNotExist
	}
	file, err := os.OpenInRoot(s.Dir, "."+name)
	if err != nil {
		return nil, nil, err
	}
	info, err := file.Stat()
	if err != nil {
		file.Close()
		return nil, nil, err
	}
	return file, info, nil
}

func (s *Site) send(w http.ResponseWriter, r *http.Request, name string, file io.ReadSeeker, info os.FileInfo) {
	header, kind := w.Header(), kindOf(name)
	tag := strconv.FormatInt(info.ModTime().UnixNano(), 36) + "-" + strconv.FormatInt(info.Size(), 36)
	if kind.compressible && acceptsGzip(r) && r.Header.Get("Range") == "" {
		content, err := s.packed.get(name, tag, file)
		if err != nil {
			http.Error(w, err.Error(), http.StatusInternalServerError)
			return
		}
		file, tag = bytes.NewReader(content), tag+"-gzip"
		header.Set("Content-Encoding", "gzip")
		header.Set("Content-Length", strconv.Itoa(len(content)))
	}
	header.Set("Content-Type", kind.mime)
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cache-Control", cacheControl(name))
	header.Set("Vary", "Accept-Encoding")
	header.Set("ETag", `"`+tag+`"`)
	http.ServeContent(w, r, name, info.ModTime(), file)
}
