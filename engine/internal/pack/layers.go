package pack

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"runtime/metrics"
	"slices"
	"strings"
	"time"

	"mcf/engine/internal/load"
	"mcf/engine/internal/schema"
	"mcf/engine/internal/text"
	"mcf/engine/internal/validate"
	"mcf/engine/internal/value"
)

// layer is one folder: the pack's own, or that of one that it extends or borrows from.
type layer struct {
	folder   load.Folder
	manifest *value.Object
	fields   []*schema.Field
	borrowed bool
	rank     int // a later layer changes an earlier one
}

func (l *layer) id() string { return l.manifest.Text("id") }

func (p *Pack) own() *layer { return p.layers[len(p.layers)-1] }

// addLayers puts the packs that a folder builds on before the folder itself, each once.
func (p *Pack) addLayers(folder load.Folder, within []string, borrowed bool, read layerReader, problems *text.Problems) {
	l := read(folder, problems)
	if l == nil {
		return
	}
	within = append(slices.Clip(within), l.id())
	for _, field := range []string{"extends", "borrows"} {
		for _, id := range l.manifest.Texts(field) {
			at := l.manifest.FieldOrigin(field).At
			base, err := BuiltIn(id)
			switch {
			case slices.Contains(within, id):
				problems.Add(at, text.Format("el paquete es circular: %s", "the pack is circular: %s", strings.Join(within, " → ")+" → "+id))
			case err != nil:
				problems.AddError(at, err)
			case !slices.ContainsFunc(p.layers, func(l *layer) bool { return l.id() == id }):
				p.addLayers(base, within, borrowed || field == "borrows", evaluateLayer, problems)
			}
		}
	}
	l.borrowed, l.rank = borrowed, len(p.layers)
	p.layers = append(p.layers, l)
}

type layerReader func(load.Folder, *text.Problems) *layer

// watchLayer gives up on CUE that does not end. CUE cannot be interrupted, so that work is left to run.
func watchLayer(folder load.Folder, problems *text.Problems) *layer {
	if _, err := fs.Stat(folder.Files, "pack.cue"); err != nil {
		problems.Add(folder.Position("."), text.New("no es un paquete de reglas: falta pack.cue", "it is not a rule pack: pack.cue is missing"))
		return nil
	}
	var found text.Problems
	done, before := make(chan *layer, 1), liveMemory()
	go func() { done <- evaluateLayer(folder, &found) }()
	for deadline := time.Now().Add(load.CUETime); time.Now().Before(deadline) && liveMemory() < before+load.CUEMemory; {
		select {
		case l := <-done:
			*problems = append(*problems, found...)
			return l
		case <-time.After(10 * time.Millisecond):
		}
	}
	problems.Add(folder.Position("pack.cue"), text.Format("evaluar sus archivos CUE toma más de %v o de %d MiB",
		"its CUE files take over %v or %d MiB to evaluate", load.CUETime, load.CUEMemory>>20))
	return nil
}

func liveMemory() uint64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}

func evaluateLayer(folder load.Folder, problems *text.Problems) *layer {
	compiled, err := schema.Compile(folder.Files, folder.ReadText)
	root := folder.CUE(compiled, err, problems)
	if root == nil {
		return nil
	}
	root.At = folder.Position("pack.cue")
	l := &layer{folder: folder, manifest: validate.Read(schema.Embedded().Object("Pack"), root, folder, problems).Root}
	if l.fields, err = schema.Extra(compiled, l.id()); err != nil {
		problems.AddError(folder.CUEPosition(compiled.LookupPath(schema.ExtraPath).Pos()), err)
	}
	return l
}

// hash does not depend on where the folders are, nor on their line ends.
func (p *Pack) hash() string {
	sum := sha256.New()
	for _, l := range p.layers {
		for _, pattern := range []string{"*.cue", "*.yaml", "*/*.yaml"} {
			names, _ := fs.Glob(l.folder.Files, pattern) // the patterns are well formed
			for _, name := range slices.DeleteFunc(names, isHidden) {
				data, _ := l.folder.ReadText(name) // whoever needs the file reports it
				if bytes.ContainsRune(data, '\r') {
					data = bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
				}
				_, _ = fmt.Fprintf(sum, "%s/%s %d\n", l.id(), name, len(data))
				sum.Write(data)
			}
		}
	}
	return hex.EncodeToString(sum.Sum(nil))
}

func isHidden(name string) bool { return strings.HasPrefix(name, ".") || strings.Contains(name, "/.") }
