package main

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// eachGrammar visits the files that paths name, where a folder stands for the .sol
// files under it. It calls fail for a folder that cannot be read or holds none.
func eachGrammar(paths []string, visit func(path string), fail func(path string, err error)) {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.IsDir() {
			eachInFolder(path, visit, fail)
		} else {
			visit(path)
		}
	}
}

func eachInFolder(folder string, visit func(path string), fail func(path string, err error)) {
	found := false
	// The separator makes a link to a folder count as the folder. The function returns no error.
	_ = filepath.WalkDir(folder+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			fail(path, err)
		} else if !entry.IsDir() && strings.EqualFold(filepath.Ext(path), ".sol") {
			found = true
			visit(path)
		}
		return nil
	})
	if !found {
		fail(folder, errors.New("this folder holds no .sol files"))
	}
}

// fileError returns a fault of a whole file as a diagnostic.
func fileError(path string, err error) *lang.Diagnostic {
	return lang.Errorf(lang.CodeFile, lang.Span{Source: &lang.Source{Name: path}}, "%v", cause(err))
}

// A printer prints the results of a command that goes on through its files whatever happens.
type printer struct {
	to  io.Writer
	err error
}

// print prints a result, unless an earlier one could not be printed.
func (p *printer) print(result string) {
	if p.err == nil {
		_, p.err = io.WriteString(p.to, result)
	}
}

// verdict returns the command's error. A reader that has seen enough does not change it.
func (p *printer) verdict(failed bool) error {
	if failed && (p.err == nil || isClosedPipe(p.err)) {
		return errReported
	}
	return p.err
}
