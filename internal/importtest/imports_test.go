package importtest

import (
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

const module = "github.com/solomonoff-lang/sol"

// The rooms that are not simply a top folder with all that is under it.
const (
	api     = "the root package"
	driver  = "internal/driver"
	shared  = "internal"
	writers = "backend's public subpackages"
)

// room returns the room of one of the module's packages.
func room(path string) string {
	folder, below := strings.CutPrefix(path, module+"/")
	top, rest, nested := strings.Cut(folder, "/")
	switch {
	case !below:
		return api
	case strings.HasPrefix(folder+"/", driver+"/"):
		return driver
	case top == "backend" && nested && !strings.HasPrefix(rest, "internal/"):
		return writers
	}
	return top
}

// mayImport is the import table. A room that it does not list may import nothing.
func mayImport(from, to string) bool {
	table := map[string][]string{
		"lang":    {},
		"parser":  {shared, "lang"},
		"ir":      {shared, "lang"},
		"checker": {shared, "lang", "ir"},
		"stdlib":  {shared, "lang", "ir"},
		"backend": {shared},
		writers:   {shared, "lang", "ir", "backend"},
		driver:    {shared, "lang", "parser", "ir", "checker", "stdlib", "backend", writers},
		api:       {shared, "lang", "backend", writers, driver},
		"cmd":     {shared, "lang", "backend", writers, driver, "parser"},
		shared:    {"lang"},
	}
	allowed, listed := table[room(from)]
	return listed && (room(from) == room(to) || slices.Contains(allowed, room(to)))
}

// The table binds each step, and so the whole chain: backend reaches only the
// shared packages, and they only lang, so a program that just runs links no compiler.
func TestImportsFollowTheTable(t *testing.T) {
	loaded, err := packages.Load(&packages.Config{Mode: packages.NeedName | packages.NeedFiles | packages.NeedImports}, module+"/...")
	if err != nil || len(loaded) == 0 {
		t.Fatalf("found no packages: %v", err)
	}
	for _, p := range loaded {
		// go test's cache sees only what this process reads, and not what "go list" did.
		if _, err := os.ReadDir(p.Dir); err != nil || len(p.Errors) > 0 {
			t.Errorf("%s: %v %v", p.PkgPath, err, p.Errors)
		}
		for imported := range p.Imports {
			if strings.HasPrefix(imported+"/", module+"/") && !mayImport(p.PkgPath, imported) {
				t.Errorf("%s imports %s, but %s may not import %s", p.PkgPath, imported, room(p.PkgPath), room(imported))
			}
		}
	}
}

func TestRooms(t *testing.T) {
	for _, c := range []struct {
		from, to string
		want     bool
	}{
		{"/ir/rules", "/ir", true},
		{"/checker", "/ir/rules", true},
		{"/ir/rules", "/checker", false},
		{"/backend/encode", "/ir", true},
		{"/backend", "/backend/encode", false},
		{"/backend", "/ir", false},
		{"/backend", "/backend/internal/format", true},
		{"/backend/internal/format", "/ir", false},
		{"/internal/table", "/internal/textio", true},
		{"/internal/table", "/parser", false},
		{"/parser", "/internal/driver", false},
		{"/lang", "/internal/quote", false},
		{"", "/internal/driver", true},
		{"/cmd/solc", "/checker", false},
		{"/unlisted", "/lang", false},
	} {
		if got := mayImport(module+c.from, module+c.to); got != c.want {
			t.Errorf("%q may import %q: got %v", c.from, c.to, got)
		}
	}
}
