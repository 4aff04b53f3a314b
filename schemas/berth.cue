package schemas

// What the engine works out from a terminal. Rules read it as `derived.berth`.
#Berth: {
	// Share of the time in which each allows work, by the dossier's own limits.
	availability?: {
		waves?:   number
		wind?:    number
		current?: number
	}
	// Direction of the class of waves, and of wind, that is most frequent.
	prevailing?: {
		waves?: number
		wind?:  number
	}
	// Buoys and bow anchors alike.
	points?: [...] @of(MooringPoint)
	// Every zone of every pipeline's weights.
	zones?: [...] @of(PipeZone)
	ranking?: _ @of(RankingResult)
}

#MooringPoint: {
	id?:    string
	angle?: number
	// The resultant of its declared force.
	tension?: number
}

#PipeZone: {
	id?:       string
	pipeline?: _ @of(Pipeline)
	spacing?:  number
	// Every 0.25 m. A depth between two zones, or beyond them all, belongs to those next to it.
	depths?: [...number]
}

#RankingResult: {
	consistency?: number
	criteria?: [...] @of(Ranked)
	alternatives?: [...] @of(Ranked)
}

#Ranked: {
	id?:       string
	declared?: number
	ours?:     number
	// Of a criterion's own matrix.
	consistency?: number
}

// What moor_ship() returns.
#Envelope: {
	// Whether the ship is held in every case. If not, it has no tensions.
	held?: bool
	// Greatest horizontal force, by the name of each buoy and anchor.
	tensions?: [string]: number
}
