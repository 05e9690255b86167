package main

import (
	"cmp"
	"errors"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/stream"
	"github.com/solomonoff-lang/sol/lang"
)

// A ready is the definition that was run last, with the tables that its engines have learned.
type ready struct {
	of        identity
	file      *backend.File
	runner    *backend.Runner
	explainer *driver.Explainer
}

// An identity differs whenever the meaning of a name may.
type identity struct {
	name       string
	definition *lang.Definition
	built      *backend.File
}

// prepare forgets what was made for another definition than the current one.
func (r *repl) prepare() error {
	if of := (identity{r.current, r.session.Definition(r.current), r.built}); of != r.ready.of {
		r.ready = ready{of: of}
	}
	return r.runnable(r.current)
}

func (r *repl) runner() (runner *backend.Runner, err error) {
	if err := r.prepare(); err != nil || r.ready.runner != nil {
		return r.ready.runner, err
	}
	file := r.built
	if !r.isBuilt(r.current) {
		if file, err = r.session.Unit().Load(r.current); err != nil {
			return nil, err
		}
	}
	r.ready.file = file
	r.ready.runner, err = file.Runner(r.current)
	return r.ready.runner, err
}

func (r *repl) explainer() (e *driver.Explainer, err error) {
	if err := r.prepare(); err != nil || r.ready.explainer != nil {
		return r.ready.explainer, err
	}
	if r.isBuilt(r.current) {
		r.ready.explainer, err = driver.ExplainerOfBuilt(r.built, r.current)
	} else {
		r.ready.explainer, err = r.session.Unit().Explainer(r.current)
	}
	return r.ready.explainer, err
}

// apply prints the results for a text, as run does with that layout.
func (r *repl) apply(text string, l layout) error {
	runner, err := r.runner()
	switch {
	case err != nil:
		return err
	case l.inverse && runner.Trees():
		return errors.New("a tree expression only picks out trees and changes none, so there is nothing to undo")
	case l.subtrees && !runner.Trees():
		return errors.New(":subtrees is for a definition that begins with the word tree, but this one reads text")
	case l.inverse:
		if err := runner.Invertible(); err != nil {
			return err
		}
	default:
		r.lastText = &text
	}
	l.onReject, l.limit = rejectMark, r.limit
	rest, stopped := l.worker(runner, r.spill)(nil, []byte(text))
	if _, err := r.out.Write(rest); err != nil {
		return err
	}
	if !l.lists(runner) {
		r.hintAtResult(rest)
	}
	if stopped == stream.ErrCut {
		r.printf("note: the list is cut after %s; :limit N prints more\n", count(r.limit, "result"))
		return nil
	}
	return stopped
}

// spill prints results as they come, and lets an endless list be interrupted.
func (r *repl) spill(results []byte) ([]byte, error) {
	_, err := r.out.Write(results)
	return results[:0], cmp.Or(err, r.interruption())
}

func (r *repl) interruption() error {
	select {
	case <-r.options.Done:
		return errInterrupted
	default:
		return nil
	}
}

func (r *repl) explainText(text string) error {
	if text == "" && r.lastText != nil {
		text = *r.lastText
	}
	e, err := r.explainer()
	if err != nil {
		return err
	}
	// Outputs are gathered before any is explained, so there must be an end to them.
	return r.explain(e, []string{text}, cmp.Or(r.limit, defaultLimit), ":limit")
}

func (r *repl) sample(howMany string) error {
	most := r.limit
	if howMany != "" {
		if err := (number{&most, 1}).Set(howMany); err != nil {
			return err
		}
	}
	if _, err := r.runner(); err != nil {
		return err
	}
	s := &sample{compiler: r.compiler, name: r.current, most: most}
	return cmp.Or(s.list(r.ready.file, r.inputName()), r.interruption())
}
