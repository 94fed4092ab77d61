package cli

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"evenout/internal/text"
)

// producer writes a command's data, and tells the bar how far it is.
type producer func(ctx context.Context, out io.Writer, bar *progressBar) error

// writing makes the action that sends a producer's data to --out or standard output.
func (a arguments) writing(produce producer) (action, error) {
	path, toFile := a["out"]
	if toFile && path == "" {
		return nil, text.Error("cli.needsValue", "name", "out", "placeholder", "FILE")
	}
	return func(ctx context.Context) error {
		write := func(file *os.File) error {
			bar := newProgressBar(os.Stderr)
			defer bar.close()
			return produce(ctx, bar.clearOf(file), bar)
		}
		if !toFile || path == standardStream {
			return write(os.Stdout)
		}
		err := writeWhole(path, write)
		var ofSystem *fs.PathError
		switch {
		case err != nil && ctx.Err() != nil:
			complain(text.Error("cli.notWritten", "file", path))
		case errors.As(err, &ofSystem):
			return text.Error("cli.cannotWrite", "file", path, "cause", rootCause(err))
		}
		return err
	}, nil
}

// writeWhole gives the file its new content at once, or leaves it as it was.
func writeWhole(path string, write func(*os.File) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := fs.FileMode(0o666)
	if old, err := os.Stat(path); err == nil {
		if !old.Mode().IsRegular() { // a device or a pipe must not be replaced
			return writeFile(path, 0, 0, write)
		}
		mode = old.Mode().Perm()
	}
	draft := filepath.Join(filepath.Dir(path), ".evenout-"+rand.Text())
	defer os.Remove(draft)
	if err := writeFile(draft, os.O_CREATE|os.O_EXCL, mode, write); err != nil {
		return err
	}
	return os.Rename(draft, path)
}

func writeFile(path string, flags int, mode fs.FileMode, write func(*os.File) error) error {
	file, err := os.OpenFile(path, os.O_WRONLY|flags, mode)
	if err != nil {
		return err
	}
	return cmp.Or(write(file), file.Close())
}
