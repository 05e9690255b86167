package att

// Flag diacritics.
//
// A flag such as @P.case.gen@ reads nothing, and sets or tests a feature that a path
// carries along. They are compiled away by pairing each state with the values of all
// features. That is exponential at worst, so a value is forgotten wherever no path can
// test it before setting it again: most features matter in a small part of a lexicon.
// Finding those places is one backward search for each feature.

import (
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/intern"
)

// A flag is an operator on a feature. Values count from 1. A feature holds 0 while it is
// unset, and the negative of a value while it is set to anything but that.
type flag struct {
	operator       byte
	feature, value int32
}

// flagNames numbers a file's features and values.
type flagNames struct{ features, values map[string]int32 }

// parse returns the flag that a label is, if it is one.
func (n *flagNames) parse(name string) (f flag, ok bool) {
	if len(name) < len("@C.f@") || !isReserved(name) || name[2] != '.' {
		return f, false
	}
	feature, value, _ := strings.Cut(name[3:len(name)-1], ".")
	operators := "PNRDCUE"
	if value == "" {
		operators = "RDC"
	}
	if strings.IndexByte(operators, name[1]) < 0 {
		return f, false
	}
	if n.features == nil {
		n.features, n.values = map[string]int32{}, map[string]int32{"": 0}
	}
	return flag{name[1], numberIn(n.features, feature), numberIn(n.values, value)}, true
}

func numberIn(numbers map[string]int32, name string) int32 {
	if _, known := numbers[name]; !known {
		numbers[name] = int32(len(numbers))
	}
	return numbers[name]
}

// apply returns a feature's value after the flag, and whether the path goes on.
func (f flag) apply(held int32, dialect Dialect) (int32, bool) {
	compatible := held == f.value || held < 0 && held != -f.value
	switch {
	case f.operator == 'P':
		return f.value, true
	case f.operator == 'N':
		return -f.value, true
	case f.operator == 'C':
		return 0, true
	case f.operator == 'U':
		return f.value, held == 0 || compatible
	case f.value == 0:
		return held, (held != 0) == (f.operator == 'R')
	case f.operator == 'R':
		return held, held == f.value
	case dialect == Foma: // the tools disagree on whether "anything but a" disallows b
		return held, !compatible
	}
	return held, held != f.value
}

func (f flag) tests() bool { return strings.IndexByte("RDU", f.operator) >= 0 }

// A flagTracker numbers the settings of all features that paths reach. In the first, none is set.
type flagTracker struct {
	*File
	settings intern.Table
	tested   [][]bool // by feature and state: whether its value can still matter
	values   []int32
}

func (f *File) newFlagTracker(limits fst.Limits) *flagTracker {
	t := &flagTracker{File: f, tested: make([][]bool, len(f.flags.features))}
	t.settings.Add(make([]int32, len(t.tested))...)
	if len(t.tested) == 0 {
		return t
	}
	const bytesPerArc = 12
	limits.Check(0, len(t.tested)*len(f.final)/bytesPerArc)
	testing := make([][]int32, len(t.tested))
	for _, a := range f.arcs {
		if in := f.labels[a.in]; in.kind == flagLabel && in.flag.tests() {
			testing[in.flag.feature] = append(testing[in.flag.feature], a.from)
		}
	}
	into := f.arcsBy(arc.target)
	for feature, stack := range testing {
		tested := make([]bool, len(f.final))
		for t.tested[feature] = tested; len(stack) > 0; {
			q := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; tested[q] {
				continue
			}
			tested[q] = true
			for _, i := range into(q) {
				if in := &f.labels[f.arcs[i].in]; in.kind != flagLabel || int(in.flag.feature) != feature {
					stack = append(stack, f.arcs[i].from)
				}
			}
		}
	}
	return t
}

// follow returns the setting after an arc, and whether the arc can be taken. As in the
// tools' own lookup, only a flag on the input side acts.
func (t *flagTracker) follow(setting int32, a arc) (next int32, allowed bool) {
	in := &t.labels[a.in]
	if setting == 0 && in.kind != flagLabel {
		return 0, true
	}
	t.values = append(t.values[:0], t.settings.Key(setting)...)
	if f := in.flag; in.kind == flagLabel {
		if t.values[f.feature], allowed = f.apply(t.values[f.feature], t.dialect); !allowed {
			return 0, false
		}
	}
	for feature, value := range t.values {
		if value != 0 && !t.tested[feature][a.to] {
			t.values[feature] = 0
		}
	}
	next, _ = t.settings.Add(t.values...)
	return next, true
}
