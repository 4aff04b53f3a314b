package terminal

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"mcf/engine/report"
	"mcf/internal/digest"
)

// SeriesFile writes what a file of measurements holds. Of several series it tabulates all, and unless all is set shows only the greatest in full.
func (w *Writer) SeriesFile(f *report.SeriesFile, all bool) {
	zone := w.lang.Pick("las horas quedan como están escritas", "times stand as written")
	if f.TimeZone != "" {
		zone = w.lang.Pick("horas en ", "times in ") + f.TimeZone
	}
	w.para(bold, 0, fmt.Sprintf(w.lang.Pick("%s · series: %d · valores en %s · %s", "%s · series: %d · values in %s · %s"), f.File, len(f.Series), f.Unit, zone))
	for _, note := range f.Notes {
		w.para(yellow, 2, digest.Sentences(note))
	}
	inFull := f.Series
	if len(f.Series) > 1 {
		w.overview(f.Series)
		if !all {
			inFull = []report.Series{slices.MaxFunc(f.Series, func(a, b report.Series) int { return cmp.Compare(peakOf(a), peakOf(b)) })}
			w.para(dim, 4, w.lang.Pick("Sigue la serie del mayor valor; --select elige otra, y --all muestra todas.", "The series with the greatest value follows; --select picks another, and --all shows each."))
		}
	}
	for _, s := range inFull {
		w.series(s, all)
	}
	w.heading(bold, w.lang.Pick("Para pegar en la campaña o el registro, con el archivo junto a la memoria", "To paste into the campaign or record, with the file beside the dossier"))
	for line := range strings.Lines(f.Block) {
		w.Line(strings.TrimSuffix(line, "\n"))
	}
}

func peakOf(s report.Series) float64 {
	if s.SeriesStatistics == nil {
		return -math.MaxFloat64
	}
	return s.Max
}

func (w *Writer) overview(all []report.Series) {
	w.Line("")
	rows := [][]string{w.columns("serie|válidos|días|intervalo|mayor salto|media|máximo|vacíos|otros defectos", "series|valid|days|interval|longest step|mean|max|gaps|other flaws")}
	for _, s := range all {
		row := []string{fmt.Sprintf("%.34s", s.Name), strconv.Itoa(s.Valid), "", "", "", "", "", "", ""}
		if q := s.Quality; q != nil {
			row = append(row[:2], w.decimal(float64(s.Covered)/86400, 1), w.duration(s.Interval), w.duration(s.LongestGap), w.figure(s.Mean), w.figure(s.Max),
				strconv.Itoa(q.Gaps.Count), strconv.Itoa(q.Duplicates.Count+q.Spikes.Count+q.Stuck.Count+q.Impossible.Count))
		}
		rows = append(rows, row)
	}
	w.table(rows, false)
}

func (w *Writer) series(s report.Series, all bool) {
	w.heading(bold, s.Name)
	order := map[string]string{
		"descending": w.lang.Pick(", de la última a la primera", ", newest first"), "unordered": w.lang.Pick(", desordenadas", ", out of order"),
	}[s.Rows.Order]
	w.para(plain, 2, fmt.Sprintf(w.lang.Pick("Filas: %d, del %s al %s%s.", "Rows: %d, from %s to %s%s."), s.Rows.Count, when(s.Rows.First), when(s.Rows.Last), order))
	if s.SeriesStatistics == nil {
		w.para(yellow, 2, w.lang.Pick("Ninguna tiene un dato válido.", "None has a valid sample."))
		return
	}
	w.para(plain, 2, fmt.Sprintf(w.lang.Pick("Datos válidos: %d, del %s al %s, cada %s: %s de datos.", "Valid samples: %d, from %s to %s, every %s: %s of data."),
		s.Valid, when(s.First), when(s.Last), w.duration(s.Interval), w.duration(s.Covered)))
	w.para(plain, 2, fmt.Sprintf(w.lang.Pick("Máximo: %s, el %s.", "Maximum: %s, at %s."), w.figure(s.Max), when(s.MaxTime)))
	w.table([][]string{
		w.columns("mínimo|media|desviación|mediana|95 %|99 %", "min|mean|deviation|median|95 %|99 %"),
		{w.figure(s.Min), w.figure(s.Mean), w.figure(s.Deviation), w.figure(s.Median), w.figure(s.P95), w.figure(s.P99)},
	}, false)
	w.quality(s.Quality, all)
	w.rose(s.Rose)
	w.spectrum(s.Spectrum)
	if c := s.Correlation; c != nil {
		w.Line("")
		w.para(plain, 2, fmt.Sprintf(w.lang.Pick(
			"Correlación con %s, en %d pares: r = %s, con pendiente %s e intercepto %s. La mayor es r = %s, con un retardo de %s h.",
			"Correlation with %s, over %d pairs: r = %s, with a slope of %s and an intercept of %s. The strongest is r = %s, at a lag of %s h."),
			c.With, c.Pairs, w.decimal(c.R, 3), w.figure(c.Slope), w.figure(c.Intercept), w.decimal(c.RAtLag, 3), w.decimal(float64(c.Lag)/3600, 0)))
	}
	for _, e := range s.Extremes {
		w.extremes(e)
	}
}

