package engine

import (
	"encoding/json"
	"reflect"
	"slices"
	"time"

	"mcf/engine/internal/load"
	"mcf/engine/internal/registry"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// Calculation describes one of the calculations that rules are built on. The
// ending of a key gives its unit; "lines[].slope_deg" is a key of each item of
// a list, and a key that ends in "?" may be left out.
type Calculation struct {
	Name    string   `json:"name"`
	Summary string   `json:"summary"`
	Inputs  []string `json:"inputs"`
	Outputs []string `json:"outputs"`
}

// Calculations lists the calculations, by name.
func Calculations(lang report.Lang) []Calculation {
	var all []Calculation
	for _, c := range registry.All() {
		all = append(all, Calculation{Name: c.Name, Summary: c.Summary.In(lang), Inputs: keyPaths(c.In, ""), Outputs: keyPaths(c.Out, "")})
	}
	return all
}

func keyPaths(t reflect.Type, path string) []string {
	switch {
	case t.Kind() == reflect.Pointer:
		return keyPaths(t.Elem(), path)
	case t.Kind() == reflect.Slice || t.Kind() == reflect.Array:
		return keyPaths(t.Elem(), path+"[]")
	case t.Kind() != reflect.Struct || t == reflect.TypeFor[time.Time]():
		return []string{path}
	case path != "":
		path += "."
	}
	var paths []string
	for _, key := range registry.Keys(t) {
		inner := keyPaths(key.Field.Type, path+key.Name)
		if key.Optional && len(inner) == 1 {
			inner[0] += "?"
		}
		paths = append(paths, inner...)
	}
	return paths
}

// Calculate runs a calculation on a JSON object, or on each of an array of
// them, and returns its results in the same form. Messages name the input as the file.
func Calculate(name string, input []byte, file string, lang report.Lang) (json.RawMessage, error) {
	all := registry.All()
	i := slices.IndexFunc(all, func(c registry.Calculation) bool { return c.Name == name })
	if i < 0 {
		names := make([]string, len(all))
		for i, c := range all {
			names[i] = c.Name
		}
		return nil, refusal(report.Position{}, text.Format("no hay un cálculo %s", "there is no calculation %s", text.Quote(name)).Then(text.Suggest(name, names)), lang)
	}
	input, err := load.DecodeText(input)
	if err != nil {
		return nil, refusal(report.Position{File: file}, err, lang)
	}
	var problems text.Problems
	root := load.JSON(input, file, &problems)
	switch {
	case root == nil:
		return nil, problems.Err(lang)
	case root.Kind != load.Sequence:
		return calculateOne(all[i], root, &problems), problems.Err(lang)
	case load.Cases.Passed(len(root.Items)):
		return nil, refusal(root.At, load.Cases.Refusal(), lang)
	}
	results := make([]json.RawMessage, len(root.Items))
	for n, item := range root.Items {
		if results[n] = calculateOne(all[i], item, &problems); load.Mistakes.Passed(len(problems)) {
			problems.Add(item.At, load.Mistakes.Refusal())
			break
		}
	}
	if err := problems.Err(lang); err != nil {
		return nil, err
	}
	return json.Marshal(results)
}

func calculateOne(c registry.Calculation, input *load.Node, problems *text.Problems) json.RawMessage {
	before, in := len(*problems), reflect.New(c.In).Elem()
	if registry.Decode(in, input, c.Name, problems); len(*problems) > before {
		return nil
	}
	out, err := c.Call(in)
	if err != nil {
		problems.AddError(input.At, err)
		return nil
	}
	result, err := json.Marshal(out.Interface())
	if err != nil {
		problems.Add(input.At, text.New("con estos datos el resultado no es un número finito", "with this input the result is not a finite number"))
	}
	return result
}
