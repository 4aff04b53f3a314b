package load

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"mcf/engine/internal/text"
)

func holding(name string, data []byte) Folder {
	return Folder{Files: fstest.MapFS{name: {Data: data}}}.Metered()
}

// stored zips names and contents, uncompressed so that the fuzzer can see into them.
func stored(tb testing.TB, pairs ...string) []byte {
	tb.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for pair := range slices.Chunk(pairs, 2) {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: pair[0]})
		if err == nil {
			_, err = entry.Write([]byte(pair[1]))
		}
		if err != nil {
			tb.Skip(err)
		}
	}
	if err := archive.Close(); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

// outline spells out a tree, and fails on one that breaks what its readers rely on.
func outline(t *testing.T, n *Node) string {
	t.Helper()
	if (n.Kind == Scalar) != (strings.TrimSpace(n.Text) != "") {
		t.Fatalf("a node of kind %d has the text %q", n.Kind, n.Text)
	}
	parts := []string{n.Text}
	for _, entry := range n.Entries {
		parts = append(parts, entry.Key, outline(t, entry.Value))
	}
	for _, item := range n.Items {
		parts = append(parts, outline(t, item))
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func fuzzDocument(f *testing.F, name string, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var problems text.Problems
		if root := holding(name, data).Document(name, &problems); (root == nil) == (len(problems) == 0) {
			t.Errorf("got %v with %v", root, problems)
		} else if root != nil {
			outline(t, root)
		}
	})
}

func FuzzYAML(f *testing.F) {
	fuzzDocument(f, "a.yaml", "a: &x {b: 35,8 t, c: [1, ~]}\nd:\n  <<: [*x]\n  e: |\n    text\n", "\ufeffa:\u00a0'b'\r\n---\r\n", "\xff\xfea\x00:\x00 \x001\x00", "? [a]\n: !!null b\n", "a:\n\t- \"\\x\xf1")
}

func FuzzJSON(f *testing.F) {
	fuzzDocument(f, "a.json", `{"a": [1.5e3, true, null, {"B c": "\u00a0"}], "a": ""}`, "\ufeff[1,\u00a02]\r\n", `{"a": 1,5}`, `["a\b`)
}

func FuzzPatch(f *testing.F) {
	const document = "groups: [{id: north, parts: [a, {length: 2 m}]}, ~]\ntitle: x\n"
	for _, path := range []string{"groups[north].parts[2].length", "groups[+]", "title.a[1]", "groups[-1]", "a..b"} {
		f.Add(document, path, "{b: 1}")
	}
	f.Fuzz(func(t *testing.T, document, path, value string) {
		root, with := YAML([]byte(document), "", &text.Problems{}), YAML([]byte(value), "", &text.Problems{})
		if root == nil || with == nil {
			return
		}
		before := outline(t, root)
		if changed, err := root.With(path, with); err == nil {
			outline(t, changed)
		}
		if after := outline(t, root); after != before {
			t.Errorf("the original went from %s to %s", before, after)
		}
	})
}

func readTable(t *testing.T, folder Folder, name string) {
	t.Helper()
	var problems text.Problems
	table := folder.Table(&Node{Kind: Scalar, Text: name}, "lines", func(cell string) bool { return cell == "id" || cell == "depth" }, &problems)
	if (table == nil) == (len(problems) == 0) {
		t.Fatalf("got %v with %v", table, problems)
	}
	for i := 0; table != nil && i < len(table.Rows); i++ {
		if row := (&Node{Kind: Sequence, Items: table.Rows[i]}); row.Blank() {
			t.Errorf("row %d is blank", i)
		} else {
			outline(t, row)
		}
	}
}

func FuzzCSV(f *testing.F) {
	for _, seed := range []string{"id,depth\nL1,\"2,5\"\n", "sep=;\r\nA title\r\n;\r\nid;depth\r\nL\xf1;1 1/4\"\r\n", "id\tdepth\n\"a\nb\"\t\n", "id|depth\n\"open|1\nb|2\n"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) { readTable(t, holding("a.csv", data), "a.csv") })
}

func FuzzXLSX(f *testing.F) {
	f.Add(`<w><workbookPr date1904="1"/><sheet name="Lines" id="a"/></w>`,
		`<w><row r="2"><c r="A2" t="s"><v>0</v></c><c s="1"><v>45000.5</v></c><c t="inlineStr"><is><t>x</t></is></c></row>`+
			`<row><c r="B3" s="0"><f>1</f><v>0.25</v></c><c t="b"><v>1</v></c></row><mergeCell ref="A2:A3"/></w>`,
		`<s><si><r><t>i</t></r><r><t>d_x000D_</t></r></si></s>`,
		`<s><numFmts><numFmt numFmtId="164" formatCode="0.0%;[Red]0"/></numFmts><cellXfs><xf numFmtId="164"/><xf numFmtId="22"/></cellXfs></s>`)
	f.Fuzz(func(t *testing.T, book, sheet, texts, styles string) {
		folder := holding("a.xlsx", stored(t, "_rels/.rels", `<r Type="x/officeDocument" Target="xl/book.xml"/>`,
			"xl/_rels/book.xml.rels", `<r><r Id="a" Target="sheet.xml"/><r Type="x/sharedStrings" Target="/xl/texts.xml"/><r Type="x/styles" Target="styles.xml"/></r>`,
			"xl/book.xml", book, "xl/sheet.xml", sheet, "xl/texts.xml", texts, "xl/styles.xml", styles))
		readTable(t, folder, "a.xlsx")
		_, _ = folder.SheetAsText("a.xlsx", "")
	})
}

func FuzzZIP(f *testing.F) {
	f.Add(stored(f, "site/dossier.yaml", "a: 1", `site\t`+"\xa4.csv", "id", "__MACOSX/x", ""), "Dossier.YAML")
	f.Add(stored(f, "a/", "", "a/b", "1", "c", "2"), `a\..\c`)
	f.Add(stored(f, "../a", "1"), "../a")
	f.Fuzz(func(t *testing.T, data []byte, written string) {
		readTable(t, holding("a.xlsx", data), "a.xlsx")
		folder, err := Unzipped(bytes.NewReader(data), int64(len(data)), "a.zip")
		if err != nil {
			return
		}
		if name, err := folder.Find(written); err == nil && !fs.ValidPath(name) {
			t.Errorf("%q is found as %q", written, name)
		}
		_ = fs.WalkDir(folder.Files, ".", func(name string, _ fs.DirEntry, err error) error {
			_, _ = folder.ReadText(name)
			return err
		})
	})
}
