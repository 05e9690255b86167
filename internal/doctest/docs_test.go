package doctest

import (
	"flag"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const root = "../.."

var update = flag.Bool("update", false, "write what the commands print into the pages")

func TestDocs(t *testing.T) {
	bin := installSolc(t)
	manual, err := fs.Glob(os.DirFS(root), "docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	for _, name := range append(manual, "README.md", "spec.md") {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			path, folder := filepath.Join(root, name), t.TempDir()
			markdown, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if err := os.CopyFS(filepath.Join(folder, "examples"), os.DirFS(filepath.Join(root, "examples"))); err != nil {
				t.Fatal(err)
			}
			updated, faults := checkPage(name, markdown, folder, bin)
			if faults == nil {
				return
			}
			t.Error(faults)
			if *update {
				if err := os.WriteFile(path, updated, 0o666); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

// installSolc returns a folder that holds a fresh solc.
func installSolc(t *testing.T) string {
	t.Helper()
	// go test's cache sees only what this process reads, so list the sources.
	err := filepath.WalkDir(root, func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (entry.Name() == ".git" || entry.Name() == "node_modules") {
			return fs.SkipDir
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	bin := t.TempDir()
	if printed, err := goCommand(bin, "install", "./cmd/solc").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, printed)
	}
	return bin
}

func TestFaultyPagesFail(t *testing.T) {
	for _, c := range []struct{ markdown, want string }{
		{"~~~console\n$ echo a\nb\n~~~\n", "page.md:2: the page has"},
		{"~~~console\nno command\n~~~\n", "the session goes"},
		{"~~~console\n$ false\n~~~\n", "failed in silence"},
		{"~~~console\n$ printf a\n~~~\n", "without a line end"},
		{"~~~console\n$ sort\n~~~\n", "not sort"},
		{"~~~sol\nmain = 'a'\n~~~\n", "nothing checks"},
		{"~~~text\n$ solc version\n~~~\n", "nothing checks"},
		{"Indented:\n\n    main = 'a'\n", "nothing checks"},
		{"~~~sol\n// idle.sol\nmain = 'a'\n~~~\n", "no later block uses idle.sol"},
		{"~~~go\n// sol.go\npackage other\n~~~\n", "no later block uses sol.go"},
		{"In `go.mod`:\n\n~~~text\nmodule other\n~~~\n", "not an excerpt"},
		{"~~~sh\ngo test ./nowhere\n~~~\n", "not a step"},
	} {
		_, faults := checkPage("page.md", []byte(c.markdown), t.TempDir(), "")
		if faults == nil || !strings.Contains(faults.Error(), c.want) {
			t.Errorf("%s\ngives %v, want %q", c.markdown, faults, c.want)
		}
	}
}

func TestUpdateRewritesOnlyResults(t *testing.T) {
	const before = "In `a.txt`:\n\n~~~text\nnew\n~~~\n\n~~~console\n$ echo $(<a.txt)\nold\n$ false\n$ echo $?\n1\n~~~\n\nEnd.\n"
	updated, _ := checkPage("page.md", []byte(before), t.TempDir(), "")
	if want := strings.Replace(before, "old", "new", 1); string(updated) != want {
		t.Errorf("got\n%s\nwant\n%s", updated, want)
	}
}
