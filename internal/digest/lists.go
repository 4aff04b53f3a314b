package digest

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

func distinct(items []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(slices.Clone(items), func(item string) bool {
		repeated := seen[item]
		seen[item] = true
		return repeated
	})
}

// Abridge lists a few items in full, and many by their ends unless whole is set.
func Abridge(items []string, whole bool) string {
	const mostListed = 4
	if items = runs(items); whole || len(items) <= mostListed {
		return strings.Join(items, ", ")
	}
	return items[0] + ", " + items[1] + " … " + items[len(items)-1]
}

var numbered = regexp.MustCompile(`^([^/]*?)([1-9][0-9]{0,5})$`)

// runs writes L1, L2, L3, L4 as L1–L4.
func runs(items []string) (joined []string) {
	const shortest = 4
	for len(items) > 0 {
		length := 1
		if parts := numbered.FindStringSubmatch(items[0]); parts != nil {
			first, _ := strconv.Atoi(parts[2]) // it is a few digits
			for length < len(items) && items[length] == parts[1]+strconv.Itoa(first+length) {
				length++
			}
		}
		if length < shortest {
			joined, items = append(joined, items[0]), items[1:]
		} else {
			joined, items = append(joined, items[0]+"–"+items[length-1]), items[length:]
		}
	}
	return joined
}

// Subjects writes L1/rope/cut, L2/rope/cut as {L1, L2}/rope/cut, which says no more than the list does.
func Subjects(subjects []string, whole bool) string {
	subjects = slices.DeleteFunc(distinct(subjects), func(subject string) bool { return subject == "" })
	if len(subjects) <= 1 {
		return strings.Join(subjects, "")
	}
	return Abridge(factor(subjects, whole), whole) + fmt.Sprintf(" (%d)", len(subjects))
}

// factor gathers the first pieces that are followed by the same rests.
func factor(subjects []string, whole bool) (terms []string) {
	var heads, shapes []string
	rests, sharing := map[string][]string{}, map[string][]string{}
	for _, subject := range subjects {
		if head, rest, divided := strings.Cut(subject, "/"); divided {
			heads, rests[head] = append(heads, head), append(rests[head], rest)
		} else {
			terms = append(terms, subject)
		}
	}
	for _, head := range distinct(heads) {
		shape := strings.Join(rests[head], "\x00")
		shapes, sharing[shape] = append(shapes, shape), append(sharing[shape], head)
	}
	braced := func(items []string) string {
		if len(items) == 1 {
			return items[0]
		}
		return "{" + Abridge(items, whole) + "}"
	}
	for _, shape := range distinct(shapes) {
		terms = append(terms, braced(sharing[shape])+"/"+braced(factor(rests[sharing[shape][0]], whole)))
	}
	return terms
}

var itemName = regexp.MustCompile(`\[[^\]…]*\]`)

// Paths writes groups[a].span, groups[b].span as groups[a, b].span.
func Paths(paths []string, whole bool) string {
	var shapes []string
	names := map[string][][]string{}
	for _, path := range distinct(paths) {
		shape := itemName.ReplaceAllString(path, "[]")
		found := itemName.FindAllString(path, -1)
		if names[shape] == nil {
			shapes, names[shape] = append(shapes, shape), make([][]string, len(found)+1)
		}
		for i, name := range found {
			names[shape][i] = append(names[shape][i], strings.Trim(name, "[]"))
		}
	}
	for n, shape := range shapes {
		i := -1
		shapes[n] = itemName.ReplaceAllStringFunc(shape, func(string) string {
			i++
			return "[" + Abridge(distinct(names[shape][i]), whole) + "]"
		})
	}
	return strings.Join(shapes, "; ")
}
