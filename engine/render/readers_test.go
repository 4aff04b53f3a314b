package render

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"encoding/xml"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/joshdk/go-junit"
	"github.com/owenrumney/go-sarif/v3/pkg/report/v210/sarif"
	"github.com/santhosh-tekuri/jsonschema/v6"
	"github.com/xuri/excelize/v2"
	"golang.org/x/net/html"

	"mcf/engine/report"
)

func must[T any](result T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
}

func written(t *testing.T, r *report.Report, format Format) []byte {
	t.Helper()
	var out bytes.Buffer
	if err := Write(&out, r, format); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

var (
	pdfStream = regexp.MustCompile(`(?s)>>\s*stream\n(.*?)\nendstream`)
	pdfString = regexp.MustCompile(`(?s)Td \(((?:[^\\()]|\\.)*)\) ?Tj`)
)

// pdfPages gives the words of each page, in the order in which they were set.
func pdfPages(t *testing.T, file []byte) (pages []string) {
	t.Helper()
	for _, stream := range pdfStream.FindAllSubmatch(file, -1) {
		inflater, err := zlib.NewReader(bytes.NewReader(stream[1]))
		if err != nil {
			continue // a font's map
		}
		var page []string
		for _, set := range pdfString.FindAllSubmatch(must(io.ReadAll(inflater))(t), -1) {
			raw, units := []byte(strings.NewReplacer(`\\`, `\`, `\(`, "(", `\)`, ")", `\r`, "\r").Replace(string(set[1]))), []uint16{}
			for ; len(raw) >= 2; raw = raw[2:] {
				units = append(units, binary.BigEndian.Uint16(raw))
			}
			page = append(page, strings.Fields(string(utf16.Decode(units)))...)
		}
		if page != nil {
			pages = append(pages, strings.Join(page, " "))
		}
	}
	return pages
}

// htmlText gives what a page says, and how many elements and attributes of each name it has.
func htmlText(t *testing.T, file []byte) (text string, names map[string]int) {
	t.Helper()
	var words []string
	names = map[string]int{}
	for node := range must(html.Parse(bytes.NewReader(file)))(t).Descendants() {
		if node.Type == html.ElementNode {
			names[node.Data]++
		} else if node.Type == html.TextNode && node.Parent.Data != "script" && node.Parent.Data != "style" {
			words = append(words, strings.Fields(node.Data)...)
		}
		for _, attribute := range node.Attr {
			if names["@"+attribute.Key]++; attribute.Key == "href" && !strings.HasPrefix(attribute.Val, "#") {
				t.Errorf("a link leads to %s", attribute.Val)
			}
		}
	}
	return strings.Join(words, " "), names
}

// xlsxRows also demands that no cell is a formula.
func xlsxRows(t *testing.T, file []byte) (sheets [][][]string) {
	t.Helper()
	book := must(excelize.OpenReader(bytes.NewReader(file)))(t)
	for _, sheet := range book.GetSheetList() {
		rows := must(book.GetRows(sheet))(t)
		for y, row := range rows {
			for x := range row {
				if formula := must(book.GetCellFormula(sheet, must(excelize.CoordinatesToCellName(x+1, y+1))(t)))(t); formula != "" {
					t.Errorf("a cell is the formula %s", formula)
				}
			}
		}
		sheets = append(sheets, rows)
	}
	return sheets
}

// validSARIF holds the bytes against the schema of OASIS. The library carries it, but validates only its own rewriting of them.
func validSARIF(t *testing.T, file []byte) *sarif.Report {
	t.Helper()
	folder := must(exec.CommandContext(t.Context(), "go", "list", "-f", "{{.Dir}}", reflect.TypeFor[sarif.Report]().PkgPath()).Output())(t)
	source := must(os.ReadFile(filepath.Join(string(bytes.TrimSpace(folder)), "schema.go")))(t)
	compiler := jsonschema.NewCompiler()
	if err := compiler.AddResource("sarif.json", must(jsonschema.UnmarshalJSON(bytes.NewReader(bytes.Split(source, []byte("`"))[1])))(t)); err != nil {
		t.Fatal(err)
	}
	if err := must(compiler.Compile("sarif.json"))(t).Validate(must(jsonschema.UnmarshalJSON(bytes.NewReader(file)))(t)); err != nil {
		t.Fatalf("%.500s", err)
	}
	return must(sarif.FromBytes(file))(t)
}

// junitElements has what Jenkins's schema of JUnit allows: each element's parent, and its attributes.
var junitElements = map[string]struct{ parent, required, optional string }{
	"testsuites": {"", "", "name"}, "testsuite": {"testsuites", "name tests failures errors", "skipped time"},
	"testcase": {"testsuite", "name", "classname time"}, "system-out": {"testcase", "", ""},
	"failure": {"testcase", "", "type message"}, "error": {"testcase", "", "type message"}, "skipped": {"testcase", "", "type message"},
}

func validJUnit(t *testing.T, file []byte) []junit.Suite {
	t.Helper()
	decoder, open := xml.NewDecoder(bytes.NewReader(file)), []string{""}
	for decoder.InputOffset() < int64(len(file)) {
		switch token := must(decoder.Token())(t).(type) {
		case xml.StartElement:
			rule, known := junitElements[token.Name.Local]
			lacking := strings.Fields(rule.required)
			for _, attribute := range token.Attr {
				known = known && slices.Contains(strings.Fields(rule.required+" "+rule.optional), attribute.Name.Local)
				lacking = slices.DeleteFunc(lacking, func(name string) bool { return name == attribute.Name.Local })
			}
			if !known || len(lacking) > 0 || rule.parent != open[len(open)-1] {
				t.Fatalf("JUnit has no %v within %v", token, open)
			}
			open = append(open, token.Name.Local)
		case xml.EndElement:
			open = open[:len(open)-1]
		}
	}
	return must(junit.Ingest(file))(t)
}
