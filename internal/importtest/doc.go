// Package importtest holds the packages to the import table of
// docs/architecture.md, so that a program goes through the stages in one
// direction and nothing calls back. Tests may import what they like.
package importtest
