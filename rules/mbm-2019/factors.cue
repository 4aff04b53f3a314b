package pack

factors: {
	// Annexes D and E.
	density: {water: "1025 kg/m3", air: "1.225 kg/m3", steel: "7850 kg/m3"}

	// 5.3.1.1.
	clearance: {draught: 0.1, wave: 2 / 3, heel: "2 deg"}

	// Annex D, from tables 4.1 and 4.2 of ROM 3.1-99.
	wind: {
		shape: 1.3
		angles: [for i in [0, 1, 2, 3, 4, 5, 6] {"\(30*i) deg"}]
		eccentricity: {
			ballast: [0, 0.16, 0.05, -0.04, -0.18, -0.33, 0]
			laden: [0, -0.10, -0.12, -0.16, -0.27, -0.37, 0]
		}
	}
	current: {shape_along: {bulbous: 0.2, conventional: 0.6}, friction: 0.004}

	// Annex E.
	holding: 1.5
	chain: {tension: 1.12, working_share: 0.35, safety: 3}
	riser: 1.15

	// Table 5.19. Past its end, an anchor is taken to hold nothing from 25°.
	uplift: {angles: ["0 deg", "5 deg", "10 deg", "15 deg", "25 deg"], shares: [1, 0.8, 0.6, 0.4, 0]}

	// Table 5.22 and 5.5.3.3. A dossier's own coefficients count where they are greater.
	pipe: {drag: 1.1, inertia: 2.0, lift: 0.2, breaking_drag: 2.5, breaker_index: 0.78, spacing: 1.2, friction: 0.75}

	// Annex N.
	stability: {factor: 1.1, friction: 0.6}

	// 5.5.3.4, 5.6.1, 6.2 and 5.7.
	end_weights: 1.1
	hose: {length: 1.3, burst: 5}
	pickup: {factor: 1.25, dry_share: 1 / 3}
}
