package scaffold

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"mcf/engine/internal/quantity"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// shape is a schema of draft 7, the latest that every editor knows.
type shape struct {
	Schema      string            `json:"$schema,omitempty"`
	Ref         string            `json:"$ref,omitempty"`
	Title       string            `json:"title,omitempty"`
	Description string            `json:"description,omitempty"`
	Type        []string          `json:"type,omitempty"`
	Enum        []json.RawMessage `json:"enum,omitempty"`
	Pattern     string            `json:"pattern,omitempty"`
	// PatternError is what editors show in place of the pattern.
	PatternError     string            `json:"patternErrorMessage,omitempty"`
	Minimum          *float64          `json:"minimum,omitempty"`
	ExclusiveMinimum *float64          `json:"exclusiveMinimum,omitempty"`
	Maximum          *float64          `json:"maximum,omitempty"`
	ExclusiveMaximum *float64          `json:"exclusiveMaximum,omitempty"`
	Items            *shape            `json:"items,omitempty"`
	Required         []string          `json:"required,omitempty"`
	Properties       map[string]*shape `json:"properties,omitempty"`
	Others           json.RawMessage   `json:"additionalProperties,omitempty"`
	AllOf            []*shape          `json:"allOf,omitempty"`
	If               *shape            `json:"if,omitempty"`
	Then             *shape            `json:"then,omitempty"`
	Else             *shape            `json:"else,omitempty"`
	Definitions      map[string]*shape `json:"definitions,omitempty"`
}

type schemaWriter struct {
	lang        report.Lang
	extra       *schema.Type
	definitions map[string]*shape
	names       map[*schema.Type]string
	err         error
}

// JSONSchema describes a document in its usual spelling. Any field may be blank, as it is in the template.
func JSONSchema(t, extra *schema.Type, lang report.Lang) ([]byte, error) {
	w := &schemaWriter{lang: lang, extra: extra, definitions: map[string]*shape{}, names: map[*schema.Type]string{}}
	root := w.object(t)
	root.Schema, root.Title, root.Type, root.Definitions = "http://json-schema.org/draft-07/schema#", "mcf · "+t.Name, []string{"object"}, w.definitions
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", " ")
	if w.err != nil {
		return nil, w.err
	}
	err := encoder.Encode(root)
	return out.Bytes(), err
}

func types(names string) []string { return strings.Fields(names + " null") }

func (w *schemaWriter) object(t *schema.Type) *shape {
	s := &shape{Type: types("object"), Properties: map[string]*shape{}, Others: json.RawMessage("false")}
	if t.Field("that") != nil {
		s.Type = types("object string")
	}
	for _, f := range t.Fields {
		field := w.value(f, f.Type)
		if f.Name == "extra" && len(w.extra.Fields) > 0 {
			field = w.object(w.extra)
			field.Others = nil // another pack may declare them
		} else if field.Ref != "" {
			field = &shape{AllOf: []*shape{field}} // whatever stands beside a $ref is ignored
		}
		field.Description = strings.TrimSpace(f.Help().In(w.lang) + " " + hint(t, f).In(w.lang))
		if s.Properties[f.Name] = field; f.Required {
			s.Required = append(s.Required, f.Name)
		}
	}
	if t.Variants == nil {
		return s
	}
	// Once the kind is written, only its own fields are offered.
	for _, kind := range t.Field("kind").Type.Choices {
		variant := w.object(t.Variants[kind])
		variant.Properties["kind"] = s.Properties["kind"]
		isKind := &shape{Required: []string{"kind"}, Properties: map[string]*shape{"kind": {Enum: []json.RawMessage{json.RawMessage(strconv.Quote(kind))}}}}
		s = &shape{If: isKind, Then: variant, Else: s, Properties: map[string]*shape{"kind": s.Properties["kind"]}}
	}
	return s
}

