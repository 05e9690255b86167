package stream

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf8"

	"pgregory.net/rapid"
)

var errRefused = errors.New("refused")

// bracket writes each record in brackets. It refuses "!" and panics at "?".
func bracket(dst, record []byte) ([]byte, error) {
	switch string(record) {
	case "!":
		return dst, errRefused
	case "?":
		panic("asked to")
	}
	return append(append(append(dst, '['), record...), "]\n"...), nil
}

func using(worker Worker, jobs int) Options {
	return Options{Name: "in", Jobs: jobs, NewWorker: func(Spill) (Worker, Batch, error) { return worker, nil, nil }}
}

func forJobs(t *testing.T, test func(t *testing.T, jobs int)) {
	for _, jobs := range []int{1, 3} {
		t.Run(fmt.Sprint("jobs=", jobs), func(t *testing.T) { test(t, jobs) })
	}
}

func wantError(t rapid.TB, err, cause error, line int) {
	t.Helper()
	if at, ok := errors.AsType[*Error](err); !ok || at.Line != line || !errors.Is(err, cause) {
		t.Fatalf("got error %v, want %v at line %d", err, cause, line)
	}
}

// plainly does what Run does with bracket, on the whole input at once.
func plainly(input string, nul bool) (output string, line int, err error) {
	ends := regexp.MustCompile("\r\n|\r|\n")
	if nul {
		ends = regexp.MustCompile("\x00")
	}
	records := ends.Split(input, -1)
	if last := len(records) - 1; records[last] == "" {
		records = records[:last]
	}
	for i, record := range records {
		switch {
		case !utf8.ValidString(record):
			return output, i + 1, ErrNotUTF8
		case record == "!":
			return output, i + 1, errRefused
		}
		output += "[" + record + "]\n"
	}
	return output, 0, nil
}

func TestAgreesWithPlainSplittingHoweverReadsFall(t *testing.T) {
	atom := rapid.SampledFrom([]string{"a", "b", "é", "語", "\n", "\n", "\r", "\r\n", "\x00", "!"})
	rapid.Check(t, func(t *rapid.T) {
		input := strings.Join(rapid.SliceOfN(atom, 0, 80).Draw(t, "atoms"), "")
		if rapid.IntRange(0, 3).Draw(t, "damage") == 0 {
			at := rapid.IntRange(0, len(input)).Draw(t, "at")
			input = input[:at] + "\xff" + input[at:]
		}
		var reads []io.Reader
		for rest := input; rest != ""; {
			n := rapid.IntRange(1, len(rest)).Draw(t, "read")
			reads, rest = append(reads, strings.NewReader(rest[:n])), rest[n:]
		}
		in := io.MultiReader(reads...)
		if rapid.Bool().Draw(t, "end comes with data") {
			in = iotest.DataErrReader(in)
		}
		options := using(bracket, rapid.IntRange(1, 4).Draw(t, "jobs"))
		options.NUL = rapid.Bool().Draw(t, "nul")

		var out strings.Builder
		err := Run(&out, in, options)
		want, line, cause := plainly(input, options.NUL)
		if out.String() != want {
			t.Fatalf("on %q got %q, want %q", input, out.String(), want)
		}
		if err != nil || cause != nil {
			wantError(t, err, cause, line)
		}
	})
}

func TestAnswersBeforeTheNextLineIsSent(t *testing.T) {
	forJobs(t, func(t *testing.T, jobs int) {
		in, questions := io.Pipe()
		answers, out := io.Pipe()
		defer questions.Close()
		go func() { out.CloseWithError(Run(out, in, using(bracket, jobs))) }()
		lines := bufio.NewReader(answers)
		for _, turn := range [][2]string{{"a\n", "[a]\n"}, {"b\r", "[b]\n"}, {"\nc\r\nd", "[c]\n"}, {"\n", "[d]\n"}} {
			io.WriteString(questions, turn[0])
			if got, err := lines.ReadString('\n'); got != turn[1] {
				t.Fatalf("after %q got %q, %v; want %q", turn[0], got, err, turn[1])
			}
		}
		// An error must come too while the input is still open.
		io.WriteString(questions, "!\n")
		_, err := lines.ReadString('\n')
		wantError(t, err, errRefused, 5)
	})
}

func TestRecordLimitIsExact(t *testing.T) {
	length := func(dst, record []byte) ([]byte, error) { return fmt.Appendln(dst, len(record)), nil }
	longest := strings.Repeat("x", MaxRecord)
	var in []io.Reader
	for _, part := range []string{"a\n", longest, "\r\n", longest, "x\n"} {
		in = append(in, strings.NewReader(part))
	}
	var out strings.Builder
	wantError(t, Run(&out, io.MultiReader(in...), using(length, 1)), ErrTooLong, 3)
	if want := fmt.Sprintf("1\n%d\n", MaxRecord); out.String() != want {
		t.Errorf("got %q, want %q", out.String(), want)
	}
}

