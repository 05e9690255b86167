package att

import (
	"math"
	"slices"
	"strings"

	"github.com/solomonoff-lang/sol/internal/intern"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/lang"
)

// ReadOptions say what a text leaves open. With the zero value, nothing is ever dropped.
type ReadOptions struct {
	Dialect     Dialect         // "" to tell it from the text
	Tables      [2]*lang.Source // OpenFst's symbol tables for the input and the output, or nil
	Choice      int             // which of several machines, from 1; 0 for their union
	DropWeights bool
	ObeyFlags   bool
}

// A File is the machine in a text, as it is written there.
type File struct {
	source  *lang.Source
	dialect Dialect
	labels  []label // the first is empty
	arcs    []arc
	final   []bool // of each state; the first is the start, with an empty arc to that of each machine
	flags   flagNames
}

type arc struct {
	from, to, in, out int32
	offset            int // of its line
}

type reader struct {
	*File
	ReadOptions
	decoders [2]decoder
	acceptor bool

	// Of the current machine.
	machine      int
	states       map[uint64]int32
	labelNumbers [2]map[string]int32

	firstWeight lang.Span
}

// Read returns the file that a text holds, or nil if a diagnostic is an error.
func Read(source *lang.Source, options ReadOptions) (*File, []*lang.Diagnostic) {
	r := &reader{File: &File{source: source, dialect: options.Dialect, labels: []label{{}}, final: []bool{false}}, ReadOptions: options}
	if options.Tables != [2]*lang.Source{} {
		r.dialect = OpenFst
	}
	s := newSurvey(source)
	if r.acceptor = r.dialect == OpenFst && s.isAcceptor(); r.acceptor {
		clear(s.labels[1])
	}
	var diagnostics []*lang.Diagnostic
	if r.dialect == "" {
		var doubt *lang.Diagnostic
		if r.dialect, doubt = s.dialect(); doubt != nil {
			diagnostics = append(diagnostics, doubt)
		}
	}
	if d := r.read(s); d != nil {
		return nil, []*lang.Diagnostic{d}
	}
	if diagnostics = slices.Concat(diagnostics, r.slips(s), r.losses()); lang.HasErrors(diagnostics) {
		return nil, diagnostics
	}
	return r.File, diagnostics
}

// Labels yields the text of each label, with its place.
func (f *File) Labels(yield func(string, lang.Span) bool) {
	for _, l := range f.labels {
		if l.kind == textLabel && !yield(l.text, l.at) {
			return
		}
	}
}

// read returns the first error.
func (r *reader) read(s *survey) (d *lang.Diagnostic) {
	for side := range r.decoders {
		if r.decoders[side], d = r.decoder(s, side); d != nil {
			return d
		}
	}
	r.nextMachine()
	for l := range lines(r.source) {
		switch {
		case l.isSeparator():
			r.nextMachine()
		case r.Choice == 0 || r.Choice == r.machine:
			if d = r.readLine(l); d != nil {
				return d
			}
		}
	}
	if r.Choice > r.machine {
		return lang.Errorf(lang.CodeFile, r.end(), "the file ends in machine %d, so there is no machine %d", r.machine, r.Choice)
	}
	return nil
}

func (r *reader) nextMachine() {
	r.machine++
	r.states, r.labelNumbers = map[uint64]int32{}, [2]map[string]int32{{}, {}}
}

func (r *reader) readLine(l *line) (d *lang.Diagnostic) {
	a := arc{offset: l.Start}
	if a.from, d = r.state(l.columns[sourceColumn]); d != nil {
		return d
	}
	if !l.isArc() {
		r.final[a.from], d = r.weigh(l.columns[1:])
		return d
	}
	if a.to, d = r.state(l.columns[targetColumn]); d != nil {
		return d
	}
	output, outputSide := outputColumn, 1
	if r.acceptor {
		output, outputSide = inputColumn, 0
	}
	if len(l.columns) <= output {
		return lang.Errorf(lang.CodeFile, l.Span, "this arc has one label, and needs an input and an output").
			WithHelp("if the file is an acceptor of OpenFst's, add 'dialect':'openfst' to the call")
	}
	if len(l.columns) > output+2 {
		return lang.Errorf(lang.CodeFile, l.Span, "this line has too many columns").WithHelp(lineHelp)
	}
	if a.in, d = r.label(l.columns[inputColumn], 0); d != nil {
		return d
	}
	if a.out, d = r.label(l.columns[output], outputSide); d != nil {
		return d
	}
	if out := r.labels[a.out].kind; out == unknownLabel || out == identityLabel && r.labels[a.in].kind != identityLabel {
		return lang.Errorf(lang.CodeFile, l.columns[output], "this arc writes any symbol at all, but a transducer can write only what it names or has read").
			WithHelp("if the machine is meant to run the other way, invert it before writing the file; otherwise compose it with the symbols that it may write")
	}
	exists, d := r.weigh(l.columns[output+1:])
	if exists {
		r.arcs = append(intern.Room(r.arcs, 1), a)
	}
	return d
}

