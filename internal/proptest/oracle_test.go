package proptest

import (
	"slices"
	"testing"
)

// The oracle is worth only as much as it is right, so it has cases of its own,
// worked out from the language's rules.
func TestInterpreter(t *testing.T) {
	for _, c := range []struct {
		source, input string
		want          []string
	}{
		{"main = 7 'b':'p' 0 | 'b':'q' 1", "b", []string{"q"}},
		{"main = 7 'b':'p' | 'b':'q'", "b", []string{"p"}},
		{"main = 'b':'p' | 'b':'q' | 'b':'p'", "b", []string{"p", "q"}},
		{"main = (:<0> . | 'bb':'p' 1)*", "bbb", []string{"bp"}},
		{"next = :'<\\0>'  main = next 'b' next", "b", []string{"<b><>"}},
		{"main = ('' 5)? 'b':'p' | 1 'b':'q'", "b", []string{"q"}},
		{"main = ('' 5 | 'b')+ :'p' | 1 :'q'", "", []string{"q"}},
		{"main = ('' 5 | 'b'){1,} :'p' | 1 :'q'", "", []string{"p"}},
		{"main = ('b':'p'){1,2}", "bbb", nil},
		{"main = intersect!['b':'p' 9 | 'b':'r', .] | 'b':'q'", "b", []string{"p", "q"}},
		{"main = subtract![:<0>, 'b'] 'b'", "b", []string{""}},
		{"main = identity![complement!['b']] clearOutput!['c':'p']", "bbc", []string{"bb"}},
		{"main = dict!('b':'p', 'b', 'b':∅)", "b", []string{"", "p"}},
		{"symbols 'ch'  main = (:<0> [^a-z] | [a-z]:'-')*", "cchh", []string{"-ch-"}},
		{"main = compose!['b':'p' | 'b':'q', 'p':'r' | 'q':'s' 1]", "b", []string{"r", "s"}},
		{"main = reverse!['bc':'pq']", "cb", []string{"qp"}},
		{"rule main = 'b' -> 'p' / 'b' _", "bbb", []string{"bpp"}},
		{"rule main = rightward 'b' -> 'p' / 'b' _", "bbb", []string{"bpb"}},
		{"rule main = leftward 'b' -> 'p' / _ ('p' | $)", "bcbb", []string{"bcpp"}},
		{"rule main = leftward 'bb' -> 'pq'", "bbb", []string{"bpq"}},
		{"rule main = rightward '' -> 'p' / ^ _, 'b' -> 'q' / 'p' _", "bb", []string{"pqb"}},
		{"rule main = '' -> '-', 'b' -> 'p', 'bc' -> & &, 'b' . -> 'q'", "bcb", []string{"-bcbc-p-"}},
		{"rule main = 'b'+ -> 'p' / _ 'b' unless # _", "bb cbbb", []string{"bb cpb"}},
		{"rule main = 'b' -> 'p' / _ # 'c'", "b  cbc", []string{"p  cbc"}},
		{"rule r = [c-bb] -> [pqr]  rule main = r ; 'p' -> 's'", "bc", []string{"sq"}},
		{"rule main = v -> w / _ u for v in [bb] and w in [pq] for u in [cd]", "bdb", []string{"pdb"}},
		{"rule main = 'b':'p' :<0> / _ 'c'", "bcb", []string{"pcb"}},
		{"nonfunc rule main = optional 'bb' -> 'p'", "bbb", []string{"bbb", "bp", "pb"}},
		{"nonfunc rule main = optional '' -> 'p' / _ 'b', 'b' -> 'q'", "b", []string{"b", "pb", "pq", "q"}},
		{"nonfunc main = inverse!['a':'p' 1 | 'a':'q' | 'b':'q']", "q", []string{"b"}},
		{"main = range!['a':'p' 1 | 'a':'q']", "q", nil},
		{"main = dropEpsilon![:'p']", "", nil},
		{"@main = nonfunc 'b':'p' | 'b':'q' ; @('p':'r' || .:'s')", "b", []string{"r", "s"}},
		{"@main = 'b':'p' ; runtime assert 'q' || 'b':'r'", "b", []string{"r"}},
		{"@main = 2{1{'b':'pq'} :'r'} :'s' ; {2 -> @reverse!()  1 -> 'pq':'tu'}", "b", []string{"ruts"}},
		{"@main = (1{:<0> .} :'-')* ; {1 -> @uppercase!()} ; @extractGroup!('1')", "bc", []string{"BC"}},
	} {
		in := interpret(parse(t, c.source))
		f, ok := in.names["main"]
		if !ok {
			f = in.names["@main"]
		}
		got := in.spellAll(f.outputs(in.split(c.input)))
		if !slices.Equal(got, c.want) {
			t.Errorf("%s\non %q gives %q, want %q", c.source, c.input, got, c.want)
		}
	}
}
