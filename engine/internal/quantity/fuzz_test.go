package quantity

import (
	"math"
	"testing"
	"time"

	"mcf/engine/report"
)

func FuzzQuantity(f *testing.F) {
	for _, seed := range []string{"35,8 t", "1 1/4 in", "1¼\"", "-1.435 kN", "5.300.000,5 N", "1 200 m", "2e-3 m/s", "3 paños", "SO", "225°", "12 %"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, written string) {
		MarkIn(written)
		_, _ = ParseAny(written)
		if q, err := ParseDirection(written, Notation{}); err == nil && !(q.SI >= 0 && q.SI < 6.3) {
			t.Errorf("the direction is %v rad", q.SI)
		}
		for _, kind := range kinds {
			q, err := kind.Parse(written, Notation{})
			if err != nil {
				continue
			}
			if math.IsNaN(q.SI+q.Step) || math.IsInf(q.SI+q.Step, 0) || q.Format(report.Spanish) == "" {
				t.Errorf("as %s it is %+v", kind.ID, q)
			}
			// What needs no mark to be read means the same under either.
			for _, mark := range []DecimalMark{Point, Comma} {
				if marked, err := kind.Parse(written, Notation{Mark: mark}); err != nil || marked != q {
					t.Errorf("as %s it is %v, but under %c it is %v, %v", kind.ID, q.SI, mark, marked.SI, err)
				}
			}
		}
	})
}

func FuzzDate(f *testing.F) {
	for _, seed := range []string{"2024-07-31", "31/07/2024 2:30 p. m.", "03/04/2024", "miércoles 3 de abril de 2024", "July 31st, 2024", "20240731", "2024-07-31T14:30:00.5-04:00", "2024-07"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, written string) {
		period, periodErr := ParsePeriod(written)
		if year := period.Time().Year(); periodErr == nil && (year < 1799 || year > 2201) {
			t.Errorf("the period is %v", period.Time())
		}
		date, err := ParseDate(written)
		if err != nil {
			return
		}
		if periodErr != nil || period != date {
			t.Errorf("the date is %v, but the period %v, %v", date.Time(), period.Time(), periodErr)
		}
		if again, err := ParseDate(date.Time().Format(time.RFC3339)); usableYear(date.Time().Year()) && again != date {
			t.Errorf("%v is read back as %v, %v", date.Time(), again.Time(), err)
		}
	})
}
