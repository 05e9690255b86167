package main

import (
	"fmt"
	"strings"
	"unicode"
)

// A cascade is ordered rewrite steps, said once and written in both languages.
type cascade struct {
	classes []class
	steps   []step
}

// A class is a set of letters, named by a capital.
type class struct {
	name    rune
	letters string
}

// A step replaces strings by their partners; spaces separate them. Its context is
// empty, or is spelled with letters, classes, "#" for an edge and "_" for the target.
type step struct{ targets, changes, context string }

func (s step) pairs() []row {
	var pairs []row
	changes := strings.Split(s.changes, " ")
	for i, target := range strings.Split(s.targets, " ") {
		pairs = append(pairs, row{target, changes[i]})
	}
	return pairs
}

// where returns the context after its introduction, with a language's edge and format for a letter.
func (s step) where(introduction, edge, letter string) string {
	if s.context == "" {
		return ""
	}
	tokens := []string{"", introduction}
	for _, r := range s.context {
		switch {
		case r == '#':
			tokens = append(tokens, edge)
		case r == '_' || unicode.IsUpper(r):
			tokens = append(tokens, string(r))
		default:
			tokens = append(tokens, fmt.Sprintf(letter, r))
		}
	}
	return strings.Join(tokens, " ")
}

// sol returns statements that define the cascade under a name.
func (c cascade) sol(name string) string {
	var classes, steps []string
	for _, class := range c.classes {
		classes = append(classes, fmt.Sprintf("%c = [%s]\n", class.name, class.letters))
	}
	for _, s := range c.steps {
		var clauses []string
		for _, pair := range s.pairs() {
			clauses = append(clauses, fmt.Sprintf("'%s' -> '%s'%s", pair.from, pair.to, s.where("/", "#", "'%c'")))
		}
		steps = append(steps, strings.Join(clauses, ", "))
	}
	return fmt.Sprintf("%srule %s =\n  %s\n", strings.Join(classes, ""), name, strings.Join(steps, " ;\n  "))
}

// foma returns commands that define the cascade under a name.
func (c cascade) foma(name string) string {
	var classes, steps []string
	for _, class := range c.classes {
		classes = append(classes, fmt.Sprintf("define %c [%s];\n", class.name, strings.Join(strings.Split(class.letters, ""), "|")))
	}
	for _, s := range c.steps {
		var clauses []string
		for _, pair := range s.pairs() {
			clauses = append(clauses, strings.Replace("{"+pair.from+"} @-> {"+pair.to+"}", "{}", "0", 1))
		}
		steps = append(steps, "["+strings.Join(clauses, ", ")+s.where("||", ".#.", "{%c}")+"]")
	}
	return fmt.Sprintf("%sdefine %s %s;\n", strings.Join(classes, ""), name, strings.Join(steps, " .o.\n  "))
}