func TestReadErrorHasItsLine(t *testing.T) {
	forJobs(t, func(t *testing.T, jobs int) {
		var out strings.Builder
		in := io.MultiReader(strings.NewReader("a\nb"), iotest.ErrReader(io.ErrNoProgress))
		wantError(t, Run(&out, in, using(bracket, jobs)), io.ErrNoProgress, 2)
		if out.String() != "[a]\n" {
			t.Errorf("got %q, want only the whole line", out.String())
		}
	})
}

func TestPanicBecomesAnErrorWithItsLine(t *testing.T) {
	forJobs(t, func(t *testing.T, jobs int) {
		var out strings.Builder
		err := Run(&out, strings.NewReader("a\n?\nb\n"), using(bracket, jobs))
		if _, ok := errors.AsType[*Panic](err); !ok || err.Error() != "in:2: asked to" || out.String() != "[a]\n" {
			t.Errorf("got %q and error %v", out.String(), err)
		}
	})
}

// repeating writes a record so many times, in pieces.
func repeating(times, jobs int) Options {
	return Options{Jobs: jobs, NewWorker: func(spill Spill) (Worker, Batch, error) {
		return func(dst, record []byte) (_ []byte, err error) {
			for i := 0; i != times && err == nil; i++ {
				dst, err = spill(append(dst, record...))
			}
			return dst, err
		}, nil, nil
	}}
}

func TestPiecesStayInOrder(t *testing.T) {
	const times = 5 * spillSize / 2
	forJobs(t, func(t *testing.T, jobs int) {
		var out strings.Builder
		err := Run(&out, iotest.OneByteReader(strings.NewReader("a\nb\nc\n")), repeating(times, jobs))
		if want := strings.Repeat("a", times) + strings.Repeat("b", times) + strings.Repeat("c", times); err != nil || out.String() != want {
			t.Errorf("got %d bytes and error %v, want %d bytes in order", out.Len(), err, len(want))
		}
	})
}

func TestEndlessResultEndsWithItsReader(t *testing.T) {
	forJobs(t, func(t *testing.T, jobs int) {
		results, out := io.Pipe()
		go func() {
			io.CopyN(io.Discard, results, 3*spillSize)
			results.Close()
		}()
		if err := Run(out, iotest.OneByteReader(strings.NewReader("a\nb\n")), repeating(-1, jobs)); err != io.ErrClosedPipe {
			t.Errorf("got %v, want the writer's own error", err)
		}
	})
}

func TestAllocationsDoNotGrowWithTheInput(t *testing.T) {
	input := bytes.Repeat([]byte("word\n"), 200_000)
	allocations := testing.AllocsPerRun(1, func() { Run(io.Discard, bytes.NewReader(input), using(bracket, 1)) })
	if allocations > 50 {
		t.Errorf("%v allocations for 200,000 lines", allocations)
	}
}

func BenchmarkShortLines(b *testing.B) {
	const lines = 2_000_000
	input := bytes.Repeat([]byte("lexicon\nox\nfenêtre\ntransducer\n"), lines/4)
	for _, jobs := range []int{1, 2} {
		b.Run(fmt.Sprint("jobs=", jobs), func(b *testing.B) {
			for b.Loop() {
				if err := Run(io.Discard, bytes.NewReader(input), using(bracket, jobs)); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(lines*float64(b.N)/b.Elapsed().Seconds(), "lines/s")
		})
	}
}

func TestCutsAreToldInOrderWithTheirLines(t *testing.T) {
	const rounds = 3 * blockSize / len("a\nb\nlong\n")
	forJobs(t, func(t *testing.T, jobs int) {
		options, cuts := using(func(dst, record []byte) ([]byte, error) {
			if len(record) > 1 {
				return append(dst, record[0]), ErrCut
			}
			return append(dst, record...), nil
		}, jobs), 0
		options.OnCut = func(line int) {
			if cuts++; line != 3*cuts {
				t.Fatalf("cut %d is told at line %d", cuts, line)
			}
		}
		var out strings.Builder
		err := Run(&out, strings.NewReader(strings.Repeat("a\nb\nlong\n", rounds)), options)
		if err != nil || cuts != rounds || out.String() != strings.Repeat("abl", rounds) {
			t.Errorf("%d cuts, %d bytes, %v", cuts, out.Len(), err)
		}
	})
}
