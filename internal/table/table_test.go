package table

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/solomonoff-lang/sol/lang"
)

var byName = Format{Header: true, InputColumn: "word", OutputColumn: "ipa"}

// read returns each row as "line:input>output", and each error with its help.
func read(name, text string, format Format) (rows, errors []string) {
	found, diagnostics := Read(&lang.Source{Name: name, Text: text}, format)
	for _, row := range found {
		rows = append(rows, fmt.Sprintf("%d:%s>%s", row.From().Line, row.Input, row.Output))
	}
	for _, d := range diagnostics {
		errors = append(errors, d.Error()+"; "+d.Help)
	}
	return rows, errors
}

func TestSoundTables(t *testing.T) {
	for _, c := range []struct {
		about, name, text string
		format            Format
		want              string
	}{
		{"empty", "t.csv", "", Format{}, ""},
		{"only a header", "t.tsv", "word\tipa\n", byName, ""},
		{"no last line end", "t.tsv", "a\tb\nc\td", Format{}, "1:a>b|2:c>d"},
		{"empty rows", "t.tsv", "\n\t\t\na\tb\n  \n\n", Format{}, "3:a>b"},
		{"no trimming", "t.tsv", " a\tb \n \t \n", Format{}, "1: a>b |2: > "},
		{"empty cells", "t.tsv", "a\t\n\tb\n", Format{}, "1:a>|2:>b"},
		{"more columns", "t.tsv", "a\tb\tc\nd\te\n", Format{}, "1:a>b|2:d>e"},
		{"one column", "t.txt", "a,b\n \nc\t\n", Format{}, "1:a,b>|2: >|3:c>"},
		{"no quoting outside .csv", "t.tsv", "sep=;\t\\n\n\"a\tb\"\n", Format{}, `1:sep=;>\n|2:"a>b"`},
		{"a long separator", "t.txt", "a→b\n", Format{Separator: '→'}, "1:a>b"},
		{"numbered columns", "t.tsv", "a\tb\tc\n", Format{InputColumn: "2", OutputColumn: "0"}, "1:c>a"},

		{"quotes", "T.CSV", "\"a,\"\"b\"\"\",\"\"\n\"c\nd\",e\n5\",f\n", Format{}, "1:a,\"b\">|2:c\nd>e|4:5\">f"},
		{"semicolons", "t.csv", "a;1,5\nb;2\n", Format{}, "1:a>1,5|2:b>2"},
		{"commas", "t.csv", "ran,V;PST\nruns,V;PRS;3\n", Format{}, "1:ran>V;PST|2:runs>V;PRS;3"},
		{"tabs", "t.csv", "a,b\tc\n", Format{}, "1:a,b>c"},
		{"quotes tell the separator", "t.csv", "\"a,b\";c\n", Format{}, "1:a,b>c"},
		{"the header tells the separator", "t.csv", "word;ipa\na,b;c\nd,e;f\n", byName, "2:a,b>c|3:d,e>f"},
		{"a list with a semicolon", "t.csv", "a\nb;c\n\"d,e\"\n", Format{}, "1:a>|2:b;c>|3:d,e>"},
		{"a stated separator", "t.csv", "sep=|\na,b|c\n", Format{}, "2:a,b>c"},
		{"a stated separator, saved again", "t.csv", "\"SEP=;\";;\na,b;c\n", Format{}, "2:a,b>c"},
		{"only a stated separator", "t.csv", "sep=;", Format{}, ""},
		{"the grammar's separator wins", "t.csv", "sep=;\na,b;c\n", Format{Separator: ','}, "2:a>b;c"},
		{"a row that starts like sep=", "t.csv", "sep=x,y\n", Format{}, "1:sep=x>y"},

		{"titles", "t.csv", "Verbs, 1998\nby dialect;north\n;;\n IPA ;n;Word\nx;1;a\n", byName, "5:a>x"},
		{"a title without names", "t.csv", "Verbs,\n,ipa\na,x\n", Format{Header: true}, "3:a>x"},
		{"a header over one column", "t.csv", "word\na\n", Format{Header: true, InputColumn: "word"}, "2:a>"},
		{"names in any form", "t.tsv", "x\tE\u0301TYMON\na\tb\n", Format{Header: true, OutputColumn: "\u00E9tymon"}, "2:a>b"},
		{"names that differ in case", "t.tsv", "a\tA\nb\tB\n", Format{Header: true, InputColumn: "A", OutputColumn: "a"}, "2:B>b"},
		{"numbers under a header", "t.tsv", "1900\tx\ty\na\tb\tc\n", Format{Header: true, InputColumn: "2", OutputColumn: "1900"}, "2:c>a"},
	} {
		rows, errors := read(c.name, c.text, c.format)
		if got := strings.Join(rows, "|"); got != c.want || errors != nil {
			t.Errorf("%s: got %q and %q, want %q", c.about, got, errors, c.want)
		}
	}
}

