package render

import (
	"cmp"
	"io"
	"net/url"
	"path/filepath"
	"strings"

	"mcf/engine/report"
	"mcf/internal/digest"
)

var sarifBatch = batchFormat{
	opening:   `{"$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json", "version": "2.1.0", "runs": [` + "\n",
	separator: ",\n", closing: "]}\n", report: writeSARIFRun, refusal: refuseInSARIF,
}

type sarifRun struct {
	Tool struct {
		Driver sarifDriver `json:"driver"`
	} `json:"tool"`
	Language    report.Lang       `json:"language,omitempty"`
	ColumnKind  string            `json:"columnKind"`
	Invocations []sarifInvocation `json:"invocations"`
	Results     []sarifResult     `json:"results"`
	Properties  map[string]string `json:"properties,omitempty"`
}

type sarifInvocation struct {
	Successful bool `json:"executionSuccessful"`
}

type sarifDriver struct {
	Name    string      `json:"name"`
	Version string      `json:"version,omitempty"`
	Rules   []sarifRule `json:"rules"`
}

type sarifRule struct {
	ID    string    `json:"id"`
	Short sarifText `json:"shortDescription"`
	Full  sarifText `json:"fullDescription"`
}

type sarifText struct {
	Text string `json:"text"`
}

type sarifResult struct {
	RuleID       string            `json:"ruleId"`
	RuleIndex    int               `json:"ruleIndex"`
	Kind         string            `json:"kind"`
	Level        string            `json:"level"`
	Message      sarifText         `json:"message"`
	Locations    []sarifLocation   `json:"locations"`
	Fingerprints map[string]string `json:"partialFingerprints,omitempty"`
	Properties   map[string]string `json:"properties,omitempty"`
}

type sarifLocation struct {
	Physical struct {
		Artifact struct {
			URI string `json:"uri"`
		} `json:"artifactLocation"`
		Region *sarifRegion `json:"region,omitempty"`
	} `json:"physicalLocation"`
}

type sarifRegion struct {
	Line   int `json:"startLine"`
	Column int `json:"startColumn,omitempty"`
}

func newSARIFRun(successful bool) *sarifRun {
	run := &sarifRun{ColumnKind: "unicodeCodePoints", Invocations: []sarifInvocation{{successful}}, Results: []sarifResult{}}
	run.Tool.Driver = sarifDriver{Name: "mcf", Rules: []sarifRule{}}
	return run
}

// add relies on each rule's results coming together.
func (run *sarifRun) add(rule sarifRule, result sarifResult) {
	rules := &run.Tool.Driver.Rules
	if len(*rules) == 0 || (*rules)[len(*rules)-1].ID != rule.ID {
		*rules = append(*rules, rule)
	}
	result.RuleID, result.RuleIndex = rule.ID, len(*rules)-1
	run.Results = append(run.Results, result)
}

func writeSARIFRun(out io.Writer, r *report.Report) error {
	run := newSARIFRun(r.Verdict != report.VerdictError)
	run.Language, run.Tool.Driver.Version = r.Lang, r.Program
	run.Properties = map[string]string{
		"verdict": string(r.Verdict), "dossier": r.Dossier.File, "stage": r.Stage, "asOf": r.AsOf, "pack": r.Pack.ID, "packHash": r.Pack.Hash,
		"caveats": digest.Sentences(append([]string{r.Pack.Notice}, digest.Caveats(r)...)...),
	}
	for _, f := range r.Findings {
		if !f.Status.WorseThan(report.Pass) {
			continue
		}
		result := sarifResult{
			Kind: "fail", Level: "error", Message: sarifMessage(sentenceOf(&f, r.Lang)), Locations: sarifPlace(f.Position),
			Fingerprints: map[string]string{"subject/v1": f.Rule + " " + f.Subject}, Properties: map[string]string{"status": string(f.Status), "subject": f.Subject},
		}
		switch f.Status {
		case report.Warn:
			result.Level = "warning"
		case report.Review:
			result.Kind, result.Level = "review", "none"
		}
		summary := ""
		if r.Annex != nil {
			summary = r.Annex.Rules[f.Rule].Summary
		}
		run.add(sarifRule{f.Rule, sarifMessage(f.Title), sarifMessage(digest.Sentences(summary, f.Citation))}, result)
	}
	return digest.JSON(out, run)
}

func refuseInSARIF(out io.Writer, file string, problems []report.Problem) error {
	run, title := newSARIFRun(false), sarifText{"The dossier cannot be read"}
	for _, p := range problems {
		p.Position.File = cmp.Or(p.Position.File, file)
		run.add(sarifRule{"input", title, title}, sarifResult{Kind: "fail", Level: "error", Message: sarifMessage(p.Message), Locations: sarifPlace(p.Position)})
	}
	return digest.JSON(out, run)
}

// sentenceOf says all of a finding but its formula.
func sentenceOf(f *report.Finding, lang report.Lang) string {
	about := strings.TrimSuffix(f.Title+", "+cmp.Or(f.Label, f.Subject), ", ")
	return about + " (" + digest.Status(f.Status, lang) + "): " + digest.Sentences(f.Message, f.Remedy, f.Citation)
}

// Even a plain SARIF message has placeholders, {0}, and links, [text](target).
var (
	sarifPlaceholders = strings.NewReplacer("{", "{{", "}", "}}")
	sarifLinks        = strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`)
)

func sarifMessage(s string) sarifText {
	if s = sarifPlaceholders.Replace(digest.Plain(s)); strings.Contains(s, "](") {
		s = sarifLinks.Replace(s)
	}
	return sarifText{s}
}

func sarifPlace(p report.Position) []sarifLocation {
	var at sarifLocation
	uri := url.URL{Path: filepath.ToSlash(p.File)}
	if i := strings.Index(strings.ToLower(uri.Path), ".xlsx#"); i >= 0 {
		uri.Path = uri.Path[:i+len(".xlsx")]
	}
	if filepath.IsAbs(p.File) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	if at.Physical.Artifact.URI = uri.String(); p.Line > 0 {
		at.Physical.Region = &sarifRegion{p.Line, p.Column}
	}
	return []sarifLocation{at}
}
