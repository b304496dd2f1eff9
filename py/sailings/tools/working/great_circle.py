"""Great-circle sailing on a sphere, in the textbook's symbols."""

from sailings.navigation.textbook import GreatCircle
from sailings.notation.style import Style
from sailings.report import Step
from sailings.tools.working.terms import also, arcmin, deg, dm, quadrantal, trig
from sailings.tools.working.textbook import arc_step, dlon_step, length_step, longitude_step

_CIRCLE, _TRIANGLE = "Bowditch, art. 1208", "Spherical trigonometry"


def great_circle_between(found: GreatCircle, style: Style) -> list[Step]:
    leg = found.leg
    one, two = trig(dm(leg.start.lat_deg)), trig(dm(leg.end.lat_deg))
    dlon = trig(dm(leg.dlon_min / 60))
    return [
        dlon_step(leg, _CIRCLE),
        Step(
            "Arc",
            "cos D = sin L_{1} sin L_{2} + cos L_{1} cos L_{2} cos DLo",
            f"{one.sin} {two.sin} + {one.cos} {two.cos} {dlon.cos}",
            f"D = {also(deg(leg.distance_min / 60), arcmin(leg.distance_min))}",
            _CIRCLE,
        ),
        length_step(leg, style),
        Step(
            "Initial course",
            "tan C = frac{sin DLo}{cos L_{1} tan L_{2} − sin L_{1} cos DLo}",
            f"frac{{{dlon.sin}}}{{{one.cos} {two.tan} − {one.sin} {dlon.cos}}}",
            f"C = {quadrantal(leg.course_deg)}",
            _CIRCLE,
        ),
        Step(
            "Final course",
            "tan C_{2} = frac{sin DLo}{sin L_{2} cos DLo − cos L_{2} tan L_{1}}",
            f"frac{{{dlon.sin}}}{{{two.sin} {dlon.cos} − {two.cos} {one.tan}}}",
            f"C_{{2}} = {quadrantal(found.final_course_deg)}",
            _TRIANGLE,
        ),
    ]


def great_circle_run(found: GreatCircle, style: Style) -> list[Step]:
    leg, lat2 = found.leg, found.leg.end.lat_deg
    one, arc = trig(dm(leg.start.lat_deg)), trig(dm(leg.distance_min / 60))
    c = trig(deg(leg.course_deg))
    return [
        arc_step(leg),
        Step(
            "Latitude",
            "sin L_{2} = sin L_{1} cos D + cos L_{1} sin D cos C",
            f"{one.sin} {arc.cos} + {one.cos} {arc.sin} {c.cos}",
            f"L_{{2}} = {also(dm(lat2), style.latitude(lat2))}",
            _TRIANGLE,
        ),
        Step(
            "Difference of longitude",
            "tan DLo = frac{sin D sin C}{cos L_{1} cos D − sin L_{1} sin D cos C}",
            f"frac{{{arc.sin} {c.sin}}}{{{one.cos} {arc.cos} − {one.sin} {arc.sin} {c.cos}}}",
            f"DLo = {arcmin(leg.dlon_min)}",
            _TRIANGLE,
        ),
        longitude_step(leg, style, _TRIANGLE),
        Step(
            "Final course",
            "tan C_{2} = frac{cos L_{1} sin C}{cos L_{1} cos D cos C − sin L_{1} sin D}",
            f"frac{{{one.cos} {c.sin}}}{{{one.cos} {arc.cos} {c.cos} − {one.sin} {arc.sin}}}",
            f"C_{{2}} = {quadrantal(found.final_course_deg)}",
            _TRIANGLE,
        ),
    ]
