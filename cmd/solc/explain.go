package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/internal/quote"
	"github.com/solomonoff-lang/sol/internal/render"
	"github.com/solomonoff-lang/sol/internal/spelling"
)

func explainCommand(c *console) *cobra.Command {
	command := &cobra.Command{
		Use:   "explain [--code CODE]",
		Short: "Describe an error or a warning, with an example",
		Long: `Describe the error or warning with a code, the word in brackets in its message.
An example shows it, and how to mend it. Without --code, list the codes.`,
		Example:           "  solc explain --code ambiguous",
		Args:              atMost(0),
		ValidArgsFunction: cobra.NoFileCompletions,
	}
	code := command.Flags().String("code", "", "the `CODE` to describe")
	completeFlag(command, "code", catalogueCodes())
	command.RunE = func(*cobra.Command, []string) error {
		text, err := listCodes(), error(nil)
		if *code != "" {
			text, err = explainCode(*code, isTerminal(c.out) && wantsColor())
		}
		if err == nil {
			_, err = io.WriteString(c.out, text)
		}
		return err
	}
	return command
}

func listCodes() string {
	var list strings.Builder
	for _, code := range catalogueCodes() {
		e, _ := lookUpCode(code)
		fmt.Fprintf(&list, "%-20s %s\n", code, e.summary())
	}
	return list.String()
}

func explainCode(code string, colored bool) (string, error) {
	if _, inBrackets, found := strings.Cut(code, "["); found { // copied whole, as in error[type]
		code = strings.TrimRight(inBrackets, "]:")
	}
	e, ok := lookUpCode(code)
	if !ok {
		if nearest, ok := spelling.Nearest(code, catalogueCodes()); ok {
			return "", usagef("there is no code %s; did you mean %s?", quote.Quote(code), quote.Quote(nearest))
		}
		return "", usagef("there is no code %s; 'solc explain' lists them", quote.Quote(code))
	}
	var page strings.Builder
	fmt.Fprintf(&page, "%s: %s", code, e.Comment)
	for _, file := range e.Files {
		fmt.Fprintf(&page, "\n%s:\n\n%s", file.Name, indent(string(file.Data)))
		if file.Name == wrongExample {
			page.WriteString("\ngives:\n\n")
			for _, d := range e.compile(wrongExample) {
				page.WriteString(indent(render.Text(d, colored)))
			}
		}
	}
	return page.String(), nil
}

func indent(text string) string {
	var indented strings.Builder
	for line := range strings.Lines(text) {
		indented.WriteString("    " + line)
	}
	return indented.String()
}
