"""Quantities as the books write them: a size with a name, N, S, E or W, and never a sign.

So latitudes and longitudes are added or subtracted according as their names agree, and a course
is found as an angle from north or south before it is given its three figures.
"""

from collections.abc import Sequence

from sailings.geodesy import Position
from sailings.geodesy.angles import sincos
from sailings.notation.style import Style, hemisphere
from sailings.report import Step
from sailings.report.formula import number
from sailings.tools.working.formatting import degrees_and_minutes, restated

_NAMES = "By their names"
_POINTS: dict[float, str] = {0: "north", 90: "east", 180: "south", 270: "west"}
# From a course angle to the three-figure course in each quadrant, and back.
_FROM_ANGLE = {"NE": "{}", "SE": "180° − {}", "SW": "180° + {}", "NW": "360° − {}"}
_TO_ANGLE = _FROM_ANGLE | {"SW": "{} − 180°"}


def named(size: str, value: float, letters: str) -> str:
    return f"{size} {hemisphere(value, letters)}" if size.strip("0°′. ") else size


def angle(angle_deg: float) -> str:
    return f"{number(abs(angle_deg), 4)}°"


def arc(angle_deg: float, decimals: int = 2) -> str:
    """The size of an angle in degrees and minutes."""
    degrees, rest = divmod(round(abs(angle_deg) * 60 * 10**decimals), 60 * 10**decimals)
    return degrees_and_minutes(degrees, rest / 10**decimals, decimals)


def minutes(angle_min: float, letters: str = "", decimals: int = 2) -> str:
    """With more decimals where a small value would lose its figures."""
    size = f"{number(abs(angle_min), decimals if abs(angle_min) >= 1 else decimals + 4)}′"
    return named(size, angle_min, letters) if letters else size


def latitude(lat_deg: float) -> str:
    return named(arc(lat_deg), lat_deg, "NS")


def signed_latitude(lat_deg: float, pole: int) -> str:
    """For a spherical triangle, in which it counts as negative if not of this pole's name."""
    return f"−{arc(lat_deg)}" if lat_deg * pole < 0 else arc(lat_deg)


def longitude(lon_deg: float) -> str:
    return named(arc(lon_deg), lon_deg, "EW")


def ratio(value: float) -> str:
    return number(value, 6)


def combined(
    title: str,
    symbols: tuple[str, str, str],
    terms: tuple[str, str],
    values: tuple[float, float],
    result: str,
    turns: int = 0,
    way: int = 1,
) -> Step:
    """The sum of two named quantities, or if `way` is −1 their difference, less whole turns."""
    (total, *signs), (one, other) = symbols, values
    add = one * other * way >= 0
    pairs: list[Sequence[str]] = [signs, terms]
    if not add and abs(one) < abs(other):  # the lesser is taken from the greater
        pairs = [pair[::-1] for pair in pairs]
    sums = [(" + " if add else " − ").join(pair) for pair in pairs]
    if one and other:
        title += f": {'same' if one * other > 0 else 'contrary'} names"
        title += ", so add" if add else ", so subtract"
    if turns:
        whole, over = f"{360 * abs(turns)}°", abs(one + way * other) > 360 * abs(turns)
        sums = [f"{text} − {whole}" if over else f"{whole} − ({text})" for text in sums]
        title += ", and go round by 180°" if way < 0 else ", and pass 180°"
    return Step(title, f"{total} = {sums[0]}", sums[1], result, _NAMES)


def dlon_step(start: Position, end: Position, dlon_deg: float, *symbols: str) -> Step:
    """The difference of longitude. `symbols` are its own and its ends', if not the usual ones."""
    title, result = "Difference of longitude", restated(minutes(dlon_deg * 60, "EW"), arc(dlon_deg))
    total, first, second = symbols or ("DLo", "λ_{1}", "λ_{2}")
    if start.is_pole or end.is_pole:
        return Step(f"{title}: a pole lies on every meridian", total, "0′", result, _NAMES)
    lons = start.lon_deg, end.lon_deg
    turns = round((dlon_deg - lons[1] + lons[0]) / 360)
    terms = longitude(lons[0]), longitude(lons[1])
    return combined(title, (total, first, second), terms, lons, result, turns, -1)


