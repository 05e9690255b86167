package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/model"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// mostNamed keeps a note that lists names on one line.
const mostNamed = 5

// A repl is one call of the command. It takes lines, and knows nothing of where they come from.
type repl struct {
	*compiler
	replState
	interactive bool // a person is typing
	limit       int

	line     int // how many have been taken
	draft    *draft
	lastText *string // for :explain
	hinted   []string
	failed   bool
	ready    ready
}

// A replState is all that a statement can change, so that a copy can take one back.
type replState struct {
	path    string
	built   *backend.File // if path names one; the session then holds only what is typed
	session *driver.Session
	current string
	unsaved bool
}

// open starts afresh from a grammar, or from nothing for "".
func (r *repl) open(path string) error {
	built, session, err := r.read(path, driver.NewSession)
	if err == nil {
		r.replState = replState{path: path, built: built, session: session}
		r.current = r.defaultName()
	}
	return err
}

// read loads a file, and has compile make a session of it, or of no text if it is built.
func (r *repl) read(path string, compile func(string, []byte, driver.Options) (*driver.Session, []*lang.Diagnostic)) (built *backend.File, session *driver.Session, err error) {
	var data []byte
	if path != "" {
		// The file is not mapped, since it is likely to be written while it is in use.
		if data, err = os.ReadFile(path); err != nil {
			return nil, nil, err
		}
	}
	if backend.IsBinary(data) {
		if built, err = load(path, data); err != nil {
			return nil, nil, err
		}
		path, data = "", nil
	}
	var diagnostics []*lang.Diagnostic
	r.withProgress(cmp.Or(path, r.inputName()), func(options driver.Options) { session, diagnostics = compile(path, data, options) })
	return built, session, r.outcome(session, diagnostics)
}

// outcome prints the diagnostics of a step, and returns why it gave no session.
func (r *repl) outcome(session *driver.Session, diagnostics []*lang.Diagnostic) error {
	for _, d := range diagnostics {
		if name := d.Span.Excerpt(); d.Code == lang.CodeUndefinedName && r.isBuilt(name) {
			d.WithHelp("a built definition must be imported first: %s = import!('path':%s, 'name':%s)", name, quote.Quote(r.path), quote.Quote(name))
		}
		r.show(d)
	}
	switch {
	case session != nil:
		return nil
	case lang.HasErrors(diagnostics):
		return errReported
	}
	return errInterrupted
}

func (r *repl) reload(string) error {
	if r.path == "" {
		return errors.New("there is no file to read again; :load FILE loads one")
	}
	built, session, err := r.read(r.path, r.session.Reload)
	if errors.Is(err, errReported) {
		r.printf("note: the grammar stays as it was; if the fault is in what was typed, define that again, or :reset\n")
	}
	if err != nil {
		return err
	}
	if r.built, r.session = built, session; r.runnable(r.current) != nil {
		r.current = r.defaultName()
	}
	r.tell("loaded %s", r.path)
	if hidden := slices.DeleteFunc(r.names(), func(name string) bool { return !r.hides(name) }); len(hidden) > 0 {
		r.printf("note: what was typed still hides the file's %s; :reset drops it\n", someNames(hidden))
	}
	return nil
}

// hides reports whether a typed definition has taken over a name of the file.
func (r *repl) hides(name string) bool {
	return r.session.Hides(name) || r.session.Definition(name) != nil && r.built != nil && slices.Contains(r.built.Names(), name)
}

// enter adds statements to the session: all of them, or none if one has an error or a test fails.
func (r *repl) enter(source *lang.Source) error {
	var next *driver.Session
	var statements []lang.Statement
	var diagnostics []*lang.Diagnostic
	r.withProgress(source.Name, func(options driver.Options) { next, statements, diagnostics = r.session.Enter(source, options) })
	if err := r.outcome(next, diagnostics); err != nil {
		return err
	}
	if slices.ContainsFunc(statements, func(s lang.Statement) bool { _, ok := s.(*lang.Test); return ok }) {
		if err := r.runTests(next.Unit().Test); err != nil {
			return err
		}
	}
	earlier := r.session
	r.session, r.unsaved = next, r.unsaved || len(statements) > 0
	for _, statement := range statements {
		switch s := statement.(type) {
		case *lang.Definition:
			r.announce(s.Name.Name, earlier.Definition(s.Name.Name))
		case *lang.TypeClaim:
			if _, err := fmt.Fprintln(r.out, "the type holds"); err != nil {
				return err
			}
		}
	}
	return nil
}

// announce makes a new definition the current one, and says what it leaves unchanged.
func (r *repl) announce(name string, replaced *lang.Definition) {
	if r.session.Runnable(name) == nil {
		r.current = name
	}
	r.tell("defined %s", name)
	if replaced == nil {
		return
	}
	if users := slices.DeleteFunc(r.session.Users(replaced), func(user string) bool { return user == name }); len(users) > 0 {
		r.printf("note: the earlier %s stays in %s, until that is defined again\n", quote.Printable(name), someNames(users))
	}
}

func (r *repl) runTests(run func() (driver.TestReport, error)) error {
	report, err := run()
	if err != nil {
		return err
	}
	t := &tester{check: newCheck(r.compiler)}
	t.record(report)
	t.summarize()
	return t.verdict(t.errors+t.failed > 0)
}

// tell confirms to a person what has been done. To a script, silence does.
func (r *repl) tell(format, subject string) {
	if r.interactive {
		r.printf(format+"\n", quote.Printable(subject))
	}
}

func someNames(names []string) string {
	if len(names) > mostNamed {
		return fmt.Sprintf("%s and %d more", someNames(names[:mostNamed]), len(names)-mostNamed)
	}
	return quote.Printable(strings.Join(names, ", "))
}

func (r *repl) defaultName() string {
	if r.built != nil {
		return r.built.Default()
	}
	return r.session.Default()
}

// names returns all names, typed, loaded or built, in order.
func (r *repl) names() []string {
	names := r.session.Names()
	if r.built != nil {
		names = append(names, r.built.Names()...)
		slices.Sort(names)
	}
	return slices.Compact(names)
}

// isBuilt reports whether a name stands for a definition of the built file.
func (r *repl) isBuilt(name string) bool {
	return r.built != nil && r.session.Definition(name) == nil && slices.Contains(r.built.Names(), name)
}

func (r *repl) isDefined(name string) bool {
	return r.session.Definition(name) != nil || r.isBuilt(name)
}

// runnable returns why a name cannot run, or nil.
func (r *repl) runnable(name string) error {
	switch {
	case r.isBuilt(name):
		return nil
	case r.isDefined(name):
		return r.session.Runnable(name)
	case name == "":
		return errors.New("there is no current definition; :load FILE, :use NAME, or type one such as  main = 'cat':'cats'")
	}
	return model.Missing(backend.ErrNoDefinition, name, r.names())
}

func (r *repl) choose(name string) error {
	name = norm.NFC.String(name)
	err := r.runnable(name)
	if err == nil {
		r.current = name
	}
	return err
}
