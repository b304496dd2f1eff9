"""Great-circle sailing on a sphere. L₁ counts as positive, and so does all that has its name."""

from sailings.geodesy.angles import sincos
from sailings.navigation.methods.napier import elevated_pole
from sailings.navigation.methods.textbook import BookLeg, GreatCircle
from sailings.notation.style import Style, hemisphere
from sailings.report import Sketch, Step, Working
from sailings.tools.working.exam import angles
from sailings.tools.working.exam.angles import angle, arc, latitude, longitude, minutes, ratio
from sailings.tools.working.exam.plane import SYMBOLS, arc_step, length_step
from sailings.tools.working.exam.triangles import polar_triangles
from sailings.tools.working.formatting import Trig, restated, trig

_TITLE = "Spherical great circle"
_CIRCLE, _TRIANGLE = "Bowditch, art. 1208", "Spherical trigonometry"
_SYMBOLS = {
    **SYMBOLS,
    "C": "the course angle, from the pole of the start's hemisphere toward east or west",
    "C_{2}, Cn_{2}": "the same at the end",
}


def great_circle_between(found: GreatCircle, style: Style) -> Working:
    leg, pole = found.leg, elevated_pole(found.leg.start, found.leg.course_deg)
    one, two = (latitude_trig(end.lat_deg, pole) for end in (leg.start, leg.end))
    dlon, arc_deg = trig(arc(leg.dlon_min / 60)), leg.distance_min / 60
    initial = Step(
        "Initial course",
        "tan C = frac{sin DLo}{cos L_{1} tan L_{2} − sin L_{1} cos DLo}",
        f"frac{{{dlon.sin}}}{{{one.cos} {two.tan} − {one.sin} {dlon.cos}}}",
        "",
        _CIRCLE,
    )
    final = Step(
        "Final course",
        "tan C_{2} = frac{sin DLo}{sin L_{2} cos DLo − cos L_{2} tan L_{1}}",
        f"frac{{{dlon.sin}}}{{{two.sin} {dlon.cos} − {two.cos} {one.tan}}}",
        "",
        _TRIANGLE,
    )
    steps = [
        angles.dlon_step(leg.start, leg.end, leg.dlon_min / 60),
        Step(
            "Distance",
            "cos D = sin L_{1} sin L_{2} + cos L_{1} cos L_{2} cos DLo",
            f"{one.sin} {two.sin} + {one.cos} {two.cos} {dlon.cos} = {ratio(sincos(arc_deg)[1])}",
            f"D = {restated(angle(arc_deg), minutes(leg.distance_min))}",
            _CIRCLE,
        ),
        length_step(leg, style),
        *angles.course_steps(leg.course_deg, initial, _why(leg, pole), style, pole),
        *angles.course_steps(found.final_course_deg, final, _why(leg, pole), style, pole, "_{2}"),
    ]
    contrary = "L₂ is of contrary name to L₁, so it counts as negative."
    remark = contrary if leg.end.lat_deg * pole < 0 else ""
    return Working(_TITLE, steps, remark, _SYMBOLS, _sketch(leg, pole))


def great_circle_run(found: GreatCircle, style: Style) -> Working:
    leg, pole = found.leg, elevated_pole(found.leg.start, found.leg.course_deg)
    lat2, dlon_deg = leg.end.lat_deg, leg.dlon_min / 60
    one, run = latitude_trig(leg.start.lat_deg, pole), trig(arc(leg.distance_min / 60))
    c = trig(angle(angles.course_angle_deg(leg.course_deg, pole)))
    final = Step(
        "Final course",
        "tan C_{2} = frac{cos L_{1} sin C}{cos L_{1} cos D cos C − sin L_{1} sin D}",
        f"frac{{{one.cos} {c.sin}}}{{{one.cos} {run.cos} {c.cos} − {one.sin} {run.sin}}}",
        "",
        _TRIANGLE,
    )
    why = f"named as C is: {hemisphere(pole, 'NS')} and {'W' if leg.course_deg > 180 else 'E'}"
    contrary = ": the sine is negative, so of contrary name" if lat2 * pole < 0 else ""
    obtuse = ": the divisor is negative, so over 90°" if abs(dlon_deg) > 90 else ""
    steps = [
        arc_step(leg),
        angles.angle_step(leg.course_deg, pole),
        Step(
            f"Latitude{contrary}",
            "sin L_{2} = sin L_{1} cos D + cos L_{1} sin D cos C",
            f"{one.sin} {run.cos} + {one.cos} {run.sin} {c.cos} = {ratio(sincos(lat2 * pole)[0])}",
            f"L_{{2}} = {latitude(lat2)}",
            _TRIANGLE,
        ),
        Step(
            f"Difference of longitude{obtuse}",
            "tan DLo = frac{sin D sin C}{cos L_{1} cos D − sin L_{1} sin D cos C}",
            f"frac{{{run.sin} {c.sin}}}{{{one.cos} {run.cos} − {one.sin} {run.sin} {c.cos}}}",
            f"DLo = {longitude(dlon_deg)}",
            _TRIANGLE,
        ),
        angles.longitude_step(leg.start, leg.end, dlon_deg),
        *angles.course_steps(found.final_course_deg, final, why, style, pole, "_{2}"),
    ]
    return Working(_TITLE, steps, "", _SYMBOLS, _sketch(leg, pole))


def latitude_trig(lat_deg: float, pole: int) -> Trig:
    """Of a latitude that counts as negative if it is not of this pole's name."""
    return trig(f"−{arc(lat_deg)}" if lat_deg * pole < 0 else arc(lat_deg))


def colatitude(symbol: str, lat_deg: float, pole: int) -> list[str]:
    """The label of a side from the pole."""
    return [f"90° {'+' if lat_deg * pole < 0 else '−'} {symbol} =", arc(90 - lat_deg * pole, 1)]


def apex(pole: int, symbol: str, dlon_deg: float) -> str:
    size = angles.named(arc(dlon_deg, 1), dlon_deg, "EW")
    return f"{'North' if pole > 0 else 'South'} Pole: {symbol} = {size}"


def _why(leg: BookLeg, pole: int) -> str:
    symbol = "L_{1}" if leg.start.lat_deg else "L_{2}"
    return f"{symbol} is {hemisphere(pole, 'NS')}, and DLo is {hemisphere(leg.dlon_min, 'EW')}"


def _sketch(leg: BookLeg, pole: int) -> Sketch | None:
    if not leg.dlon_min % 10800 or leg.distance_min >= 10800 or leg.start.is_pole:
        return None
    lat1, lat2 = leg.start.lat_deg, leg.end.lat_deg
    return polar_triangles(
        "The spherical triangle",
        apex(pole, "DLo", leg.dlon_min / 60),
        (90 - lat1 * pole, 90 - lat2 * pole),
        (colatitude("L₁", lat1, pole), colatitude("L₂", lat2, pole)),
        [[f"D = {minutes(leg.distance_min, '', 1)}"]],
        leg.dlon_min < 0,
        pole < 0,
        angles.course_label(leg.course_deg, pole),
    )