func TestFaultyTables(t *testing.T) {
	for _, c := range []struct {
		name, text string
		format     Format
		rows       int
		want       string
	}{
		{"t.tsv", "a b\nc\td\n", Format{}, 1, "t.tsv:1:1: error[file]: this row has 1 column, but 2 are needed; put a tab"},
		{"t.csv", "a;b;c\nd;e\n", Format{OutputColumn: "2"}, 1, "t.csv:2:1: error[file]: this row has 2 columns, but 3 are needed; put ';'"},
		{"t.tsv", "word\tipa\na\n", Format{Header: true}, 0, "t.tsv:2:1: error[file]: this row has 1 column"},
		{"t.csv", "a,\"b\nc,d\n", Format{}, 1, "t.csv:1:3: error[file]: the quote that opens this cell is never closed"},
		{"t.csv", "a,\"b\nc,\"d\"\n", Format{}, 1, "t.csv:1:3: error[file]: the quote that opens this cell is never closed"},
		{"t.csv", "a,b\n\"c\"d,e\n", Format{}, 1, "t.csv:2:1: error[file]: this cell goes on after its closing quote"},
		{"t.csv", "\"word,ipa\na,b\n", Format{Header: true}, 0, "t.csv:1:1: error[file]: the quote that opens"},
		{"t.csv", "word,ipa,\"note\na,b\n", byName, 0, "t.csv:1:10: error[file]: the quote that opens"},
		{"t.csv", "\na,b;c\n", Format{}, 0, "t.csv:2:1: error[file]: the columns of this table could be separated by commas or by semicolons"},
		{"t.csv", "Verbs\nwords,ipa\n", byName, 0, "t.csv:2:1: error[file]: this table has no column named 'word'; did you mean 'words'?"},
		{"t.csv", "Verbs\nform,sound\n", byName, 0, "t.csv:2:1: error[file]: this table has no column named 'word'; its header has 'form', 'sound'"},
		{"t.tsv", "\"word\"\t\"ipa\"\n", byName, 0, "t.tsv:1:1: error[file]: this table has no column named 'word'; quotes, and"},
		{"t.txt", "word;ipa\n", byName, 0, "t.txt:1:1: error[file]: this table has no column named 'word'; quotes, and"},
		{"t.csv", "", byName, 0, "t.csv:1:1: error[file]: this table has no column named 'word'; the file is empty"},
		{"t.csv", "word,ipa,ipa \n", byName, 0, "t.csv:1:1: error[file]: this table has more than one column named 'ipa'"},
		{"t.csv", "word,ipa\n", Format{InputColumn: "word"}, 0, "t.csv:1:1: error[bad-call]: this table is read without a header"},
		{"t.csv", "a,b\n", Format{OutputColumn: "-1"}, 0, "t.csv:1:1: error[bad-call]"},
	} {
		rows, errors := read(c.name, c.text, c.format)
		if len(rows) != c.rows || len(errors) != 1 || !strings.HasPrefix(errors[0], c.want) {
			t.Errorf("%q: got %q and %q, want %d rows and %q", c.text, rows, errors, c.rows, c.want)
		}
	}
}

func TestErrorsAreCapped(t *testing.T) {
	_, errors := read("t.tsv", "a\tb\n"+strings.Repeat("c\n", maxErrors+5), Format{})
	if len(errors) != maxErrors || !strings.Contains(errors[maxErrors-1], "5 later rows") {
		t.Errorf("got %q", errors)
	}
}

func TestReadsWhatEncodingCSVWrites(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	cell := func() string {
		letters := []rune("aж\" ,;\t\n")
		text := make([]rune, random.IntN(5))
		for i := range text {
			text[i] = letters[random.IntN(len(letters))]
		}
		return string(text)
	}
	for range 3000 {
		records := [][]string{{"ipa", "note", "word"}}
		for range random.IntN(5) {
			records = append(records, []string{cell(), "x" + cell(), cell()})
		}
		var text strings.Builder
		w := csv.NewWriter(&text)
		w.Comma = rune(",;\t"[random.IntN(3)])
		if err := w.WriteAll(records); err != nil {
			t.Fatal(err)
		}
		rows, errors := Read(&lang.Source{Name: "t.csv", Text: text.String()}, byName)
		same := func(row Row, record []string) bool { return row.Input == record[2] && row.Output == record[0] }
		if errors != nil || !slices.EqualFunc(rows, records[1:], same) {
			t.Fatalf("%q gives %v and %v", text.String(), rows, errors)
		}
	}
}

func FuzzRead(f *testing.F) {
	f.Add("sep=;\nVerbs\nword;ipa\n\"a\"\"\nb\";c\n", "word", true)
	f.Add("a,\"b\nc\n\"d\"e", "1", false)
	f.Fuzz(func(t *testing.T, text, column string, header bool) {
		source := &lang.Source{Name: "t.csv", Text: strings.ToValidUTF8(text, "")}
		rows, errors := Read(source, Format{Header: header, InputColumn: column})
		whole := lang.Span{Source: source, End: len(source.Text)}
		for _, row := range rows {
			if !whole.Contains(row.Span) || !strings.Contains(strings.ReplaceAll(row.Excerpt(), `"`, ""), strings.ReplaceAll(row.Input, `"`, "")) {
				t.Errorf("%+v is not in its place", row)
			}
		}
		for _, d := range errors {
			if !whole.Contains(d.Span) {
				t.Errorf("%q lies outside the table", d.Message)
			}
		}
	})
}

func BenchmarkRead(b *testing.B) {
	for name, row := range map[string]string{"t.tsv": "word%d\tW ER1 D %[1]d\n", "t.csv": "word%d;\"W ER1 D %[1]d\"\n"} {
		var text strings.Builder
		for i := range 100_000 {
			fmt.Fprintf(&text, row, i)
		}
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(text.Len()))
			for b.Loop() {
				Read(&lang.Source{Name: name, Text: text.String()}, Format{})
			}
		})
	}
}
