package stdlib_test

import (
	"maps"
	"slices"
	"testing"

	"github.com/solomonoff-lang/sol/stdlib"
)

func TestManualCoversEveryBuiltin(t *testing.T) {
	want := slices.AppendSeq(slices.Collect(maps.Keys(stdlib.Functions(stdlib.Files{}))), maps.Keys(stdlib.Stages()))
	var got []string
	for _, entry := range stdlib.Manual() {
		got = append(got, entry.Name)
	}
	slices.Sort(want)
	if slices.Sort(got); !slices.Equal(got, want) {
		t.Errorf("the manual has\n%v, but there are\n%v", got, want)
	}
}
