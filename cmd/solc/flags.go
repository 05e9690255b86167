package main

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/internal/quote"
)

// A choice is a flag whose value is one of a few words.
type choice struct {
	value *string
	words []string
}

// addChoice adds such a flag. The first word is its default.
func addChoice(command *cobra.Command, value *string, name, usage string, words ...string) {
	*value = words[0]
	command.Flags().Var(choice{value, words}, name, usage)
	completeFlag(command, name, words)
}

func (c choice) String() string { return *c.value }
func (c choice) Type() string   { return strings.Join(c.words, "|") }

func (c choice) Set(word string) error {
	if !slices.Contains(c.words, word) {
		return fmt.Errorf("choose one of %s", strings.Join(c.words, ", "))
	}
	*c.value = word
	return nil
}

// A number is a flag whose value is a whole number with a lower bound.
type number struct {
	value *int
	least int
}

func addNumber(command *cobra.Command, value *int, name string, initial, least int, usage string) {
	*value = initial
	command.Flags().Var(number{value, least}, name, usage)
	completeFlag(command, name, nil)
}

func (n number) String() string { return strconv.Itoa(*n.value) }
func (n number) Type() string   { return "N" }

func (n number) Set(text string) error {
	value, err := strconv.Atoi(text)
	if errors.Is(err, strconv.ErrRange) && value > 0 {
		return errors.New("the number is too large")
	}
	if err != nil || value < n.least {
		return fmt.Errorf("give a whole number, %d or more", n.least)
	}
	*n.value = value
	return nil
}

// addRule adds -r, for a command that does something with one definition.
func addRule(command *cobra.Command, name *string, verb string) {
	command.Flags().StringVarP(name, "rule", "r", "", verb+" the definition `NAME` (default: main, or else the last)")
	completeFlag(command, "rule", nil)
}

// completeFlag has shells offer these words for a flag, and no names of files.
func completeFlag(command *cobra.Command, name string, words []string) {
	if err := command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)); err != nil {
		panic(err) // the command has no such flag
	}
}

// needs checks that a command has its first argument, which it describes as what.
func needs(what string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) == 0 {
			return fmt.Errorf("name %s", what)
		}
		return nil
	}
}

// atMost checks that a command has no more arguments than it can use.
func atMost(n int) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) > n {
			return fmt.Errorf("one argument too many: %s", quote.Quote(args[n]))
		}
		return nil
	}
}
