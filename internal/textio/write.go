package textio

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// mostLinks is how many symbolic links in a row are followed, as in Linux.
const mostLinks = 40

// WriteFile replaces the file at path in one step, so that a failure or a crash
// leaves the old one whole. The file keeps its permissions, and a symbolic link
// keeps pointing to it. What cannot be replaced, such as a pipe or /dev/stdout,
// is written to.
func WriteFile(path string, data []byte) error {
	err := write(path, data)
	if err == nil {
		return nil
	}
	// The error must name the user's file, not the temporary one.
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "write", Path: path, Err: err}
}

func write(path string, data []byte) error {
	old, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	target, isDescriptor := followLinks(path)
	if old == nil || old.Mode().IsRegular() && !isDescriptor {
		return replace(target, data, old)
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	_, err = file.Write(data)
	return closeAfter(file, err)
}

// followLinks returns the file that path leads to, which need not exist, and
// whether it gets there through an open descriptor, as /dev/stdout does.
func followLinks(path string) (target string, isDescriptor bool) {
	for range mostLinks {
		folder, _ := filepath.Split(path)
		if strings.HasPrefix(folder, "/proc/") || folder == "/dev/fd/" {
			return path, true
		}
		link, err := os.Readlink(path)
		if err != nil {
			break
		}
		if path = link; !filepath.IsAbs(link) {
			path = folder + link // Join would undo ".." without regard to links
		}
	}
	return path, false
}

func replace(path string, data []byte, old fs.FileInfo) error {
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = old.Mode().Perm()
	}
	folder, _ := filepath.Split(path)
	file, err := os.OpenFile(folder+".sol-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	if old != nil {
		// This undoes the umask. A file system without permissions refuses, harmlessly.
		_ = file.Chmod(mode)
	}
	if _, err = file.Write(data); err == nil {
		err = file.Sync()
	}
	if err = closeAfter(file, err); err == nil {
		err = os.Rename(file.Name(), path)
	}
	if err != nil {
		os.Remove(file.Name())
	}
	return err
}

// closeAfter closes a file and returns the first error: err, or that of closing.
func closeAfter(file *os.File, err error) error {
	if closeErr := file.Close(); err == nil {
		return closeErr
	}
	return err
}
