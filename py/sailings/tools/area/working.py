"""A polygon's area, as the sum of the strips between its edges and the equator."""

from collections.abc import Sequence
from math import fsum, radians, remainder

from sailings.geodesy import Line, RhumbLine
from sailings.geodesy.geometry.areas import Strip
from sailings.geodesy.rhumb import isometric_difference
from sailings.report import Step, Working
from sailings.report.formula import bracketed, number
from sailings.report.tool import Form
from sailings.tools.area.rings import Ring
from sailings.tools.working.formatting import deg9, metres, restated
from sailings.tools.working.steps import KARNEY

_MOST_SET_OUT = 6
_ZONE = "The area of a zone"
_SYMBOLS = {
    "a, b, e": "the equatorial and polar radii, and the eccentricity",
    "c": "the radius of the sphere of equal area",
    "S": "an edge's strip, the area between it and the equator",
    "Δλ": "an edge's difference of longitude, east positive",
    "A": "the area",
}
_OF_RHUMBS = {
    "φ, ψ": "the latitude, and the isometric latitude",
    "Q": "the area from the equator to the edge, for each radian of longitude",
}
_OF_GEODESICS = {
    "Δα": "how far the course turns along an edge",
    "ε": "what the flattening adds to the strip, from geographiclib's series",
}


def area_working(rings: Sequence[Ring], form: Form) -> list[Working]:
    if len(rings) == 1:
        return [_by_strips(rings[0], form)]
    workings = [
        _by_strips(ring, form)._replace(title=f"{ring.part.title}, by strips")
        for ring in rings[:_MOST_SET_OUT]
    ]
    areas_m2 = fsum(ring.area_m2 for ring in rings if not ring.is_hole)
    holes_m2 = fsum(ring.area_m2 for ring in rings if ring.is_hole)
    numbers, total_m2 = f"{_square(areas_m2)} − {_square(holes_m2)}", areas_m2 - holes_m2
    result = restated(_square(total_m2), form.style.area(total_m2))
    total = Step(
        "The areas, less the holes", "A = ΣA_{areas} − ΣA_{holes}", numbers, result, "By definition"
    )
    return [*workings, Working("All together", [total], symbols={"A": _SYMBOLS["A"]})]


def _by_strips(ring: Ring, form: Form) -> Working:
    earth, found, edges = form.earth, ring.enclosure, ring.part.edges
    strips = found.strips
    b, e = metres(earth.polar_radius_m), number(earth.eccentricity, 15)
    c2 = _square(earth.equal_area_radius_m**2)
    formula, numbers = "c^{2} = a^{2}", f"a = {metres(earth.equatorial_radius_m)}"
    if not earth.is_sphere:
        formula = "c^{2} = ½ (a^{2} + b^{2} frac{artanh e}{e})"
        numbers += f", b = {b}, e = {e}"
    steps = [Step("The sphere of equal area", formula, numbers, c2, KARNEY)]
    shown = [index for index, edge in enumerate(edges[:_MOST_SET_OUT]) if edge.line.distance_m]
    for index in shown:
        steps += _strip_steps(f"Edge {edges[index].name}", edges[index].line, strips[index], c2)

    areas_m2 = [strips[index].area_m2 for index in shown]
    if len(shown) < len(strips):
        areas_m2.append(found.strips_m2 - fsum(areas_m2))
    total, terms = _square(found.strips_m2), " + ".join(bracketed(_square(x)) for x in areas_m2)
    steps.append(Step("All the strips", "ΣS", terms, total, KARNEY))
    title, formula, numbers = "Area", "A = |ΣS|", f"|{total}|"
    if halves := round((found.strips_m2 - found.signed_m2) / (found.whole_m2 / 2)):
        sign, size = "−" if halves > 0 else "+", 2 * abs(halves)
        title = "Area of the smaller side" + (", round a pole" if found.round_pole else "")
        formula, numbers = f"A = |ΣS {sign} {size}π c^{{2}}|", f"|{total} {sign} {size}π × {c2}|"
    area_m2 = abs(found.signed_m2)
    result = restated(_square(area_m2), form.style.area(area_m2))
    steps.append(Step(title, formula, numbers, result, KARNEY))

    remark = "A strip is positive for an edge that runs east in the northern hemisphere."
    if len(strips) > _MOST_SET_OUT:
        remark += " The first few are set out, and the last term of the sum is all the rest."
    symbols = dict(_SYMBOLS)
    for line in ring.part.lines:
        symbols |= _OF_RHUMBS if isinstance(line, RhumbLine) else _OF_GEODESICS
    return Working("By strips", steps, remark, symbols)


