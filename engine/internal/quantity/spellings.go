package quantity

import "strings"

// Spellings lists every way to write each of the kind's units.
func (k *Kind) Spellings() (all []string) {
	for _, u := range k.units {
		all = append(all, strings.Fields(u.aliases)...)
	}
	return all
}
