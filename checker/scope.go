package checker

import (
	"maps"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/lang"
)

// maxImportedBytes bounds the names that all the uses of a program bring in. A
// file that uses another under two prefixes doubles its names, so a few dozen
// such files would otherwise fill any memory. It allows about a million names.
const maxImportedBytes = 64 << 20

// importOverhead is about what one imported name costs besides its text.
const importOverhead = 48

// A scope is the names that one file can see at some point of its text.
type scope struct {
	definitions map[string]*lang.Definition

	// unused holds the file's own definitions that nothing has referred to yet.
	// Only those may not be defined again.
	unused map[*lang.Definition]bool

	// unknown holds the prefixes of used files whose names could not be had: "p."
	// or, without a prefix, "". Any name that starts with one may well exist.
	unknown map[string]bool
}

func newScope() *scope {
	return &scope{definitions: map[string]*lang.Definition{}, unused: map[*lang.Definition]bool{}, unknown: map[string]bool{}}
}

// include brings in all that a used file sees at its end. Where two used files
// have the same name, the later one wins.
func (s *scope) include(used *scope, prefix string) {
	for name, definition := range used.definitions {
		if bare, marked := strings.CutPrefix(name, "@"); marked {
			s.definitions["@"+prefix+bare] = definition
		} else {
			s.definitions[prefix+name] = definition
		}
	}
	for inner := range used.unknown {
		s.unknown[prefix+inner] = true
	}
}

// importCost returns how much of [maxImportedBytes] it takes to include s.
func (s *scope) importCost(prefix string) int {
	cost := (len(s.definitions) + len(s.unknown)) * (len(prefix) + importOverhead)
	for name := range s.definitions {
		cost += len(name)
	}
	for inner := range s.unknown {
		cost += len(inner)
	}
	return cost
}

// define binds a name. If that hides a definition that was never used, it returns that one.
func (s *scope) define(d *lang.Definition) (lost *lang.Definition) {
	if earlier := s.definitions[d.Name.Name]; s.unused[earlier] {
		lost = earlier
	}
	s.definitions[d.Name.Name], s.unused[d] = d, true
	return lost
}

// use returns the definition of a name, or nil, and notes that it has been used.
func (s *scope) use(name string) *lang.Definition {
	d := s.definitions[name]
	delete(s.unused, d)
	return d
}

// mayHold reports whether an undefined name could come from a file that was not read.
func (s *scope) mayHold(n *lang.Name) bool {
	// That file's own prefixes are unknown too, so "p.q.x" has been read as "p.q . x".
	if len(s.unknown) > 0 && strings.HasSuffix(n.Source.Text[:n.Start], ".") {
		return true
	}
	name := strings.TrimPrefix(n.Name, "@")
	for i := range name {
		if s.unknown[name[:i]] {
			return true
		}
	}
	return false
}

// names returns the names in byte order.
func (s *scope) names() []string { return slices.Sorted(maps.Keys(s.definitions)) }