def _square(area_m2: float) -> str:
    return f"{number(area_m2, 3)} m²"


def _strip_steps(name: str, edge: Line, strip: Strip, c2: str) -> list[Step]:
    dlon, area = bracketed(deg9(strip.dlon_deg)), _square(strip.area_m2)
    title = f"{name}: its strip"
    if not strip.dlon_deg:
        return [Step(f"{name}: a meridian has no strip", "S = Q Δλ", "0", area, _ZONE)]
    mean_m2 = strip.area_m2 / radians(strip.dlon_deg)
    if edge.start.is_pole or edge.end.is_pole:
        numbers = f"{_square(mean_m2)} × {dlon}"
        return [Step(f"{name}: its turn at the pole", "S = ±c^{2} Δλ", numbers, area, _ZONE)]
    if isinstance(edge, RhumbLine):
        mean = _square(mean_m2)
        return [
            Step(f"{name}: the zone beneath it", *_zone(edge), mean, _ZONE),
            Step(title, "S = Q Δλ", f"{mean} × {dlon}", area, _ZONE),
        ]
    turn_deg = remainder((edge.final_course_deg or 0.0) - (edge.initial_course_deg or 0.0), 360)
    if abs(turn_deg) == 180:  # Over a pole, where the strip's own sign says which way.
        turn_deg = 180 if strip.area_m2 > 0 else -180
    rest_m2 = strip.area_m2 - edge.ellipsoid.equal_area_radius_m**2 * radians(turn_deg)
    formula, numbers = "S = c^{2} Δα", f"{c2} × {bracketed(deg9(turn_deg))}"
    if not edge.ellipsoid.is_sphere:
        formula, numbers = f"{formula} + ε", f"{numbers} + {bracketed(_square(rest_m2))}"
    return [Step(title, formula, numbers, area, KARNEY)]


def _zone(edge: RhumbLine) -> tuple[str, str]:
    """The formula for Q, and its numbers: on a parallel as it stands, or else its mean over ψ."""
    earth, lat1, lat2 = edge.ellipsoid, edge.start.lat_deg, edge.end.lat_deg
    parameters, weight = f"b = {metres(earth.polar_radius_m)}", "frac{1}{cos t}"
    zone = "b^{2} sin t"
    if not earth.is_sphere:
        parameters += f", e = {number(earth.eccentricity, 15)}"
        zone = "½ b^{2} (frac{sin t}{1 − e^{2} sin^{2} t} + frac{artanh(e sin t)}{e})"
        weight = "frac{1 − e^{2}}{(1 − e^{2} sin^{2} t) cos t}"
    if abs(lat2 - lat1) < 1e-4:
        return f"Q = {zone.replace(' t', ' φ')}", f"φ = {deg9((lat1 + lat2) / 2)}, {parameters}"
    dpsi = number(isometric_difference(earth, lat1, lat2), 12)
    return (
        f"Q = frac{{1}}{{Δψ}} ∫_{{φ₁}}^{{φ₂}} {zone} {weight} dt",
        f"φ₁ = {deg9(lat1)}, φ₂ = {deg9(lat2)}, Δψ = {dpsi}, {parameters}",
    )
