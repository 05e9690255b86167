package driver

import (
	"io/fs"
	"os"
	"path/filepath"
	"testing"
)

func TestFormatKeepsPrefixedNames(t *testing.T) {
	files := map[string]string{
		"plain.sol":   "x = 'a'",
		"prefix.sol":  "use 'plain.sol' as p",
		"broken.sol":  "use 'plain.sol' as p\nf = (",
		"partial.sol": "use 'missing.sol'",
		"circle.sol":  "use 'main.sol'",
		"binary.sol":  "\xFF",
	}
	options := Options{ReadFile: func(path string) ([]byte, error) {
		if text, ok := files[path]; ok {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	}}
	for used, want := range map[string]string{
		"plain.sol":   "p . x q . x",
		"prefix.sol":  "p.x q . x",
		"broken.sol":  "p.x q . x",
		"missing.sol": "p.x q.x",
		"partial.sol": "p.x q.x",
		"circle.sol":  "p.x q.x",
		"binary.sol":  "p.x q.x",
	} {
		use := "use '" + used + "'\n"
		got, diagnostics := Format("main.sol", []byte(use+"f=p.x  q.x p .x word.*"), options)
		if want = use + "f = " + want + " p . x word .*\n"; string(got) != want {
			t.Errorf("got %q and %v, want %q", got, diagnostics, want)
		}
	}
}

func TestExamplesAndLibraryAreFormatted(t *testing.T) {
	for _, folder := range []string{"examples", "stdlib/std"} {
		paths, _ := filepath.Glob(filepath.Join("../..", folder, "*.sol"))
		if len(paths) == 0 {
			t.Errorf("no grammars in %s", folder)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if formatted, _ := Format(path, data, Options{}); string(formatted) != string(data) {
				t.Errorf("%s is not formatted; run solc fmt -w %s", filepath.Base(path), folder)
			}
		}
	}
}
