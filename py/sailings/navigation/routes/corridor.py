"""The lines that show a passage's cross-track limits and its turns."""

from collections.abc import Callable
from functools import partial
from math import ceil, copysign, radians, remainder, tan

from sailings.geodesy import Geodesic, Line, Position, RhumbLine
from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.navigation.routes.passage import Passage

# An edge is drawn in pieces of at most so many radii, which keep their distance to 0.1%.
_LONGEST_PIECE = 0.05
_DEGREES_A_CHORD = 10


def limit_lines(passage: Passage) -> list[Callable[[], Line]]:
    """What makes each line, so that those of a long route cost little until they are drawn.

    A turn is left out if it would begin or end beyond a neighbouring waypoint.
    """
    makers: list[Callable[[], Line]] = []
    legs, longest_m = passage.legs, _LONGEST_PIECE * passage.earth.equatorial_radius_m
    for index, end in enumerate(passage.route.waypoints[1:]):
        leg = legs[index]
        for side, limit_nm in (-1, end.port_limit_nm), (1, end.starboard_limit_nm):
            if limit_nm:
                count, off_m = ceil(leg.distance_m / longest_m), side * limit_nm * NAUTICAL_MILE_M
                makers += [partial(_edge, leg, off_m, n, count) for n in range(count)]
        if end.turn_radius_nm and index + 1 < len(legs):
            makers += _turn(leg, legs[index + 1], end.turn_radius_nm * NAUTICAL_MILE_M)
    return makers


def _turn(before: Line, after: Line, radius_m: float) -> list[Callable[[], Line]]:
    if before.final_course_deg is None or after.initial_course_deg is None:
        return []
    turn_deg = remainder(after.initial_course_deg - before.final_course_deg, 360)
    lead_m = radius_m * tan(radians(abs(turn_deg)) / 2)
    if lead_m > min(before.distance_m, after.distance_m):
        return []
    count = ceil(abs(turn_deg) / _DEGREES_A_CHORD)

    def chord(n: int) -> Line:
        to_centre = _abeam(before, before.distance_m - lead_m, copysign(radius_m, turn_deg))
        outward_deg = (to_centre.final_course_deg or 0.0) + 180

        def at(step: int) -> Position:
            bearing_deg = outward_deg + turn_deg * step / count
            return Geodesic.from_course(to_centre.end, bearing_deg, radius_m, before.ellipsoid).end

        return Geodesic.between(at(n), at(n + 1), before.ellipsoid)

    return [partial(chord, n) for n in range(count)]


def _edge(leg: Line, starboard_m: float, piece: int, pieces: int) -> Line:
    start, end = (
        _abeam(leg, leg.distance_m * (n / pieces), starboard_m).end for n in (piece, piece + 1)
    )
    kind = Geodesic if isinstance(leg, Geodesic) else RhumbLine
    return kind.between(start, end, leg.ellipsoid)


def _abeam(leg: Line, along_m: float, starboard_m: float) -> Geodesic:
    position = leg.position_at(along_m)
    if position.is_pole:  # where a course is reckoned on the meridian that the leg runs along
        position = Position(position.lat_deg, (leg.end if leg.start.is_pole else leg.start).lon_deg)
    bearing_deg = (leg.course_at(along_m) or 0.0) + copysign(90, starboard_m)
    return Geodesic.from_course(position, bearing_deg, abs(starboard_m), leg.ellipsoid)
