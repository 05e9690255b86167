package main

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/solomonoff-lang/sol/internal/driver"
)

// complete cuts the text before the cursor into a head that stays and a last word, and
// returns what that word may become. Where there is no word, Tab is a tab, as in a paste.
func (r *repl) complete(before string) (head string, words []string) {
	if isCommand(before) || before == ":" {
		return r.completeCommand(before)
	}
	if head, path, ok := openPath(before); ok {
		return head, paths(path)
	}
	head = strings.TrimRightFunc(before, func(c rune) bool {
		return unicode.In(c, unicode.L, unicode.M, unicode.Nd) || strings.ContainsRune("_@.", c)
	})
	switch word := before[len(head):]; {
	case isBlank(before):
		return before, []string{"  "}
	case word == "":
		return before, []string{"\t"}
	default:
		known := r.names()
		for _, function := range driver.Builtins() {
			known = append(known, function.Name+"!")
		}
		if words = starting(word, known); slices.Equal(words, []string{word}) {
			words[0] += " " // so a pasted tab still parts two names
		}
		return head, words
	}
}

func (r *repl) completeCommand(before string) (head string, words []string) {
	if !strings.ContainsFunc(before, unicode.IsSpace) {
		for _, a := range r.actions() {
			if a.summary != "" && a.argument != "" {
				words = append(words, a.name+" ")
			} else if a.summary != "" {
				words = append(words, a.name)
			}
		}
		return "", starting(before, words)
	}
	a, argument, _ := r.findAction(before)
	argument = strings.TrimLeft(argument, ` '"`)
	switch strings.Trim(a.argument, "[]") {
	case "NAME":
		words = starting(argument, r.names())
	case "FILE":
		words = paths(argument)
	}
	return strings.TrimSuffix(before, argument), words
}

// openPath finds the string that a line ends in, if it stands where a file is named.
func openPath(before string) (head, path string, ok bool) {
	quote := strings.LastIndexByte(before, '\'')
	lead := strings.TrimSpace(before[:max(quote, 0)])
	ok = lead == "use" || slices.ContainsFunc([]string{"stringFile!(", "import!(", "importATT!(", "'path':"},
		func(opening string) bool { return strings.HasSuffix(lead, opening) })
	return before[:quote+1], before[quote+1:], ok
}

// paths returns the files and folders that a path begins. Hidden ones must be asked for.
func paths(typed string) (found []string) {
	folder, start := filepath.Split(typed)
	entries, _ := os.ReadDir(filepath.Clean(typedPath(folder))) // one that cannot be read offers nothing
	for _, entry := range entries {
		name := entry.Name()
		if start == "" && name[0] == '.' || !isTypable(name) {
			continue
		}
		if entry.IsDir() {
			name += "/"
		}
		found = append(found, folder+name)
	}
	return starting(typed, found)
}

// isTypable reports whether a text can be put on the line without steering the terminal.
func isTypable(text string) bool {
	return utf8.ValidString(text) && !strings.ContainsFunc(text, func(c rune) bool { return c != '\t' && unicode.IsControl(c) })
}

func starting(start string, words []string) []string {
	return slices.DeleteFunc(words, func(word string) bool { return !strings.HasPrefix(word, start) })
}
