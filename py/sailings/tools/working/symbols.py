"""What the symbols of the exact methods and the papers' stand for."""

_FIGURE = {"a, b, e, f": "the equatorial and polar radii, the eccentricity and the flattening"}
_PLACE = {"φ, λ": "latitude and longitude, north and east positive"}
_GEODESIC = {"α_{1}, α_{2}": "the initial and final courses", "s": "the distance"}

RHUMB = {
    **_FIGURE,
    **_PLACE,
    "m": "the meridian arc: the distance from the equator",
    "ψ": "the isometric latitude: northing on Mercator's projection, in radians",
    "r": "the mean radius of the parallels crossed",
    "C, s": "the true course and the distance",
}
VINCENTY = {
    **_FIGURE,
    **_PLACE,
    **_GEODESIC,
    "θ": "the reduced latitude, which is that on an auxiliary sphere",
    "σ, δλ": "the arc and the difference of longitude on that sphere",
    "σ_{1}, σ_{m}": "the arcs from the equator to the start and to the middle",
    "α": "the course at the equator",
    "u, A, B, C, Δσ": "terms of the series that carry the sphere's answer to the ellipsoid",
}
KARNEY = {
    **_FIGURE,
    **_PLACE,
    **_GEODESIC,
    "β": "the reduced latitude, which is that on an auxiliary sphere",
    "σ₁₂, ω": "the arc and the difference of longitude on that sphere",
    "σ₁": "the arc from the equator to the start",
    "α_{0}": "the course at the equator",
    "k": "how far this geodesic departs from a circle",
}
KOS = {
    "Δφ, Δλ": "the relative coordinates: the differences of latitude and longitude",
    "Ψ": "a correlation factor, which turns a relative coordinate into nautical miles",
    "e": "the eccentricity",
}
WILLIAMS = {
    "φ, θ": "latitude and longitude",
    "γ": "the course",
    "r, c": "the distance from the polar axis, and Clairaut's constant r sin γ",
    "f": "the distance run for each radian of longitude",
    "h, M": "the step in longitude, and the spline's moment, which is the slope of f",
    "S, s": "the distance by the spline, and the exact one",
}
COMPOSITE = {
    **_PLACE,
    "φ_{v}": "the limiting latitude",
    "β": "a reduced latitude, which is that on an auxiliary sphere",
    "σ": "the arc from an end to its junction, on that sphere",
    "e, f": "the eccentricity and the flattening",
}
