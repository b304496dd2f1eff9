"""Mid-latitude and Mercator sailing."""

from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.navigation.methods.textbook import BookLeg, MercatorSailing, MidLatitude
from sailings.notation.style import Style, hemisphere
from sailings.report import Sketch, Step, Working
from sailings.report.formula import number
from sailings.tools.working.exam import angles
from sailings.tools.working.exam.angles import arc, latitude, minutes, ratio
from sailings.tools.working.exam.triangles import plane_triangle
from sailings.tools.working.formatting import metres, restated
from sailings.tools.working.worksheet import Worksheet

_MID, _MERCATOR = "Bowditch, art. 1218", "Bowditch, art. 1219"
MERCATOR_TITLE = "Mercator"
SYMBOLS = {
    "L_{1}, L_{2}": "the latitudes of the start and the end",
    "λ_{1}, λ_{2}": "their longitudes",
    "DLo": "the difference of longitude",
    "C": "the course angle, from north or south toward east or west",
    "Cn": "the true course, in three figures",
    "D": "the distance, as an arc",
}
_DLAT = {"l": "the difference of latitude"}
_OF_MID = {**SYMBOLS, **_DLAT, "L_{m}": "the mid-latitude", "p": "the departure, east or west"}
_OF_MERCATOR = {
    **SYMBOLS,
    **_DLAT,
    "M_{1}, M_{2}": "the meridional parts: minutes from the equator on a Mercator chart",
    "m": "the meridional difference",
    "e": "the figure's eccentricity",
}


def mid_latitude_between(found: MidLatitude, style: Style) -> Working:
    leg, sheet = found.leg, _worksheet(found)
    tangent = sheet.step("Course", "tan C = frac{p}{l}")
    steps = [
        *_differences(leg),
        *_scale(found),
        sheet.step("Departure", "p = DLo × cos L_{m}", result=minutes(found.departure_min, "EW")),
        *angles.course_steps(leg.course_deg, tangent, _why(leg, "p"), style),
        sheet.step("Distance", "D = √(l^{2} + p^{2})"),
        length_step(leg, style),
    ]
    return Working("Mid-latitude", steps, "", _OF_MID, _sketch(found))


def mid_latitude_run(found: MidLatitude, style: Style) -> Working:
    leg, sheet = found.leg, _worksheet(found)
    steps = [
        *_latitude_reached(sheet, leg),
        sheet.step("Departure", "p = D × sin C", result=minutes(found.departure_min, "EW")),
        *_scale(found),
        *_longitude_reached(sheet, leg, "DLo = frac{p}{cos L_{m}}"),
    ]
    return Working("Mid-latitude", steps, "", _OF_MID, _sketch(found))


def mercator_between(found: MercatorSailing, style: Style) -> Working:
    leg, sheet = found.leg, _worksheet(found)
    tangent = sheet.step("Course", "tan C = frac{DLo}{m}")
    steps = [
        *_differences(leg),
        *_parts(found),
        *angles.course_steps(leg.course_deg, tangent, _why(leg, "DLo"), style),
        sheet.step("Distance", "D = l × sec C"),
        length_step(leg, style),
    ]
    return Working(MERCATOR_TITLE, steps, _near_east_or_west(leg), _OF_MERCATOR, _sketch(found))


def mercator_run(found: MercatorSailing, style: Style) -> Working:
    leg, sheet = found.leg, _worksheet(found)
    steps = [
        *_latitude_reached(sheet, leg),
        *_parts(found),
        *_longitude_reached(sheet, leg, "DLo = m × tan C"),
    ]
    return Working(MERCATOR_TITLE, steps, _near_east_or_west(leg), _OF_MERCATOR, _sketch(found))


def length_step(leg: BookLeg, style: Style) -> Step:
    numbers = f"{minutes(leg.distance_min).removesuffix('′')} × {metres(leg.minute_m)}"
    return Step(
        "As a length", "s = D × length of 1′", numbers, style.distance(leg.distance_m), _minute(leg)
    )


def arc_step(leg: BookLeg) -> Step:
    numbers = f"frac{{{metres(leg.distance_m)}}}{{{metres(leg.minute_m)}}}"
    formula, result = "D = frac{s}{length of 1′}", minutes(leg.distance_min)
    return Step("Distance as an arc", formula, numbers, result, _minute(leg))


def _minute(leg: BookLeg) -> str:
    if number(leg.minute_m) == number(NAUTICAL_MILE_M):
        return "1′ is taken as 1 NM"
    return "1′ is taken on the sphere of this figure's volume"


def _worksheet(found: MidLatitude | MercatorSailing) -> Worksheet:
    values = {
        "l": minutes(found.leg.dlat_min),
        "DLo": minutes(found.leg.dlon_min),
        "C": angles.course_angle(found.leg.course_deg),
        "D": minutes(found.leg.distance_min),
    }
    if isinstance(found, MercatorSailing):
        return Worksheet({**values, "m": minutes(found.dparts_min)}, _MERCATOR)
    values |= {"p": minutes(found.departure_min), "cos L_{m}": ratio(found.scale)}
    return Worksheet(values, _MID)


