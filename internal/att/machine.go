package att

// From a file to a machine without empty arcs.
//
// First the flags are compiled away and the states that lie on no path are dropped, so
// that only what can really happen is judged. Then each state takes over the reading arcs
// of all states that its empty arcs reach, with what is written on the way. That search is
// depth-first over pairs of a state and an output. Invariant: no state is twice on its path.
// One that would be, with a longer output, closes a cycle that writes without end. The
// cost is the number of pairs in all searches, which counts against the limit on arcs.

import (
	"slices"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/lang"
)

const (
	// noOther stands for the other symbols of a file that mentions them all.
	noOther = fst.End + 1 + iota
	// Until they are removed, empty arcs have labels of their own: this, plus their index in the file.
	firstEmpty
)

// Machine returns the file's transducer. The store's alphabet must declare its [File.Labels].
func (f *File) Machine(s *fst.Store) (*fst.Machine, *lang.Diagnostic) {
	m := fst.Expand(f.withEmptyArcs(s))
	c := closure{store: s, machine: m, onPath: make([]int32, m.Len())}
	closed := fst.Expand(fst.NewLazy(s, []int32{fst.Start}, func(l *fst.Lazy, key []int32) {
		if c.loop == 0 {
			c.addArcs(l, key[0])
		}
	}))
	if c.loop != 0 {
		return nil, lang.Errorf(lang.CodeEmptyLoop, f.lineOf(f.arcs[c.loop-firstEmpty]), "this arc is in a cycle that writes without reading, so one input has infinitely many outputs").
			WithHelp("if the machine is meant to run the other way, invert it before writing the file, and use solc run --inverse")
	}
	return closed, nil
}

// withEmptyArcs returns the graph of the paths that the flags allow.
func (f *File) withEmptyArcs(s *fst.Store) fst.Graph {
	reads, writes := f.symbols(s)
	from, flags := f.arcsBy(arc.source), f.newFlagTracker(s.Limits)
	return fst.NewLazy(s, []int32{0, 0}, func(l *fst.Lazy, key []int32) {
		state, setting := key[0], key[1]
		s.Check(0, flags.settings.Words())
		if f.final[state] {
			l.AddEnd(fst.Nothing)
		}
		for _, i := range from(state) {
			a := f.arcs[i]
			in, effect := reads[a.in], writes[a.out]
			if in == firstEmpty {
				in += i
			} else if in == reads[a.out] {
				effect = fst.Copy
			}
			if next, allowed := flags.follow(setting, a); allowed && in != noOther {
				l.Add(in, effect, a.to, next)
			}
		}
	})
}

// symbols returns what each label reads on the input side, and writes on the output side.
func (f *File) symbols(s *fst.Store) (reads []fst.Label, writes []fst.Effect) {
	reads, writes = slices.Repeat([]fst.Label{firstEmpty}, len(f.labels)), make([]fst.Effect, len(f.labels))
	mentioned := map[int][]symbol.Range{}
	for i, l := range f.labels {
		if l.kind == textLabel {
			text := s.Alphabet.Split(l.text)
			reads[i], _ = symbol.At(text, 0)
			writes[i] = s.Effect(text, 0)
			mentioned[l.machine] = append(mentioned[l.machine], symbol.Range{Lo: reads[i], Hi: reads[i]})
		}
	}
	for i, l := range f.labels {
		if l.kind == identityLabel || l.kind == unknownLabel {
			if other := s.Alphabet.Any().Subtract(symbol.NewSet(mentioned[l.machine]...)); len(other) > 0 {
				reads[i] = s.Label(other)
			} else {
				reads[i] = noOther
			}
		}
	}
	return reads, writes
}

// A closure follows the empty arcs of a machine.
type closure struct {
	store   *fst.Store
	machine *fst.Machine
	loop    fst.Label // of an arc that writes in a cycle, once one is found

	path    []visit
	onPath  []int32      // of each state: its index in the path plus one, or 0
	written []byte       // along the path
	outputs intern.Table // of an output and one more effect, so that a long chain costs no more than its length
	seen    intern.Table // of a state and an output
	visits  int          // of all searches
}

// A visit is a step of the search's path.
type visit struct {
	by     fst.Arc
	output int32     // its number plus one, or 0 for none
	length int       // of that
	rest   []fst.Arc // not yet followed
}

// addArcs gives the state that l is expanding all that a state can do next.
func (c *closure) addArcs(l *fst.Lazy, from fst.State) {
	c.outputs.Reset()
	c.seen.Reset()
	for c.enter(visit{by: fst.Arc{To: from}}); len(c.path) > 0 && c.loop == 0; {
		at := &c.path[len(c.path)-1]
		if len(at.rest) == 0 {
			c.onPath[at.by.To], c.path = 0, c.path[:len(c.path)-1]
			continue
		}
		arc := at.rest[0]
		at.rest = at.rest[1:]
		c.written = append(c.written[:at.length], c.store.Output(arc.Effect)...)
		switch {
		case arc.In >= firstEmpty:
			next := visit{by: arc, output: at.output, length: len(c.written)}
			if arc.Effect != fst.Nothing {
				id, _ := c.outputs.Add(at.output, arc.Effect)
				next.output = id + 1
			}
			c.enter(next)
		case at.length == 0:
			l.Add(arc.In, arc.Effect, arc.To)
		default:
			l.Add(arc.In, c.store.Writing(c.written), arc.To)
		}
	}
}

func (c *closure) enter(v visit) {
	if earlier := c.onPath[v.by.To]; earlier != 0 {
		if c.path[earlier-1].length < v.length {
			cycle := append(c.path[earlier:], v)
			c.loop = cycle[slices.IndexFunc(cycle, func(v visit) bool { return v.by.Effect != fst.Nothing })].by.In
		}
	} else if _, fresh := c.seen.Add(v.by.To, v.output); fresh {
		c.visits++
		c.store.Check(c.seen.Len(), c.visits)
		v.rest = c.machine.From(v.by.To)
		c.path = append(c.path, v)
		c.onPath[v.by.To] = int32(len(c.path))
	}
}
