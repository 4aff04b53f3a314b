//go:build !linux

package main

// useHugePages has nothing to ask for outside Linux.
func useHugePages(int) {}
