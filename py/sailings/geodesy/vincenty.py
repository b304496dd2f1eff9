"""Vincenty's inverse and direct solutions of the geodesic. Equations are numbered as in Robbins.

θ is the reduced latitude, σ the arc and λ the difference of longitude on the auxiliary sphere,
and α the azimuth at the equator. Angles are in radians unless their names say otherwise.
"""

from math import atan2, cos, degrees, hypot, sin
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy.angles import course_of, longitude_difference, sincos, wrap_course
from sailings.geodesy.ellipsoid import Ellipsoid
from sailings.geodesy.position import Position

MOST_ITERATIONS = 200
_TOLERANCE = 1e-12


class Coefficients(NamedTuple):
    """u², A and B of equations 10a to 10c, and C of 8g."""

    u2: float
    a: float
    b: float
    c: float


class Arc(NamedTuple):
    """The line on the auxiliary sphere."""

    sigma: float
    sin_alpha: float
    cos_2sigma_m: float


class Solution(NamedTuple):
    """The answer to either problem, with the values of the last iteration.

    `iterates_deg` holds the first guess and each new value: of λ in the inverse problem, and of
    σ in the direct one. Only the direct problem has a σ₁ and a G.
    """

    start: Position
    end: Position
    ellipsoid: Ellipsoid
    distance_m: float
    initial_course_deg: float
    final_course_deg: float
    iterates_deg: list[float]
    reduced_deg: tuple[float, float]
    arc: Arc
    series: Coefficients
    delta_sigma: float
    lambda_deg: float
    dlon_deg: float
    sigma1: float = 0.0
    g: float = 0.0

    @property
    def iterations(self) -> int:
        return len(self.iterates_deg) - 1


def inverse(start: Position, end: Position, ellipsoid: Ellipsoid) -> Solution:
    """The line between two positions. InputError says why, where the method finds none.

    To or from a pole it is the meridian of the other end.
    """
    theta1, theta2 = (ellipsoid.reduced_latitude_deg(p.lat_deg) for p in (start, end))
    (sin1, cos1), (sin2, cos2) = sincos(theta1), sincos(theta2)
    dlon_deg = longitude_difference(start.lon_deg, end.lon_deg) if cos1 and cos2 else 0.0  # 8a
    iterates_deg = [dlon_deg]
    while True:
        sin_lambda, cos_lambda = sincos(iterates_deg[-1])
        east, north = cos2 * sin_lambda, cos1 * sin2 - sin1 * cos2 * cos_lambda
        sin_sigma = hypot(east, north)  # 8b
        cos_sigma = sin1 * sin2 + cos1 * cos2 * cos_lambda  # 8c
        if not sin_sigma and cos_sigma > 0:
            raise InputError("The two positions are the same, so there is no line to solve.")
        if not sin_sigma:
            raise InputError("Vincenty's iteration does not converge between antipodes.")
        sin_alpha = cos1 * east / sin_sigma  # 8e
        cos2_alpha = 1 - sin_alpha**2
        # 8f. Along the equator it is 0 / 0, but then B and C, which multiply it, are 0.
        cos_2sigma_m = cos_sigma - 2 * sin1 * sin2 / cos2_alpha if cos2_alpha > 0 else 0.0
        arc = Arc(atan2(sin_sigma, cos_sigma), sin_alpha, cos_2sigma_m)
        series = _series(sin_alpha, ellipsoid)
        lambda_deg = dlon_deg + _excess_deg(arc, series, ellipsoid)  # 8h
        iterates_deg.append(lambda_deg)
        if abs(lambda_deg - iterates_deg[-2]) <= _TOLERANCE * abs(lambda_deg):
            break
        if len(iterates_deg) > MOST_ITERATIONS:
            raise InputError("Vincenty's iteration does not converge so near the antipode.")

    delta_sigma = _delta_sigma(arc, series)
    return Solution(
        start,
        end,
        ellipsoid,
        ellipsoid.polar_radius_m * series.a * (arc.sigma - delta_sigma),  # 9a
        course_of(east, north),  # 9b
        course_of(cos1 * sin_lambda, cos1 * sin2 * cos_lambda - sin1 * cos2),  # 9c
        iterates_deg,
        (theta1, theta2),
        arc,
        series,
        delta_sigma,
        lambda_deg,
        dlon_deg,
    )


