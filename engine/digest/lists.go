package digest

import (
	"fmt"
	"regexp"
	"slices"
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
	if whole || len(items) <= mostListed {
		return strings.Join(items, ", ")
	}
	return items[0] + ", " + items[1] + " … " + items[len(items)-1]
}

// Subjects writes L1/rope/cut, L2/rope/cut as {L1, L2}/rope/cut, where that says no more than the list does.
func Subjects(subjects []string, whole bool) string {
	subjects = slices.DeleteFunc(distinct(subjects), func(subject string) bool { return subject == "" })
	if len(subjects) <= 1 {
		return strings.Join(subjects, "")
	}
	count := fmt.Sprintf(" (%d)", len(subjects))
	columns := make([][]string, strings.Count(subjects[0], "/")+1)
	for _, subject := range subjects {
		pieces := strings.Split(subject, "/")
		if len(pieces) != len(columns) || len(columns) == 1 {
			return Abridge(subjects, whole) + count
		}
		for i, piece := range pieces {
			columns[i] = append(columns[i], piece)
		}
	}
	combinations, pieces := 1, make([]string, len(columns))
	for i, column := range columns {
		column = distinct(column)
		combinations *= len(column)
		if pieces[i] = Abridge(column, whole); len(column) > 1 {
			pieces[i] = "{" + pieces[i] + "}"
		}
	}
	if combinations != len(subjects) {
		return Abridge(subjects, whole) + count
	}
	return strings.Join(pieces, "/") + count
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
