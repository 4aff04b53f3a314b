package serve

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"mime"
	"mime/multipart"
	"net/http"
	"path"
	"slices"
	"strings"
	"testing/fstest"

	"mcf/engine"
	"mcf/engine/report"
)

// upload lives only in memory. The review stands apart, so that no dossier can bring its own decisions.
type upload struct {
	files, review fstest.MapFS
}

func (l limits) receive(w http.ResponseWriter, r *http.Request, lang report.Lang) (*upload, error) {
	tooMuch := refusal{http.StatusRequestEntityTooLarge, fmt.Sprintf(lang.Pick(
		"la página acepta hasta %d MiB y %d archivos; para más, use mcf check", "the page takes up to %d MiB and %d files; for more, use mcf check"), l.bytes>>20, l.files)}
	if r.ContentLength > l.bytes {
		return nil, tooMuch
	}
	u, body := &upload{fstest.MapFS{}, fstest.MapFS{}}, http.MaxBytesReader(w, r.Body, l.bytes)
	var err error
	switch mediaType, parameters, _ := mime.ParseMediaType(r.Header.Get("Content-Type")); mediaType {
	case "application/zip":
		err = add(u.files, "upload.zip", body, lang)
	case "multipart/form-data":
		err = u.readForm(multipart.NewReader(body, parameters["boundary"]), l.files, lang)
	default:
		return nil, refusal{http.StatusUnsupportedMediaType, lang.Pick("envíe multipart/form-data o application/zip", "send multipart/form-data or application/zip")}
	}
	if _, over := errors.AsType[*http.MaxBytesError](err); over {
		return nil, tooMuch
	} else if err != nil {
		return nil, refusal{http.StatusBadRequest, lang.Pick("no se pudo leer lo enviado: ", "the upload could not be read: ") + err.Error()}
	}
	return u, nil
}

func (u *upload) readForm(form *multipart.Reader, most int, lang report.Lang) error {
	for {
		part, err := form.NextPart()
		if err == io.EOF { //nolint:errorlint // a wrapped one is of a form that was cut short
			return nil
		} else if err != nil {
			return err
		}
		// Part.FileName would drop the folders.
		_, parameters, _ := mime.ParseMediaType(part.Header.Get("Content-Disposition"))
		switch name := strings.ReplaceAll(parameters["filename"], `\`, "/"); {
		case part.FormName() == "review" && len(u.review) == 0:
			err = add(u.review, path.Base(name), part, lang)
		case part.FormName() != "file":
			err = fmt.Errorf(lang.Pick("las partes se llaman file, y una sola review; no «%s»", "parts are named file, and just one review; not %q"), part.FormName())
		case len(u.files) == most:
			err = &http.MaxBytesError{}
		default:
			err = add(u.files, name, part, lang)
		}
		if err != nil {
			return err
		}
	}
}

func add(files fstest.MapFS, name string, content io.Reader, lang report.Lang) error {
	const longestName = 1_000
	if !fs.ValidPath(name) || name == "." || len(name) > longestName || files[name] != nil {
		return fmt.Errorf(lang.Pick("el nombre «%.200s» está repetido o no es una ruta dentro de la carpeta", "the name %.200q is repeated, or is no path within the folder"), name)
	}
	data, err := io.ReadAll(content)
	files[name] = &fstest.MapFile{Data: data}
	return err
}

func (u *upload) check(ctx context.Context, file string, options engine.Options) (r *report.Report, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%w: %v", engine.ErrInternal, cause)
		}
	}()
	if len(u.files) == 0 {
		return nil, refusal{http.StatusBadRequest, options.Lang.Pick("no se envió ningún archivo", "no file was sent")}
	}
	for name := range u.review {
		if options.Review, err = engine.LoadReviewFS(u.review, name, options.Lang); err != nil {
			return nil, err
		}
	}
	if file == "" {
		file = u.start()
	}
	return engine.CheckFS(ctx, u.files, file, options)
}

// start is the one file that was sent, or the folder that they share, or the one document in it if it has another name.
func (u *upload) start() string {
	names := slices.Sorted(maps.Keys(u.files))
	folder := names[0]
	for folder != "." && slices.ContainsFunc(names, func(name string) bool { return !strings.HasPrefix(name+"/", folder+"/") }) {
		folder = path.Dir(folder)
	}
	documents := slices.DeleteFunc(names, func(name string) bool {
		return path.Dir(name) != folder || !slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(path.Ext(name))) ||
			strings.HasSuffix(name, ".schema.json") || strings.HasPrefix(path.Base(name), ".")
	})
	if len(documents) == 1 {
		return documents[0]
	}
	return folder
}