def direct(start: Position, course_deg: float, distance_m: float, ellipsoid: Ellipsoid) -> Solution:
    """The line begun on a course and held for a distance. This iteration always converges."""
    theta1 = ellipsoid.reduced_latitude_deg(start.lat_deg)
    (sin1, cos1), (east, north) = sincos(theta1), sincos(course_deg)
    cos1 = cos1 or 1e-150  # Just short of a pole, so that the course keeps its meaning.
    sigma1 = atan2(sin1, cos1 * north)  # 11
    sin_alpha = cos1 * east  # 12
    series = _series(sin_alpha, ellipsoid)
    sigmas = [distance_m / (ellipsoid.polar_radius_m * series.a)]
    for _ in range(MOST_ITERATIONS):
        arc = Arc(sigmas[-1], sin_alpha, cos(2 * sigma1 + sigmas[-1]))  # 14
        delta_sigma = _delta_sigma(arc, series)
        sigmas.append(sigmas[0] + delta_sigma)  # 16
        if abs(sigmas[-1] - arc.sigma) <= _TOLERANCE:
            break

    arc = arc._replace(sigma=sigmas[-1])
    sin_sigma, cos_sigma = sin(arc.sigma), cos(arc.sigma)
    final_north = cos1 * cos_sigma * north - sin1 * sin_sigma
    sin2, cos2 = sin1 * cos_sigma + cos1 * sin_sigma * north, hypot(sin_alpha, final_north)
    lat_deg = degrees(atan2(sin2, (1 - ellipsoid.flattening) * cos2))  # 17
    lambda_deg = degrees(atan2(sin_sigma * east, cos1 * cos_sigma - sin1 * sin_sigma * north))  # 18
    dlon_deg = lambda_deg - _excess_deg(arc, series, ellipsoid)
    return Solution(
        start,
        Position(lat_deg + 0.0, start.lon_deg + dlon_deg + 0.0),
        ellipsoid,
        distance_m,
        wrap_course(course_deg),
        course_of(sin_alpha, final_north),  # 19
        [degrees(sigma) for sigma in sigmas],
        (theta1, degrees(atan2(sin2, cos2))),
        arc,
        series,
        delta_sigma,
        lambda_deg,
        dlon_deg,
        sigma1,
        cos2,
    )


def _series(sin_alpha: float, ellipsoid: Ellipsoid) -> Coefficients:
    f, e2, cos2_alpha = ellipsoid.flattening, ellipsoid.eccentricity_squared, 1 - sin_alpha**2
    u2 = cos2_alpha * e2 / (1 - e2)
    return Coefficients(
        u2,
        1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2))),
        u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2))),
        f / 16 * cos2_alpha * (4 + f * (4 - 3 * cos2_alpha)),
    )


def _excess_deg(arc: Arc, series: Coefficients, ellipsoid: Ellipsoid) -> float:
    """Equation 8h: by how much λ exceeds the difference of longitude on the ellipsoid."""
    sigma, sin_alpha, mid, c = *arc, series.c
    swing = c * sin(sigma) * (mid + c * cos(sigma) * (2 * mid**2 - 1))
    return degrees((1 - c) * ellipsoid.flattening * sin_alpha * (sigma + swing))


def _delta_sigma(arc: Arc, series: Coefficients) -> float:
    """Equations 10d and 15."""
    sin_sigma, mid, b = sin(arc.sigma), arc.cos_2sigma_m, series.b
    third = b / 6 * mid * (4 * sin_sigma**2 - 3) * (4 * mid**2 - 3)
    return b * sin_sigma * (mid + b / 4 * (cos(arc.sigma) * (2 * mid**2 - 1) - third))
