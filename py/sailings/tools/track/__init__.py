"""Waypoints along a great circle or a composite track, with the rhumb legs that join them."""

import re
from collections.abc import Iterator, Sequence
from functools import partial
from math import pi

from sailings.errors import InputError, blaming
from sailings.geodesy import Geodesic, RhumbLine
from sailings.geodesy.geodesic import KeyPoint, equator_crossing, vertex
from sailings.navigation.routes.route import Route, Waypoint
from sailings.navigation.tracks.composite import Track, lay_track
from sailings.navigation.tracks.legs import check_count, pole_passed
from sailings.navigation.tracks.spacing import Distances, Meridians, Spacing, Within, space_out
from sailings.notation.courses import read_angle
from sailings.notation.measures import read_distance
from sailings.notation.numbers import read_count
from sailings.notation.places import Place
from sailings.notation.positions import read_limit
from sailings.notation.style import Style
from sailings.notation.tokens import tidy
from sailings.notes import Note, warning
from sailings.report import Figure, Mark, Path, Report, Value, position_values
from sailings.report.tool import FROM, TO, Example, Field, Form, Tool
from sailings.tools.common.end_notes import geodesic_notes, rhumb_notes
from sailings.tools.common.figures import end_marks, key_point_figure

_USUAL = Meridians(5.0)
_MOST_MARKS = 200
# A brief answer leaves out the legs if there are more than this.
_MOST_BRIEF = {Meridians: 40, Distances: 100, Within: 6}


def _compute(form: Form) -> Report:
    start, end, style = form.position("from"), form.position("to"), form.style
    line = Geodesic.between(start, end, form.earth)
    limit_deg = form.optional("limit", lambda text: read_limit(text, start, end))
    with blaming("limit"):
        track = lay_track(line, limit_deg)
    field = next((name for name in ("legs", "within") if name in form), "every")
    with blaming(field):
        spacing = _spacing(form, track)
        count = spacing.legs(track)
        check_count(count, is_estimate=True)
        too_slow = form.brief and count > _MOST_BRIEF[type(spacing)]
        sections = None if too_slow else space_out(track, spacing)
    legs = None if sections is None else [leg for section in sections for leg in section.legs]

    top, node = vertex(line), _equator_crossing(track)
    report = _figures(track, legs)
    report.details += [key_point_figure("Vertex", "vertex_", top, style, bool(track.tangents))]
    report.details += [key_point_figure("Equator crossing", "equator_", node, style)]
    report.notes = [*_limit_notes(track, limit_deg, style), *_spacing_notes(form, track, spacing)]
    if legs and len(legs) == 1 and not track.tangents:
        report.notes += rhumb_notes(legs[0])
    report.paths = [Path("geodesic", track.parts), *([Path("rhumb", legs)] if legs else [])]
    if legs and len(legs) <= _MOST_MARKS:
        report.marks += [Mark("waypoint", leg.start) for leg in legs[1:]]
    if track.tangents:  # A composite track does not reach the great circle's vertex.
        report.marks += [Mark("vertex", tangent.junction, "Junction") for tangent in track.tangents]
    elif top and top.on_track:
        report.marks.append(Mark("vertex", top.position, "Vertex"))
    if node and node.on_track:
        report.marks.append(Mark("point", node.position, "Equator"))
    report.marks += end_marks(line)
    if sections and legs is not None and not form.brief:
        # Imported here, since the first answer drawn must not wait for it.
        from sailings.tools.track.details import with_details

        report.route = partial(_route, form.places["from"], form.places["to"], legs)
        report = with_details(report, track, spacing, sections, form)
    return report


def _route(start: Place, end: Place, legs: Sequence[RhumbLine]) -> Route:
    positions = [*(leg.start for leg in legs), legs[-1].end if legs else end.position]
    names = {len(positions): end.name, 1: start.name}
    waypoints = (
        Waypoint(position, names.get(number) or f"WP {number}")
        for number, position in enumerate(positions, 1)
    )
    ends = (f"{word} {place.name}" for word, place in (("from", start), ("to", end)) if place.name)
    name = " ".join(["Great-circle track", *ends])
    return Route(f"{start.name} to {end.name}" if start.name and end.name else name, (*waypoints,))


def _spacing(form: Form, track: Track) -> Spacing:
    if "within" in form:
        return Within(form.distance_m("within"))
    if "legs" in form:
        return Distances(track.distance_m / form.read("legs", read_count))
    return form.optional("every", lambda text: _read_every(text, form.style.units)) or _USUAL


def _read_every(text: str, units: str) -> Spacing:
    spacing: Spacing
    if re.search(r"(?i)°|'$|[0-9] ?d", tidy(text)):  # 5°, 30' or 5 deg
        spacing = Meridians(read_angle(text))
    elif re.search("[0-9]", tidy(text)):
        spacing = Distances(read_distance(text, units))
    else:
        raise InputError("Give degrees of longitude, such as 5°, or a distance, such as 300 NM.")
    if spacing[0] < 1e-12:
        raise InputError("The spacing must be more than zero.")
    return spacing


