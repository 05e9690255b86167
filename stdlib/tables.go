package stdlib

import (
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/spelling"
	"github.com/solomonoff-lang/sol/internal/table"
	"github.com/solomonoff-lang/sol/internal/textio"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

const (
	pairsForm = "!('a':'x', 'b':'y')"
	tableForm = "!('words.tsv'), or with options: !('path':'words.csv', 'header':'true', 'inputColumn':'word', 'outputColumn':'ipa')"
)

func dict(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	if len(call.Args) > 0 {
		return ir.Value{}, badCall(call, call.Span, pairsForm, "takes pairs of strings in parentheses, not expressions in square brackets")
	}
	rows, _ := examples(l, call.Pairs)
	return ir.Value{Rows: rows}, nil
}

// examples returns a call's pairs, and its negative examples apart.
func examples(l *ir.Lowering, pairs []lang.Pair) (positive, negative []ir.Row) {
	for _, pair := range pairs {
		row := ir.Row{Span: pair.Span, Input: l.Text(pair.Input)}
		if pair.Output != nil {
			row.Output = strings.ReplaceAll(l.Text(pair.Output), "\x00", "") // a copy after the last symbol
		}
		if pair.Negative {
			negative = append(negative, row)
		} else {
			positive = append(positive, row)
		}
	}
	return positive, negative
}

// tableOptions are what a call of stringFile asks for.
type tableOptions struct {
	table.Format
	path     *lang.Literal
	encoding string
}

func (f Files) stringFile(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	options, errors := optionsOf(call)
	if errors != nil {
		return ir.Value{}, errors
	}
	name, data, d := f.Read(options.path)
	if d != nil {
		return ir.Value{}, []*lang.Diagnostic{d}
	}
	source, d := textio.Decode(name, data, options.encoding)
	if d != nil {
		d.WithHelp("save the table as UTF-8, or name its encoding: stringFile!('path':%s, 'encoding':'windows-1252')", quote.Quote(options.path.Text))
		return ir.Value{}, []*lang.Diagnostic{d.WithNote(call.Span, "it is read here")}
	}
	cells, errors := table.Read(source, options.Format)
	if len(errors) > 0 {
		errors[0].WithNote(call.Span, "it is read here")
		return ir.Value{}, errors
	}
	rows, alphabet := make([]ir.Row, len(cells)), l.Store.Alphabet
	for i, row := range cells {
		rows[i] = ir.Row{Span: row.Span, Input: alphabet.Split(row.Input), Output: alphabet.Split(row.Output)}
	}
	return ir.Value{Rows: rows}, nil
}

func optionsOf(call *lang.Call) (options tableOptions, errors []*lang.Diagnostic) {
	if len(call.Args) > 0 {
		return options, badCall(call, call.Span, tableForm, "takes a path in parentheses, not an expression in square brackets")
	}
	given := map[string]bool{}
	for _, pair := range call.Pairs {
		key, value := pair.Input.Text, pair.Output
		if value == nil {
			key, value = "path", pair.Input
		}
		problem := options.set(key, value)
		if pair.Negative {
			problem = "takes no ∅"
		} else if given[key] {
			problem = "is given " + quote.Quote(key) + " twice"
		}
		if given[key] = true; problem != "" {
			return options, badCall(call, pair.Span, tableForm, "%s", problem)
		}
	}
	if options.path == nil {
		return options, badCall(call, call.Span, tableForm, "needs the path of a table")
	}
	return options, nil
}

// set takes one option, and returns what is wrong with it.
func (o *tableOptions) set(key string, literal *lang.Literal) (problem string) {
	switch value := literal.Text; key {
	case "path":
		o.path = literal
	case "inputColumn":
		o.InputColumn = value
	case "outputColumn":
		o.OutputColumn = value
	case "header":
		if o.Header = value == "true"; !o.Header && value != "false" {
			return "takes 'true' or 'false' for 'header'"
		}
	case "separator":
		if o.Separator, _ = utf8.DecodeRuneInString(value); utf8.RuneCountInString(value) != 1 || strings.ContainsAny(value, "\x00\r\n") {
			return "takes one character for 'separator', and no line end"
		}
	case "encoding":
		if o.encoding = value; textio.CheckEncoding(value) != nil {
			return "knows no encoding " + quote.Quote(value)
		}
	default:
		known := []string{"path", "separator", "header", "inputColumn", "outputColumn", "encoding"}
		if nearest, ok := spelling.Nearest(key, known); ok {
			known = []string{nearest}
		}
		return "has no option " + quote.Quote(key) + "; it has '" + strings.Join(known, "', '") + "'"
	}
	return ""
}
