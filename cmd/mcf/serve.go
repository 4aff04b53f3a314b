package main

import (
	"fmt"
	"net"
	"strconv"

	"github.com/spf13/cobra"

	"mcf/cmd/mcf/internal/serve"
)

func (a *app) serveCommand() *cobra.Command {
	var port uint16
	command := &cobra.Command{
		Use:   "serve",
		Short: a.lang.Pick("Abre una página local para verificar memorias", "Serve a local page on which to check dossiers"),
		Long: a.lang.Pick(
			"En la página se suelta una memoria, se lee el informe, se registran las decisiones y se descarga el PDF.\n"+
				"Solo responde a este computador, y no guarda nada de lo que se sube.",
			"On the page one drops a dossier, reads the report, records decisions and downloads the PDF.\n"+
				"It answers only this computer, and keeps nothing that is uploaded."),
		Args: a.arguments(0, 0),
		RunE: func(*cobra.Command, []string) (err error) {
			options := serve.Options{Lang: a.lang}
			if a.pack != "" {
				if options.Pack, err = a.loadPack(); err != nil {
					return err
				}
			}
			listener, err := net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(int(port))))
			if err != nil {
				return fmt.Errorf(a.lang.Pick("no se pudo usar el puerto %d; elija otro con --port (%w)", "port %d could not be used; choose another with --port (%w)"), port, err)
			}
			a.out.Line("http://" + listener.Addr().String() + "/")
			if err := a.stdout.Flush(); err != nil {
				return err
			}
			a.errors.Line(a.lang.Pick("Abra esa dirección en su navegador. Ctrl+C para salir.", "Open that address in your browser. Ctrl+C to quit."))
			return serve.New(options).Serve(listener)
		},
	}
	command.Flags().Uint16Var(&port, "port", 8470, a.lang.Pick("puerto; con 0, cualquiera libre", "port; with 0, any that is free"))
	a.packFlag(command, a.lang.Pick("el de cada memoria", "each dossier's"))
	return command
}
