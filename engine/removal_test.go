package engine

import (
	"errors"
	"fmt"
	"iter"
	"slices"
	"strings"
	"testing"

	"mcf/engine/internal/load"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// asJSON writes a tree, less one of its nodes.
func asJSON(out *strings.Builder, node, leftOut *load.Node) {
	separator := ""
	write := func(key string, child *load.Node) {
		if child != leftOut {
			out.WriteString(separator + key)
			asJSON(out, child, leftOut)
			separator = ","
		}
	}
	switch node.Kind {
	case load.Mapping:
		out.WriteString("{")
		for _, entry := range node.Entries {
			write(fmt.Sprintf("%q:", entry.Key), entry.Value)
		}
		out.WriteString("}")
	case load.Sequence:
		out.WriteString("[")
		for _, item := range node.Items {
			write("", item)
		}
		out.WriteString("]")
	default:
		fmt.Fprintf(out, "%q", node.Text)
	}
}

// inJSON is the dossier as JSON, less one node of its tree.
func (f files) inJSON(root, leftOut *load.Node) files {
	var out strings.Builder
	asJSON(&out, root, leftOut)
	return f.with("dossier.yaml", "").with("dossier.json", out.String())
}

func (f files) tree() *load.Node {
	return load.YAML([]byte(f["dossier.yaml"]), "dossier.yaml", &text.Problems{})
}

// removals gives the dossier without each field and list item, and each row and column of its tables, in turn.
func (f files) removals() iter.Seq2[string, files] {
	return func(yield func(string, files) bool) {
		root := f.tree()
		var walk func(path string, node *load.Node)
		walk = func(path string, node *load.Node) {
			if node != root {
				yield(path, f.inJSON(root, node))
			}
			for _, entry := range node.Entries {
				walk(path+"."+entry.Key, entry.Value)
			}
			for i, item := range node.Items {
				walk(fmt.Sprintf("%s[%d]", path, i+1), item)
			}
		}
		walk("", root)
		for name, contents := range f {
			if !strings.HasSuffix(name, ".csv") {
				continue
			}
			rows := strings.Fields(strings.ReplaceAll(contents, " (", "("))
			for i := range rows {
				yield(fmt.Sprintf("%s row %d", name, i+1), f.with(name, strings.Join(slices.Delete(slices.Clone(rows), i, i+1), "\n")))
			}
			for column := range strings.Count(rows[0], ",") + 1 {
				var narrower []string
				for _, row := range rows {
					narrower = append(narrower, strings.Join(slices.Delete(strings.Split(row, ","), column, column+1), ","))
				}
				yield(fmt.Sprintf("%s column %d", name, column+1), f.with(name, strings.Join(narrower, "\n")))
			}
		}
	}
}

// faulty is a dossier that fails just one rule.
type faulty struct {
	name, rule, subject string
	dossier             files
}

func faultyDossiers(t *testing.T) []faulty {
	t.Helper()
	static, dynamic := fixture(t, "compliant-static"), readFolder(t, "../rules/common/samples/dynamic")
	return []faulty{
		{"one weak rope", "capacity/utilization", "E1/rope/fouled", static.
			edited(t, "dossier.yaml", "breaking_load: 26.0 t", "breaking_load: 23.0 t").
			edited(t, "checks.csv", "26.0,6.24,0.444", "23.0,6.24,0.502", "26.0,6.24,0.924", "23.0,6.24,1.045", "26.0,1.6,0.312", "23.0,1.6,0.353")},
		{"one short campaign", "current/campaign-duration", "winter", dynamic.
			edited(t, "dossier.yaml", "valid_samples: 5904\n", "valid_samples: 2880\n")},
		{"one light sinker", "leg/sinker-holding", "B1/first", readFolder(t, "../rules/mbm-2019/samples/terminal").
			edited(t, "dossier.yaml", "{id: sinker, kind: deadweight, mass: 62.5 t", "{id: sinker, kind: deadweight, mass: 58 t")},
	}
}

func TestRemovingAnyFieldNeverHidesAFault(t *testing.T) {
	for _, c := range faultyDossiers(t) {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			expect(t, c.dossier.check(t), c.rule, c.subject, report.Fail)
			tried := 0
			for path, dossier := range c.dossier.removals() {
				tried++
				r, err := dossier.try(t, Options{NoSweep: true})
				if _, refused := errors.AsType[*report.InputError](err); refused {
					continue
				}
				if err != nil || (r.Verdict != report.VerdictFail && r.Verdict != report.VerdictIncomplete) {
					t.Errorf("without %s: verdict %s, %v %+v", path, r.Verdict, err, findings(r, "", report.Error))
				}
			}
			if t.Logf("%d removals", tried); tried < 500 {
				t.Errorf("only %d removals were tried", tried)
			}
		})
	}
}
