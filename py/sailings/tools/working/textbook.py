"""Mid-latitude and Mercator sailing, in the textbook's symbols."""

from sailings.geodesy.figures import NAUTICAL_MILE_M
from sailings.navigation.textbook import Leg, Mercator, MidLatitude
from sailings.notation.style import Style
from sailings.report import Step
from sailings.report.formula import number
from sailings.tools.working.terms import (
    after,
    also,
    arcmin,
    cos,
    deg,
    dm,
    longitudes_apart,
    metres,
    minus,
    quadrantal,
    sin,
    trig,
    turns,
)

_MID, _MERCATOR = "Bowditch, art. 1218", "Bowditch, art. 1219"


def mid_latitude_between(found: MidLatitude, style: Style) -> list[Step]:
    leg, p, dlat = found.leg, arcmin(found.departure_min), arcmin(found.leg.dlat_min)
    return [
        _dlat(leg, _MID),
        dlon_step(leg, _MID),
        *_scale(found),
        Step(
            "Departure",
            "p = DLo cos L_{m}",
            f"{arcmin(leg.dlon_min)} × {number(found.scale, 8)}",
            p,
            _MID,
        ),
        Step(
            "Course",
            "tan C = frac{p}{l}",
            f"frac{{{p}}}{{{dlat}}}",
            f"C = {quadrantal(leg.course_deg)}",
            _MID,
        ),
        Step(
            "Distance",
            "D = √(l^{2} + p^{2})",
            f"√({after(dlat)}^{{2}} + {after(p)}^{{2}})",
            arcmin(leg.distance_min),
            _MID,
        ),
        length_step(leg, style),
    ]


def mid_latitude_run(found: MidLatitude, style: Style) -> list[Step]:
    leg, p = found.leg, arcmin(found.departure_min)
    return [
        *_latitude_reached(leg, style, _MID),
        Step(
            "Departure",
            "p = D sin C",
            f"{arcmin(leg.distance_min)} × {sin(leg.course_deg)}",
            p,
            _MID,
        ),
        *_scale(found),
        Step(
            "Difference of longitude",
            "DLo = frac{p}{cos L_{m}}",
            f"frac{{{p}}}{{{number(found.scale, 8)}}}",
            arcmin(leg.dlon_min),
            _MID,
        ),
        longitude_step(leg, style, _MID),
    ]


def mercator_between(found: Mercator, style: Style) -> list[Step]:
    leg = found.leg
    ratio = f"frac{{{arcmin(leg.dlon_min)}}}{{{arcmin(found.dparts_min)}}}"
    return [
        _dlat(leg, _MERCATOR),
        dlon_step(leg, _MERCATOR),
        *_parts(found),
        Step(
            "Course", "tan C = frac{DLo}{m}", ratio, f"C = {quadrantal(leg.course_deg)}", _MERCATOR
        ),
        Step(
            "Distance",
            "D = l sec C",
            f"{arcmin(leg.dlat_min)} × sec {deg(leg.course_deg)}",
            arcmin(leg.distance_min),
            _MERCATOR,
        ),
        length_step(leg, style),
    ]


def mercator_run(found: Mercator, style: Style) -> list[Step]:
    leg = found.leg
    return [
        *_latitude_reached(leg, style, _MERCATOR),
        *_parts(found),
        Step(
            "Difference of longitude",
            "DLo = m tan C",
            f"{arcmin(found.dparts_min)} × tan {deg(leg.course_deg)}",
            arcmin(leg.dlon_min),
            _MERCATOR,
        ),
        longitude_step(leg, style, _MERCATOR),
    ]


def _dlat(leg: Leg, source: str) -> Step:
    numbers = minus(dm(leg.end.lat_deg), dm(leg.start.lat_deg))
    return Step(
        "Difference of latitude", "l = L_{2} − L_{1}", numbers, arcmin(leg.dlat_min), source
    )


def dlon_step(leg: Leg, source: str) -> Step:
    numbers = longitudes_apart(leg.start, leg.end, leg.dlon_min / 60, dm)
    return Step(
        "Difference of longitude", "DLo = λ_{2} − λ_{1}", numbers, arcmin(leg.dlon_min), source
    )


