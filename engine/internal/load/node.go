// Package load reads YAML, JSON, CSV and XLSX files into trees of text that
// remember where each piece stood. It gives no meaning to any of it.
package load

import (
	"slices"
	"strings"

	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// Kind is the shape of a node.
type Kind int

// The kinds.
const (
	Empty Kind = iota
	Scalar
	Mapping
	Sequence
)

// Node is one piece of a document.
type Node struct {
	Kind    Kind
	Text    string  // of a scalar, exactly as written
	Entries []Entry // of a mapping, in order, duplicates included
	Items   []*Node // of a sequence
	At      report.Position
	Numeric bool   // a number that a program stored, so that its point is a decimal one
	Unit    string // that the header of its column gives
	// Incomplete marks a row of a table whose header was faulty, which has been reported.
	Incomplete bool
}

// Entry is one key of a mapping with its value.
type Entry struct {
	Key   string
	At    report.Position
	Value *Node

	folded string // of a key that a person wrote otherwise than fields are named
}

// newEntry takes a key as a person wrote it.
func newEntry(key string, at report.Position, value *Node) Entry {
	entry := Entry{Key: strings.TrimSpace(key), At: at, Value: value}
	for i := range len(entry.Key) {
		if c := entry.Key[i]; (c < 'a' || c > 'z') && (c < '0' || c > '9') && c != '_' {
			entry.folded = text.Fold(entry.Key)
			break
		}
	}
	return entry
}

// Get returns the value of a key, or nil. Failing the key itself, it takes one in other letter case or with accents.
func (n *Node) Get(key string) *Node {
	if i := n.indexOf(key); i >= 0 {
		return n.Entries[i].Value
	}
	return nil
}

func (n *Node) indexOf(key string) int {
	if n == nil {
		return -1
	}
	loose := false
	for i := range n.Entries {
		if n.Entries[i].Key == key {
			return i
		}
		loose = loose || n.Entries[i].folded != ""
	}
	if !loose {
		return -1
	}
	folded := text.Fold(key)
	return slices.IndexFunc(n.Entries, func(e Entry) bool { return e.folded != "" && e.folded == folded })
}

// Blank tells whether the node holds no text at all, as in an unfilled template.
func (n *Node) Blank() bool {
	if n == nil {
		return true
	}
	return n.Kind != Scalar &&
		!slices.ContainsFunc(n.Entries, func(e Entry) bool { return !e.Value.Blank() }) &&
		!slices.ContainsFunc(n.Items, func(item *Node) bool { return !item.Blank() })
}

// Scalars calls visit on the text of every scalar beneath the node.
func (n *Node) Scalars(visit func(string)) {
	if n.Kind == Scalar {
		visit(n.Text)
	}
	for _, entry := range n.Entries {
		entry.Value.Scalars(visit)
	}
	for _, item := range n.Items {
		item.Scalars(visit)
	}
}

func (n *Node) count() int64 {
	count := int64(1)
	for _, entry := range n.Entries {
		count += entry.Value.count()
	}
	for _, item := range n.Items {
		count += item.count()
	}
	return count
}

// Put adds a cell at a path, making the mappings on the way. A repeated key is kept, for validation to report.
func (n *Node) Put(path []string, cell *Node) {
	for _, name := range path[:len(path)-1] {
		inner := n.Get(strings.TrimSpace(name))
		if inner == nil || inner.Kind != Mapping {
			inner = &Node{Kind: Mapping, At: cell.At}
			n.Entries = append(n.Entries, newEntry(name, cell.At, inner))
		}
		n = inner
	}
	n.Entries = append(n.Entries, newEntry(path[len(path)-1], cell.At, cell))
}
