package main

import (
	"github.com/spf13/cobra"

	"github.com/solomonoff-lang/sol/backend/export"
	"github.com/solomonoff-lang/sol/internal/gosource"
)

func prepareGo(command *cobra.Command) func(*exportJob) error {
	var options export.GoOptions
	command.Flags().StringVar(&options.Package, "package", "", "go: write a file of the package `NAME` (default: a whole program)")
	completeFlag(command, "package", nil)
	command.Flags().StringVar(&options.Func, "func", "", "go: call the function `NAME` (default: Apply), and write no func main")
	completeFlag(command, "func", nil)
	return func(job *exportJob) error {
		if err := gosource.Names(options).Check(); err != nil {
			return usagef("%v", err)
		}
		return job.write(export.Go(options))
	}
}
