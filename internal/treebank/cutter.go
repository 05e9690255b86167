package treebank

// Where a tree ends is a matter of counting brackets, so one thread can cut a
// treebank many times faster than the others parse and match its trees. The count
// is kept between calls, and so the cost is linear however the reads fall.

import (
	"bytes"
	"fmt"
)

// byteOrderMark stands between trees where files have been joined.
const byteOrderMark = "\uFEFF"

// An Extent is where a tree stands in a text.
type Extent struct {
	From, To int
	Line     int // on which it begins, from 1
}

// A Cutter finds the trees in Penn brackets that come piece by piece. It judges only
// the balance of the brackets: [Tree.Parse] does the rest.
type Cutter struct {
	breaks  int  // line ends in the text that is done with
	afterCR bool // that text ends in a CR, to which an LF may belong

	// Of the tree that is not finished, in bytes from its start:
	scanned, depth int
	firstChildEnd  int // 0 until a child in brackets has closed

	lastBegan, lastEnded int  // the lines of the last tree in brackets
	inside               bool // the text is what an unlabelled pair holds
}

// Line returns the line on which the text that is not done with begins.
func (c *Cutter) Line() int { return c.breaks + 1 }

// Cut appends the trees that text completes, and returns how many bytes it is done
// with. The next call must get the rest again, and whatever has come since. An error
// is about what follows those trees, and belongs to [Cutter.Line].
func (c *Cutter) Cut(trees []Extent, text []byte, ended bool) (_ []Extent, done int, err error) {
	for {
		from := skipSpace(text, done)
		if c.pass(text[done:from]); from == len(text) {
			return trees, from, nil
		}
		if bytes.HasPrefix(text[from:], []byte(byteOrderMark)) {
			done, c.scanned, c.afterCR = from+len(byteOrderMark), 0, false
			continue
		}
		if text[from] == ')' {
			return trees, from, c.blameExtraBracket()
		}
		length, whole := c.measure(text[from:], ended)
		if !whole {
			if ended {
				err = fmt.Errorf("%w in the tree that begins on this line", errUnclosed)
			}
			return trees, from, err
		}
		done = from + length
		tree, line := text[from:done], c.Line()
		if c.wrapsSeveral(tree) {
			inner := Cutter{breaks: c.breaks, inside: true}
			first := len(trees)
			trees, _, _ = inner.Cut(trees, tree[1:length-1], true) // its brackets balance
			for i := first; i < len(trees); i++ {
				trees[i].From, trees[i].To = trees[i].From+from+1, trees[i].To+from+1
				if isUnlabelledPair(text[trees[i].From:trees[i].To]) { // the next sentence, which a later ) too many would hide
					return trees[:first], from, fmt.Errorf("a ) is missing from the tree that begins on this line: the next begins inside it, on line %d", trees[i].Line)
				}
			}
		} else {
			trees = append(trees, Extent{from, done, line})
		}
		if c.pass(tree); tree[0] == '(' {
			c.lastBegan, c.lastEnded = line, c.Line()
		}
		c.scanned, c.firstChildEnd = 0, 0
	}
}

// measure returns the length of the tree at the start of text, if it is all there.
func (c *Cutter) measure(text []byte, ended bool) (length int, whole bool) {
	if text[0] != '(' {
		c.scanned = labelEnd(text, c.scanned)
		return c.scanned, ended || c.scanned < len(text)
	}
	depth := c.depth
	for i := c.scanned; i < len(text); i++ {
		// Brackets come too irregularly for a branch on each byte.
		if depth += int(depthChange[text[i]]); depth > 1 || text[i] != ')' {
			continue
		}
		if depth == 0 {
			c.depth = 0
			return i + 1, true
		}
		if c.firstChildEnd == 0 {
			c.firstChildEnd = i + 1
		}
	}
	c.scanned, c.depth = len(text), depth
	return 0, false
}

var depthChange = [256]int8{'(': 1, ')': -1}

// wrapsSeveral reports whether a tree is an unlabelled pair around more than one, as
// where a corpus puts an identifier or the full stop beside the sentence.
func (c *Cutter) wrapsSeveral(tree []byte) bool {
	return !c.inside && isUnlabelledPair(tree) && skipSpace(tree, c.firstChildEnd) < len(tree)-1
}

func isUnlabelledPair(tree []byte) bool { return tree[0] == '(' && tree[skipSpace(tree, 1)] == '(' }

// blameExtraBracket goes back to the start of the last tree, if that ended on this line.
func (c *Cutter) blameExtraBracket() error {
	line := c.Line()
	if c.lastEnded != line || c.lastBegan == line {
		return errUnopened
	}
	c.breaks = c.lastBegan - 1
	return fmt.Errorf("%w on line %d, after the tree that begins on this line", errUnopened, line)
}

// pass counts the line ends of a text: LF, CRLF and CR.
func (c *Cutter) pass(text []byte) {
	if len(text) == 0 {
		return
	}
	c.breaks += bytes.Count(text, []byte("\n"))
	if returns := bytes.Count(text, []byte("\r")); returns > 0 {
		c.breaks += returns - bytes.Count(text, []byte("\r\n"))
	}
	if c.afterCR && text[0] == '\n' {
		c.breaks--
	}
	c.afterCR = text[len(text)-1] == '\r'
}

// IsBlank reports whether a text holds only white space, and so no tree.
func IsBlank(text []byte) bool { return skipSpace(text, 0) == len(text) }

// AppendOnOneLine appends a tree as it is written, but with one space for each stretch
// of white space that holds a line end or a tab.
func AppendOnOneLine(dst, text []byte) []byte {
	for i := 0; i < len(text); i++ {
		if b := text[i]; b == ' ' || !IsSpace(b) {
			continue
		}
		dst = append(append(dst, bytes.TrimRight(text[:i], " ")...), ' ')
		text, i = text[skipSpace(text, i):], 0
	}
	return append(dst, text...)
}
