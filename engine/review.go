package engine

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mcf/engine/internal/load"
	"mcf/engine/internal/scaffold"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/validate"
	"mcf/engine/internal/value"
	"mcf/engine/report"
)

// Review is a certifier's file of decisions. It is safe for concurrent use.
type Review struct {
	file, hash string
	decisions  []report.Decision
}

// LoadReview reads a review file. Its entries with no decision are left out.
func LoadReview(file string, lang report.Lang) (*Review, error) {
	return readReview(load.Folder{Files: os.DirFS(filepath.Dir(file)), Shown: filepath.Dir(file)}, filepath.Base(file), file, lang)
}

// LoadReviewFS is LoadReview on a file of any file system.
func LoadReviewFS(files fs.FS, file string, lang report.Lang) (*Review, error) {
	return readReview(load.Folder{Files: files, Shown: "."}, file, file, lang)
}

func readReview(folder load.Folder, name, file string, lang report.Lang) (*Review, error) {
	var problems text.Problems
	root := folder.Document(name, &problems)
	if root == nil {
		return nil, problems.Err(lang)
	}
	review := &Review{file: file}
	var err error
	if review.hash, err = folder.Hash(name); err != nil {
		problems.AddError(root.At, err)
	}
	for _, entry := range validate.Read(schema.Embedded().Object("Review"), root, folder, &problems).Root.Objects("decisions") {
		if entry.Text("decision") != "" {
			review.add(entry, &problems)
		}
	}
	if err := problems.Err(lang); err != nil {
		return nil, err
	}
	return review, nil
}

func (rv *Review) add(entry *value.Object, problems *text.Problems) {
	d := report.Decision{
		Rule: entry.Text("rule"), Subject: entry.Text("subject"), Accepted: entry.Text("decision") == "accept",
		By: entry.Text("by"), Reason: entry.Text("reason"), Evidence: entry.Text("evidence"), Position: entry.Origin.At,
	}
	if date := entry.Number("date"); date != nil {
		d.Date = date.Time().Format(time.DateOnly)
	}
	for _, field := range []string{"by", "date", "reason"} {
		if written := entry.Node.Get(field); written.Blank() || (written.Kind == load.Scalar && strings.TrimSpace(written.Text) == "") {
			problems.Add(d.Position, text.Format("a la decisión le falta %s", "the decision lacks %s", text.Quote(field)))
		}
	}
	if i := slices.IndexFunc(rv.decisions, func(other report.Decision) bool { return other.Evidence == d.Evidence }); i >= 0 && rv.decisions[i].Accepted != d.Accepted {
		problems.Add(d.Position, text.Format("contradice la decisión de la línea %d", "it contradicts the decision on line %d", rv.decisions[i].Position.Line))
	}
	rv.decisions = append(rv.decisions, d)
}

// apply touches no finding but those for review.
func (rv *Review) apply(r *report.Report) {
	if rv == nil {
		return
	}
	used := make([]bool, len(rv.decisions))
	for i := range r.Findings {
		f := &r.Findings[i]
		if f.Status != report.Review {
			continue
		}
		for k, d := range rv.decisions {
			if d.Rule != f.Rule || d.Subject != f.Subject || (f.Decision != nil && !f.Decision.Lapsed && d.Evidence != f.Evidence) {
				continue
			}
			d.Lapsed = d.Evidence != f.Evidence
			f.Decision, used[k] = &d, true
		}
		switch {
		case f.Decision == nil || f.Decision.Lapsed:
		case f.Decision.Accepted:
			f.Status = report.Pass
		default:
			f.Status = report.Fail
		}
	}
	r.Review = &report.SignOff{File: rv.file, SHA256: rv.hash, Unused: []report.Decision{}}
	for k, d := range rv.decisions {
		if !used[k] {
			r.Review.Unused = append(r.Review.Unused, d)
		}
	}
}

// ReviewFile returns a review file with an entry for each of a report's findings for review. Decisions that stand are
// filled in, those that have lapsed are kept in a comment, and those on other findings are carried over.
func ReviewFile(r *report.Report) []byte { return scaffold.Review(r) }