def _figures(track: Track, legs: Sequence[RhumbLine] | None) -> Report:
    total_m = extra_m = None
    if legs is not None:
        total_m = sum((leg.distance_m for leg in legs), 0.0)
        extra_m = max(0.0, total_m - track.distance_m)
    count = None if legs is None else len(legs)
    steered = "Rhumb legs" if count is None else f"{count:,} rhumb leg{'' if count == 1 else 's'}"
    followed = [
        Value("initial_course_deg", "course", track.parts[0].initial_course_deg, "initial"),
        Value("track_distance_m", "distance", track.distance_m),
    ]
    first, last = [tangent.junction for tangent in track.tangents] or (None, None)
    parallel_m = limit_m = None
    if track.tangents:
        parallel_m = track.parallel_m
        limit_m = max(0.0, track.distance_m - track.great_circle.distance_m)
    return Report(
        answer=[
            Figure(steered, [Value("total_distance_m", "distance", total_m)], "rhumb"),
            Figure("Composite track" if first else "Great circle", followed, "geodesic"),
        ],
        details=[
            Figure("Rhumb legs", [Value("leg_count", "count", count)]),
            Figure("Rhumb legs add", [Value("legs_extra_m", "distance", extra_m)]),
            Figure("Reaches the limit", position_values(first, "first_junction_")),
            Figure("Leaves the limit", position_values(last, "second_junction_")),
            Figure("Along the limit", [Value("parallel_distance_m", "distance", parallel_m)]),
            Figure("The limit adds", [Value("limit_extra_m", "distance", limit_m)]),
        ],
    )


def _equator_crossing(track: Track) -> KeyPoint | None:
    """That on the track; or, of a plain great circle, the nearest on its extension."""
    before_m = 0.0
    for part in track.parts:
        node = equator_crossing(part) if isinstance(part, Geodesic) else None
        if node and (node.on_track or not track.tangents):
            return node._replace(distance_m=before_m + node.distance_m)
        before_m += part.distance_m
    return None


def _limit_notes(track: Track, limit_deg: float | None, style: Style) -> Iterator[Note]:
    line, earth = track.great_circle, track.great_circle.ellipsoid
    if not track.tangents:
        yield from geodesic_notes(line, style)
        if line.distance_m and not vertex(line):
            yield Note("The track follows the equator, so it has no vertex and no crossing.")
        if limit_deg is not None:
            limit = style.latitude(limit_deg)
            yield Note(f"The limit is not reached: the great circle does not pass {limit}.")
        return
    first, last = (tangent.junction for tangent in track.tangents)
    yield Note(
        f"The track follows {style.latitude(first.lat_deg)} from "
        f"{style.longitude(first.lon_deg)} to {style.longitude(last.lon_deg)}."
    )
    if line.distance_m > pi * earth.polar_radius_m * (0.9999 - earth.flattening):
        yield warning(
            "The ends are nearly antipodal: a track by the other hemisphere may be shorter."
        )
    elif abs(line.start.lon_deg - line.end.lon_deg) == 180:
        yield warning("The track may go east or west, for the same distance. It is shown eastward.")


def _spacing_notes(form: Form, track: Track, spacing: Spacing) -> Iterator[Note]:
    if spacing is _USUAL:
        yield Note("No spacing is given, so there is a waypoint every 5° of longitude.")
    if isinstance(spacing, Meridians) and track.distance_m and not spacing.legs(track):
        yield Note("The track follows a meridian and crosses no other. Space it by distance.")
    if isinstance(spacing, Distances):
        if tidy(form.texts.get("every", ""))[-1:].isdigit():
            step = form.style.distance(spacing.step_m)
            yield warning(f"The spacing is read as {step}. For degrees of longitude, add °.")
        if track.tangents:
            yield Note("The junctions are waypoints too, and divide the legs that they fall in.")
        elif pole_passed(track.great_circle):
            yield Note("The pole is a waypoint too, and divides any leg that it falls in.")


_PACIFIC = {"from": "34°50.0′N 140°10.0′E", "to": "37°45.0′N 122°42.0′W"}
_WILLIAMS = {
    "from": "00°00′N 000°00′E",
    "to": "45°00′N 090°00′E",
    "every": "5°",
    "precision": "fine",
}

TOOL = Tool(
    name="track",
    title="Track",
    summary="Waypoints along a great circle, with the rhumb legs to steer between them.",
    fields=(
        FROM,
        TO,
        Field("every", "Waypoint every", "distance", "5° or 300 NM"),
        Field("legs", "Or equal legs", hint="12", excludes=["every"]),
        Field("within", "Or keep within", "distance", "2 NM", excludes=["every", "legs"]),
        Field("limit", "Limiting latitude", hint="50°S"),
    ),
    compute=_compute,
    examples=(
        Example("Yokohama to San Francisco", {**_PACIFIC, "every": "10°"}),
        Example(
            "Cape Town to Hobart, no farther south than 50°S",
            {
                "from": "34°30.0′S 018°00.0′E",
                "to": "43°50.0′S 147°00.0′E",
                "within": "2 NM",
                "limit": "50°S",
                "earth": "wgs84",
            },
        ),
        Example("Williams, Table 1", {**_WILLIAMS, "earth": "nautical"}),
        Example(
            "Williams, re-planned from a fix",
            {**_WILLIAMS, "from": "20°10′N 022°30′E", "earth": "nautical"},
        ),
        Example("Williams, on Jupiter", {**_WILLIAMS, "earth": "jupiter"}),
        Example(
            "Bowditch, composite sailing",
            {
                "from": "36°57.7′N 075°42.2′W",
                "to": "45°39.1′N 001°29.8′W",
                "every": "5°",
                "limit": "47°N",
                "earth": "nautical",
            },
        ),
    ),
)
