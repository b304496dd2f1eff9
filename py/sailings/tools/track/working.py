"""The working of a composite track, and of the rhumb legs along a track."""

from collections.abc import Sequence

from sailings.geodesy import Ellipsoid, RhumbLine
from sailings.geodesy.angles import longitude_difference
from sailings.navigation.tracks.composite import Tangent, Track
from sailings.notation.style import Style
from sailings.report import Step, Working
from sailings.report.formula import number
from sailings.tools.working.formatting import deg9, length, metres
from sailings.tools.working.steps import KARNEY, POSITION_SYMBOLS, lon_step, reduced_step
from sailings.tools.working.worksheet import Worksheet

_BOWDITCH = "Bowditch, art. 1213"
_SYMBOLS = {
    **POSITION_SYMBOLS,
    "φ_{v}": "the limiting latitude",
    "β": "a reduced latitude, which is that on an auxiliary sphere",
    "σ": "the arc from an end to its junction, on that sphere",
    "e, f": "the eccentricity and the flattening",
}


def composite_working(track: Track, style: Style) -> Working:
    earth, (first, last) = track.great_circle.ellipsoid, track.tangents
    limit_deg = first.junction.lat_deg
    steps = []
    if not earth.is_sphere:
        steps.append(reduced_step("limit", "β_{v}", limit_deg, earth, KARNEY))
    for name, tangent in ("start", first), ("destination", last):
        if tangent.arc_deg:
            steps += _tangent_steps(name, tangent, earth, style)
    dlon_deg = abs(longitude_difference(first.junction.lon_deg, last.junction.lon_deg))
    radius_m = earth.parallel_radius_m(limit_deg)
    steps += [
        Step(
            "Along the limit, a parallel of radius r",
            "p = r Δλ",
            f"r = {metres(radius_m)}, Δλ = {deg9(dlon_deg)}",
            length(track.parallel_m, style),
            "Parallel sailing",
        ),
        Step(
            "The whole track",
            "s = the sum of its parts",
            " + ".join(metres(part.distance_m) for part in track.parts),
            length(track.distance_m, style),
            _BOWDITCH,
        ),
    ]
    remark = "From each end runs the great circle that has its vertex on the limit, at a junction."
    return Working("Composite sailing", steps, remark, _SYMBOLS)


def _tangent_steps(name: str, tangent: Tangent, earth: Ellipsoid, style: Style) -> list[Step]:
    end, title = tangent.end, f"Longitude between the {name} and its junction"
    reached = lon_step(end, tangent.junction, tangent.dlon_deg, style, _BOWDITCH)
    reached = reached._replace(title=f"Longitude of the {name}'s junction")
    values = {
        "e^{2}": number(earth.eccentricity_squared, 12),
        "σ": deg9(tangent.arc_deg),
        "Δλ": deg9(abs(tangent.dlon_deg)),
    }
    for subscript, at in ("", end), ("_{v}", tangent.junction):
        values[f"φ{subscript}"] = deg9(at.lat_deg)
        values[f"β{subscript}"] = deg9(earth.reduced_latitude_deg(at.lat_deg))
    sheet = Worksheet(values, _BOWDITCH if earth.is_sphere else KARNEY)
    if earth.is_sphere:
        return [sheet.step(title, "cos Δλ = frac{tan φ}{tan φ_{v}}"), reached]
    integral = (
        "Δλ = cos β_{v} ∫_{0}^{σ} frac{√(1 − e^{2} (1 − sin^{2} β_{v} cos^{2} t))}"
        "{1 − sin^{2} β_{v} cos^{2} t} dt"
    )
    arc = "cos σ = frac{sin β}{sin β_{v}}"
    return [
        reduced_step(name, "β", end.lat_deg, earth, KARNEY),
        sheet.step("Arc from the vertex, on the auxiliary sphere", arc),
        sheet.step(title, integral, numbers=sheet.listed("β_{v}", "σ", "e^{2}")),
        reached,
    ]


def legs_working(
    track: Track, legs: Sequence[RhumbLine], tolerance_m: float | None, worst_m: float, style: Style
) -> Working:
    total_m, lengths_m = sum(leg.distance_m for leg in legs), [leg.distance_m for leg in legs]
    terms = [metres(length_m) for length_m in lengths_m[:3]]
    terms += [metres(sum(lengths_m[3:]))] if len(legs) > 3 else []
    steps = [
        Step(
            "Distance to steer",
            "D = d_{1} + d_{2} + d_{3} + the rest" if len(legs) > 4 else "D = the sum of the legs",
            " + ".join(terms),
            length(total_m, style),
            "Each leg is an exact rhumb line",
        ),
        Step(
            "What the legs add to the track",
            "x = D − s",
            f"{metres(total_m)} − {metres(track.distance_m)}",
            length(max(0.0, total_m - track.distance_m), style),
            "The track's length is by Karney",
        ),
    ]
    remark = (
        f"The waypoints lie on the track, and no leg strays more than {style.distance(worst_m)}."
    )
    if tolerance_m is not None:
        remark += (
            f" Each leg was made as long as it can be within {style.distance(tolerance_m)}, "
            "which gives the fewest; the slack of the last was then shared out."
        )
        remark += " The junctions are kept as waypoints." if track.tangents else ""
    return Working("The rhumb legs", steps, remark)
