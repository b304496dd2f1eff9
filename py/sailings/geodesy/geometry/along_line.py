"""Following a line between its ends and past them, and how closely two points can be told apart."""

from sailings.geodesy import Ellipsoid, Line, Position


def rounding_m(earth: Ellipsoid) -> float:
    """What rounding can move a computed position by: 0.06 µm on the Earth."""
    return 1e-14 * earth.equatorial_radius_m


def position_and_course(line: Line, along_m: float) -> tuple[Position, float]:
    """The position and course so far along. A pole takes the meridian that the line is on."""
    position = line.position_at(along_m)
    if not position.is_pole:
        return position, line.course_at(along_m) or 0.0
    arriving, step_m = along_m > 0, line.ellipsoid.equatorial_radius_m / 10
    beside = line.position_at(along_m - step_m if arriving else along_m + step_m)
    northward = arriving == (position.lat_deg > 0)
    return Position(position.lat_deg, beside.lon_deg), 0.0 if northward else 180.0


def overshoot_m(line: Line, along_m: float) -> float:
    """How far a point lies past the end, or if negative astern of the start; 0 between them."""
    past_m = along_m - min(max(along_m, 0.0), line.distance_m)
    return past_m if abs(past_m) > 100 * rounding_m(line.ellipsoid) else 0.0


def extension(line: Line, past_m: float) -> Line:
    """The line carried on so far past its end, or if that is negative, back from its start."""
    position, course_deg = position_and_course(line, line.distance_m if past_m > 0 else 0.0)
    if past_m < 0:
        course_deg += 180
    return type(line).from_course(position, course_deg, abs(past_m), line.ellipsoid)
