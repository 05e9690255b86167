package main

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/peterh/liner"

	"github.com/solomonoff-lang/sol/internal/textio"
)

// A history is the file that keeps typed lines. The prompt works without one, so no
// failure is reported. Each line is appended at once, and two prompts can share the file.
type history string

func userHistory() history {
	if path, set := os.LookupEnv("SOLC_HISTORY"); set {
		return history(path)
	}
	folder, err := os.Getenv("XDG_STATE_HOME"), error(nil)
	switch {
	case filepath.IsAbs(folder):
	case runtime.GOOS == "windows" || runtime.GOOS == "darwin":
		folder, err = os.UserConfigDir()
	default:
		folder, err = os.UserHomeDir()
		folder = filepath.Join(folder, ".local", "state")
	}
	if err != nil {
		return ""
	}
	return history(filepath.Join(folder, "solc", "history"))
}

// recall returns the last lines, and cuts the file down to them once it is twice as long.
func (h history) recall() []string {
	data, _ := os.ReadFile(string(h))
	lines := slices.DeleteFunc(strings.Split(string(data), "\n"), func(line string) bool { return line == "" || !isTypable(line) })
	last := lines[max(0, len(lines)-liner.HistoryLimit):]
	if len(lines) > 2*liner.HistoryLimit {
		_ = textio.WriteFile(string(h), []byte(strings.Join(last, "\n")+"\n"))
	}
	return last
}

func (h history) add(line string) {
	_ = os.MkdirAll(filepath.Dir(string(h)), 0o700)
	if file, err := os.OpenFile(string(h), os.O_WRONLY|os.O_APPEND|os.O_CREATE, 0o600); err == nil {
		_, _ = file.WriteString(line + "\n")
		_ = file.Close()
	}
}