func (w *Writer) quality(q *report.SeriesQuality, all bool) {
	w.Line("")
	names := w.columns("Vacíos|Horas repetidas|Peaks aislados|Valores pegados|Valores imposibles", "Gaps|Repeated times|Spikes|Stuck values|Impossible values")
	clean := true
	for i, flaws := range []report.Flaws{q.Gaps, q.Duplicates, q.Spikes, q.Stuck, q.Impossible} {
		if flaws.Count == 0 {
			continue
		}
		clean = false
		w.para(yellow, 2, fmt.Sprintf("%s: %d", names[i], flaws.Count))
		for _, flaw := range head(flaws.Listed, all) {
			line := when(flaw.Start)
			if flaw.End != flaw.Start {
				line += " → " + when(flaw.End)
			}
			if flaw.Value != nil {
				line += ": " + w.figure(*flaw.Value)
			}
			w.para(plain, 4, line)
		}
	}
	if clean {
		w.para(green, 2, w.lang.Pick("Sin vacíos, horas repetidas, peaks aislados ni valores pegados.", "No gaps, repeated times, spikes or stuck values."))
	} else {
		w.para(dim, 2, w.lang.Pick("Ningún dato se descartó por esto.", "No sample was dropped for these."))
	}
}

func (w *Writer) rose(r *report.Rose) {
	if r == nil {
		return
	}
	total := r.Undirected
	for _, sector := range r.Sectors {
		for _, count := range sector.Counts {
			total += count
		}
	}
	w.Line("")
	w.para(bold, 2, w.lang.Pick("Frecuencia, en %, por dirección de procedencia", "Frequency, in %, by the direction that it comes from"))
	rows := [][]string{w.columns("|N|NE|E|SE|S|SO|O|NO", "|N|NE|E|SE|S|SW|W|NW")}
	for band := range r.Sectors[0].Counts {
		row := []string{w.round(float64(band)*r.BandWidth) + " – " + w.round(float64(band+1)*r.BandWidth)}
		for _, sector := range r.Sectors {
			if row = append(row, "·"); sector.Counts[band] > 0 {
				row[len(row)-1] = w.decimal(100*float64(sector.Counts[band])/float64(total), 2)
			}
		}
		rows = append(rows, row)
	}
	maxima := []string{w.lang.Pick("máximo", "max")}
	for _, sector := range r.Sectors {
		maxima = append(maxima, w.figure(sector.Max))
	}
	w.table(append(rows, maxima), false)
	if r.Undirected > 0 {
		w.para(dim, 4, fmt.Sprintf(w.lang.Pick("Datos sin dirección: %d.", "Samples with no direction: %d."), r.Undirected))
	}
}

func (w *Writer) spectrum(s *report.Spectrum) {
	if s == nil || len(s.Peaks) == 0 {
		return
	}
	said := w.lang.Pick("Períodos dominantes, con su parte de la varianza", "Leading periods, with their share of the variance")
	if s.Axis != nil {
		said += fmt.Sprintf(w.lang.Pick(", en el eje de %s°", ", along the axis of %s°"), w.decimal(*s.Axis, 0))
	}
	var peaks []string
	for _, peak := range s.Peaks {
		peaks = append(peaks, w.duration(int64(peak.Period))+" ("+w.decimal(100*peak.Share, 0)+" %)")
	}
	w.Line("")
	w.para(plain, 2, said+": "+strings.Join(peaks, "; ")+".")
}

func (w *Writer) extremes(e report.Extremes) {
	w.Line("")
	title := fmt.Sprintf(w.lang.Pick("Valores de retorno, de %d máximos anuales", "Return values, from %d annual maxima"), len(e.Values))
	if e.Threshold != nil {
		title = fmt.Sprintf(w.lang.Pick("Valores de retorno, de %d temporales sobre %s en %s años", "Return values, from %d storms above %s in %s years"),
			len(e.Values), w.round(*e.Threshold), w.decimal(e.Years, 1))
	}
	w.para(bold, 2, title+w.lang.Pick(" (el mejor ajuste primero; confianza de 95 %)", " (the best fit first; 95 % confidence)"))
	var rows [][]string
	for _, fit := range e.Fits {
		if fit.Fitted == nil {
			continue
		}
		header, row := []string{"", "AIC", "R²"}, []string{fit.Distribution, "·", w.decimal(fit.R2, 3)}
		if fit.AIC != nil {
			row[1] = w.decimal(*fit.AIC, 1)
		}
		for _, years := range slices.SortedFunc(maps.Keys(fit.Levels), func(a, b string) int { return cmp.Compare(fit.Levels[a], fit.Levels[b]) }) {
			header = append(header, years+w.lang.Pick(" años", " years"))
			row = append(row, w.figure(fit.Levels[years])+" ("+w.figure(fit.Lower[years])+"–"+w.figure(fit.Upper[years])+")")
		}
		if rows == nil {
			rows = append(rows, header)
		}
		rows = append(rows, row)
	}
	w.table(rows, false)
	for _, fit := range e.Fits {
		if fit.Refused != "" {
			w.para(yellow, 4, digest.Sentences(fit.Distribution+": "+fit.Refused))
		}
	}
	var years []string
	for _, item := range e.LeftOut {
		years = append(years, item.Time[:len("2006")])
	}
	if years != nil {
		w.para(dim, 4, w.lang.Pick("Años excluidos por tener menos de 80 % de sus datos: ", "Years left out for having under 80 % of their data: ")+strings.Join(years, ", ")+".")
	}
}
