package records

import (
	"encoding/json"
	"math"
	"slices"
	"testing"
	"testing/fstest"

	"mcf/engine/internal/load"
	"mcf/engine/internal/text"
	"mcf/engine/report"
)

func FuzzSeries(f *testing.F) {
	for _, seed := range [][2]string{
		{"Estaci\xf3n\n\nFecha;Hora;Velocidad (m/s);Dirección\n13/01/2024;00:00;1,5;S\n;;;\n13/01/2024;00:20;s/d;\nPromedio;;4,5;\n", ""},
		{"time\twspd\twdir\nUTC\tkm/h\tdeg\n2024-01-13T00:00Z\t5.4\t180\n2024-01-13T00:20-03:00\t999.9\t999\n", ""},
		{"Fecha y hora       Hs [m]   Tp  Dir\n13-ene-2024 00:10     7,5   8   99\n", `{"time_zone": "America/Santiago"}`},
		{"Año|Mes|Día|Hora|Min|Nivel (cm)\n2024|enero|13|0|0|1.5\n2024|enero|13|0|10|7.5\n", `{"header_line": 1, "missing": ["-1"]}`},
		{"timestamp,prof,u (cm/s),v (cm/s)\n1705104000,5,30,40\n1705104000,15,0,-10\n", `{"select": "5"}`},
		{"DateTime,Speed#1(1.4m),Dir#1(1.4m),Speed#2(2.4m),Dir#2(2.4m)\n\"Jan 13, 2024 12:00 AM\",0.1,0,0.3,90\n", `{"unit": "m/s", "sense": "from"}`},
		{"codigo_estacion,01,41\nnombre,A,B\n2024-01-13,2,-9999\n2024-01-14,3,5\n", `{"unit": "m/s"}`},
		{"1.5 180 13.01.24 00:00 x\n", `{"columns": ["a", "b", "c", "d", "e"], "time": ["c", "d"], "column": "a", "direction": "2", "unit": "m/s", "date_order": "dmy", "split_by": "e", "separator": "spaces"}`},
	} {
		f.Add([]byte(seed[0]), []byte(seed[1]))
	}
	f.Fuzz(func(t *testing.T, data, layout []byte) {
		var stated report.SeriesLayout
		_ = json.Unmarshal(layout, &stated) // what it could not read stays unstated
		for _, kind := range []*Kind{Current, Wind, Wave, Level} {
			var problems text.Problems
			file := Read(t.Context(), &Source{Folder: load.Folder{Files: fstest.MapFS{"a.csv": {Data: data}}}, Name: "a.csv"}, kind, stated, &problems)
			if (file == nil) == (len(problems) == 0) {
				t.Fatalf("%s: got %v with %v", kind.ID, file, problems)
			}
			for i := 0; file != nil && i < len(file.Series); i++ {
				s := file.Series[i]
				if len(s.Times) != len(s.Values) || !slices.IsSorted(s.Times) || slices.ContainsFunc(s.Values, func(x float64) bool { return math.IsNaN(x) || math.IsInf(x, 0) }) {
					t.Errorf("%s: %+v", kind.ID, s)
				}
			}
		}
	})
}
