package main

import (
	"fmt"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"mcf/engine"
)

type version struct {
	Version  string   `json:"version"`
	Go       string   `json:"go"`
	Platform string   `json:"platform"`
	Formats  []int    `json:"formats"` // of dossiers, packs and review files
	Packs    []string `json:"packs"`
}

func (a *app) versionCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "version",
		Short: a.lang.Pick("Muestra la versión y los paquetes incluidos", "Show the version and the built-in packs"),
		Args:  a.arguments(0, 0),
		RunE: func(*cobra.Command, []string) error {
			this := version{engine.Version(), runtime.Version(), runtime.GOOS + "/" + runtime.GOARCH, []int{1}, engine.BuiltInPacks()}
			return show(a, this, func(v version) {
				a.out.Line(fmt.Sprintf("mcf %s (%s, %s)", v.Version, v.Go, v.Platform))
				a.out.Line(a.lang.Pick("formato de archivos: ", "file format: ") + strings.Trim(fmt.Sprint(v.Formats), "[]"))
				a.out.Line(a.lang.Pick("paquetes: ", "packs: ") + strings.Join(v.Packs, ", "))
			})
		},
	}
}
