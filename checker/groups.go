package checker

import "github.com/solomonoff-lang/sol/lang"

// Inner groups must have smaller numbers than outer ones. It is enough to compare
// each group with the highest one inside it. A name refers only to an earlier
// definition, whose highest group is on record by then, so every expression is
// visited once and no name is followed.

// A reachedGroup is a group in an expression, or in a definition that it names.
type reachedGroup struct {
	group   *lang.Group // nil if there is none
	through *lang.Name  // nil if the group is written in the expression itself
}

// highestGroup checks the order of the groups in root, whose names have been
// resolved, and returns the one with the highest number.
func (r *resolver) highestGroup(root lang.Expr) (highest reachedGroup) {
	lang.Inspect(root, func(e lang.Expr) bool {
		var found reachedGroup
		switch e := e.(type) {
		case *lang.Name:
			found = reachedGroup{r.highestGroups[e.Definition], e}
		case *lang.Group:
			if inner := r.highestGroup(e.Inner); inner.group != nil && inner.group.Number >= e.Number {
				r.fail(misorderedGroup(e, inner))
			}
			found.group = e
		}
		if found.group != nil && (highest.group == nil || found.group.Number > highest.group.Number) {
			highest = found
		}
		return found.group == nil
	})
	return highest
}

func misorderedGroup(outer *lang.Group, inner reachedGroup) *lang.Diagnostic {
	d := lang.Errorf(lang.CodeGroupOrder, outer.Span, "group %d holds a group %d, but inner groups must have smaller numbers",
		outer.Number, inner.group.Number)
	if inner.through != nil {
		d.WithNote(inner.through.Span, "%s brings it in", inner.through.Name)
	}
	return d.WithNote(inner.group.Span, "the inner group").WithHelp("number the groups from the inside out, as in 2{… 1{…} …}")
}

// checkEntries enforces that a group stage names each group once.
func (r *resolver) checkEntries(stage *lang.GroupStage) {
	first := map[int]lang.Span{}
	for _, entry := range stage.Entries {
		earlier, repeated := first[entry.Number]
		if !repeated {
			first[entry.Number] = entry.Span
			continue
		}
		r.fail(lang.Errorf(lang.CodeRedefined, entry.Span, "this stage already has an entry for group %d", entry.Number).
			WithNote(earlier, "the earlier entry").
			WithHelp("to send the group through both, join them in one entry: %d -> f ; g", entry.Number))
	}
}
