package intern

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestTableAgreesWithMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var table Table
	for range 3 {
		want := map[string]int32{}
		for range 5000 {
			key := make([]int32, random.IntN(5))
			for i := range key {
				key[i] = random.Int32N(7) - 3
			}
			wantID, known := want[fmt.Sprint(key)]
			if !known {
				wantID = int32(len(want))
				want[fmt.Sprint(key)] = wantID
			}
			if id, fresh := table.Add(key...); id != wantID || fresh == known || !slices.Equal(table.Key(id), key) {
				t.Fatalf("Add(%v) = %d, %v; want %d, %v", key, id, fresh, wantID, !known)
			}
		}
		table.Reset()
	}
}
