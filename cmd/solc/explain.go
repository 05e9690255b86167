package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend"
	"github.com/solomonoff-lang/sol/internal/driver"
	"github.com/solomonoff-lang/sol/internal/quote"
)

// defaultExplained is about as many paths as a screen holds.
const defaultExplained = 10

func explainCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "explain [FILE TEXT... | --code CODE]",
		Short: "Show how a grammar treats a text, or describe an error",
		Long: `Show how a grammar, as source or built, treats each TEXT. For a rule: each step
that changes the text. For a pipeline: each stage that runs. For a transducer:
the places in the source that read the text and write each output. For a two-way
definition: what each piece reads and writes, with the pieces inside it indented.
For a rejected text: how far it gets, and what could have followed. For a walk:
its value, and what that means. For a tree: the smallest subtree that keeps it
from matching.

With --code, describe the error or warning with that code, the word in brackets
in its message. With no arguments, list the codes.`,
		Example: `  solc explain spanish.sol guerra cielo
  solc explain english.sol -r past -- -ing
  solc explain --code ambiguous`,
	}
	k := newCompiler(c, command)
	var name string
	addRule(command, &name, "explain")
	code := command.Flags().String("code", "", "the `CODE` to describe")
	postfix := command.Flags().Bool("postfix", false, "for trees: each TEXT is written as in Mary/0 NP/1")
	var limit int
	addNumber(command, &limit, "limit", defaultExplained, 0, "explain at most N outputs of a text; 0 for no limit")
	completeFlag(command, "code", catalogueCodes())
	command.RunE = func(_ *cobra.Command, args []string) (err error) {
		var text string
		switch {
		case *code != "" && (len(args) > 0 || name != ""):
			return usagef("give either --code, or a grammar and a text")
		case *code != "":
			text, err = explainCode(*code, c.coloredResults())
		case len(args) > 1:
			return explainTexts(k, args[0], name, args[1:], cmp.Or(limit, math.MaxInt), *postfix)
		case len(args) == 1 && slices.Contains(catalogueCodes(), args[0]):
			return usagef("to describe that code, write --code %s", args[0])
		case len(args) == 1 || name != "":
			return usagef("name a grammar and then the text to explain")
		default:
			text = listCodes()
		}
		if err == nil {
			_, err = io.WriteString(c.out, text)
		}
		return err
	}
	return command
}

func explainTexts(k *compiler, path, name string, texts []string, limit int, postfix bool) error {
	for _, text := range texts {
		if !utf8.ValidString(text) {
			return fmt.Errorf("the text %s is not UTF-8", text)
		}
	}
	e, err := openExplainer(k, path, name)
	if err != nil {
		return err
	}
	if postfix {
		if !e.Trees() {
			return onlyForTrees("--postfix")
		}
		e.UsePostfix()
	}
	return k.explain(e, texts, limit, "--limit")
}

// explain prints the explanation of each text. Setting is how the user raises the limit.
func (k *compiler) explain(e *driver.Explainer, texts []string, limit int, setting string) error {
	lacksPlaces := false
	for _, text := range texts {
		x, err := e.Explain(text, limit)
		if errors.Is(err, backend.ErrMalformedTree) {
			return fmt.Errorf("%s: %w", quote.Short(text), err)
		} else if err != nil {
			return err
		}
		why := reasons(x.Explanation) + pathsText(x)
		if _, err := fmt.Fprintf(k.out, "%s -> %s\n%s", quote.Quote(x.Input), driver.WriteOutputs(x.Outputs, x.More), indent(why)); err != nil {
			return err
		}
		if x.More {
			k.printf("note: the list is cut after %s; %s N explains more\n", count(limit, "output"), setting)
		}
		if x.PathTooLong {
			k.printf("note: this path is too large to trace; try a shorter text, or raise --max-states\n")
		}
		lacksPlaces = lacksPlaces || x.NeedsSource
	}
	if lacksPlaces {
		k.printf("note: a built file does not keep a transducer's places; explain its source to see them\n")
	}
	return nil
}

func openExplainer(k *compiler, path, name string) (e *driver.Explainer, err error) {
	data, err := mapFile(path)
	if err != nil {
		return nil, err
	}
	if !backend.IsBinary(data) {
		err = k.compile(path, data, func(unit *driver.Unit) (err error) {
			e, err = unit.Explainer(name)
			return err
		})
		return e, err
	}
	file, err := load(path, data)
	if err != nil {
		return nil, err
	}
	return driver.ExplainerOfBuilt(file, name)
}
