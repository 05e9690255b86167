package driver

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/lang"
)

// A folder holds the texts of files by their paths.
type folder map[string]string

func (f folder) readFile(path string) ([]byte, error) {
	text, ok := f[filepath.ToSlash(path)]
	if !ok {
		return nil, fs.ErrNotExist
	}
	return []byte(text), nil
}

func (f folder) loadMain() ([]*lang.File, []*lang.Diagnostic) {
	l, _ := load("main.sol", []byte(f["main.sol"]), Options{ReadFile: f.readFile})
	return l.files, l.diagnostics
}

func TestLoadOrderAndErrors(t *testing.T) {
	for _, c := range []struct {
		about  string
		folder folder
		files  string
		errors []string
	}{
		{
			"a file reached twice",
			folder{"main.sol": "use 'lib/a.sol'  use './lib/b.sol' as b", "lib/a.sol": "use '../lib/b.sol'", "lib/b.sol": "x = )"},
			"lib/b.sol lib/a.sol main.sol", []string{"lib/b.sol:1:5: error[syntax]"},
		},
		{
			"a name in another normal form",
			folder{"main.sol": "use '\u00E9.sol'  use 'o\u0308.sol'", "e\u0301.sol": "", "\u00F6.sol": ""},
			"e\u0301.sol \u00F6.sol main.sol", nil,
		},
		{
			"the library, and a folder named like it",
			folder{"main.sol": "use 'std/case'  use 'std/mine.sol'", "std/case": ")", "std/mine.sol": "use 'std/case'"},
			"std/case std/mine.sol main.sol", nil,
		},
		{
			"missing files",
			folder{"main.sol": "use 'a.sol'\nuse 'std/nothing'"},
			"main.sol", []string{"main.sol:1:1: error[file]: there is no file 'a.sol'", "main.sol:2:1: error[file]: the standard library has no"},
		},
		{"a use without a path", folder{"main.sol": "use a"}, "main.sol", []string{"main.sol:1:5: error[syntax]"}},
		{"a file that uses itself", folder{"main.sol": "use './main.sol'"}, "main.sol", []string{"main.sol:1:1: error[cycle]"}},
		{
			"a circle",
			folder{"main.sol": "use 'a.sol'  use 'b.sol'", "a.sol": "use 'b.sol'", "b.sol": "\nuse 'a.sol'"},
			"b.sol a.sol main.sol", []string{"b.sol:2:1: error[cycle]: 'a.sol' leads back"},
		},
		{
			"a used file that is not text",
			folder{"main.sol": "use 'a.sol'  use 'a.sol' as a", "a.sol": "x = 'caf\xE9'"},
			"main.sol", []string{"a.sol:1:9: error[file]"},
		},
		{"a main file that is not text", folder{"main.sol": "x = 'caf\xE9'"}, "", []string{"main.sol:1:9: error[file]"}},
	} {
		files, diagnostics := c.folder.loadMain()
		var names []string
		for _, file := range files {
			names = append(names, filepath.ToSlash(file.Source.Name))
		}
		ok := strings.Join(names, " ") == c.files && len(diagnostics) == len(c.errors)
		for i := 0; ok && i < len(c.errors); i++ {
			ok = strings.HasPrefix(filepath.ToSlash(diagnostics[i].Error()), c.errors[i])
		}
		if !ok {
			t.Errorf("%s: got %q and %v, want %q and %q", c.about, names, diagnostics, c.files, c.errors)
		}
	}
}

func TestLoadLinksUsesAndPassesOnPrefixes(t *testing.T) {
	files, diagnostics := folder{
		"main.sol": "use 'a.sol'  use 'a.sol' as p  main = q.x | p.q.x",
		"a.sol":    "use 'b.sol' as q",
		"b.sol":    "x = 'x'",
	}.loadMain()
	if len(files) != 3 || diagnostics != nil {
		t.Fatalf("got %d files and %v", len(files), diagnostics)
	}
	b, a, main := files[0], files[1], files[2]
	if main.Uses[0].File != a || main.Uses[1].File != a || a.Uses[0].File != b {
		t.Error("a use is not linked to its file")
	}
	for _, e := range main.Statements[0].(*lang.Definition).Body.(*lang.Union).Alternatives {
		if _, ok := e.(*lang.Name); !ok {
			t.Errorf("%s is not one name", e.Where().Excerpt())
		}
	}
}

func TestLoadLongChains(t *testing.T) {
	for _, c := range []struct {
		link           string
		length, errors int
	}{
		{"use '%d'", maxUseDepth, 0},
		{"use '%d'", maxUseDepth + 1, 1},
		{"use '%d' as left  use '%[1]d' as right", 60, 0},
	} {
		chain := folder{"0": "", "main.sol": fmt.Sprintf(c.link, c.length-1)}
		for i := 1; i < c.length; i++ {
			chain[fmt.Sprint(i)] = fmt.Sprintf(c.link, i-1)
		}
		if _, got := chain.loadMain(); len(got) != c.errors || len(got) > 0 && got[0].Code != lang.CodeLimit {
			t.Errorf("%d times %q: got %v, want %d of error[limit]", c.length, c.link, got, c.errors)
		}
	}
}

func TestLoadFromDisk(t *testing.T) {
	dir := t.TempDir()
	t.Chdir(dir)
	text := []byte("use '../" + filepath.Base(dir) + "/main.sol'  use '.'")
	if err := os.WriteFile("main.sol", text, 0o666); err != nil {
		t.Fatal(err)
	}
	a := Analyze("main.sol", text, Options{})
	files, got := a.Files(), a.Diagnostics()
	if len(files) != 1 || len(got) != 2 || got[0].Code != lang.CodeCycle || !strings.HasPrefix(got[1].Message, "cannot read '.'") {
		t.Errorf("got %d files and %v, want a cycle and an unreadable folder", len(files), got)
	}
}
