// Package treebank reads trees in Penn brackets and in postfix notation.
package treebank

import (
	"bytes"
	"errors"
	"fmt"
	"strconv"

	"github.com/solomonoff-lang/sol/internal/quote"
)

// A Notation is a way to write a tree.
type Notation uint8

// The notations.
const (
	Brackets Notation = iota // (S (NP Mary) (VP runs))
	Postfix                  // Mary/0 NP/1 runs/0 VP/1 S/2
)

// A Tree is one parsed tree. Parsing another into it reuses its memory.
type Tree struct {
	Text  []byte // as it prints: on one line, with single spaces and bare leaves
	Nodes []Node // in postfix order

	open []Node
}

// A Node is a label with its children, which end just before it in postfix order.
type Node struct {
	Label, Subtree Span
	Arity          int32
}

// A Span is a stretch of a tree's Text.
type Span struct{ From, To int32 }

// Of returns the text of a span.
func (t *Tree) Of(s Span) []byte { return t.Text[s.From:s.To] }

var (
	errNoTree    = errors.New("there is no tree here")
	errMoreTrees = errors.New("there is more than one tree here")
	errUnclosed  = errors.New("a ( is never closed")
	errUnopened  = errors.New("a ) closes nothing")
	errNoLabel   = errors.New("a ( has no label after it; only one pair around a whole tree may lack one")
)

// IsSpace reports whether a byte separates labels.
func IsSpace(b byte) bool { return b == ' ' || b-'\t' <= '\r'-'\t' }

func skipSpace(text []byte, i int) int {
	for i < len(text) && IsSpace(text[i]) {
		i++
	}
	return i
}

func labelEnd(text []byte, i int) int {
	for i < len(text) && (text[i] > ')' || !IsSpace(text[i]) && text[i] != '(' && text[i] != ')') {
		i++
	}
	return i
}

// Parse reads exactly one tree.
func (t *Tree) Parse(text []byte, notation Notation) error {
	t.Text, t.Nodes, t.open = t.Text[:0], t.Nodes[:0], t.open[:0]
	if notation == Postfix {
		return t.parsePostfix(text)
	}
	i := skipSpace(text, 0)
	wrapped := i < len(text) && text[i] == '(' && bytes.HasPrefix(text[skipSpace(text, i+1):], []byte("("))
	if wrapped {
		i = skipSpace(text, i+1)
	}
	i, err := t.parseBrackets(text, i)
	if err != nil {
		return err
	}
	if wrapped && i == len(text) {
		return errUnclosed
	} else if wrapped && text[i] == ')' {
		i = skipSpace(text, i+1)
	}
	switch {
	case i == len(text):
		return nil
	case text[i] == ')':
		return errUnopened
	}
	return errMoreTrees
}

// parseBrackets reads the tree at text[i], and returns where the next token begins.
func (t *Tree) parseBrackets(text []byte, i int) (int, error) {
	for i < len(text) {
		if text[i] == ')' {
			if len(t.open) == 0 {
				return i, errUnopened
			}
			node := t.open[len(t.open)-1]
			t.Text, t.open = append(t.Text, ')'), t.open[:len(t.open)-1]
			t.finish(node)
			i = skipSpace(text, i+1)
		} else {
			bracketed, from := text[i] == '(', i
			if bracketed {
				from = skipSpace(text, i+1)
			}
			to := labelEnd(text, from)
			if i = skipSpace(text, to); from == len(text) {
				break
			} else if to == from {
				return i, errNoLabel
			}
			if bracketed && i < len(text) && text[i] == ')' {
				bracketed, i = false, skipSpace(text, i+1)
			}
			if node := t.begin(text[from:to], bracketed); bracketed {
				t.open = append(t.open, node)
			} else {
				t.finish(node)
			}
		}
		if len(t.open) == 0 {
			return i, nil
		}
	}
	if len(bytes.TrimSpace(text)) == 0 {
		return i, errNoTree
	}
	return i, errUnclosed
}

// begin prints the start of a node.
func (t *Tree) begin(label []byte, bracketed bool) (node Node) {
	if len(t.Text) > 0 {
		t.Text = append(t.Text, ' ')
	}
	if node.Subtree.From = int32(len(t.Text)); bracketed {
		t.Text = append(t.Text, '(')
	}
	node.Label.From = int32(len(t.Text))
	t.Text = append(t.Text, label...)
	node.Label.To = int32(len(t.Text))
	return node
}

func (t *Tree) finish(node Node) {
	node.Subtree.To = int32(len(t.Text))
	if t.Nodes = append(t.Nodes, node); len(t.open) > 0 {
		t.open[len(t.open)-1].Arity++
	}
}

// parsePostfix keeps in t.open the finished trees that wait for a parent.
func (t *Tree) parsePostfix(text []byte) error {
	const longestShown = 40
	for i := skipSpace(text, 0); i < len(text); i = skipSpace(text, i) {
		from := i
		for i < len(text) && !IsSpace(text[i]) {
			i++
		}
		token := text[from:i]
		slash := bytes.LastIndexByte(token, '/')
		arity, err := strconv.ParseUint(string(token[slash+1:]), 10, 31)
		switch shown := func() string { return quote.Quote(quote.Shorten(string(token), longestShown)) }; {
		case slash <= 0 || errors.Is(err, strconv.ErrSyntax):
			return fmt.Errorf("%s is not a label, a / and a number of children, as in NP/2", shown())
		case err != nil || int(arity) > len(t.open):
			return fmt.Errorf("%s has more children than the %d that stand before it", shown(), len(t.open))
		}
		node := t.begin(token[:slash], false)
		t.Text = strconv.AppendUint(append(t.Text, '/'), arity, 10)
		node.Arity, node.Subtree.To = int32(arity), int32(len(t.Text))
		first := len(t.open) - int(arity)
		if arity > 0 {
			node.Subtree.From = t.open[first].Subtree.From
		}
		t.Nodes, t.open = append(t.Nodes, node), append(t.open[:first], node)
	}
	switch len(t.open) {
	case 0:
		return errNoTree
	case 1:
		return nil
	}
	return fmt.Errorf("%d trees are left at the end of the line, so some number of children is too small", len(t.open))
}
