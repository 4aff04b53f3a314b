package engine

import (
	"regexp"
	"slices"
	"time"

	"mcf/engine/internal/pack"
	"mcf/engine/internal/scaffold"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// Template returns a dossier for this pack and date in which every other field is blank, under a comment that explains it.
func (p *Pack) Template(date time.Time, lang report.Lang) []byte {
	return scaffold.Template(p.rules.ID, p.rules.TemplateOmits, p.rules.Extra, date, lang)
}

// JSONSchema returns a draft-07 schema for editors, of a "dossier", "installation", "inspection", "review" or "rule".
func (p *Pack) JSONSchema(of string, lang report.Lang) ([]byte, error) {
	definitions := map[string]string{"dossier": "Dossier", "installation": "Installation", "inspection": "Inspection", "review": "Review", "rule": "Rule"}
	if definitions[of] == "" {
		return nil, refusal(report.Position{}, text.Format("no hay un esquema de %s", "there is no schema of %s", text.Quote(of)), lang)
	}
	return scaffold.JSONSchema(schema.Embedded().Object(definitions[of]), p.rules.Extra, lang)
}

const idWord = `[a-z0-9]+(-[a-z0-9]+)*`

// NewPack returns the pack.cue of a pack that extends a built-in one and changes nothing yet.
func NewPack(id, extends string, lang report.Lang) ([]byte, error) {
	if _, err := pack.BuiltIn(extends); err != nil {
		return nil, refusal(report.Position{}, err, lang)
	}
	if !regexp.MustCompile("^"+idWord+"$").MatchString(id) || slices.Contains(pack.BuiltInIDs(), id) {
		return nil, refusal(report.Position{}, text.Format("%s no sirve como id: use minúsculas, dígitos y guiones, y no el de un paquete incluido",
			"%s will not do as an id: use lower case, digits and hyphens, and not that of a built-in pack", text.Quote(id)), lang)
	}
	return scaffold.Pack(id, extends, lang), nil
}

// NewRule returns the file of a new rule, or of an amendment if the pack already has a rule of that id.
func (p *Pack) NewRule(id string, lang report.Lang) ([]byte, error) {
	if !regexp.MustCompile("^" + idWord + "/" + idWord + "$").MatchString(id) {
		return nil, refusal(report.Position{}, text.Format("el id de una regla se escribe tema/nombre, en minúsculas, y no %s",
			"a rule's id is written topic/name, in lower case, not %s", text.Quote(id)), lang)
	}
	if p.rules.Rule(id) == nil {
		return scaffold.Rule(id, lang), nil
	}
	full, err := loadFolder(p.folder, pack.Full, lang)
	if err != nil {
		return nil, err
	}
	return scaffold.Amendment(full.rules.Rule(id), lang), nil
}
