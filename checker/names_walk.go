package checker

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/lang"
)

// The pebbles of a walk are its variables. Their scope is lexical: a name refers to
// the innermost drop around it, else to a parameter, else to a definition of the file.

const pebbleHelp = "a pebble is named by a drop around this place, drop x { … }, or by a parameter, walk w![x] : …"

func (r *resolver) resolveWalk(w *lang.Walk) {
	r.walk, r.variables = w, map[string]*lang.Definition{}
	for _, pebble := range w.Parameters {
		if earlier := r.variables[pebble.Name.Name]; earlier != nil {
			r.fail(lang.Errorf(lang.CodeRedefined, pebble.Span, "this walk already has a parameter %s", pebble.Name.Name).
				WithNote(earlier.Span, "the earlier parameter").WithHelp("rename one of them"))
		}
		r.variables[pebble.Name.Name] = pebble
	}
	r.resolveInWalk(w.Body, walkOperandSlot)
	r.walk, r.variables = nil, nil
}

// resolveInWalk resolves a piece of a walk, whose names stand in the given slot.
func (r *resolver) resolveInWalk(root lang.Expr, in slot) {
	lang.Inspect(root, func(e lang.Expr) bool {
		switch e := e.(type) {
		case *lang.Drop:
			r.resolveDrop(e)
		case *lang.At:
			r.resolveInWalk(e.Test, testSlot)
		case *lang.Name:
			if r.resolveName(e, inWalk, in) {
				r.checkWalkUse(e, e.Span, 0)
			}
		case *lang.WalkCall:
			r.resolveWalkCall(e, in)
		case *lang.Call:
			r.refuseCall(e, in)
		case *lang.Number:
			r.checkNumber(e)
		case *lang.Output:
			r.checkOutput(e)
		case *lang.Edge:
			if e.Mark == '#' {
				r.fail(lang.Errorf(lang.CodeEdge, e.Span, "# marks the edge of a word in a rule, and has no meaning in a walk").
					WithHelp("write ^ for the start of the input, $ for its end, or '#' for the character itself; a comment starts with //"))
			}
		default:
			return true
		}
		return false
	})
}

func (r *resolver) resolveDrop(drop *lang.Drop) {
	name := drop.Pebble.Name.Name
	hidden := r.variables[name]
	r.variables[name] = drop.Pebble
	r.resolveInWalk(drop.Body, walkOperandSlot)
	if r.variables[name] = hidden; hidden == nil {
		delete(r.variables, name)
	}
}

func (r *resolver) resolveWalkCall(call *lang.WalkCall, in slot) {
	if !r.resolveCallee(call.Walk, in) {
		r.mention(call)
		return
	}
	r.checkWalkUse(call.Walk, call.Span, len(call.Pebbles))
	for _, pebble := range call.Pebbles {
		r.resolveName(pebble, inWalk, pebbleSlot)
	}
}

// refuseCall reports a call with an argument that is not even a name.
func (r *resolver) refuseCall(call *lang.Call, in slot) {
	r.mention(call)
	if !r.resolveCallee(&lang.Name{Span: call.Function.Span, Name: call.Function.Name}, in) {
		return
	}
	wrong := call.Span
	if i := slices.IndexFunc(call.Args, func(e lang.Expr) bool { _, named := e.(*lang.Name); return !named }); i >= 0 {
		wrong = call.Args[i].Where()
	}
	r.fail(lang.Errorf(lang.CodeKind, wrong, "the arguments of a walk are the names of pebbles").WithHelp(pebbleHelp))
}

// resolveCallee reports whether the name before a list of arguments is a walk that may stand there.
func (r *resolver) resolveCallee(n *lang.Name, in slot) bool {
	if d := r.scope.definitions[n.Name]; slices.Contains(r.functions, n.Name) && (d == nil || kindOf(d)&^calleeSlot.takes != 0) {
		if isPipeline(n.Name) {
			r.fail(r.misplacedStage(lang.Ident{Span: n.Span, Name: n.Name}))
		} else {
			r.fail(lang.Errorf(lang.CodeKind, n.Span, "%s is a built-in function, which cannot be called inside a walk", n.Name).
				WithHelp("name the call in a plain definition above, and write that name here"))
		}
		return false
	}
	return r.resolveName(n, inWalk, calleeSlot) && r.checkKind(n, in)
}

// mention counts the names in a faulty call as used, so that the fault has one error.
func (r *resolver) mention(call lang.Expr) {
	lang.Inspect(call, func(e lang.Expr) bool {
		if n, ok := e.(*lang.Name); ok && r.variables[n.Name] == nil {
			r.scope.use(n.Name)
		}
		return true
	})
}

// checkWalkUse enforces that a name, if it is a walk's, has the right semiring and number of pebbles.
func (r *resolver) checkWalkUse(n *lang.Name, use lang.Span, given int) {
	used, ok := n.Definition.Body.(*lang.Walk)
	if !ok {
		return
	}
	r.checkSameSemiring(n, used)
	if given == len(used.Parameters) {
		return
	}
	form := n.Name + " alone"
	if len(used.Parameters) > 0 {
		var names []string
		for _, parameter := range used.Parameters {
			names = append(names, parameter.Name.Name)
		}
		form = n.Name + "![" + strings.Join(names, ", ") + "], with pebbles of this walk"
	}
	r.fail(lang.Errorf(lang.CodeBadCall, use, "%s takes %s, but is given %s", n.Name, pebbles(len(used.Parameters)), pebbles(given)).
		WithNote(n.Definition.Name.Span, "it is defined here").WithHelp("write %s", form))
}

func pebbles(count int) string {
	switch count {
	case 0:
		return "no pebbles"
	case 1:
		return "1 pebble"
	}
	return strconv.Itoa(count) + " pebbles"
}

// firstDrop returns a drop of that pebble from anywhere in the current walk.
func (r *resolver) firstDrop(name string) *lang.Drop {
	if r.walk == nil {
		return nil
	}
	return find(r.walk, func(drop *lang.Drop) bool { return drop.Pebble.Name.Name == name })
}

// adviceInWalk says what an undefined name in a walk may have been meant for.
func (r *resolver) adviceInWalk(n *lang.Name, in slot, defined []string) string {
	const digits = "0123456789"
	known := r.fitting(defined, in)
	lying := slices.Sorted(maps.Keys(r.variables))
	if in.takes&kindPebble != 0 {
		known = append(known, lying...)
	} else {
		known = append(known, "drop")
	}
	if nearest, ok := spelling.Nearest(n.Name, known); ok {
		return "did you mean " + nearest + "?"
	}
	advice := pebbleHelp
	if len(lying) > 0 {
		advice = "the pebbles known here: " + strings.Join(lying, ", ")
	}
	switch {
	case in == pebbleSlot:
		return advice
	case in == testSlot:
		return advice + "; a symbol stands in quotes"
	case in == calleeSlot:
		return "define it above, as in walk " + n.Name + "![x] : " + r.walk.Semiring.Name + " = …"
	case strings.TrimRight(n.Name, digits) == "e" && strings.ContainsAny(n.Source.Text[n.Start-1:n.Start], digits):
		return "a number has no exponent: write it out, as 0.001 or 1/1000"
	}
	return "define it above, or write " + quote.Quote(n.Name) + " if you mean the text itself"
}
