package main

import (
	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/stream"
	"github.com/solomonoff-lang/sol/internal/treebank"
)

// onlyForTrees is the error for a flag that needs a tree expression and has not got one.
func onlyForTrees(flag string) error {
	return usagef("%s is for a definition that begins with the word tree, but this one reads text; -r NAME picks another", flag)
}

// checkTreeFlags refuses the flags that do not fit what a definition reads.
func (l layout) checkTreeFlags(runner *backend.Runner) error {
	switch trees := runner.Trees(); {
	case trees && l.inverse:
		return usagef("--inverse is not for trees: a tree expression only picks out trees and changes none, so there is nothing to undo")
	case !trees && l.subtrees:
		return onlyForTrees("--subtrees")
	case !trees && l.postfix:
		return onlyForTrees("--postfix")
	}
	return nil
}

// treeWorker passes over blank records. Where the results repeat the input, it puts
// that on one line first.
func (l layout) treeWorker(worker stream.Worker) stream.Worker {
	repeats := l.all || l.json || l.onReject == rejectCopy || l.onReject == rejectFail
	var line []byte
	return func(dst, tree []byte) ([]byte, error) {
		if treebank.IsBlank(tree) {
			return dst, nil
		}
		if repeats {
			line = treebank.AppendOnOneLine(line[:0], tree)
			tree = line
		}
		return worker(dst, tree)
	}
}
