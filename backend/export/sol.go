package export

// A definition as Sol source again, made from its machines alone.

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/solomonoff-lang/sol/internal/fst"
	"github.com/solomonoff-lang/sol/internal/image"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/unparse"
	"github.com/solomonoff-lang/sol/ir/walks"
)

const (
	// Steps or stages stay apart if joining them takes more states than this, or their one
	// expression more bytes: it can be exponentially longer than theirs, and slow to compile.
	mostJoined, longestJoined = 2000, 4000

	// longestWalk bounds a walk's text. Names would not help, since the compiler writes them out.
	longestWalk = 4 << 20
)

// Sol is the format of a grammar that compiles alone and means the same.
func Sol(d Subject) ([]byte, error) {
	w := &solWriter{unparse.NewGrammar(d.Store, d.Name), d.Store, map[model.Node]string{}}
	if err := writable(d.Body, "it"); err != nil {
		return nil, d.refusal("sol", err)
	}
	name, err := w.define(w.Name(), d.Body)
	if err != nil {
		return nil, d.refusal("sol", err)
	}
	if _, isPipeline := d.Body.(*model.Pipeline); isPipeline && name[0] != '@' {
		w.Add("@" + name + " = " + nonfunc(d.Body) + name) // so that it keeps its name
	}
	return w.Source(), nil
}

// writable says which part of a node has no expression, if one has none.
func writable(node model.Node, subject string) error {
	if place, ok := model.PlaceOf(node); ok {
		subject = fmt.Sprintf("%s, on line %d,", place.Source, place.Line)
	}
	parts := model.Parts(node)
	switch node := node.(type) {
	case *model.Tree:
		return errors.New("it is a tree expression, and state elimination is for machines that read text; --format dot draws it")
	case *model.TwoWay:
		return fmt.Errorf("%s copies or reorders text, and state elimination is for one-way machines; --format dot draws it", subject)
	case *model.Step:
		for _, c := range node.Clauses {
			parts = append(parts, c.Change)
		}
	}
	for _, part := range parts {
		if err := writable(part, subject); err != nil {
			return err
		}
	}
	return nil
}

type solWriter struct {
	*unparse.Grammar
	store *fst.Store
	names map[model.Node]string
}

// define adds a definition for a node. It returns the name, with "@" if that became a pipeline.
func (w *solWriter) define(name string, node model.Node) (_ string, err error) {
	switch node := node.(type) {
	case *model.Walk:
		statement, err := walks.Statement(name, node, w.store, longestWalk)
		w.Add(statement)
		return name, err
	case *model.Transducer:
		return name, w.DefineOrList(nonfunc(node)+name, node.Machine)
	}
	if before := *w.Grammar; image.OneWay(node) == nil {
		if w.store.Within(mostJoined, func() { err = w.expression(name, node) }) && err == nil && w.Size()-before.Size() <= longestJoined {
			return name, nil
		}
		*w.Grammar = before
	}
	if rule, ok := node.(*model.Rule); ok {
		return name, w.rule(name, rule)
	}
	stages, err := w.stages(model.Parts(node), " ; ")
	w.Add(pipelineStatement(name, stages))
	return "@" + name, err
}

// expression defines a one-way node by one machine.
func (w *solWriter) expression(name string, node model.Node) error {
	m, err := joined(w.store, node)
	if err != nil {
		return err
	}
	return w.Define(nonfunc(node)+name, m)
}

// nonfunc returns the keyword that a node needs before it, if it does.
func nonfunc(node model.Node) string {
	if model.TraitsOf(node).Relation {
		return "nonfunc "
	}
	return ""
}

// joined returns the one machine of a rule or a pipeline, with the marks that it writes.
func joined(s *fst.Store, node model.Node) (*fst.Machine, error) {
	m, err := image.New(s).Transducer(node)
	if err != nil {
		return nil, err
	}
	return s.Minimize(m), nil
}

func (w *solWriter) stages(nodes []model.Node, separator string) (string, error) {
	var texts []string
	for _, node := range nodes {
		text, err := w.stage(node)
		if err != nil {
			return "", err
		}
		if _, loose := node.(*model.Fallback); loose && len(nodes) > 1 {
			text = "@(" + text + ")"
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, separator), nil
}

// stage returns a node as a pipeline holds it.
func (w *solWriter) stage(node model.Node) (string, error) {
	switch node := node.(type) {
	case *model.Stage:
		return w.stage(node.Body)
	case *model.Chain:
		return w.stages(node.Stages, " ; ")
	case *model.Fallback:
		return w.stages(node.Sides, " || ")
	case *model.Builtin:
		return builtinStage(node), nil
	case *model.Groups:
		var entries []string
		for _, entry := range node.Entries {
			text, err := w.stage(entry.Body)
			if err != nil {
				return "", err
			}
			entries = append(entries, fmt.Sprint(entry.Number, " -> ", text))
		}
		return "{" + strings.Join(entries, "  ") + "}", nil
	case *model.Best:
		candidates, first := w.define(w.PartName(), node.Candidates)
		score, second := w.define(w.PartName(), node.Score)
		return "@best![" + candidates + ", " + score + "]", cmp.Or(first, second)
	}
	if w.names[node] == "" {
		name, err := w.define(w.PartName(), node)
		if err != nil {
			return "", err
		}
		if name[0] != '@' {
			name = nonfunc(node) + name
		}
		w.names[node] = name
	}
	return w.names[node], nil
}

func builtinStage(b *model.Builtin) string {
	switch b.Operation {
	case model.Pass:
		return "runtime assert .*" // it still drops marks
	case model.Add:
		return fmt.Sprintf("@add!('%d')", b.Argument)
	case model.Extract:
		return fmt.Sprintf("@extractGroup!('%d')", b.Argument)
	}
	return [...]string{model.Reverse: "@reverse", model.Uppercase: "@uppercase", model.Lowercase: "@lowercase", model.NFC: "@nfc", model.NFD: "@nfd"}[b.Operation] + "!()"
}

// pipelineStatement gives each stage of a long pipeline a line.
func pipelineStatement(name, stages string) string {
	const mostOnOneLine = 80
	if len(stages) > mostOnOneLine {
		return "@" + name + " =\n  " + strings.ReplaceAll(stages, " ; ", " ;\n  ")
	}
	return "@" + name + " = " + stages
}
