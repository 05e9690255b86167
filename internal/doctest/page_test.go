package doctest

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

const prompt = "$ "

var commandOrDiagnostic = regexp.MustCompile(`(?m)^\$ |^solc |: (error|warning)\[`)

// A page checks the blocks of one Markdown file.
type page struct {
	folder string
	shell  *shell
}

// checkPage returns a page's faults, and the page with what its commands really print.
func checkPage(name string, markdown []byte, folder, bin string) (updated []byte, faults error) {
	blocks, err := codeBlocks(markdown)
	if err != nil {
		return markdown, err
	}
	p := page{folder: folder}
	if p.shell, err = newShell(folder, bin); err != nil {
		return markdown, err
	}
	copied := 0
	for i, b := range blocks {
		actual, err := p.check(b, blocks[i+1:])
		if actual != b.text {
			err = errors.Join(err, fmt.Errorf("the page has\n%s\nbut the session goes\n%s", b.text, actual))
			updated, copied = slices.Concat(updated, markdown[copied:b.start], []byte(actual)), b.end
		}
		if err != nil {
			faults = errors.Join(faults, fmt.Errorf("%s:%d: %w", name, b.line, err))
		}
	}
	return append(updated, markdown[copied:]...), faults
}

// check returns the text that a block should have.
func (p page) check(b block, later []block) (actual string, err error) {
	switch {
	case b.language == "console":
		return p.replay(b.text)
	case b.language == "sh":
		err = checkSteps(b.text)
	case b.file != "":
		err = p.save(b, later)
	case b.language != "text" || commandOrDiagnostic.MatchString(b.text):
		err = errors.New("nothing checks this block: see 'go doc ./internal/doctest'")
	}
	return b.text, err
}

// replay runs a session's commands, and returns the session as it went.
func (p page) replay(session string) (string, error) {
	var actual strings.Builder
	for line := range strings.Lines(session) {
		command, ok := strings.CutPrefix(line, prompt)
		if !ok {
			continue
		}
		printed, failed, err := p.shell.run(command)
		if failed && printed == "" && !strings.Contains(session, line+prompt+"echo $?\n") {
			err = errors.New("failed in silence")
		}
		if printed != "" && !strings.HasSuffix(printed, "\n") {
			err = errors.New("printed a last line without a line end, which a page cannot show")
		}
		if err != nil {
			return session, fmt.Errorf("%s: %w", strings.TrimSpace(command), err)
		}
		actual.WriteString(line + printed)
	}
	return actual.String(), nil
}

// save writes a file for later blocks, or compares it with the repository's own.
func (p page) save(b block, later []block) error {
	// A reader may have saved an example in the clone, under the name in its comment.
	if original, err := os.ReadFile(filepath.Join(root, b.file)); err == nil && !nameInComment.MatchString(b.text) {
		if !strings.Contains(string(original), b.text) {
			return fmt.Errorf("this is not an excerpt of %s", b.file)
		}
		return nil
	}
	mention := regexp.MustCompile(`\b` + regexp.QuoteMeta(b.file) + `\b`)
	if !slices.ContainsFunc(later, func(user block) bool { return user.file != b.file && mention.MatchString(user.text) }) {
		return fmt.Errorf("no later block uses %s", b.file)
	}
	target := filepath.Join(p.folder, b.file)
	if err := os.MkdirAll(filepath.Dir(target), 0o777); err != nil {
		return err
	}
	return os.WriteFile(target, []byte(b.text), 0o666)
}

func checkSteps(commands string) error {
	script, err := os.ReadFile(filepath.Join(root, ".ci", "run"))
	if err != nil {
		return err
	}
	for command := range strings.Lines(commands) {
		if !strings.Contains(string(script), "\nstep "+command) {
			return fmt.Errorf("%s is not a step of .ci/run", strings.TrimSpace(command))
		}
	}
	return nil
}
