package actiontest

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"go.yaml.in/yaml/v3"
)

const root = "../.."

type step struct {
	Uses, Run string
	Env, With map[string]string
}

type action struct {
	Inputs map[string]struct{ Default string }
	Runs   struct{ Steps []step }
}

func read[T any](t *testing.T, name string) (value T) {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(root, name))
	if err == nil {
		err = yaml.Unmarshal(data, &value)
	}
	if err != nil {
		t.Fatal(err)
	}
	return value
}

// command returns a step's process. Only a whole value of its environment may be an input.
func (s step) command(environment []string, inputs map[string]string) *exec.Cmd {
	bash := exec.Command("bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", s.Run)
	bash.Env = append(os.Environ(), environment...)
	for name, value := range s.Env {
		if input, ok := strings.CutPrefix(value, "${{ inputs."); ok {
			value = inputs[strings.TrimSuffix(input, " }}")]
		}
		bash.Env = append(bash.Env, name+"="+value)
	}
	return bash
}

func TestAction(t *testing.T) {
	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip(err)
	}
	a := read[action](t, "action.yml")
	build, check := a.Runs.Steps[1], a.Runs.Steps[2] // after the one that installs Go
	checkout, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	// go test's cache sees only what this process reads.
	if _, err := os.ReadFile(filepath.Join(root, ".ci", "action")); err != nil {
		t.Fatal(err)
	}
	pathFile := filepath.Join(t.TempDir(), "path")
	runner := []string{"GITHUB_ACTION_PATH=" + checkout, "GITHUB_PATH=" + pathFile, "RUNNER_TEMP=" + filepath.Join(t.TempDir(), "with space")}
	if printed, err := build.command(runner, nil).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, printed)
	}
	added, err := os.ReadFile(pathFile)
	if err != nil {
		t.Fatal(err)
	}
	path := "PATH=" + strings.TrimSpace(string(added)) + string(os.PathListSeparator) + os.Getenv("PATH")

	// [!] action INPUT=VALUE... runs the action in the current folder. \n in a value ends a line.
	run := func(ts *testscript.TestScript, shouldFail bool, args []string) {
		inputs := map[string]string{}
		for name, input := range a.Inputs {
			inputs[name] = input.Default
		}
		for _, arg := range args {
			name, value, _ := strings.Cut(arg, "=")
			inputs[name] = strings.ReplaceAll(value, `\n`, "\n")
		}
		bash := check.command([]string{"GITHUB_ACTION_PATH=" + checkout, "RUNNER_TEMP=" + ts.Getenv("WORK"), path}, inputs)
		bash.Dir, bash.Stdout, bash.Stderr = ts.MkAbs("."), ts.Stdout(), ts.Stderr()
		if err := bash.Run(); (err != nil) != shouldFail {
			ts.Fatalf("the action ends with %v", err)
		}
	}
	testscript.Run(t, testscript.Params{Dir: "testdata", Cmds: map[string]func(*testscript.TestScript, bool, []string){"action": run}})
}

func TestNoInputIsWrittenIntoAScript(t *testing.T) {
	for _, s := range read[action](t, "action.yml").Runs.Steps {
		if strings.Contains(s.Run, "${{") {
			t.Errorf("an expression in %s", s.Run)
		}
	}
}

func TestTheManualsWorkflowNamesRealInputs(t *testing.T) {
	inputs, given := read[action](t, "action.yml").Inputs, 0
	type workflow struct {
		Jobs map[string]struct{ Steps []step }
	}
	for _, job := range read[workflow](t, "docs/grammars.yml").Jobs {
		for _, s := range job.Steps {
			if !strings.HasPrefix(s.Uses, "solomonoff-lang/sol@") {
				continue
			}
			for name := range s.With {
				given++
				if _, ok := inputs[name]; !ok {
					t.Errorf("the action has no input %s", name)
				}
			}
		}
	}
	if given == 0 {
		t.Error("the workflow gives the action no input")
	}
}
