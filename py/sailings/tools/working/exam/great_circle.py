"""Great-circle sailing on a sphere. L₁ counts as positive, and so does all that has its name."""

from sailings.geodesy.angles import sincos
from sailings.navigation.methods.napier import elevated_pole
from sailings.navigation.methods.textbook import BookLeg, GreatCircle
from sailings.notation.style import Style, hemisphere
from sailings.report import Sketch, Working
from sailings.tools.working.exam import angles
from sailings.tools.working.exam.angles import angle, arc, latitude, longitude, minutes
from sailings.tools.working.exam.plane import SYMBOLS, arc_step, length_step
from sailings.tools.working.exam.triangles import polar_triangles
from sailings.tools.working.formatting import restated
from sailings.tools.working.worksheet import Worksheet

_TITLE = "Spherical great circle"
_CIRCLE = "Bowditch, art. 1208"
_SYMBOLS = {
    **SYMBOLS,
    "C": "the course angle, from the pole of the start's hemisphere toward east or west",
    "C_{2}, Cn_{2}": "the same at the end",
}


def great_circle_between(found: GreatCircle, style: Style) -> Working:
    leg, pole = found.leg, elevated_pole(found.leg.start, found.leg.course_deg)
    sheet, arc_deg = _worksheet(found, pole), leg.distance_min / 60
    initial = sheet.citing(_CIRCLE).step(
        "Initial course", "tan C = frac{sin DLo}{cos L_{1} tan L_{2} − sin L_{1} cos DLo}"
    )
    final = sheet.step(
        "Final course", "tan C_{2} = frac{sin DLo}{sin L_{2} cos DLo − cos L_{2} tan L_{1}}"
    )
    steps = [
        angles.dlon_step(leg.start, leg.end, leg.dlon_min / 60),
        sheet.citing(_CIRCLE).step(
            "Distance",
            "cos D = sin L_{1} sin L_{2} + cos L_{1} cos L_{2} cos DLo",
            ratio=sincos(arc_deg)[1],
            result=restated(angle(arc_deg), minutes(leg.distance_min)),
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
    sheet, lat2, dlon_deg = _worksheet(found, pole), leg.end.lat_deg, leg.dlon_min / 60
    final = sheet.step(
        "Final course", "tan C_{2} = frac{cos L_{1} sin C}{cos L_{1} cos D cos C − sin L_{1} sin D}"
    )
    why = f"named as C is: {hemisphere(pole, 'NS')} and {'W' if leg.course_deg > 180 else 'E'}"
    contrary = ": the sine is negative, so of contrary name" if lat2 * pole < 0 else ""
    obtuse = ": the divisor is negative, so over 90°" if abs(dlon_deg) > 90 else ""
    steps = [
        arc_step(leg),
        angles.angle_step(leg.course_deg, pole),
        sheet.step(
            f"Latitude{contrary}",
            "sin L_{2} = sin L_{1} cos D + cos L_{1} sin D cos C",
            ratio=sincos(lat2 * pole)[0],
            result=latitude(lat2),
        ),
        sheet.step(
            f"Difference of longitude{obtuse}",
            "tan DLo = frac{sin D sin C}{cos L_{1} cos D − sin L_{1} sin D cos C}",
            result=longitude(dlon_deg),
        ),
        angles.longitude_step(leg.start, leg.end, dlon_deg),
        *angles.course_steps(found.final_course_deg, final, why, style, pole, "_{2}"),
    ]
    return Working(_TITLE, steps, "", _SYMBOLS, _sketch(leg, pole))


def _worksheet(found: GreatCircle, pole: int) -> Worksheet:
    values = {
        "L_{1}": angles.signed_latitude(found.leg.start.lat_deg, pole),
        "L_{2}": angles.signed_latitude(found.leg.end.lat_deg, pole),
        "DLo": arc(found.leg.dlon_min / 60),
        "D": arc(found.leg.distance_min / 60),
        "C": angles.course_angle(found.leg.course_deg, pole),
        "C_{2}": angles.course_angle(found.final_course_deg, pole),
    }
    return Worksheet(values, "Spherical trigonometry")


def _why(leg: BookLeg, pole: int) -> str:
    symbol = "L_{1}" if leg.start.lat_deg else "L_{2}"
    return f"{symbol} is {hemisphere(pole, 'NS')}, and DLo is {hemisphere(leg.dlon_min, 'EW')}"


def _sketch(leg: BookLeg, pole: int) -> Sketch | None:
    if not leg.dlon_min % 10800 or leg.distance_min >= 10800 or leg.start.is_pole:
        return None
    lats = ("L₁", leg.start.lat_deg), ("L₂", leg.end.lat_deg)
    dlon, base = ("DLo", leg.dlon_min / 60), f"D = {minutes(leg.distance_min, '', 1)}"
    course = angles.course_label(leg.course_deg, pole)
    return polar_triangles("The spherical triangle", pole, dlon, lats, [[base]], course)
