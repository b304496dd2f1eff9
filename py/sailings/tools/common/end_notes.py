"""What must be said where two ends leave a course undefined, or allow more than one."""

from math import remainder

from sailings.geodesy import Geodesic, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference
from sailings.notation.style import Style
from sailings.notes import Note, warning

# Angles typed in minutes and seconds are opposite only to within their rounding.
_ROUNDING_DEG = 1e-12


def pole_name(position: Position) -> str:
    return "North Pole" if position.lat_deg > 0 else "South Pole"


def geodesic_notes(line: Geodesic, style: Style) -> list[Note]:
    """For the shortest line between two positions."""
    start, end = line.start, line.end
    if line.initial_course_deg is None or line.final_course_deg is None:
        return [Note("The two positions are the same, so there is no course.")]
    if start.is_pole and end.is_pole:
        return [warning("From pole to pole, any meridian will do.")]
    if start.is_pole or end.is_pole:
        pole, other = (start, end) if start.is_pole else (end, start)
        name, meridian = pole_name(pole), style.longitude(other.lon_deg)
        return [Note(f"The {name} has no longitude, so the track is the meridian {meridian}.")]

    off_lat_deg, off_lon_deg = abs(start.lat_deg + end.lat_deg), _short_of_opposite_deg(start, end)
    mirrored, opposite = off_lat_deg < _ROUNDING_DEG, off_lon_deg < _ROUNDING_DEG
    if mirrored and opposite:
        ways = "on any course" if line.ellipsoid.is_sphere else "over either pole"
        text = f"The positions are antipodal: a great circle {ways} will do. One is shown."
        return [warning(text)]
    if opposite:
        name = pole_name(Position(90 if start.lat_deg + end.lat_deg > 0 else -90, 0))
        return [Note(f"The great circle passes over the {name}, where its course reverses.")]
    if mirrored and abs(remainder(line.initial_course_deg - line.final_course_deg, 360)) > 1e-6:
        other_course = style.course(line.final_course_deg)
        return [warning(f"A second great circle, begun on {other_course}, is just as short.")]
    if off_lat_deg < 1 and off_lon_deg < 1:
        effect = "a small change in either can swing the great circle's course a long way"
        return [warning(f"The positions are nearly antipodal: {effect}.")]
    return []


def rhumb_notes(line: RhumbLine) -> list[Note]:
    """What the shorter rhumb line between two positions adds to `geodesic_notes`."""
    if line.initial_course_deg is None or line.start.is_pole or line.end.is_pole:
        return []
    if _short_of_opposite_deg(line.start, line.end) < _ROUNDING_DEG:
        shown = "eastward" if line.initial_course_deg < 180 else "westward"
        text = f"The rhumb line may go east or west, for the same distance. It is shown {shown}."
        return [warning(text)]
    return []


def _short_of_opposite_deg(start: Position, end: Position) -> float:
    return 180 - abs(longitude_difference(start.lon_deg, end.lon_deg))
