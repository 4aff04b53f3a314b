package engine

import (
	"bytes"
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v4"

	"mcf/engine/report"
)

// editorOf holds YAML against one of a pack's schemas, as an editor would.
func editorOf(t *testing.T, packID, of string) func(document string) error {
	t.Helper()
	fatal := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	pack, err := LoadPack(packID, report.English)
	fatal(err)
	source, err := pack.JSONSchema(of, report.English)
	fatal(err)
	parsed, err := jsonschema.UnmarshalJSON(bytes.NewReader(source))
	fatal(err)
	compiler := jsonschema.NewCompiler()
	fatal(compiler.AddResource("schema.json", parsed))
	schema, err := compiler.Compile("schema.json")
	fatal(err)
	return func(document string) error {
		var tree any
		fatal(yaml.Unmarshal([]byte(document), &tree))
		asJSON, err := json.Marshal(tree)
		fatal(err)
		fatal(json.Unmarshal(asJSON, &tree))
		return schema.Validate(tree)
	}
}

func TestJSONSchemaAcceptsGoodFiles(t *testing.T) {
	for of, patterns := range map[string]string{
		"dossier": "fixtures/*/dossier.yaml rules/*/samples/*/dossier.yaml", "installation": "fixtures/*/installation*.yaml",
		"inspection": "fixtures/*/inspection*.yaml", "review": "engine/testdata/format-1/review.yaml", "rule": "rules/mbm-2019/[lps][ehi]*/*.yaml",
	} {
		edit := editorOf(t, DefaultPack, of)
		for pattern := range strings.FieldsSeq(patterns) {
			names, _ := fs.Glob(os.DirFS(".."), pattern)
			if names == nil {
				t.Errorf("there is no %s", pattern)
			}
			for _, name := range names {
				if data, err := os.ReadFile(filepath.Join("..", name)); err != nil || edit(string(data)) != nil {
					t.Errorf("%s: %.600v %v", name, edit(string(data)), err)
				}
			}
		}
	}
	for _, id := range []string{DefaultPack, "mbm-2019", "cl-1821"} {
		if pack, err := LoadPack(id, report.English); err != nil {
			t.Error(err)
		} else if err := editorOf(t, id, "dossier")(string(pack.Template(time.Time{}, report.Spanish))); err != nil {
			t.Errorf("the template of %s: %.600v", id, err)
		}
	}
}

func TestJSONSchemaRejectsWhatCheckDoes(t *testing.T) {
	const good = `format: 1
pack: cl-2018
date: 2024-07-31
made_up: true
components:
  - {id: c, kind: chain, diameter: 32 mm, breaking_load: "35,8 t | 351 kN"}
conditions:
  - {id: storm, from: SW}
analysis: {method: static, factors: {analysis: 1.6}}
`
	edit, dossier := editorOf(t, DefaultPack, "dossier"), files{"dossier.yaml": good}
	if dossier.check(t); edit(good) != nil {
		t.Fatal(edit(good))
	}
	for _, change := range [][2]string{
		{"format: 1", "format: 2"}, {"pack: cl-2018\n", ""}, {"2024-07-31", "yesterday"}, {"true", "perhaps"}, {"components", "componants"},
		{"id: c, ", ""}, {"chain", "string"}, {"diameter", "volume"}, {"32 mm", "32"}, {"32 mm", "32 kg"}, {"32 mm", "-32 mm"}, {"351 kN", "351 kg"},
		{"SW", "400"}, {"static", "guess"}, {"1.6", "-1.6"}, {"1.6", "[1.6]"}, {"  - {id: storm, from: SW}", "  id: storm"},
	} {
		bad := dossier.edited(t, "dossier.yaml", change[0], change[1])
		if bad.problems(t); edit(bad["dossier.yaml"]) == nil {
			t.Errorf("the schema accepts %q for %q", change[1], change[0])
		}
	}
}
