package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/peterh/liner"
)

// converse takes lines from a person at a terminal, until they leave.
func (r *repl) converse() error {
	editor := liner.NewLiner()
	defer editor.Close()
	defer restoreOnSignal(editor)()
	editor.SetCtrlCAborts(true)
	editor.SetMultiLineMode(true)
	editor.SetTabCompletionStyle(liner.TabPrints)
	editor.SetWordCompleter(func(line string, cursor int) (string, []string, string) {
		runes := []rune(line)
		head, words := r.complete(string(runes[:cursor]))
		return head, words, string(runes[cursor:])
	})
	past := userHistory()
	for _, line := range past.recall() {
		editor.AppendHistory(line)
	}

	editing, err := liner.TerminalMode()
	if err != nil {
		return err
	}

	r.printf("Type a text to apply, a statement to define, or :help. Ctrl-D leaves.\n")
	for {
		// A shell that has had the terminal after Ctrl-Z leaves it in its own mode.
		if err := editing.ApplyMode(); err != nil {
			return err
		}
		line, err := editor.Prompt(r.prompt())
		line = strings.ToValidUTF8(line, "\uFFFD") // on a dumb terminal the editor passes any bytes on
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			r.draft = nil
			continue
		case errors.Is(err, io.EOF):
			r.printf("\n")
			return nil
		case err != nil:
			return err
		case !isBlank(line):
			editor.AppendHistory(line)
			past.add(line)
		}
		if err := r.takeInterruptibly(line); errors.Is(err, errQuit) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func (r *repl) prompt() string {
	if r.draft != nil && r.draft.waiting {
		return "...> "
	}
	return progressName(cmp.Or(r.current, "sol")) + "> "
}

func (r *repl) takeInterruptibly(line string) error {
	interrupt, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	r.options.Done = interrupt.Done()
	return r.take(line)
}

// restoreOnSignal gives the terminal its modes back before a signal ends solc, and keeps
// a late Ctrl-C from being one. A shell reports such an end as 128 and the signal's number.
func restoreOnSignal(editor *liner.State) (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)
	go func() {
		for s := range signals {
			if s != os.Interrupt {
				editor.Close()
				os.Exit(128 + int(s.(syscall.Signal)))
			}
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}
