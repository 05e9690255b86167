package doctest

// The table in docs/notation.md is held to both the compiler and foma.

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol"
)

// A notation is a row of the table in docs/notation.md.
type notation struct{ foma, sol, input, output string }

func notations(t *testing.T) (rows []notation) {
	page, err := os.ReadFile(filepath.Join(root, "docs", "notation.md"))
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(strings.ReplaceAll(string(page), `\|`, "|")) {
		if cells := strings.Split(line, "`"); strings.HasPrefix(line, "|") && len(cells) > 1 {
			input, output, _ := strings.Cut(strings.Trim(cells[4], " |\r\n"), " → ")
			rows = append(rows, notation{cells[1], cells[3], input, output})
		}
	}
	if len(rows) == 0 {
		t.Fatal("the page has no table")
	}
	return rows
}

func TestNotationTableInSol(t *testing.T) {
	t.Parallel()
	for _, row := range notations(t) {
		source := "V = [aeiou]  C = [ptks]  rule main = " + row.sol
		grammar, err := sol.Compile(source)
		if err != nil {
			t.Fatalf("%s: %v", row.sol, err)
		}
		if warnings := grammar.Warnings(); len(warnings) > 0 {
			t.Errorf("%s: %v", row.sol, warnings)
		}
		if got, err := grammar.Apply(row.input); err != nil || got != row.output {
			t.Errorf("%s turns %q into %q (%v), want %q", row.sol, row.input, got, err, row.output)
		}
	}
}

func TestNotationTableInFoma(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("foma"); err != nil {
		t.Skip(err)
	}
	for _, row := range notations(t) {
		script := filepath.Join(t.TempDir(), "row.foma")
		commands := "define V [a|e|i|o|u];\ndefine C [p|t|k|s];\nregex " + row.foma + ";\necho result\ndown " + row.input + "\n"
		if err := os.WriteFile(script, []byte(commands), 0o666); err != nil {
			t.Fatal(err)
		}
		printed, err := exec.Command("foma", "-q", "-f", script).CombinedOutput()
		if _, got, _ := strings.Cut(string(printed), "result\n"); err != nil || strings.TrimSpace(got) != row.output {
			t.Errorf("%s on %q prints %q (%v), want %q", row.foma, row.input, printed, err, row.output)
		}
	}
}
