package serve

import (
	"bytes"
	"compress/gzip"
	"io"
	"sync"
)

// mostPacked bounds the memory that the hashed names of earlier builds can hold.
const mostPacked = 64

// packedFiles keeps files gzipped, as packing the stage's wasm takes most of a second.
type packedFiles struct {
	mu     sync.Mutex
	byName map[string]packedFile
}

type packedFile struct {
	tag     string
	content func() ([]byte, error)
}

// get packs the file unless it has done so under the same tag. Requests for
// other files do not wait for it.
func (p *packedFiles) get(name, tag string, file io.Reader) ([]byte, error) {
	p.mu.Lock()
	entry := p.byName[name]
	if entry.tag != tag {
		if p.byName == nil || len(p.byName) >= mostPacked {
			p.byName = map[string]packedFile{}
		}
		entry = packedFile{tag, sync.OnceValues(func() ([]byte, error) { return pack(file) })}
		p.byName[name] = entry
	}
	p.mu.Unlock()
	return entry.content()
}

func pack(file io.Reader) ([]byte, error) {
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	if _, err := io.Copy(packer, file); err != nil {
		return nil, err
	}
	err := packer.Close()
	return packed.Bytes(), err
}
