package pack

limits: {
	studies: campaign_duration: "30 d"

	current: interval: "10 min"

	// For a site with no wind data, and the return period that the filed dossier gives it.
	wind: {default_speed: "32 m/s", default_period: "50 y"}

	inspection: {verification_period: "6 months", certificate_period: "12 months"}

	design: {
		scenarios: ["intact", "cut"]
		// Return periods.
		combinations: [
			{current: "50 y", wind: "10 y", waves: "10 y"},
			{current: "10 y", wind: "50 y", waves: "50 y"},
		]
	}
}
