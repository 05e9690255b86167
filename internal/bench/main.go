// Bench times solc beside foma, and publishes the figures in docs/performance.md,
// its chart and the README. That page has the method. From the repository's root:
//
//	go run ./internal/bench [-rounds N] [-keep FOLDER] [WORKLOAD...]
//
// With workloads named, it only prints their figures. This package's tests hold
// the benchmarks of single stages and engines, which need no data.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// debianPackages hold the programs and the data.
const debianPackages = "foma time codespell dict-gcide pocketsphinx-en-us wamerican-insane wbulgarian"

func main() {
	rounds := flag.Int("rounds", 5, "take the best of `N` rounds")
	keep := flag.String("keep", "", "leave grammars, inputs and outputs in `FOLDER`")
	flag.Parse()
	if err := run(flag.Args(), *rounds, *keep); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(names []string, rounds int, folder string) error {
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	if rounds < 1 {
		return errors.New("-rounds must be at least 1")
	}
	if _, err := os.Stat(pagePath); err != nil {
		return fmt.Errorf("run this in the repository's root: %w", err)
	}
	for _, program := range []string{"foma", "flookup", "time"} {
		if _, err := exec.LookPath(program); err != nil {
			return notInstalled(err)
		}
	}
	if folder == "" {
		if folder, err = os.MkdirTemp("", "sol-bench"); err != nil {
			return err
		}
		defer os.RemoveAll(folder)
	}
	if folder, err = filepath.Abs(folder); err != nil {
		return err
	}
	solc := filepath.Join(folder, "solc")
	if out, err := exec.Command("go", "build", "-o", solc, "./cmd/solc").CombinedOutput(); err != nil {
		return fmt.Errorf("building solc: %w\n%s", err, out)
	}

	var results []result
	for _, w := range chosen {
		fmt.Fprintln(os.Stderr, "measuring", w.name)
		r, err := compare(w, solc, filepath.Join(folder, w.name), rounds)
		if err != nil {
			return fmt.Errorf("%s: %w", w.name, err)
		}
		results = append(results, r)
	}
	figures := tables(results) + "\n" + conditions(rounds)
	fmt.Print(figures)
	if len(names) > 0 {
		return nil
	}
	return publish(results, figures)
}

// choose returns the named workloads, or all for no names.
func choose(names []string) ([]workload, error) {
	all := workloads()
	var known []string
	for _, w := range all {
		known = append(known, w.name)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("no workload is called %q; there are %s", name, strings.Join(known, ", "))
		}
	}
	return slices.DeleteFunc(all, func(w workload) bool { return len(names) > 0 && !slices.Contains(names, w.name) }), nil
}

func notInstalled(err error) error {
	return fmt.Errorf("%w\non Debian: apt-get install %s", err, debianPackages)
}
