// Package geo converts UTM coordinates and measures distances, on the WGS-84 ellipsoid.
package geo

import "math"

// Point is a place on the ellipsoid.
type Point struct {
	Latitude, Longitude float64 // rad; north and east are positive
}

// UTM is a place in the Universal Transverse Mercator grid.
type UTM struct {
	Easting, Northing float64 // m
	Zone              int     // 1 to 60
	South             bool
}

const (
	equatorialRadius = 6378137.0
	flattening       = 1 / 298.257223563
	gridScale        = 0.9996
	falseEasting     = 500e3
	falseNorthing    = 10000e3
)

// Point inverts the projection by Krüger's series to third order, which is good to a millimetre within a zone.
func (u UTM) Point() Point {
	const n = flattening / (2 - flattening)
	const radius = gridScale * equatorialRadius / (1 + n) * (1 + n*n/4 + n*n*n*n/64)
	northing := u.Northing
	if u.South {
		northing -= falseNorthing
	}
	xi, eta := northing/radius, (u.Easting-falseEasting)/radius
	sphereXi, sphereEta := xi, eta
	for i, beta := range [...]float64{n/2 - 2*n*n/3 + 37*n*n*n/96, n*n/48 + n*n*n/15, 17 * n * n * n / 480} {
		j := 2 * float64(i+1)
		sphereXi -= beta * math.Sin(j*xi) * math.Cosh(j*eta)
		sphereEta -= beta * math.Cos(j*xi) * math.Sinh(j*eta)
	}
	conformal := math.Asin(math.Sin(sphereXi) / math.Cosh(sphereEta))
	latitude := conformal
	for i, delta := range [...]float64{2*n - 2*n*n/3 - 2*n*n*n, 7*n*n/3 - 8*n*n*n/5, 56 * n * n * n / 15} {
		latitude += delta * math.Sin(2*float64(i+1)*conformal)
	}
	meridian := float64(6*u.Zone-183) * math.Pi / 180
	return Point{Latitude: latitude, Longitude: meridian + math.Atan2(math.Sinh(sphereEta), math.Cos(sphereXi))}
}

// offset gives how far east and north of a the point b lies, in m, by the radii
// of curvature midway between them. Its length is within 0.01 % of the geodesic
// up to 100 km, below 70° of latitude.
func offset(a, b Point) (east, north float64) {
	const eccentricitySquared = flattening * (2 - flattening)
	sin, cos := math.Sincos((a.Latitude + b.Latitude) / 2)
	w := 1 - eccentricitySquared*sin*sin
	primeVertical := equatorialRadius / math.Sqrt(w)
	meridional := primeVertical * (1 - eccentricitySquared) / w
	return primeVertical * cos * math.Remainder(b.Longitude-a.Longitude, 2*math.Pi), meridional * (b.Latitude - a.Latitude)
}

// Distance is the length of Offset, in m.
func Distance(a, b Point) float64 { return math.Hypot(offset(a, b)) }

// DistanceToRectangle is how far a point lies outside a rectangle whose long
// axis has this bearing from north, in m. It is 0 inside.
func DistanceToRectangle(p, centre Point, bearing, length, width float64) float64 {
	east, north := offset(centre, p)
	sin, cos := math.Sincos(bearing)
	along, across := east*sin+north*cos, east*cos-north*sin
	return math.Hypot(max(0, math.Abs(along)-length/2), max(0, math.Abs(across)-width/2))
}

// AngleBetween is the smaller angle between two directions, from 0 to π.
func AngleBetween(a, b float64) float64 { return math.Abs(math.Remainder(a-b, 2*math.Pi)) }

// AngleToAxis is the angle between a direction and a line that runs both ways, from 0 to π/2.
func AngleToAxis(direction, axis float64) float64 {
	return math.Abs(math.Remainder(direction-axis, math.Pi))
}
