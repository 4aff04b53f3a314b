package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// choice is a flag that takes one of a few words.
type choice struct {
	into    *string
	words   []string
	refusal string // with a place for what was given
}

// choiceError is already in the user's language, unlike the error that wraps it.
type choiceError string

func (e choiceError) Error() string { return string(e) }

func (c choice) String() string { return *c.into }

func (choice) Type() string { return "string" }

func (c choice) Set(given string) error {
	if !slices.Contains(c.words, given) {
		return choiceError(fmt.Sprintf(c.refusal, given))
	}
	*c.into = given
	return nil
}

// choiceFlag adds a flag whose first word is its default.
func (a *app) choiceFlag(command *cobra.Command, into *string, name, meaning string, words ...string) {
	last := len(words) - 1
	listed := strings.Join(words[:last], ", ") + a.lang.Pick(" o ", " or ") + words[last]
	*into = words[0]
	refusal := "--" + name + a.lang.Pick(" debe ser "+listed+", y no «%s»", " must be "+listed+", not %q")
	command.PersistentFlags().Var(choice{into, words, refusal}, name, meaning+": "+listed)
	completeFlag(command, name, words...)
}

func (a *app) formatFlag(command *cobra.Command, formats ...string) {
	a.choiceFlag(command, &a.format, "format", a.lang.Pick("formato de salida", "output format"), formats...)
}
