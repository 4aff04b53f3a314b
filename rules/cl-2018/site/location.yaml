id: site/location
level: shall
cite: [{clause: 5.1, item: a}, {clause: 4.1.3.1, item: c}, {clause: 4.1.3.3, item: c}]
title:
  es: Ubicación del centro
  en: Location of the site
summary:
  es: >-
    La memoria da la posición del centro en UTM, con huso y datum. Si también da coordenadas geográficas, ambas
    señalan el mismo punto. Una estructura lejos de él va a revisión.
  en: >-
    The dossier gives the site's position in UTM, with zone and datum. If it also gives geographic coordinates, both
    name one point. A structure far from it goes to review.
let:
  position: dossier.site.position
  mismatch: position_mismatch(position)
require:
  - given(position.easting, position.northing, position.zone, position.datum)
  - when: has(position.latitude)
    that: mismatch <= readings.A4.same_coordinates
    says:
      es: Las coordenadas UTM y las geográficas distan {mismatch}
      en: The UTM and geographic coordinates are {mismatch} apart
    remedy:
      es: Revise el huso y el signo de la latitud y la longitud
      en: Check the zone, and the signs of latitude and longitude
also:
  # Distances to the weather station and the instruments count from the site's position.
  - each: structure in or_none(dossier.structures)
    where:
      if: has(structure.position)
    let:
      separation: distance(structure.position, dossier.site.position)
    require:
      that: separation <= readings.A4.near_site
      else: review
      says:
        es: La estructura está a {separation} de la posición del centro; juzgue si los estudios valen para ella
        en: The structure is {separation} from the site's position; judge whether the studies hold for it
    evidence: [structure.position, dossier.site.position, dossier.site.concession_area]
examples:
  - name: a whole UTM position
    expect: pass
  - name: on the zone's meridian at the equator, both ways
    expect: pass
    set:
      structures[module].position: null
      site.position:
        {easting: 500000 m, northing: 10000000 m, zone: 18S, datum: WGS-84, latitude: 0 deg, longitude: -75 deg}
  - name: the longitude of another zone
    expect: fail
    set:
      site.position:
        {easting: 500000 m, northing: 10000000 m, zone: 18S, datum: WGS-84, latitude: 0 deg, longitude: -69 deg}
  - name: no datum
    expect: missing
    set:
      site.position.datum: null
  - name: near the limit, 49 m apart
    expect: pass
    set:
      structures[module].position: null
      site.position:
        {easting: 500049 m, northing: 10000000 m, zone: 18S, datum: WGS-84, latitude: 0 deg, longitude: -75 deg}
  - name: 51 m apart
    expect: fail
    set:
      site.position:
        {easting: 500051 m, northing: 10000000 m, zone: 18S, datum: WGS-84, latitude: 0 deg, longitude: -75 deg}
  - name: the module is 990 m from it
    expect: pass
    set:
      site.position.northing: 5300990 m
  - name: the module is 1010 m from it
    expect: review
    set:
      site.position.northing: 5301010 m
