package lang

import (
	"strings"
	"testing"
)

func TestPositionsCountCodePointsAcrossBlocks(t *testing.T) {
	lines := []string{strings.Repeat("aж語😀", block), "", strings.Repeat("語", block), "end"}
	source := &Source{Text: strings.Join(lines, "\n")}
	want := Position{1, 1}
	for offset, r := range source.Text + "\n" {
		if got := source.Position(offset); got != want {
			t.Fatalf("byte %d is at %v, want %v", offset, got, want)
		}
		if want.Column++; r == '\n' {
			if got := source.Line(want.Line).Excerpt(); got != lines[want.Line-1] {
				t.Fatalf("line %d is %q, want %q", want.Line, got, lines[want.Line-1])
			}
			want = Position{want.Line + 1, 1}
		}
	}
}
