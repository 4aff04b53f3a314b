package serve

import (
	"fmt"
	"net/http"
	"slices"

	"mcf/engine"
	"mcf/engine/render"
	"mcf/engine/report"
	"mcf/internal/digest"
)

type offeredPack struct {
	report.Pack
	Stages  []string `json:"stages"`
	Default bool     `json:"default"` // taken by a request that names none
}

func (s *Server) packs(w http.ResponseWriter, _ *http.Request, lang report.Lang) error {
	ids := engine.BuiltInPacks()
	if s.Pack != nil && !slices.Contains(ids, s.Pack.About(lang).ID) {
		ids = append(ids, s.Pack.About(lang).ID)
	}
	var offered []offeredPack
	for _, id := range ids {
		pack, err := s.pack(id, lang)
		if err != nil {
			return err
		}
		if stages := pack.Stages(); stages != nil {
			offered = append(offered, offeredPack{pack.About(lang), stages, pack == s.Pack})
		}
	}
	w.Header().Set("Content-Type", mediaTypes[render.JSON])
	return digest.JSON(w, offered)
}

// pack never takes a request's word for a folder.
func (s *Server) pack(id string, lang report.Lang) (*engine.Pack, error) {
	switch {
	case id == "" || (s.Pack != nil && id == s.Pack.About(lang).ID):
		return s.Pack, nil
	case slices.Contains(engine.BuiltInPacks(), id):
		return engine.LoadPack(id, lang)
	}
	return nil, refusal{http.StatusBadRequest, fmt.Sprintf(lang.Pick("no se ofrece el paquete «%s»", "the pack %q is not offered"), id)}
}