func (w *schemaWriter) value(f *schema.Field, t *schema.Type) *shape {
	switch t.Kind {
	case schema.Object:
		return w.defined(t)
	case schema.List:
		return w.list(f, t)
	case schema.Map:
		others, err := json.Marshal(w.value(f, t.Elem))
		w.err = errors.Join(w.err, err)
		return &shape{Type: types("object"), Others: others}
	case schema.Number:
		return w.number(t)
	case schema.Bool:
		return &shape{Type: types("boolean string"), Pattern: "^(" + anyCase("true", "false", "yes", "no", "sí", "si") + ")$", PatternError: w.expected(t)}
	case schema.Date, schema.Period:
		return &shape{Type: types("string integer"), Pattern: "[0-9]{4}", PatternError: w.expected(t)}
	case schema.Direction:
		return &shape{Type: types("string number"), Minimum: new(0.0), Maximum: new(360.0), Pattern: `^\s*[0-9NSEWOnsewo]`, PatternError: w.expected(t)}
	case schema.Any:
		return &shape{}
	}
	if t.Choices == nil {
		return &shape{Type: types("string number"), Pattern: t.Pattern()}
	}
	s := &shape{}
	for _, choice := range t.Choices {
		if s.Enum = append(s.Enum, json.RawMessage(strconv.Quote(choice))); json.Valid([]byte(choice)) {
			s.Enum = append(s.Enum, json.RawMessage(choice)) // YAML reads it as a number
		}
	}
	s.Enum = append(s.Enum, json.RawMessage("null"))
	return s
}

func (w *schemaWriter) defined(t *schema.Type) *shape {
	if w.names[t] == "" {
		name := cmp.Or(t.Name, "Object")
		for n := 2; w.definitions[name] != nil; n++ {
			name = cmp.Or(t.Name, "Object") + strconv.Itoa(n)
		}
		w.names[t], w.definitions[name] = name, &shape{}
		w.definitions[name] = w.object(t)
	}
	return &shape{Ref: "#/definitions/" + w.names[t]}
}

func (w *schemaWriter) list(f *schema.Field, t *schema.Type) *shape {
	s := &shape{Type: types("array"), Items: w.value(f, t.Elem)}
	switch {
	case f.Single:
		return &shape{If: &shape{Type: []string{"array"}}, Then: s, Else: s.Items}
	case f.Table:
		s.Type, s.Pattern = types("array string"), `\.(`+anyCase("csv", "tsv", "txt", "xlsx")+`)(#.*)?$`
		s.PatternError = w.lang.Pick("se espera una lista, o el nombre de un archivo CSV o XLSX", "a list is expected, or the name of a CSV or XLSX file")
	}
	return s
}

// number bounds a bare number. Of one with a unit, a pattern can tell only the sign.
func (w *schemaWriter) number(t *schema.Type) *shape {
	bounds := t.Bounds()
	bound := func(operator string) *float64 {
		if limit, ok := bounds[operator]; ok {
			return &limit
		}
		return nil
	}
	sign := "[-+−]?"
	if least := cmp.Or(bound(">"), bound(">=")); least != nil && *least >= 0 {
		sign = `\+?`
	}
	s, unit := &shape{Type: types("string"), PatternError: w.expected(t)}, "("+anyCase(t.Quantity.Spellings()...)+`)\.?`
	if t.Quantity.Dimension == quantity.None {
		s.Type, unit = types("number string"), "%?"
		s.Minimum, s.ExclusiveMinimum, s.Maximum, s.ExclusiveMaximum = bound(">="), bound(">"), bound("<="), bound("<")
	}
	if t.Whole {
		s.Type = types("integer string")
	}
	s.Pattern = `^(\s*` + sign + `[0-9.,¼-¾⅛-⅞][-+0-9.,/eE¼-¾⅛-⅞\s]*` + unit + `\s*(\||$))+$`
	return s
}

func (w *schemaWriter) expected(t *schema.Type) string {
	return text.Format("se espera: %s", "expected: %s", form(t)).In(w.lang)
}

// anyCase spells the case out, since a schema's patterns take no flags.
func anyCase(words ...string) string {
	var pattern strings.Builder
	for i, word := range words {
		if i > 0 {
			pattern.WriteByte('|')
		}
		for _, r := range word {
			if lower, upper := unicode.ToLower(r), unicode.ToUpper(r); r <= unicode.MaxASCII && lower != upper {
				pattern.WriteString("[" + string(lower) + string(upper) + "]")
			} else {
				pattern.WriteString(regexp.QuoteMeta(string(r)))
			}
		}
	}
	return pattern.String()
}
