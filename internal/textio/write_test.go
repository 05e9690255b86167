//go:build unix

package textio

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantContent(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s holds %q, %v; want %q", path, got, err, want)
	}
}

func TestWriteFileKeepsLinksAndMode(t *testing.T) {
	folder := t.TempDir()
	file, link, old := filepath.Join(folder, "file"), filepath.Join(folder, "link"), filepath.Join(folder, "old")
	must(t, os.Symlink("file", link))
	must(t, WriteFile(link, []byte("first")))
	must(t, os.Chmod(file, 0o662))
	must(t, os.Link(file, old))
	must(t, WriteFile(link, []byte("second")))
	wantContent(t, file, "second")
	wantContent(t, old, "first")
	if info, err := os.Stat(file); err != nil || info.Mode() != 0o662 {
		t.Errorf("the mode is lost: %v, %v", info, err)
	}
	if entries, _ := os.ReadDir(folder); len(entries) != 3 {
		t.Errorf("a temporary file is left: %v", entries)
	}
}

func TestWriteFileToAnOpenDescriptor(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "log"))
	must(t, err)
	defer file.Close()
	_, err = file.WriteString("before ")
	must(t, err)
	must(t, WriteFile(fmt.Sprintf("/dev/fd/%d", file.Fd()), []byte("after")))
	wantContent(t, file.Name(), "before after")
}

func TestWriteFileErrorsNameTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "missing", "out")
	if err := WriteFile(path, nil); !errors.Is(err, fs.ErrNotExist) || !strings.Contains(err.Error(), path) {
		t.Errorf("got %v", err)
	}
	if WriteFile(t.TempDir(), nil) == nil {
		t.Error("a folder was written to")
	}
}
