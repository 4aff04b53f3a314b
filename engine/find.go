package engine

import (
	"bytes"
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"mcf/engine/internal/load"
	"mcf/engine/internal/pack"
	"mcf/engine/internal/quantity"
	"mcf/engine/internal/site"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

// dossierNames are the files looked for in a folder.
var dossierNames = []string{"dossier.yaml", "dossier.yml", "dossier.json"}

// IsReservedName tells whether a file of this name in a site's folder would be taken for its dossier or for a record.
func IsReservedName(name string) bool {
	return slices.Contains(dossierNames, strings.ToLower(name)) || site.StageOf(name) != pack.DesignStage
}

// inFolder confines a job to the folder of a dossier's file, or to the folder named.
func inFolder[T any](file string, lang report.Lang, job func(folder load.Folder, name string) (T, error)) (none T, err error) {
	directory, name := filepath.Dir(file), filepath.Base(file)
	info, err := os.Stat(file)
	if err != nil {
		return none, refusal(report.Position{File: file}, cannotOpen(err), lang)
	}
	if info.IsDir() {
		directory, name = file, ""
	} else if strings.EqualFold(filepath.Ext(name), ".zip") && info.Mode().IsRegular() {
		return inArchive(file, info.Size(), lang, job)
	}
	root, err := os.OpenRoot(directory)
	if err != nil {
		return none, refusal(report.Position{File: directory}, cannotOpen(err), lang)
	}
	defer func() { err = errors.Join(err, root.Close()) }()
	return job(load.Folder{Files: root.FS(), Shown: directory}, name)
}

func inArchive[T any](file string, size int64, lang report.Lang, job func(folder load.Folder, name string) (T, error)) (none T, err error) {
	archive, err := os.Open(file)
	if err != nil {
		return none, refusal(report.Position{File: file}, cannotOpen(err), lang)
	}
	defer func() { err = errors.Join(err, archive.Close()) }()
	folder, err := load.Unzipped(archive, size, file)
	if err != nil {
		return none, refusal(report.Position{File: file}, err, lang)
	}
	return job(folder, "")
}

// folderIn is inFolder for any file system. It holds an archive in memory.
func folderIn(files fs.FS, file string) (folder load.Folder, name string, err error) {
	directory, name := path.Dir(file), path.Base(file)
	switch info, err := fs.Stat(files, file); {
	case err != nil:
		return folder, "", cannotOpen(err)
	case info.IsDir():
		directory, name = file, ""
	case strings.EqualFold(path.Ext(name), ".zip"):
		data, err := fs.ReadFile(files, file)
		if err != nil {
			return folder, "", cannotOpen(err)
		}
		folder, err = load.Unzipped(bytes.NewReader(data), int64(len(data)), file)
		return folder, "", err
	}
	within, err := fs.Sub(files, directory)
	return load.Folder{Files: within, Shown: directory}, name, err
}

// findFiles settles the stage, the record that is judged and its design, from the file named or else from the folder.
func (o *opened) findFiles(file string, options Options, problems *text.Problems) site.Records {
	named, lenient := site.StageOf(file), options.Stage == anyStage
	if o.stage = cmp.Or(options.Stage, named); lenient {
		o.stage = pack.InspectionStage
	} else if named != pack.DesignStage && named != o.stage {
		problems.Add(o.folder.Position(file), text.Format("es un registro de la etapa %s, y no de %s", "it is a record of the stage %s, not %s", named, text.Quote(o.stage)))
	}
	loaded := site.Load(o.folder, o.stage, problems)
	records := site.Records{Installation: loaded.Installation}
	var judged *site.Record
	for _, record := range loaded.Inspections {
		inTime := options.AsOf.IsZero() || record.Date().SI < quantity.OfTime(options.AsOf).SI+quantity.Day
		if record.File == file || (named != pack.InspectionStage && inTime) {
			judged = &record
		}
	}
	if judged != nil {
		records = loaded.UpTo(*judged)
	} else if o.stage == pack.InstallationStage || lenient {
		judged = records.Installation
	}
	switch {
	case judged == nil && len(*problems) > 0:
		return records
	case judged == nil && !lenient && (o.stage == pack.InstallationStage || o.stage == pack.InspectionStage):
		problems.Add(o.folder.Position("."), text.Format("la carpeta no tiene un registro cuyo nombre empiece con %s, a esa fecha",
			"the folder has no record whose name starts with %s, as of that date", o.stage))
		return records
	case judged != nil && (file == "" || named != pack.DesignStage):
		written := judged.Root.Get("design")
		if written.Blank() {
			problems.Add(judged.Root.At, text.New("falta el campo obligatorio «design», con el archivo de la memoria", `the required field "design" is missing, with the dossier's file`))
			return records
		}
		var err error
		if file, err = o.folder.Find(written.Text); err != nil {
			problems.AddError(written.At, err)
			return records
		}
	}
	var err error
	if o.design, err = findDossier(o.folder, file); err != nil {
		problems.AddError(o.folder.Position(file), err)
	}
	if o.file = o.folder.Position(o.design).File; judged != nil {
		o.file = o.folder.Position(judged.File).File
	}
	return records
}

func cannotOpen(err error) text.Text {
	if errors.Is(err, fs.ErrNotExist) {
		return text.New("no existe", "it does not exist")
	}
	return text.Format("no se puede abrir: %v", "it cannot be opened: %v", cmp.Or(errors.Unwrap(err), err))
}

func findDossier(folder load.Folder, name string) (string, error) {
	if name != "" {
		if info, err := fs.Stat(folder.Files, name); err == nil && !info.Mode().IsRegular() {
			return "", text.New("no es un archivo", "it is not a file")
		}
		return name, nil
	}
	found := slices.DeleteFunc(slices.Clone(dossierNames), func(name string) bool {
		info, err := fs.Stat(folder.Files, name)
		return err != nil || !info.Mode().IsRegular()
	})
	if len(found) != 1 {
		return "", text.New("la carpeta debe tener un solo dossier.yaml o dossier.json; si no, indique el archivo",
			"the folder must hold just one dossier.yaml or dossier.json; otherwise name the file")
	}
	return found[0], nil
}