def longitude_step(start: Position, end: Position, dlon_deg: float, *symbols: str) -> Step:
    total, first, second = symbols or ("λ_{2}", "λ_{1}", "DLo")
    terms, values = (longitude(start.lon_deg), longitude(dlon_deg)), (start.lon_deg, dlon_deg)
    turns, result = round((end.lon_deg - sum(values)) / 360), longitude(end.lon_deg)
    return combined("Longitude", (total, first, second), terms, values, result, turns)


def course_angle_deg(course_deg: float, pole: int = 0) -> float:
    """From north if `pole` is +1, from south if it is −1, and otherwise from the nearer."""
    from_north_deg = min(course_deg, 360 - course_deg)
    return from_north_deg if _quadrant(course_deg, pole)[0] == "N" else 180 - from_north_deg


def course_angle(course_deg: float, pole: int = 0) -> str:
    return angle(course_angle_deg(course_deg, pole))


def _quadrantal(course_deg: float, pole: int = 0, decimals: int = 4) -> str:
    letters = _quadrant(course_deg, pole)
    return f"{letters[0]} {number(course_angle_deg(course_deg, pole), decimals)}° {letters[1]}"


def course_label(course_deg: float, pole: int = 0) -> str:
    """For a sketch: to a tenth of a degree, unless that would leave no triangle."""
    return f"C = {_quadrantal(course_deg, pole, 1 if round(course_deg, 1) % 90 else 4)}"


def course_steps(
    course_deg: float, tangent: Step, why: str, style: Style, pole: int = 0, mark: str = ""
) -> list[Step]:
    """From the working of a tangent, to the angle, to its quadrant, to the three-figure course.

    `tangent` is the step that finds the course angle. `why` says where the names come from.
    """
    c, cn, title = f"C{mark}", f"Cn{mark}", tangent.title
    if point := _POINTS.get(round(course_deg * 1e4) % 3_600_000 / 1e4):
        due = f"{round(course_deg) % 360:03}°"
        return [Step(f"{title}: due {point}", cn, due, due, _NAMES)]
    size_deg = course_angle_deg(course_deg, pole)
    (sine, cosine), size = sincos(size_deg), angle(size_deg)
    formula = _FROM_ANGLE[_quadrant(course_deg, pole)]
    numbers = f"{tangent.numbers} = {ratio(sine / cosine)}"
    obtuse = ": the tangent is negative, so it is over 90°" if size_deg > 90 else ""
    return [
        tangent._replace(title=f"{title} angle{obtuse}", numbers=numbers),
        Step("Its quadrant", c, why, _quadrantal(course_deg, pole), _NAMES),
        Step(
            f"{title}, in three figures",
            f"{cn} = {formula.format(c)}",
            formula.format(size),
            restated(_three_figures(course_deg), style.course(course_deg)),
            _NAMES,
        ),
    ]


def angle_step(course_deg: float, pole: int = 0, title: str = "Course angle") -> Step:
    """From a three-figure course to its angle and quadrant."""
    formula = _TO_ANGLE[_quadrant(course_deg, pole)]
    numbers, result = formula.format(_three_figures(course_deg)), _quadrantal(course_deg, pole)
    return Step(title, f"C = {formula.format('Cn')}", numbers, result, _NAMES)


def _quadrant(course_deg: float, pole: int) -> str:
    from_south = pole < 0 if pole else 90 < course_deg < 270
    return ("S" if from_south else "N") + ("W" if course_deg > 180 else "E")


def _three_figures(course_deg: float) -> str:
    whole, point, rest = number(course_deg, 4).partition(".")
    return f"{whole:0>3}{point}{rest}°"
