package engine

import (
	"encoding/csv"
	"maps"
	"slices"
	"strings"
	"testing"

	"mcf/engine/internal/load"
)

// draft is a dossier taken apart, so that a test can change any value of its tree or its tables.
type draft struct {
	files
	root   *load.Node
	tables map[string][][]string
}

// cell is one value, with a path such as results.tensions.tension or tensions.csv.tension.
type cell struct {
	path string
	text *string
}

// draftOf moves the units of the tables' headers into their cells.
func draftOf(t *testing.T, f files) *draft {
	t.Helper()
	d := &draft{f, f.tree(), map[string][][]string{}}
	for name, contents := range f {
		if !strings.HasSuffix(name, ".csv") {
			continue
		}
		rows, err := csv.NewReader(strings.NewReader(contents)).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		for column, header := range rows[0] {
			title, unit, hasUnit := strings.Cut(strings.TrimSuffix(header, ")"), " (")
			for _, row := range rows[1:] {
				if hasUnit && row[column] != "" {
					row[column] = strings.ReplaceAll(row[column], " |", " "+unit+" |") + " " + unit
				}
			}
			rows[0][column] = title
		}
		d.tables[name] = rows
	}
	return d
}

// walk visits a node that aliases share only once.
func (d *draft) walk(visit func(path string, node *load.Node)) {
	seen := map[*load.Node]bool{}
	var walk func(path string, node *load.Node)
	walk = func(path string, node *load.Node) {
		if seen[node] {
			return
		}
		seen[node] = true
		visit(path, node)
		for _, entry := range node.Entries {
			walk(path+"."+entry.Key, entry.Value)
		}
		for _, item := range node.Items {
			walk(path, item)
		}
	}
	walk("", d.root)
}

func (d *draft) tableNames() []string { return slices.Sorted(maps.Keys(d.tables)) }

func (d *draft) cells() (cells []cell) {
	d.walk(func(path string, node *load.Node) {
		if node.Kind == load.Scalar {
			cells = append(cells, cell{path, &node.Text})
		}
	})
	for _, name := range d.tableNames() {
		for _, row := range d.tables[name][1:] {
			for column := range row {
				cells = append(cells, cell{name + "." + d.tables[name][0][column], &row[column]})
			}
		}
	}
	return cells
}

func (d *draft) written(t *testing.T) files {
	t.Helper()
	f := d.inJSON(d.root, nil)
	for name, rows := range d.tables {
		var table strings.Builder
		if err := csv.NewWriter(&table).WriteAll(rows); err != nil {
			t.Fatal(err)
		}
		f[name] = table.String()
	}
	return f
}
