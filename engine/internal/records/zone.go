package records

import (
	"strings"
	"time"
	_ "time/tzdata" // Chile's clock changes, on a machine that lacks them

	"mcf/calc/series"
	"mcf/engine/internal/text"
)

// zone turns a file's times into UTC.
type zone struct {
	place       *time.Location // nil for a fixed offset
	offset      int64
	from, until int64 // the local times for which that offset is the only one
	last        int64 // the time given before
	backwards   bool  // whether the file runs from its end
}

func readZone(written string) (*zone, error) {
	folded := strings.ToLower(strings.NewReplacer(" ", "", "−", "-").Replace(written))
	if offset, ok := readOffset(folded); ok {
		return &zone{offset: offset}, nil
	}
	for _, name := range []string{"America/Santiago", "America/Punta_Arenas", "America/Coyhaique", "Pacific/Easter"} {
		if text.Fold(written) == text.Fold(name) {
			written = name
		}
	}
	if folded == "chile" {
		written = "America/Santiago"
	}
	if place, err := time.LoadLocation(written); err == nil && strings.Contains(written, "/") {
		return &zone{place: place}, nil
	}
	return nil, text.Format("%s no es un huso horario; escriba UTC, UTC-4, o America/Santiago si el reloj sigue los cambios de hora",
		"%s is no time zone; write UTC, UTC-4, or America/Santiago if the clock follows the time changes", text.Quote(written))
}

// toUTC takes a time in the hour that a clock repeats as the one that comes next in the file. It fails for one that the clock skips.
func (z *zone) toUTC(local int64) (int64, bool) {
	if z.place == nil {
		return local - z.offset, true
	}
	t := local - z.offset
	if local < z.from || local >= z.until {
		first, second := z.readings(local)
		if z.backwards {
			first, second = second, first
		}
		if t = first; first != second && (first-z.last)*(second-first) <= 0 && max(first-z.last, z.last-first) < 2*series.Hour {
			t = second
		}
		if z.offsetAt(t) != local-t {
			return 0, false
		}
		z.offset, z.from, z.until = local-t, local, local
		if z.offsetAt(t-2*series.Day) == z.offset && z.offsetAt(t+2*series.Day) == z.offset {
			z.from, z.until = local-series.Day, local+series.Day
		}
	}
	if z.last != 0 && max(t-z.last, z.last-t) < series.Day && t != z.last {
		z.backwards = t < z.last
	}
	z.last = t
	return t, true
}

func (z *zone) offsetAt(t int64) int64 {
	_, offset := time.Unix(t, 0).In(z.place).Zone()
	return int64(offset)
}

// readings gives the earlier and the later moment at which the clock shows a time; as a rule they are one.
func (z *zone) readings(local int64) (earlier, later int64) {
	before, after := z.offsetAt(local-series.Day), z.offsetAt(local+series.Day)
	earlier, later = local-before, local-after
	if z.offsetAt(earlier) != before {
		earlier = later
	} else if z.offsetAt(later) != after {
		later = earlier
	}
	return earlier, later
}

// repeatsInChile tells whether a local time is in an hour that clocks in Chile went through twice.
func repeatsInChile(local int64) bool {
	chile, err := readZone("America/Santiago")
	if err != nil {
		return false
	}
	earlier, later := chile.readings(local)
	return earlier != later
}
