package load

import (
	"slices"
	"strconv"
	"strings"

	"mcf/engine/internal/text"
)

// With returns a copy of the tree in which a path holds another value; an empty
// value takes the field or item out. A path reads as groups[north].parts[2].length:
// an item goes by its id or its place from 1, and [+] adds one.
func (n *Node) With(path string, value *Node) (*Node, error) {
	if path == "" {
		return value, nil
	}
	if Levels.Passed(strings.Count(path, ".") + strings.Count(path, "[")) {
		return n, Levels.Refusal()
	}
	changed := Node{Kind: Mapping, At: value.At}
	if n != nil && n.Kind != Empty {
		changed = *n
	}
	var err error
	if inside, ok := strings.CutPrefix(path, "["); ok {
		selector, rest, _ := strings.Cut(inside, "]")
		err = changed.setItem(selector, strings.TrimPrefix(rest, "."), value)
	} else {
		end := strings.IndexAny(path+".", ".[")
		err = changed.setEntry(path[:end], strings.TrimPrefix(path[end:], "."), value)
	}
	return &changed, err
}

func (n *Node) setEntry(key, rest string, value *Node) error {
	i := n.indexOf(key)
	if i < 0 && value.Kind == Empty {
		return text.Format("no hay un campo %s que quitar", "there is no field %s to take out", text.Quote(key))
	}
	child, err := n.Get(key).With(rest, value)
	n.Entries = slices.Clone(n.Entries)
	if i < 0 {
		n.Entries = append(n.Entries, Entry{Key: key, At: value.At, Value: child})
	} else {
		n.Entries[i].Value = child
	}
	return err
}

func (n *Node) setItem(selector, rest string, value *Node) error {
	n.Kind, n.Items = Sequence, slices.Clone(n.Items)
	if selector == "+" {
		n.Items = append(n.Items, value)
		return nil
	}
	i := slices.IndexFunc(n.Items, func(item *Node) bool {
		id := item.Get("id")
		return item.Text == selector || (id != nil && id.Text == selector)
	})
	if place, err := strconv.Atoi(selector); i < 0 && err == nil && place <= len(n.Items) {
		i = place - 1
	}
	if i < 0 {
		return text.Format("no hay un elemento %s", "there is no item %s", text.Quote(selector))
	}
	child, err := n.Items[i].With(rest, value)
	n.Items[i] = child
	return err
}
