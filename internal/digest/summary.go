package digest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mcf/engine/report"
)

// Caveats says what, besides the dossier's figures, bears on the verdict.
func Caveats(r *report.Report) (caveats []string) {
	note := func(applies bool, es, en string, details ...any) {
		if applies {
			caveats = append(caveats, fmt.Sprintf(r.Lang.Pick(es, en), details...))
		}
	}
	note(r.Dossier.MadeUp, "Esta memoria declara que sus cifras son ficticias.", "This dossier says that its figures are made up.")
	note(r.Sweep != nil && r.Sweep.Skipped,
		"Se omitió el barrido de direcciones y líneas cortadas (--no-sweep).", "The sweep of headings and cut lines was skipped (--no-sweep).")
	note(r.Stage == "installation",
		"Etapa de instalación. No juzga el diseño, que tiene su propio informe.", "Stage of installation. It does not judge the design, which has its own report.")
	note(r.Stage == "inspection", "Etapa de inspección. No juzga el diseño ni la instalación, que tienen sus propios informes.",
		"Stage of inspection. It does not judge the design or the installation, which have their own reports.")
	note(len(r.Unread) > 0, "La carpeta tiene registros posteriores, que este informe no juzga: %s. Use --stage, o indique el archivo.",
		"The folder has later records, which this report does not judge: %s. Use --stage, or name the file.", strings.Join(r.Unread, ", "))
	if r.Review != nil {
		accepted, rejected, lapsed := countDecisions(r.Findings)
		note(true, "Decisiones del certificador: aceptadas: %d · rechazadas: %d · caducadas: %d · sin efecto: %d",
			"Certifier's decisions: accepted: %d · rejected: %d · lapsed: %d · of no effect: %d", accepted, rejected, lapsed, len(r.Review.Unused))
	}
	note(r.Pack.Provisional, "Paquete provisional: puede hallar faltas, pero no declarar el cumplimiento. Evidencia: %s",
		"A provisional pack: it can find faults, but cannot declare compliance. Evidence: %s", r.Pack.Evidence)
	note(r.Pack.OutOfForce, "El paquete no rige en esa fecha (vigencia: %s – %s), y no puede declarar el cumplimiento.",
		"The pack is not in force on that date (in force: %s – %s), and cannot declare compliance.", cmp.Or(r.Pack.From, "…"), cmp.Or(r.Pack.Until, "…"))
	for _, reading := range r.Readings {
		note(reading.Choice != "", "Elegida con --reading %s=%s: %s", "Chosen by --reading %s=%s: %s", reading.ID, reading.Choice, reading.Reading)
	}
	return caveats
}

func countDecisions(findings []report.Finding) (accepted, rejected, lapsed int) {
	for _, f := range findings {
		switch d := f.Decision; {
		case d == nil:
		case d.Lapsed:
			lapsed++
		case d.Accepted:
			accepted++
		default:
			rejected++
		}
	}
	return accepted, rejected, lapsed
}

// Priorities gives the first few things to mend, and sentences that count the rest. A pack orders its topics by gravity.
func Priorities(r *report.Report) (first []*Cluster, rest []string) {
	const mostListed = 6
	groups := slices.Concat(Groups(r.Findings, report.Error), Groups(r.Findings, report.Fail))
	// An overload that only the sweep found decides no verdict, but must not go unseen.
	groups = append(groups, slices.DeleteFunc(Groups(r.Findings, report.Review), func(g Group) bool { return !g[0].Independent })...)
	for _, group := range groups[:min(len(groups), mostListed)] {
		first = append(first, group[0])
	}
	if others := len(groups) - mostListed; others > 0 {
		rest = append(rest, fmt.Sprintf(r.Lang.Pick("Otras reglas que no se cumplen: %d.", "Other rules that fail: %d."), others))
	}
	if missing := Groups(r.Findings, report.Missing); len(missing) > 0 {
		rest = append(rest, fmt.Sprintf(r.Lang.Pick("Reglas a las que les faltan datos: %d.", "Rules that lack data: %d."), len(missing)))
	}
	return first, rest
}
