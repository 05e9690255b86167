package driver

import (
	"slices"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/checker"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// mostUnwanted is how many more outputs than it wants a failure shows. A relation may have 2^200.
const mostUnwanted = 5

// A TestReport is the outcome of a file's tests.
type TestReport struct {
	Passed   int
	Failures []*Failure
	Errors   []*lang.Diagnostic // of tests that could not be read or run
}

// A Failure is a case that did not get the outputs that it wants.
type Failure struct {
	Diagnostic *lang.Diagnostic
	Subject    string
	Wanted     []string // in shortlex order; none if the input was to be rejected
	backend.Explanation
}

// A testCase is an input and the set of its outputs, as plain text in the program's normal form.
type testCase struct {
	lang.Span
	input   string
	outputs []string
}

// Test runs the tests of the main file. Those of the files that it uses are theirs to run.
func (u *Unit) Test() (TestReport, error) {
	var report TestReport
	explainers := map[*lang.Definition]*Explainer{}
	for _, statement := range u.files[len(u.files)-1].Statements {
		test, ok := statement.(*lang.Test)
		if !ok {
			continue
		}
		subject := test.Subject.Definition
		if explainers[subject] == nil {
			var err error
			if explainers[subject], err = u.explainerOf(subject); err != nil {
				return report, err
			}
		}
		cases, errors := u.casesOf(test)
		report.Errors = append(report.Errors, errors...)
		if explainers[subject].Trees() {
			cases, errors = treeCases(cases)
			report.Errors = append(report.Errors, errors...)
		}
		report.run(test.Subject.Name, explainers[subject].Explainer, floatSourceOf(u.nodes[subject]), cases, u.lowering.Store.Alphabet.Form)
	}
	return report, nil
}

func (r *TestReport) run(subject string, e *backend.Explainer, floats floatSource, cases []testCase, form symbol.Form) {
	for _, c := range cases {
		slices.SortFunc(c.outputs, symbol.CompareShortlex)
		wanted := slices.Compact(c.outputs)
		if outputs, more, err := e.Outputs(c.input, len(wanted)); err == nil && !more && slices.Equal(outputs, wanted) {
			r.Passed++
			continue
		}
		x, err := e.Explain(c.input, len(wanted)+mostUnwanted)
		if err != nil {
			r.Errors = append(r.Errors, lang.Errorf(lang.CodeLimit, c.Span, "%s cannot finish this test: %v", subject, err))
			continue
		}
		if floats.agrees(x, wanted) {
			r.Passed++
			continue
		}
		f := &Failure{Subject: subject, Wanted: wanted, Explanation: x}
		f.Diagnostic = f.diagnose(c.Span, form)
		r.Failures = append(r.Failures, f)
	}
}

func (u *Unit) casesOf(test *lang.Test) ([]testCase, []*lang.Diagnostic) {
	if call, ok := test.Table.(*lang.Call); ok {
		return u.tableCases(call)
	}
	var cases []testCase
	for _, written := range test.Cases {
		c := testCase{Span: written.Span, input: u.plain(written.Input)}
		for _, output := range written.Outputs {
			c.outputs = append(c.outputs, u.plain(output))
		}
		cases = append(cases, c)
	}
	return cases, nil
}

// tableCases makes one case of all the rows with one input, at the first of them.
func (u *Unit) tableCases(call *lang.Call) (cases []testCase, errors []*lang.Diagnostic) {
	var rows []ir.Row
	faults := u.lowering.Attempt(call.Span, func() { rows = u.lowering.Rows(call) })
	if errors = checker.Faults(faults, "this table"); len(errors) > 0 {
		return nil, errors
	}
	alphabet, caseOf := u.lowering.Store.Alphabet, map[string]int{}
	for _, row := range rows {
		i, seen := caseOf[row.Input]
		if !seen {
			i, cases = len(cases), append(cases, testCase{Span: row.Span, input: alphabet.Spell(row.Input)})
			caseOf[row.Input] = i
		}
		cases[i].outputs = append(cases[i].outputs, alphabet.Spell(row.Output))
	}
	for _, pair := range call.Pairs {
		if pair.Negative { // it makes no row, but says what is to be rejected
			cases = append(cases, testCase{Span: pair.Span, input: u.plain(pair.Input)})
		}
	}
	if len(cases) == 0 {
		return nil, []*lang.Diagnostic{lang.Errorf(lang.CodeBadCall, call.Span, "this gives no rows, so there is nothing to test").
			WithHelp("name a table with an input and its output on each row, as in stringFile!('gold.tsv')")}
	}
	return cases, nil
}

func (u *Unit) plain(literal *lang.Literal) string {
	return u.lowering.Store.Alphabet.Spell(u.lowering.Text(literal))
}
