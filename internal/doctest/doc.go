// Package doctest runs the examples in README.md, spec.md and docs/*.md. It has
// only tests, and needs only Go: the shell is an interpreter in the process.
//
// Each page has a folder of its own, which starts with a copy of examples/. Its
// code blocks are taken in order, and each must be one of these:
//
//   - A session, marked "console". A line that starts with "$ " is a command, and
//     the lines up to the next are exactly what it prints, on both streams. There
//     are pipes, redirections, the shell's builtins (echo, printf, cd), mkdir, solc and go.
//     "echo $?" shows a status; a command that fails in silence must be followed
//     by it. go runs in the repository's root, and installs to a scratch folder.
//   - A file, in any other language. Its first line is a comment with its name
//     ("// plural.sol"), or, where a format has no comments, the paragraph before
//     ends with the name in backquotes and a colon. It is written to the folder, and
//     a later block must mention it. If a paragraph names a file of the repository,
//     the block must be an excerpt of it instead.
//   - Commands that cannot run inside a test, marked "sh". Each line must be a
//     step of .ci/run.
//   - A figure, marked "text" and given no name. It is no example, so it may hold
//     neither a command nor a diagnostic.
//
// Any other block fails the test. To write what the commands print now into the
// pages, for review with git diff:
//
//	go test ./internal/doctest -update
package doctest
