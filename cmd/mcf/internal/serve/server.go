// Package serve is the local page and its JSON routes. It keeps nothing from one request to the next.
package serve

import (
	"errors"
	"net"
	"net/http"
	"slices"
	"strings"
	"time"

	"mcf/engine"
	"mcf/engine/render"
	"mcf/engine/report"
	"mcf/internal/digest"
)

// Options set up a server.
type Options struct {
	Lang report.Lang  // of a request that names none
	Pack *engine.Pack // of a request that names none; nil for the dossier's own
}

// Server answers only the browser and programs of its own computer.
type Server struct {
	Options
	limits limits
	turns  chan struct{}
}

type limits struct {
	bytes int64
	files int
	time  time.Duration
}

// New makes a server.
func New(options Options) *Server {
	// An upload is held in memory, so only two are taken at a time.
	return &Server{Options: options, limits: limits{bytes: 256 << 20, files: 2_000, time: 10 * time.Minute}, turns: make(chan struct{}, 2)}
}

// Serve answers until the listener is closed.
func (s *Server) Serve(listener net.Listener) error {
	server := &http.Server{
		Handler: s.handler(listener.Addr().String()), MaxHeaderBytes: 64 << 10,
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: s.limits.time, WriteTimeout: 2 * s.limits.time, IdleTimeout: time.Minute,
	}
	return server.Serve(listener)
}

func (s *Server) handler(address string) http.Handler {
	routes := http.NewServeMux()
	routes.Handle("GET /{$}", s.answer(s.page))
	routes.Handle("GET /api/packs", s.answer(s.packs))
	routes.Handle("POST /api/check", s.answer(s.check))
	// Any other name may be a web site's, made to resolve to this computer.
	hosts := []string{address, strings.Replace(address, "127.0.0.1", "localhost", 1)}
	return s.answer(func(w http.ResponseWriter, r *http.Request, lang report.Lang) error {
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Content-Security-Policy", "sandbox; frame-ancestors 'none'")
		w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
		isForeign := func(origin string) bool { return origin != "http://"+r.Host }
		if !slices.Contains(hosts, strings.ToLower(r.Host)) || slices.ContainsFunc(r.Header.Values("Origin"), isForeign) {
			return refusal{http.StatusForbidden, lang.Pick("solo se atienden solicitudes de la propia página, en http://",
				"only requests from the page itself are answered, at http://") + address}
		}
		routes.ServeHTTP(w, r)
		return nil
	})
}

// refusal is a request that is not taken.
type refusal struct {
	status  int
	message string
}

func (r refusal) Error() string { return r.message }

// answer gives every error the one form.
func (s *Server) answer(job func(http.ResponseWriter, *http.Request, report.Lang) error) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		lang := s.Lang
		if asked := r.URL.Query().Get("lang"); asked != "" {
			lang = report.Lang(asked)
		}
		err := job(w, r, lang)
		if err == nil {
			return
		}
		status, problems := http.StatusInternalServerError, []report.Problem{{Message: err.Error()}}
		if refused, ok := errors.AsType[refusal](err); ok {
			status = refused.status
		} else if input, ok := errors.AsType[*report.InputError](err); ok {
			status, problems = http.StatusUnprocessableEntity, input.Problems
		}
		w.Header().Set("Content-Type", mediaTypes[render.JSON])
		w.WriteHeader(status)
		_ = digest.JSON(w, map[string][]report.Problem{"problems": problems}) // the client may be gone
	})
}
