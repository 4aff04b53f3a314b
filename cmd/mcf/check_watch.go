package main

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"mcf/cmd/mcf/internal/watch"
)

// watch goes on past bad input, which is usual while one is typing.
func (c *checkRun) watch(ctx context.Context) error {
	scope := c.scope()
	for {
		before := scope.Look()
		c.out.ClearScreen()
		if err := c.stdout.Flush(); err != nil {
			return err
		}
		if err := c.once(ctx); err != nil {
			c.refuse(err)
		}
		if err := c.stdout.Flush(); err != nil {
			return err
		}
		c.errors.Line(time.Now().Format(time.TimeOnly) + c.lang.Pick(" · Esperando cambios. Ctrl+C para salir.", " · Waiting for changes. Ctrl+C to quit."))
		for _, file := range c.read {
			if path := absolute(file); !slices.Contains(scope.Files, path) {
				scope.Files = append(scope.Files, path)
			}
		}
		if err := scope.Wait(ctx, before); err != nil {
			return err
		}
	}
}

func (c *checkRun) scope() (s watch.Scope) {
	if c.pack != "" {
		s.Folders = append(s.Folders, absolute(c.pack))
	}
	for _, file := range c.files {
		if !strings.EqualFold(filepath.Ext(file), ".zip") {
			s.Folders = append(s.Folders, absolute(folderOf(file)))
		}
		for _, d := range c.destinations {
			s.Ignored = append(s.Ignored, absolute(d.nameFor(file)))
		}
	}
	return s
}
