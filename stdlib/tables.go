package stdlib

import (
	"strings"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/quote"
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
	var rows []ir.Row
	for _, pair := range call.Pairs {
		if !pair.Negative {
			rows = append(rows, rowOf(l, pair))
		}
	}
	return ir.Value{Rows: rows}, nil
}

func rowOf(l *ir.Lowering, pair lang.Pair) ir.Row {
	row := ir.Row{Span: pair.Span, Input: l.Text(pair.Input)}
	if pair.Output != nil {
		row.Output = strings.ReplaceAll(l.Text(pair.Output), "\x00", "") // a copy after the last symbol
	}
	return row
}

// tableOptions are what a call of stringFile asks for.
type tableOptions struct {
	table.Format
	encoding string
}

func (f Files) stringFile(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	var options tableOptions
	path, errors := pathAndOptions(call, tableForm, "a table", options.set)
	if errors != nil {
		return ir.Value{}, errors
	}
	name, data, d := f.Read(path)
	if d != nil {
		return ir.Value{}, []*lang.Diagnostic{d}
	}
	source, d := textio.Decode(name, data, options.encoding)
	if d != nil {
		d.WithHelp("save the table as UTF-8, or name its encoding: stringFile!('path':%s, 'encoding':'windows-1252')", quote.Quote(path.Text))
		return ir.Value{}, []*lang.Diagnostic{d.WithNote(call.Span, "it is read here")}
	}
	read := func() ([]ir.Row, []*lang.Diagnostic) {
		rows, errors := table.Read(source, options.Format)
		for i := range rows {
			l.Store.Poll()
			rows[i].Input, rows[i].Output = l.Store.Alphabet.Split(rows[i].Input), l.Store.Alphabet.Split(rows[i].Output)
		}
		return rows, errors
	}
	rows, errors := read()
	if len(errors) > 0 {
		errors[0].WithNote(call.Span, "it is read here")
		return ir.Value{}, errors
	}
	return ir.Value{Rows: rows, RowsAgain: func() []ir.Row {
		rows, _ := read()
		return rows
	}}, nil
}

// set takes one option, and returns what is wrong with it.
func (o *tableOptions) set(key string, literal *lang.Literal) (problem string) {
	switch value := literal.Text; key {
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
		return noOption(key, "path", "separator", "header", "inputColumn", "outputColumn", "encoding")
	}
	return ""
}
