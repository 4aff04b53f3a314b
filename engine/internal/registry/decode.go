package registry

import (
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"mcf/calc"
	"mcf/calc/extremes"
	"mcf/calc/mooring"
	"mcf/engine/internal/load"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/text"
)

// Decode fills a value from a document, and notes every key that is unknown, absent or of the wrong kind.
func Decode(into reflect.Value, node *load.Node, name string, problems *text.Problems) {
	if load.Mistakes.Passed(len(*problems)) {
		return
	}
	expected := func(es, en string) {
		problems.Add(node.At, text.Format("%s: se espera %s", "%s: %s is expected", name, text.New(es, en)))
	}
	switch target := into.Addr().Interface().(type) {
	case *time.Time:
		date, err := quantity.ParseDate(node.Text)
		if *target = date.Time(); err != nil {
			problems.AddError(node.At, err)
		}
	case *float64:
		var err error
		if *target, err = number(node); err != nil && strings.ContainsAny(node.Text, "0123456789") && !node.Numeric {
			problems.Add(node.At, text.Same(name+": ").Then(text.Of(err)))
		} else if err != nil {
			expected("un número", "a number")
		}
	case **float64:
		*target = new(float64)
		Decode(into.Elem(), node, name, problems)
	case *int:
		x, err := number(node)
		if *target = int(x); err != nil || x != math.Trunc(x) || math.Abs(x) > load.Counted {
			expected("un número entero de hasta "+strconv.Itoa(load.Counted), "a whole number up to "+strconv.Itoa(load.Counted))
		}
	case *bool:
		if *target = text.Fold(node.Text) == "true"; !*target && text.Fold(node.Text) != "false" {
			expected("true o false", "true or false")
		}
	case *string:
		if *target = strings.TrimSpace(node.Text); node.Kind != load.Scalar {
			expected("un texto", "a text")
		}
	default:
		switch {
		case into.Kind() == reflect.Struct && node.Kind == load.Mapping:
			decodeStruct(into, node, problems)
		case into.Kind() == reflect.Struct:
			expected("un objeto", "an object")
		case node.Kind != load.Sequence:
			expected("una lista", "a list")
		default:
			decodeList(into, node, name, problems)
		}
	}
}

// number also takes one in quotes, with either decimal mark.
func number(node *load.Node) (float64, error) {
	if node.Numeric {
		return strconv.ParseFloat(node.Text, 64)
	}
	q, err := quantity.KindNamed("number").Parse(node.Text, quantity.Notation{})
	if err == nil && strings.Contains(node.Text, "%") { // the key gives the unit
		err = text.New("se espera un número, sin unidad", "a number is expected, with no unit")
	}
	return q.SI, err
}

func decodeList(into reflect.Value, node *load.Node, name string, problems *text.Problems) {
	limit := load.Items
	if into.Type().Elem().Kind() == reflect.Float64 {
		limit = load.Numbers
	}
	if limit.Passed(len(node.Items)) {
		problems.Add(node.At, text.Same(name+": ").Then(limit.Refusal()))
		return
	}
	into.Set(reflect.MakeSlice(into.Type(), len(node.Items), len(node.Items)))
	for i, item := range node.Items {
		Decode(into.Index(i), item, name, problems)
	}
}

// choiceKeys hold one of a few words, in lower case and joined by hyphens.
var choiceKeys = []string{"distribution", "method", "spectrum"}

func isJoiner(r rune) bool { return r == ' ' || r == '_' || r == '-' || r == '–' }

func decodeStruct(into reflect.Value, node *load.Node, problems *text.Problems) {
	keys := Keys(into.Type())
	names := make([]string, len(keys))
	for i, key := range keys {
		names[i] = key.Name
	}
	var seen []string
	for _, entry := range node.Entries {
		i := slices.Index(names, entry.Key)
		if i < 0 {
			i = slices.IndexFunc(names, func(name string) bool { return text.Fold(name) == text.Fold(entry.Key) })
		}
		if i >= 0 {
			entry.Key = names[i]
		}
		switch {
		case i < 0:
			problems.Add(entry.At, text.Format("clave desconocida %s", "unknown key %s", text.Quote(entry.Key)).Then(text.Suggest(entry.Key, names)))
			entry.Key, _ = text.Closest(entry.Key, names)
		case slices.Contains(seen, entry.Key):
			problems.Add(entry.At, text.Format("la clave %s está repetida", "the key %s is repeated", text.Quote(entry.Key)))
		default:
			field := into.FieldByIndex(keys[i].Field.Index)
			if Decode(field, entry.Value, entry.Key, problems); field.Kind() == reflect.String && slices.Contains(choiceKeys, entry.Key) {
				field.SetString(strings.Join(strings.FieldsFunc(strings.ToLower(field.String()), isJoiner), "-"))
			}
		}
		seen = append(seen, entry.Key)
	}
	for _, key := range keys {
		if !key.Optional && !slices.Contains(seen, key.Name) {
			problems.Add(node.At, text.Format("falta la clave %s", "the key %s is missing", text.Quote(key.Name)))
		}
	}
}

func checkBounds(v reflect.Value) error {
	if v.Kind() == reflect.Slice {
		for i := range v.Len() {
			if err := checkBounds(v.Index(i)); err != nil {
				return err
			}
		}
	}
	if v.Kind() != reflect.Struct || v.Type() == reflect.TypeFor[time.Time]() {
		return nil
	}
	var domain calc.Domain
	for _, key := range Keys(v.Type()) {
		field := v.FieldByIndex(key.Field.Index)
		switch key.Field.Tag.Get("min") {
		case "0":
			domain.NotNegative(key.Name, field.Convert(reflect.TypeFor[float64]()).Float())
		case "0+":
			domain.Positive(key.Name, field.Convert(reflect.TypeFor[float64]()).Float())
		default:
			if err := checkBounds(field); err != nil {
				return err
			}
		}
	}
	return Translate(domain.Err)
}

// Translate words a calculation's error in both languages.
func Translate(err error) error {
	if refusal, ok := errors.AsType[extremes.Refusal](err); ok {
		return text.New("se rechaza el ajuste: "+refusals[refusal], "the fit is refused: "+refusal.Error())
	}
	if domain, ok := errors.AsType[*calc.DomainError](err); ok {
		return text.Format("%s debe ser %s", "%s must be %s", domain.Argument, domain.Range)
	}
	switch {
	case errors.Is(err, mooring.ErrDrifts):
		return text.New("la estructura queda a la deriva: sus líneas no la sujetan", "the structure drifts away: its lines do not hold it")
	case errors.Is(err, mooring.ErrNotConverged):
		return text.New("el cálculo no converge", "the solver did not converge")
	}
	return err
}

func radians(degrees float64) float64 { return degrees * math.Pi / 180 }

func degrees(radians float64) float64 { return radians * 180 / math.Pi }
