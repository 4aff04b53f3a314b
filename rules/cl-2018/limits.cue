package pack

limits: {
	// Tables 25 to 28. Each list gives the upper end of every class but the last.
	site: {
		wave_classes: ["0.5 m", "1.0 m", "2.0 m", "3.0 m"]
		current_classes: ["0.3 m/s", "0.5 m/s", "1.0 m/s", "1.5 m/s"]
		categories: [
			{name: "sheltered", classes: ["Aa", "Ab", "Ba"]},
			{name: "semi-sheltered", classes: ["Ac", "Ad", "Ae", "Bb", "Bc", "Bd", "Ca"]},
			{name: "semi-exposed", classes: ["Be", "Cb", "Cc", "Cd", "Ce", "Da"]},
			{name: "exposed", classes: ["Db", "Dc", "Dd", "De", "Ea", "Eb", "Ec", "Ed", "Ee"]},
		]
	}

	// Common to Tables 4 to 7 and 4.1.2.3.
	studies: {
		campaign_duration: "30 d"
		// Not the proposal's: a declared date may lack its hour and its time zone.
		date_tolerance: "1 d"
		seasons: ["winter", "summer"]
		frequency_table: {directions: 8, speed_bands: 6}
		validity: {time: "5 y", cycles: 2}
		return_periods: ["10 y", "25 y", "50 y"]
	}

	// Table 4 and 4.1.2.2.1.1.
	current: {
		unbroken_period:  "30 min"
		interval:         "10 min"
		forcing_interval: "1 h"
		depths: ["5 m", "15 m", "25 m"]
		analyses: ["statistics", "spectrum", "correlation", "water-column"]
		contents: ["objective", "instruments", "methods", "analyses", "positions", "circulation", "design-values"]
	}

	// Table 5 and 4.1.2.2.2.
	wind: {
		record:               "10 y"
		station_distance:     "50 km"
		interval:             "10 min"
		recommended_interval: "1 min"
		analyses: ["quality-control", "statistics", "variability", "validation", "extremes", "topography"]
		contents: ["objective", "instruments", "methods", "analyses", "design-values"]
	}

	// Table 6 and 4.1.2.2.3.1.
	wave: {
		deep_water_record: "20 y"
		model_generation:  3
		physics: ["diffraction", "reflection", "shoaling"]
		hindcast_record: "10 y"
		shortest_period: "3 s"
		longest_period:  "30 s"
		burst_interval:  "3 h"
		burst_length:    "18 min"
		sampling_rate:   "2 Hz"
		recorded: ["height", "period", "direction"]
		climates: ["extreme", "operational"]
		distributions: ["gumbel", "weibull", "pareto"]
		contents: ["study-area", "objective", "data-sources", "instruments", "methods", "model", "positions", "confidence"]
	}

	// Table 7 and 4.1.2.2.4.1.
	bathymetry: {
		scales: [500, 1000]
		line_spacing:       "20 m"
		check_line_spacing: "50 m"
		tolerance: {depths: ["10 m", "20 m", "30 m"], errors: ["0.10 m", "0.15 m", "0.30 m"]}
		contour_interval: "20 m"
		shore_angles:     3
		angle_resolution: "1 arcmin"
		collimation:      "1 arcmin"
		multibeam: [
			{lowest: "10 kHz", highest: "15 kHz", shallowest: "100 m", deepest: "12000 m"},
			{lowest: "30 kHz", highest: "50 kHz", shallowest: "30 m", deepest: "3000 m"},
			{lowest: "80 kHz", highest: "180 kHz", shallowest: "5 m", deepest: "500 m"},
			{lowest: "200 kHz", highest: "400 kHz", shallowest: "0 m", deepest: "100 m"},
		]
		contents: ["narrative", "control", "sounding", "sea-level", "reference", "annexes"]
	}

	// Table 8 and 4.1.2.2.5.1. The classes are Wentworth's (1922), which sets no end to boulders.
	seabed: {
		samples: 10
		contents: ["methods", "grain-size", "statistics", "sediment-map", "positions", "discussion"]
		grain_classes: {
			mud: {from: "0 mm", to: "0.0625 mm"}
			clay: {from: "0 mm", to: "0.00390625 mm"}
			silt: {from: "0.00390625 mm", to: "0.0625 mm"}
			sand: {from: "0.0625 mm", to: "2 mm"}
			very_fine_sand: {from: "0.0625 mm", to: "0.125 mm"}
			fine_sand: {from: "0.125 mm", to: "0.25 mm"}
			medium_sand: {from: "0.25 mm", to: "0.5 mm"}
			coarse_sand: {from: "0.5 mm", to: "1 mm"}
			very_coarse_sand: {from: "1 mm", to: "2 mm"}
			gravel: {from: "2 mm", to: boulder.to}
			granule: {from: "2 mm", to: "4 mm"}
			pebble: {from: "4 mm", to: "64 mm"}
			cobble: {from: "64 mm", to: "256 mm"}
			boulder: {from: "256 mm", to: "100000 mm"}
		}
	}

	design: {
		// 4.1.3.2.1 and 4.1.3.3.1.1.
		return_period: "10 y"
		// 4.1.1.
		redundancy_return_period: "50 y"
		fatigue_lives:            2
		// 4.1.3.2.4.1 and 4.1.3.3.1.3.1.1.1.
		scenarios: ["intact", "fouled", "cut"]
		headings: ["0 deg", "45 deg", "90 deg"]
		// 4.1.3.2.3.2.
		wind_height: "10 m"
		windage: ["fence", "fish-net", "bird-net", "pyramid", "freeboard"]
		// 4.1.3.2.3.5 and 4.1.3.2.3.6.
		wave_members: ["floats", "superstructure"]
		wave_forces: ["drag", "slam", "inertia"]
		// 4.4.4.5.
		bloom_means: ["mass-extraction", "large-vessels"]
		// 4.4.6.2.
		structural_study: ["stresses", "deformations", "strength", "connections"]
		// Table 17.
		loads: [
			"own-weight", "fixed-equipment", "buoy-forces",
			"mechanical-equipment", "personnel", "feed", "variable-ballast", "common-equipment", "vessel-impact", "vessel-mooring", "operations",
			"pretension", "mooring", "temperature",
			"current", "wind", "waves",
			"line-break", "connector-break", "float-loss",
		]
	}

	// 4.3.4.1.
	solidity: {
		fish: {clean: 0.2, operation: 0.4, survival: 0.5}
		predator: {clean: 0.1, operation: 0.3, survival: 0.5}
	}

	// Table 24: the efficiency that each class lies above. D alone includes its end.
	anchor_classes: {A: 20, B: 15, C: 10, D: 5, E: 0}

	// 4.5.5 and 5.5.
	flotation: {new_reserve: "70 %", loaded_reserve: "30 %"}

	// The proposal sets none. How much worse a case that was skipped must be to be pointed out:
	// the peak seldom lies exactly on a heading that was run.
	skipped_case_margin: "5 %"

	// The cage and the range for which López (2013) fitted equation 18.
	volume_loss: {
		diameter:  "30 m"
		net_depth: "15 m"
		current: {least: "0.25 m/s", most: "0.75 m/s"}
		sinker_ring: {least: "30 kg/m", most: "50 kg/m"}
	}
}