def _scale(found: MidLatitude) -> list[Step]:
    lat1, lat2, scale = found.leg.start.lat_deg, found.leg.end.lat_deg, number(found.scale, 8)
    if len(found.mid_lats_deg) == 2:
        one, other = (f"{dm(2 * abs(mid))} sec {dm(abs(mid))}" for mid in found.mid_lats_deg)
        return [
            Step(
                "Mid-latitude, each side of the equator worked apart",
                "cos L_{m} = frac{|L_{1}| + |L_{2}|}{|L_{1}| sec ½L_{1} + |L_{2}| sec ½L_{2}}",
                f"frac{{{dm(abs(lat1))} + {dm(abs(lat2))}}}{{{one} + {other}}}",
                scale,
                "The sum of two mid-latitude sailings",
            )
        ]
    (mid,) = found.mid_lats_deg
    numbers = f"frac{{{dm(lat1)} + {after(dm(lat2))}}}{{2}}"
    return [
        Step("Mid-latitude", "L_{m} = frac{L_{1} + L_{2}}{2}", numbers, dm(mid), _MID),
        Step("Its cosine", "cos L_{m}", trig(dm(mid)).cos, scale, _MID),
    ]


def _parts(found: Mercator) -> list[Step]:
    ends, (one, other) = (found.leg.start, found.leg.end), map(arcmin, found.parts_min)
    formula = "M = frac{10800′}{π} (ln tan(45° + ½L) − e artanh(e sin L))"
    e = number(found.eccentricity, 10)
    return [
        *(
            Step(
                f"Meridional parts of the {name}",
                formula,
                f"L = {dm(end.lat_deg)}, e = {e}",
                parts,
                _MERCATOR,
            )
            for name, end, parts in zip(("start", "end"), ends, (one, other), strict=True)
        ),
        Step(
            "Meridional difference",
            "m = M_{2} − M_{1}",
            minus(other, one),
            arcmin(found.dparts_min),
            _MERCATOR,
        ),
    ]


def _latitude_reached(leg: Leg, style: Style, source: str) -> list[Step]:
    dlat, lat2 = arcmin(leg.dlat_min), leg.end.lat_deg
    return [
        arc_step(leg),
        Step(
            "Difference of latitude",
            "l = D cos C",
            f"{arcmin(leg.distance_min)} × {cos(leg.course_deg)}",
            dlat,
            source,
        ),
        Step(
            "Latitude",
            "L_{2} = L_{1} + l",
            f"{dm(leg.start.lat_deg)} + {after(dlat)}",
            also(dm(lat2), style.latitude(lat2)),
            source,
        ),
    ]


def longitude_step(leg: Leg, style: Style, source: str) -> Step:
    lon1, lon2 = leg.start.lon_deg, leg.end.lon_deg
    numbers = f"{dm(lon1)} + {after(arcmin(leg.dlon_min))}{turns(lon2 - lon1 - leg.dlon_min / 60)}"
    result = also(dm(lon2), style.longitude(lon2))
    return Step("Longitude", "λ_{2} = λ_{1} + DLo", numbers, result, source)


def length_step(leg: Leg, style: Style) -> Step:
    numbers = f"{arcmin(leg.distance_min).removesuffix('′')} × {metres(leg.minute_m)}"
    return Step(
        "As a length", "s = D × length of 1′", numbers, style.distance(leg.distance_m), _minute(leg)
    )


def arc_step(leg: Leg) -> Step:
    numbers = f"frac{{{metres(leg.distance_m)}}}{{{metres(leg.minute_m)}}}"
    return Step(
        "Distance as an arc",
        "D = frac{s}{length of 1′}",
        numbers,
        arcmin(leg.distance_min),
        _minute(leg),
    )


def _minute(leg: Leg) -> str:
    if number(leg.minute_m) == number(NAUTICAL_MILE_M):
        return "1′ is taken as 1 NM"
    return "1′ is taken on the sphere of this figure's volume"
