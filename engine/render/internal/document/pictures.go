package document

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"mcf/engine/internal/annex"
	"mcf/engine/render/internal/chart"
	"mcf/engine/report"
)

func (b *builder) pictures() (blocks []Block) {
	add := func(title, caption string, picture chart.Chart) {
		b.figures++
		figure := Figure{fmt.Sprintf(b.Pick("Figura %d. %s.", "Figure %d. %s."), b.figures, title), joined(" ", caption, picture.Remark), picture}
		if last := len(blocks) - 1; last >= 0 && picture.Width == chart.Half && len(blocks[last].Figures) == 1 && blocks[last].Figures[0].Chart.Width == chart.Half {
			blocks[last].Figures = append(blocks[last].Figures, figure)
		} else {
			blocks = append(blocks, Block{Figures: []Figure{figure}})
		}
	}
	ratings := b.ratings()
	for _, p := range b.annex.Plans {
		title, caption := b.describePlan(p)
		add(title, caption, chart.Plan(p, ratings, b.Lang))
	}
	b.mooringPictures(add)
	b.weatherPictures(add)
	return blocks
}

func (b *builder) mooringPictures(add func(title, caption string, picture chart.Chart)) {
	for _, h := range b.annex.Headings {
		add(b.Pick("Tensión según la dirección, ", "Tension by heading, ")+b.quoted(h.ID), b.Pick("La mayor de todas las líneas, sin factores.", "The greatest in any line, with no factors."),
			chart.Headings(h, b.Lang))
	}
	for _, p := range b.annex.Profiles {
		add(fmt.Sprintf(b.Pick("Perfil de %s, grupo %s", "Profile of %s, group %s"), p.Line, b.quoted(p.Group)),
			b.Pick("Su línea más cargada, como catenaria elástica. Los puntos son las uniones.", "Its most loaded line, as an elastic catenary. Dots are the joints."), chart.Profile(p, b.Lang))
	}
	if b.r.Sweep != nil {
		for _, s := range b.r.Sweep.Structures {
			if len(s.Stiffness) > 0 {
				add(b.Pick("Rigidez del fondeo, ", "Stiffness of the mooring, ")+b.quoted(s.ID),
					b.Pick("Fuerza que mantiene la estructura a cada distancia de su reposo.", "The force that holds the structure at each distance from its rest."), chart.Stiffness(s.Stiffness, b.Lang))
			}
		}
	}
	for _, s := range b.annex.Spacings {
		add(b.Pick("Separación de los muertos a lo largo de la cañería ", "Spacing of the weights along the pipeline ")+b.quoted(s.ID),
			b.Pick("Donde la curva sale del gráfico, la cañería necesita pocos muertos o ninguno.", "Where the curve leaves the plot, the pipe needs few weights or none."), chart.Spacing(s, b.Lang))
	}
}

func (b *builder) weatherPictures(add func(title, caption string, picture chart.Chart)) {
	agents := map[annex.Agent]string{annex.Current: b.Pick("Corriente", "Current"), annex.Wind: b.Pick("Viento", "Wind"), annex.Wave: b.Pick("Oleaje", "Waves")}
	roses := map[annex.RoseKind]string{
		annex.MeasuredShares: b.Pick("Frecuencia medida", "Measured frequency"), annex.DeclaredShares: b.Pick("Frecuencia tabulada", "Tabulated frequency"),
		annex.CampaignMaxima: b.Pick("Máximos declarados de la campaña", "The campaign's declared maxima"), annex.DesignValues: b.Pick("Valores de diseño declarados", "Declared design values"),
	}
	for _, r := range b.annex.Roses {
		add(cmp.Or(b.recordName(r.Name), agents[r.Agent]), roses[r.Kind]+b.Pick(", por dirección de procedencia.", ", by the direction that it comes from."), chart.Rose(r, b.Lang))
	}
	const mostTimelines = 16 // to a picture
	named := slices.Clone(b.annex.Timelines)
	for i := range named {
		named[i].Name = b.recordName(named[i].Name)
	}
	for timelines := range slices.Chunk(named, mostTimelines) {
		add(b.Pick("Campañas y registros", "Campaigns and records"), b.Pick("Cada barra tiene su propia escala.", "Each bar has its own scale."), chart.Timelines(timelines, b.Lang))
	}
	families := map[string]string{"gumbel": "Gumbel", "gev": "GEV", "weibull": "Weibull", "pareto": "Pareto"}
	for _, r := range b.annex.Returns {
		add(agents[r.Agent]+b.Pick(", valores de retorno", ", return values"),
			fmt.Sprintf(b.Pick("Ajuste de %s a %d valores, de todas las direcciones.", "A %s fit to %d values, from all directions."), families[r.Distribution], len(r.Sample)), chart.Returns(r, b.Lang))
	}
}

// ratings gives each line the worst of the findings that have, or should have had, a utilization.
func (b *builder) ratings() map[string]chart.Rating {
	ratings := map[string]chart.Rating{}
	for _, f := range b.r.Findings {
		if !b.annex.Rules[f.Rule].Rated {
			continue
		}
		for _, line := range f.Lines {
			r := ratings[line]
			if f.Utilization != nil && *f.Utilization >= r.Utilization {
				r.Utilization, r.Figure = *f.Utilization, b.ratio(*f.Utilization, 2)
			}
			r.Fails, r.Unsure = r.Fails || f.Status == report.Fail, r.Unsure || f.Status.WorseThan(report.Warn)
			ratings[line] = r
		}
	}
	return ratings
}

func (b *builder) describePlan(p annex.Plan) (title, caption string) {
	title = b.Pick("Fondeo en planta, ", "The mooring in plan, ") + b.quoted(p.ID)
	caption = b.Pick("Cada línea lleva la mayor utilización de sus piezas, su boya y su anclaje.", "Each line bears the greatest utilization of its parts, buoy and anchor.")
	if p.Ship {
		title = b.Pick("Disposición del terminal", "Layout of the terminal")
		caption = b.Pick("Cada punto de amarre lleva su mayor utilización. Espías y cadenas se dibujan en todo su largo.", "Each mooring point bears its greatest utilization. Hawsers and chains are drawn at their whole length.")
	}
	var assumed []string
	for _, item := range []struct {
		is     bool
		es, en string
	}{
		{p.Assumed.North, "la orientación", "the orientation"}, {p.Assumed.Size, "el tamaño de la estructura", "the structure's size"},
		{p.Assumed.Fairleads, "los puntos de amarre", "the fairleads"}, {p.Assumed.Directions, "los azimuts", "the azimuths"},
		{p.Assumed.Spans, "las distancias a los anclajes", "the spans"}, {p.Pipes != nil, "la posición de las cañerías", "the pipelines' position"},
	} {
		if item.is {
			assumed = append(assumed, b.Pick(item.es, item.en))
		}
	}
	if assumed != nil {
		caption += b.Pick(" Es un esquema, pues la memoria no da: ", " It is a sketch, since the dossier does not give: ") + strings.Join(assumed, ", ") + "."
	}
	return title, caption
}