const lineHelp = "a line is an arc, source target input output [weight], or a final state, state [weight], with tabs between the columns"

func (r *reader) state(at lang.Span) (int32, *lang.Diagnostic) {
	number, ok := wholeNumber(strings.Trim(at.Excerpt(), " "))
	if !ok {
		return 0, lang.Errorf(lang.CodeFile, at, "%s is not the number of a state", quote.Short(at.Excerpt())).WithHelp(lineHelp)
	}
	q, known := r.states[number]
	if !known {
		q = int32(len(r.final))
		if len(r.states) == 0 {
			r.arcs = append(r.arcs, arc{to: q, offset: at.Start})
		}
		r.states[number], r.final = q, append(r.final, false)
	}
	return q, nil
}

func (r *reader) label(at lang.Span, side int) (int32, *lang.Diagnostic) {
	if number, known := r.labelNumbers[side][at.Excerpt()]; known {
		return number, nil
	}
	l, d := r.decoders[side](at)
	l.machine, l.at = r.machine, at
	number := int32(len(r.labels))
	r.labelNumbers[side][at.Excerpt()], r.labels = number, append(r.labels, l)
	return number, d
}

// weigh reads a line's weight, if it has one. An infinite weight says that the arc
// does not exist, or that the state is not final.
func (r *reader) weigh(rest []lang.Span) (exists bool, d *lang.Diagnostic) {
	if len(rest) == 0 {
		return true, nil
	}
	weight, ok := parseWeight(rest[0].Excerpt())
	if !ok {
		return false, lang.Errorf(lang.CodeFile, rest[0], "%s is not a weight", quote.Short(rest[0].Excerpt())).WithHelp(lineHelp)
	}
	if exists = !math.IsInf(weight, 1); exists && weight != 0 && r.firstWeight.Source == nil {
		r.firstWeight = rest[0]
	}
	return exists, nil
}

// slips returns a warning for each sign that the text is not as its tool wrote it.
func (r *reader) slips(s *survey) (warnings []*lang.Diagnostic) {
	if s.paddedLabel.Source != nil && r.Dialect == "" {
		warnings = append(warnings, lang.Warningf(lang.CodeFile, s.paddedLabel, "the space at the end of this line is read as a part of the label %s", quote.Short(s.paddedLabel.Excerpt())).
			WithHelp("remove it, or add 'dialect':'foma' to the call if it is meant"))
	}
	if !slices.Contains(r.final, true) {
		warnings = append(warnings, lang.Warningf(lang.CodeFile, r.end(), "the file ends without a final state, so it accepts nothing").
			WithHelp("if it is cut short, write it again"))
	}
	return warnings
}

// losses returns an error for each thing that would change its meaning unasked.
func (r *reader) losses() (errors []*lang.Diagnostic) {
	if r.firstWeight.Source != nil && !r.DropWeights {
		errors = append(errors, lang.Errorf(lang.CodeFile, r.firstWeight, "the file has weights, which add up along a path there and cannot do so here").
			WithHelp("add 'weights':'drop' to the call to keep every path, whatever it weighs"))
	}
	for _, l := range r.labels {
		if l.kind == flagLabel && !r.ObeyFlags {
			return append(errors, lang.Errorf(lang.CodeFile, l.at, "the file has flag diacritics, which are tests on a path there and would be mere symbols here").
				WithHelp("add 'flags':'obey' to the call to keep only the paths that they allow; the machine may grow"))
		}
	}
	return errors
}

// end returns the place after the last line.
func (f *File) end() lang.Span {
	end := len(strings.TrimRight(f.source.Text, "\n"))
	return lang.Span{Source: f.source, Start: end, End: end}
}

// lineOf returns the line of an arc.
func (f *File) lineOf(a arc) lang.Span {
	text, _, _ := strings.Cut(f.source.Text[a.offset:], "\n")
	return lang.Span{Source: f.source, Start: a.offset, End: a.offset + len(text)}
}

// arcsBy returns a function that gives the indexes of the arcs with one state at some end.
func (f *File) arcsBy(end func(arc) int32) func(state int32) []int32 {
	offsets, indexes := make([]int32, len(f.final)+2), make([]int32, len(f.arcs))
	for _, a := range f.arcs {
		offsets[end(a)+2]++
	}
	for q := 2; q < len(offsets); q++ {
		offsets[q] += offsets[q-1]
	}
	for i, a := range f.arcs {
		indexes[offsets[end(a)+1]] = int32(i)
		offsets[end(a)+1]++
	}
	return func(q int32) []int32 { return indexes[offsets[q]:offsets[q+1]] }
}

func (a arc) source() int32 { return a.from }
func (a arc) target() int32 { return a.to }
