"""Looking inside the exact lines: the quantities they rest on, and how long a run may be."""

from math import atan2, degrees, hypot, pi, radians
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import Ellipsoid, Geodesic, RhumbLine
from sailings.geodesy.angles import longitude_difference, sincos
from sailings.geodesy.geodesic import solver
from sailings.geodesy.rhumb import isometric_difference

MOST_CIRCUITS = 10


class RhumbParts(NamedTuple):
    """A rhumb line's northing Δm and, unless it has an end on a pole, its Δψ and Δλ.

    `dlon_deg` counts every turn round the axis. `radius_m` is Δm / Δψ, the mean radius of the
    parallels crossed.
    """

    darc_m: float
    disometric: float = 0.0
    dlon_deg: float = 0.0
    radius_m: float = 0.0


class GeodesicParts(NamedTuple):
    """A geodesic on the auxiliary sphere: reduced latitudes, Clairaut's sin α₀ and k².

    `sigma1_deg` is the arc from the equator to the start. `omega_deg` is the difference of
    longitude on that sphere, and `dlon_deg` that on the ellipsoid.
    """

    reduced_deg: tuple[float, float]
    clairaut: float
    k2: float
    sigma1_deg: float
    arc_deg: float
    omega_deg: float
    dlon_deg: float


def rhumb_parts(line: RhumbLine) -> RhumbParts:
    earth, lat1, lat2 = line.ellipsoid, line.start.lat_deg, line.end.lat_deg
    east, north = sincos(line.initial_course_deg or 0.0)
    darc_m = line.distance_m * north
    if line.start.is_pole or line.end.is_pole:
        return RhumbParts(darc_m)
    disometric = isometric_difference(earth, lat1, lat2)
    if abs(disometric) > 1e-6 and darc_m:
        radius_m = darc_m / disometric
    else:
        radius_m = earth.parallel_radius_m((lat1 + lat2) / 2)
    # The ends fix Δλ but for whole turns, and the departure settles those.
    dlon_deg = longitude_difference(line.start.lon_deg, line.end.lon_deg)
    dlon_deg += 360 * round((degrees(line.distance_m * east / radius_m) - dlon_deg) / 360)
    if abs(dlon_deg) > 1:  # Then Δλ has more good figures than Δψ may have.
        radius_m = line.distance_m / hypot(radians(dlon_deg), disometric)
    return RhumbParts(darc_m, disometric, dlon_deg, radius_m)


def geodesic_parts(line: Geodesic) -> GeodesicParts:
    earth, course_deg = line.ellipsoid, line.initial_course_deg or 0.0
    reduced1, reduced2 = (earth.reduced_latitude_deg(p.lat_deg) for p in (line.start, line.end))
    karney = solver(earth)
    found = karney.Direct(
        line.start.lat_deg, 0, course_deg, line.distance_m, karney.LONGITUDE | karney.LONG_UNROLL
    )
    (east, north), (sin1, cos1) = sincos(course_deg), sincos(reduced1)
    sin_arc, cos_arc = sincos(found["a12"])
    omega_deg = degrees(atan2(sin_arc * east, cos1 * cos_arc - sin1 * sin_arc * north))
    clairaut, e2 = east * cos1, earth.eccentricity_squared
    # ω is ahead of Δλ by about f sin α₀ σ, which settles its whole turns.
    ahead_deg = earth.flattening * clairaut * found["a12"]
    omega_deg += 360 * round((found["lon2"] + ahead_deg - omega_deg) / 360)
    k2, sigma1_deg = e2 / (1 - e2) * (1 - clairaut**2), degrees(atan2(sin1, cos1 * north + 0.0))
    return GeodesicParts(
        (reduced1, reduced2), clairaut, k2, sigma1_deg, found["a12"], omega_deg, found["lon2"]
    )


def check_length(distance_m: float, earth: Ellipsoid) -> None:
    """Refuse a run so long that it can only be a slip, and could not be drawn."""
    if distance_m > MOST_CIRCUITS * 2 * pi * earth.equatorial_radius_m:
        raise InputError(
            f"This distance is more than {MOST_CIRCUITS} times round the equator. Check its unit.",
            "distance",
        )


def check_winding(line: RhumbLine) -> None:
    """Refuse a rhumb line that winds round and round a pole."""
    turns = abs(rhumb_parts(line).dlon_deg) / 360
    if turns > 10 * MOST_CIRCUITS:
        raise InputError(
            f"This rhumb line winds {turns:,.0f} times round the pole; "
            f"the limit is {10 * MOST_CIRCUITS}.",
            "distance",
        )