def _why(leg: BookLeg, east: str) -> str:
    return f"l is {hemisphere(leg.dlat_min, 'NS')}, and {east} is {hemisphere(leg.dlon_min, 'EW')}"


def _near_east_or_west(leg: BookLeg) -> str:
    if angles.course_angle_deg(leg.course_deg) < 89:
        return ""
    return "So near east or west this needs more figures than are shown: use mid-latitude sailing."


def _differences(leg: BookLeg) -> list[Step]:
    lats = leg.start.lat_deg, leg.end.lat_deg
    result = restated(minutes(leg.dlat_min, "NS"), arc(leg.dlat_min / 60))
    symbols, terms = ("l", "L_{1}", "L_{2}"), (latitude(lats[0]), latitude(lats[1]))
    return [
        angles.combined("Difference of latitude", symbols, terms, lats, result, way=-1),
        angles.dlon_step(leg.start, leg.end, leg.dlon_min / 60),
    ]


def _scale(found: MidLatitude) -> list[Step]:
    lat1, lat2, scale = found.leg.start.lat_deg, found.leg.end.lat_deg, ratio(found.scale)
    if len(found.mid_lats_deg) == 2:
        one, other = (f"{arc(2 * mid)} sec {arc(mid)}" for mid in found.mid_lats_deg)
        return [
            Step(
                "Mid-latitude, each side of the equator worked apart",
                "cos L_{m} = frac{L_{1} + L_{2}}{L_{1} sec ½L_{1} + L_{2} sec ½L_{2}}",
                f"frac{{{arc(lat1)} + {arc(lat2)}}}{{{one} + {other}}}",
                scale,
                "The sum of two mid-latitude sailings",
            )
        ]
    (mid,) = found.mid_lats_deg
    numbers = f"frac{{{latitude(lat1)} + {latitude(lat2)}}}{{2}}"
    return [
        Step("Mid-latitude", "L_{m} = frac{L_{1} + L_{2}}{2}", numbers, latitude(mid), _MID),
        Step("Its cosine", "cos L_{m}", f"cos {arc(mid)}", scale, _MID),
    ]


def _parts(found: MercatorSailing) -> list[Step]:
    one, other = (minutes(parts_min, "NS") for parts_min in found.parts_min)
    formula, e = "M = frac{10800′}{π} ln tan(45° + ½L)", ""
    if found.eccentricity:
        formula = "M = frac{10800′}{π} (ln tan(45° + ½L) − e artanh(e sin L))"
        e = f", e = {number(found.eccentricity, 8)}"
    steps = []
    for name, end, m in ("start", found.leg.start, one), ("end", found.leg.end, other):
        numbers = f"L = {latitude(end.lat_deg)}{e}"
        steps.append(Step(f"Meridional parts of the {name}", formula, numbers, m, _MERCATOR))
    symbols, m = ("m", "M_{1}", "M_{2}"), minutes(found.dparts_min, "NS")
    title = "Meridional difference"
    return [*steps, angles.combined(title, symbols, (one, other), found.parts_min, m, way=-1)]


def _latitude_reached(sheet: Worksheet, leg: BookLeg) -> list[Step]:
    lat1, dlat_deg = leg.start.lat_deg, leg.dlat_min / 60
    dlat = restated(minutes(leg.dlat_min, "NS"), arc(dlat_deg))
    symbols, terms = ("L_{2}", "L_{1}", "l"), (latitude(lat1), latitude(dlat_deg))
    return [
        arc_step(leg),
        angles.angle_step(leg.course_deg),
        sheet.step("Difference of latitude", "l = D × cos C", result=dlat),
        angles.combined("Latitude", symbols, terms, (lat1, dlat_deg), latitude(leg.end.lat_deg)),
    ]


def _longitude_reached(sheet: Worksheet, leg: BookLeg, formula: str) -> list[Step]:
    dlon = restated(minutes(leg.dlon_min, "EW"), arc(leg.dlon_min / 60))
    return [
        sheet.step("Difference of longitude", formula, result=dlon),
        angles.longitude_step(leg.start, leg.end, leg.dlon_min / 60),
    ]


def _sketch(found: MidLatitude | MercatorSailing) -> Sketch | None:
    leg, parts = found.leg, ""
    if isinstance(found, MercatorSailing):
        east = f"DLo = {minutes(leg.dlon_min, 'EW', 1)}"
        parts = f"m = {minutes(found.dparts_min, '', 1)}"
    else:
        east = f"p = {minutes(found.departure_min, 'EW', 1)}"
    course = angles.course_label(leg.course_deg)
    north, run = f"l = {minutes(leg.dlat_min, 'NS', 1)}", f"D = {minutes(leg.distance_min, '', 1)}"
    return plane_triangle(leg.course_deg, course, north, east, run, parts)
