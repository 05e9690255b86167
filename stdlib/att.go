package stdlib

import (
	"cmp"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/solomonoff-lang/sol/internal/att"
	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/symbol"
	"github.com/solomonoff-lang/sol/internal/textio"
	"github.com/solomonoff-lang/sol/ir"
	"github.com/solomonoff-lang/sol/lang"
)

// ImportATT is the function whose calls [Files.ReadATT] must see.
const ImportATT = "importATT"

const attForm = "!('machine.att'), or with options: !('path':'machine.att', 'weights':'drop', 'flags':'obey')"

// An attImport is what one call of importATT has read.
type attImport struct {
	file        *att.File // nil after an error
	diagnostics []*lang.Diagnostic
}

// attOptions are what a call of importATT asks for.
type attOptions struct {
	att.ReadOptions
	encoding string
	tables   map[string]*lang.Literal // by option
}

// ReadATT reads the files of all calls of importATT, and returns their labels. Those are
// symbols of the whole program, so this comes before the alphabet, and before [Functions].
func (f *Files) ReadATT(calls []*lang.Call) (labels []*lang.Literal) {
	f.imports = map[*lang.Call]attImport{}
	r := attReader{f, map[[2]string]*lang.Source{}}
	for _, call := range calls {
		file, diagnostics := r.read(call)
		if f.imports[call] = (attImport{file, diagnostics}); file != nil {
			for text := range file.Labels {
				labels = append(labels, &lang.Literal{Span: call.Span, Text: text})
			}
		}
	}
	return labels
}

// LintATT returns the warnings about the files that [Files.ReadATT] has read.
func (f *Files) LintATT(calls []*lang.Call, alphabet *symbol.Alphabet) (warnings []*lang.Diagnostic) {
	for _, call := range calls {
		if imported := f.imports[call]; imported.file != nil {
			warnings = append(warnings, imported.diagnostics...)
			if d := imported.file.SplitLetter(alphabet); d != nil {
				warnings = append(warnings, readAt(call, d)...)
			}
		}
	}
	return warnings
}

func (f Files) importATT(l *ir.Lowering, call *lang.Call) (ir.Value, []*lang.Diagnostic) {
	imported := f.imports[call]
	if imported.file == nil {
		return ir.Value{}, imported.diagnostics
	}
	m, d := imported.file.Machine(l.Store)
	if d != nil {
		return ir.Value{}, readAt(call, d)
	}
	return minimized(l, m), nil
}

// readAt ties diagnostics in a file to the call that reads it.
func readAt(call *lang.Call, diagnostics ...*lang.Diagnostic) []*lang.Diagnostic {
	for _, d := range diagnostics {
		d.WithNote(call.Span, "it is read here")
	}
	return diagnostics
}

// An attReader reads each file once, however many calls name it.
type attReader struct {
	files   *Files
	sources map[[2]string]*lang.Source // by path and encoding
}

func (r attReader) read(call *lang.Call) (*att.File, []*lang.Diagnostic) {
	options := attOptions{tables: map[string]*lang.Literal{}}
	path, errors := pathAndOptions(call, attForm, "an AT&T text file", options.set)
	if errors != nil {
		return nil, errors
	}
	if len(options.tables) > 0 && cmp.Or(options.Dialect, att.OpenFst) != att.OpenFst {
		return nil, badCall(call, call.Span, attForm, "takes a symbol table only for the dialect 'openfst'")
	}
	source, errors := r.text(call, path, options.encoding)
	for side, key := range []string{"inputSymbols", "outputSymbols"} {
		if table := cmp.Or(options.tables[key], options.tables["symbols"]); table != nil && errors == nil {
			options.Tables[side], errors = r.text(call, table, options.encoding)
		}
	}
	if errors != nil {
		return nil, errors
	}
	file, diagnostics := att.Read(source, options.ReadOptions)
	return file, readAt(call, diagnostics...)
}

func (r attReader) text(call *lang.Call, path *lang.Literal, encoding string) (*lang.Source, []*lang.Diagnostic) {
	key := [2]string{filepath.Dir(path.Source.Name) + "/" + path.Text, encoding}
	if r.sources[key] == nil {
		name, data, d := r.files.Read(path)
		if d != nil {
			return nil, []*lang.Diagnostic{d}
		}
		if r.sources[key], d = textio.Decode(name, data, encoding); d != nil {
			return nil, readAt(call, d.WithHelp("turn a binary machine into text with foma's write att, hfst-fst2txt, lt-print or fstprint; for text in a code page, add one such as 'encoding':'windows-1252' to the call"))
		}
	}
	return r.sources[key], nil
}

// set takes one option, and returns what is wrong with it.
func (o *attOptions) set(key string, literal *lang.Literal) (problem string) {
	switch value := literal.Text; key {
	case "symbols", "inputSymbols", "outputSymbols":
		o.tables[key] = literal
	case "dialect":
		if o.Dialect = att.Dialect(value); !slices.Contains([]att.Dialect{att.Foma, att.HFST, att.Lttoolbox, att.OpenFst}, o.Dialect) {
			return "takes 'foma', 'hfst', 'lttoolbox' or 'openfst' for 'dialect'"
		}
	case "machine":
		var err error
		if o.Choice, err = strconv.Atoi(value); err != nil || o.Choice < 1 {
			return "takes a number from '1' for 'machine'"
		}
	case "weights":
		if o.DropWeights = value == "drop"; !o.DropWeights {
			return "takes only 'drop' for 'weights'"
		}
	case "flags":
		if o.ObeyFlags = value == "obey"; !o.ObeyFlags {
			return "takes only 'obey' for 'flags'"
		}
	case "encoding":
		if o.encoding = value; textio.CheckEncoding(value) != nil {
			return "knows no encoding " + quote.Quote(value)
		}
	default:
		return noOption(key, "path", "dialect", "symbols", "inputSymbols", "outputSymbols", "machine", "weights", "flags", "encoding")
	}
	return ""
}
