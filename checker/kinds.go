package checker

import (
	"slices"

	"github.com/solomonoff-lang/sol/lang"
)

// Every definition is of one kind, and every place where a name can stand takes a
// set of kinds. A new kind is a constant, a case in [kindOf] and in [kind.noun], and
// a member of the sets that take it.

// A kind is what a name stands for. Kinds are bits, so a set of them is a kind too.
type kind uint8

const (
	kindTransducer kind = 1 << iota // a plain definition, a rule or a clause's variable
	kindPipeline
	kindWalk
	kindOpenWalk // a walk with pebble parameters
	kindPebble
	kindTree
	kindOpenTree // a tree with an open hole

	anyTree = kindTree | kindOpenTree
)

// A slot is a place where a name can stand.
type slot struct {
	takes   kind
	refusal string // ends the sentence "x is a walk, which …"
}

var (
	operandSlot     = slot{kindTransducer, "cannot be part of an expression"}
	typedSlot       = slot{kindTransducer, "cannot have a type"}
	runnableSlot    = slot{kindTransducer | kindPipeline | kindWalk | kindTree, "cannot run by itself"}
	stageSlot       = slot{kindTransducer | kindPipeline | kindWalk, "cannot run as a stage"}
	stageArgSlot    = slot{kindTransducer | kindPipeline, "cannot be an argument of this stage"}
	walkOperandSlot = slot{kindTransducer | kindWalk | kindOpenWalk, "cannot be a step of a walk"}
	calleeSlot      = slot{kindWalk | kindOpenWalk, "takes no arguments"}
	pebbleSlot      = slot{kindPebble, "cannot stand for a pebble"}
	testSlot        = slot{kindTransducer | kindPebble, "cannot stand in at(…)"}
	subtreeSlot     = slot{kindTransducer | anyTree, "cannot be part of a tree"}
	labelSlot       = slot{kindTransducer, "cannot be a label with children"}
)

// kindOf returns no kind at all for a definition that did not parse, and so might be of any.
func kindOf(d *lang.Definition) kind {
	if isPipeline(d.Name.Name) {
		return kindPipeline
	}
	switch body := d.Body.(type) {
	case *lang.Broken:
		return 0
	case *lang.Pebble:
		return kindPebble
	case *lang.Walk:
		if len(body.Parameters) > 0 {
			return kindOpenWalk
		}
		return kindWalk
	case *lang.Tree:
		if len(body.Open) > 0 {
			return kindOpenTree
		}
		return kindTree
	}
	return kindTransducer
}

func (k kind) noun() string {
	switch k {
	case kindPipeline:
		return "a pipeline"
	case kindWalk:
		return "a walk"
	case kindOpenWalk:
		return "a walk with pebble parameters"
	case kindPebble:
		return "a pebble"
	case kindTree:
		return "a tree"
	case kindOpenTree:
		return "a tree with an open hole"
	}
	return "a transducer"
}

// checkKind enforces that a resolved name fits its slot, and reports whether it is known to.
func (r *resolver) checkKind(n *lang.Name, in slot) bool {
	if n.Definition == nil {
		return false
	}
	k := kindOf(n.Definition)
	if k&^in.takes != 0 {
		r.fail(lang.Errorf(lang.CodeKind, n.Span, "%s is %s, which %s", n.Name, k.noun(), in.refusal).
			WithHelp("%s", r.kindAdvice(n, k, in)))
	}
	return k&in.takes != 0
}

// fitting keeps those of some defined names that can stand in a slot.
func (r *resolver) fitting(defined []string, in slot) []string {
	return slices.DeleteFunc(defined, func(name string) bool { return kindOf(r.scope.definitions[name])&^in.takes != 0 })
}

// kindAdvice says what to write in the place of a name that does not fit.
func (r *resolver) kindAdvice(n *lang.Name, k kind, in slot) string {
	name := n.Name
	switch {
	case in == pebbleSlot:
		return pebbleHelp
	case k&anyTree != 0 || in == subtreeSlot || in == labelSlot:
		return treeAdvice(n, k, in)
	case k == kindPebble:
		return "to check that it lies here, write at(" + name + ")"
	case k == kindTransducer:
		return "write its name alone; only a walk takes pebbles"
	case k == kindPipeline && in == typedSlot:
		return "to check its outputs, end it with a stage: … ; assert B"
	case k == kindPipeline && r.walk != nil:
		return "a walk can name only plain definitions and other walks; to run both, write @main = " + name + " ; w"
	case k == kindPipeline:
		return r.stageAdvice(name)
	case in == testSlot:
		return "at(…) looks at one place; to run a walk and come back here, write drop x { … }"
	case k == kindOpenWalk:
		return "use it inside another walk, which gives it pebbles: drop x { " + name + "![…] }"
	case in == typedSlot:
		return "to check its values, write a test: test " + name + " 'input' -> 'value'"
	}
	return "use it in another walk, as a whole stage of a pipeline, or as the score in @best![f, " + name + "]"
}
