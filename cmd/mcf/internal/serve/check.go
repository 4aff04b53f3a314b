package serve

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"maps"
	"mime/multipart"
	"net/http"
	"net/textproto"
	"net/url"
	"slices"
	"time"

	"mcf/engine"
	"mcf/engine/render"
	"mcf/engine/report"
)

var mediaTypes = map[render.Format]string{
	render.JSON: "application/json", render.HTML: "text/html; charset=utf-8", render.PDF: "application/pdf",
	render.XLSX:  "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	render.SARIF: "application/sarif+json", render.JUnit: "application/xml",
}

func (s *Server) check(w http.ResponseWriter, r *http.Request, lang report.Lang) error {
	query, err := url.ParseQuery(r.URL.RawQuery)
	if err != nil {
		return badParameter(r.URL.RawQuery, lang)
	}
	options, formats, err := s.readQuery(query, lang)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(r.Context(), s.limits.time)
	defer cancel()
	select {
	case s.turns <- struct{}{}:
		defer func() { <-s.turns }()
	case <-ctx.Done():
		return refusal{http.StatusServiceUnavailable, lang.Pick("hay otras verificaciones en curso", "other checks are under way")}
	}
	upload, err := s.limits.receive(w, r, lang)
	if err != nil {
		return err
	}
	checked, err := upload.check(ctx, query.Get("file"), options)
	if errors.Is(err, context.DeadlineExceeded) {
		return refusal{http.StatusServiceUnavailable, lang.Pick("la verificación tarda demasiado; use mcf check", "the check takes too long; use mcf check")}
	} else if err != nil {
		return err
	}
	return send(w, checked, formats)
}

// readQuery refuses what it does not know, since a misspelt option would give another verdict.
func (s *Server) readQuery(query url.Values, lang report.Lang) (options engine.Options, formats []render.Format, err error) {
	options = engine.Options{Lang: lang, Stage: query.Get("stage"), Readings: query["reading"], NoSweep: query.Get("no_sweep") == "true"}
	for _, name := range slices.Sorted(maps.Keys(query)) {
		for i, given := range query[name] {
			valid := i == 0
			switch name {
			case "file", "pack", "stage":
			case "reading":
				valid = true
			case "lang":
				valid = valid && (lang == report.Spanish || lang == report.English)
			case "no_sweep":
				valid = valid && (given == "true" || given == "false")
			case "as_of":
				options.AsOf, err = time.Parse(time.DateOnly, given)
				valid = valid && err == nil
			case "format":
				format := render.Format(given)
				valid, formats = mediaTypes[format] != "" && !slices.Contains(formats, format), append(formats, format)
			default:
				valid = false
			}
			if !valid {
				return options, nil, badParameter(name+"="+given, lang)
			}
		}
	}
	if formats == nil {
		formats = []render.Format{render.JSON}
	}
	options.Annex = slices.ContainsFunc(formats, render.Format.UsesAnnex)
	options.Pack, err = s.pack(query.Get("pack"), lang)
	return options, formats, err
}

func badParameter(written string, lang report.Lang) error {
	return refusal{http.StatusBadRequest, lang.Pick("parámetro desconocido, repetido o no válido: ", "unknown, repeated or invalid parameter: ") + written}
}

// send gives one format as it is, and several as a form with a part for each.
func send(w http.ResponseWriter, r *report.Report, formats []render.Format) error {
	var body bytes.Buffer
	var err error
	mediaType := mediaTypes[formats[0]]
	if len(formats) == 1 {
		err = render.Write(&body, r, formats[0])
	} else {
		form := multipart.NewWriter(&body)
		mediaType, err = form.FormDataContentType(), writeParts(form, r, formats)
	}
	if err != nil {
		return err
	}
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Mcf-Verdict", string(r.Verdict))
	_, _ = body.WriteTo(w) // the client may be gone
	return nil
}

func writeParts(form *multipart.Writer, r *report.Report, formats []render.Format) error {
	for _, format := range formats {
		part, err := form.CreatePart(textproto.MIMEHeader{
			"Content-Disposition": {multipart.FileContentDisposition(string(format), fmt.Sprint("report.", format))},
			"Content-Type":        {mediaTypes[format]},
		})
		if err != nil {
			return err
		}
		if err := render.Write(part, r, format); err != nil {
			return err
		}
	}
	return form.Close()
}
