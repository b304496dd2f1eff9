"""A way by sea as a report: its figures, its waypoints, and the other ways beside it."""

from collections.abc import Iterator
from dataclasses import replace

from sailings.geodesy.ellipsoids import NAUTICAL_MILE_M
from sailings.geodesy.geodesic import vertex
from sailings.jobs import Job
from sailings.navigation.routes.route import Route, Waypoint
from sailings.notation.style import Style
from sailings.notes import Note, warning
from sailings.report import Column, Deferred, Figure, Offer, Path, Report, Row, Table, Value
from sailings.report.tool import Form
from sailings.tools.common.columns import POSITION_COLUMNS, table_row
from sailings.world.seaways.close_passes import ClosePass, close_passes
from sailings.world.seaways.constraints import CANALS, Constraints, format_canals
from sailings.world.seaways.planner import plan
from sailings.world.seaways.shoals import SHOALS
from sailings.world.seaways.sphere import MILE, nearest_line, point_at
from sailings.world.seaways.way import GAP, Seaway

_SKETCH = (
    "This is a distance and a first sketch, not a route to steer. It knows no depths, traffic "
    "schemes, ice or weather, and its coast lacks some rocks."
)
_HARBOUR_GAP_M = NAUTICAL_MILE_M  # a port's position is often so far ashore, and needs no warning
_MOST_PASSES_NAMED = 3
_ICE_DEG = 60
_ARCTIC_CIRCLE_DEG = 66.56
_GAP_HELP = "A straight line from an end to the water, where our coast lacks its river or harbour."
_THROUGH = {GAP: GAP} | {key: canal.name for key, canal in CANALS.items()}
_WAYPOINTS = (
    Column("name", "Waypoint", "text"),
    *POSITION_COLUMNS,
    Column("line", "Line", "text", "in", optional=True),
    Column("inbound_course_deg", "Initial course", "course", "in"),
    Column("inbound_distance_m", "Distance", "distance", "in"),
    Column("inbound_through", "Through", "text", "in", help=f"A canal, or a gap. {_GAP_HELP}"),
    Column("run_distance_m", "Run", "distance", optional=True),
    Column("remaining_distance_m", "To go", "distance"),
)
_PASSES = (*POSITION_COLUMNS, Column("clearance_m", "Off the land", "distance"))


def seaway_report(form: Form, constraints: Constraints, speed_kn: float | None) -> Job[Report]:
    start, end = form.places["from"], form.places["to"]
    planner = yield from plan(start.position, end.position, constraints, form.earth)
    way = yield from planner.shortest()
    passes = yield from close_passes(way, constraints.offing_m)
    names = [start.name or "From", *_names(way), end.name or "To"]

    report = _figures(way, constraints, speed_kn)
    offing_notes = tuple(_offing_notes(passes, constraints, form))
    report.notes = [
        Note(_SKETCH),
        *offing_notes,
        *_gap_notes(way, form),
        *_shoal_notes(form),
        *_ice_notes(way, constraints, form),
    ]
    report.paths = [Path("geodesic", [leg for leg in way.legs if leg not in way.gaps])]
    report.paths += [Path("gap", [gap]) for gap in way.gaps]
    report.route = lambda: replace(_route(way, names), opening_notes=offing_notes)
    if form.brief:
        return report

    rows = _rows(way, names)
    report.tables = [Table("waypoints", "Waypoints of the sketch", _WAYPOINTS, rows, folded=True)]
    if passes:
        rows = [table_row(_PASSES, at.lat_deg, at.lon_deg, off_m) for at, off_m in passes]
        report.tables += [Table("close_passes", "Inside the offing", _PASSES, rows, folded=True)]

    def with_other_ways() -> Job[Report]:
        others = yield from planner.alternatives(way)
        table = _ways_table({constraints.canals: way} | others, way, speed_kn)
        own = ("from", "to", "speed", "offing", "limit")
        fields = {name: text for name, text in form.texts.items() if name in own}
        offers = [
            Offer(other.name, "seaway", fields | {"canals": format_canals(canals)})
            for canals, other in others.items()
        ]
        return replace(report, tables=[table, *report.tables], offers=offers, deferred=None)

    report.deferred = Deferred("Finding the other ways…", with_other_ways)
    return report


def _figures(way: Seaway, constraints: Constraints, speed_kn: float | None) -> Report:
    shut = sorted(Constraints().canals - constraints.canals, reverse=True)
    remark = f"With {' and '.join(map(str.title, shut))} shut, under “Canals open”" if shut else ""
    length = Value("total_distance_m", "distance", way.distance_m)
    distance = Figure(way.name, [length], "geodesic", remark)
    under_way = Figure(
        "Under way",
        [
            Value("duration_s", "duration", _duration_s(way, speed_kn)),
            Value("speed_kn", "speed", speed_kn),
        ],
    )
    gap_m = sum((gap.distance_m for gap in way.gaps), 0.0)
    details = [
        Figure("Way", [Value("way", "text", way.name)]),
        Figure("Canals open", [Value("canals", "text", format_canals(constraints.canals))]),
        Figure("Offing, away from the ends", [Value("offing_m", "distance", constraints.offing_m)]),
        Figure("Gaps at the ends", [Value("gap_m", "distance", gap_m)], remark=_GAP_HELP),
    ]
    if speed_kn:
        return Report([distance, under_way], details)
    return Report([distance], [under_way, *details])


def _duration_s(way: Seaway, speed_kn: float | None) -> float | None:
    return way.distance_m / NAUTICAL_MILE_M / speed_kn * 3600 if speed_kn else None


def _ways_table(
    ways: dict[frozenset[str], Seaway], chosen: Seaway, speed_kn: float | None
) -> Table:
    columns = [
        Column("name", "Way", "text"),
        Column("distance_m", "Distance", "distance"),
        Column("extra_m", "More or less", "difference"),
        Column("duration_s", "Under way", "duration", optional=not speed_kn),
        Column("canals", "Canals open", "text", optional=True),
        Column("chosen", "Chosen", "text"),
    ]
    rows: list[Row] = [
        {
            "name": way.name,
            "distance_m": way.distance_m,
            "extra_m": way.distance_m - chosen.distance_m,
            "duration_s": _duration_s(way, speed_kn),
            "canals": format_canals(canals),
            "chosen": "yes" if way is chosen else "no",
        }
        for canals, way in ways.items()
    ]
    return Table("ways", "The ways side by side", columns, rows, folded=len(ways) == 1)


def _names(way: Seaway) -> Iterator[str]:
    """Those of the waypoints between the ends."""
    for number, (stop, onward) in enumerate(zip(way.stops[1:], way.stops[2:], strict=False), 2):
        canal = CANALS.get(stop.through) or CANALS.get(onward.through)
        yield f"{canal.name if canal else 'WP'} {number}"


def _rows(way: Seaway, names: list[str]) -> list[Row]:
    inbound_legs = [None, *way.legs]
    return [
        {
            "name": name,
            "lat_deg": stop.position.lat_deg,
            "lon_deg": stop.position.lon_deg,
            "line": "geodesic" if leg else None,
            "inbound_course_deg": leg.initial_course_deg if leg else None,
            "inbound_distance_m": leg.distance_m if leg else None,
            "inbound_through": _THROUGH.get(stop.through),
            "run_distance_m": run_m,
            "remaining_distance_m": way.distance_m - run_m,
        }
        for name, stop, leg, run_m in zip(names, way.stops, inbound_legs, way.runs_m, strict=True)
    ]


def _route(way: Seaway, names: list[str]) -> Route:
    gap = "The leg to here is a gap, which may cross land."
    remarks = [_SKETCH, *(gap if stop.through == GAP else "" for stop in way.stops[1:])]
    waypoints = (
        Waypoint(stop.position, name, "geodesic", remark=remark)
        for stop, name, remark in zip(way.stops, names, remarks, strict=True)
    )
    return Route(f"Sketch, not to steer: {names[0]} to {names[-1]}", tuple(waypoints))


def _offing_notes(passes: list[ClosePass], constraints: Constraints, form: Form) -> Iterator[Note]:
    if not passes:
        return
    # The coast is not known to the millimetre, whatever the precision chosen.
    distance = Style(units=form.style.units).distance
    closest = sorted(passes, key=lambda each: each.clearance_m)[:_MOST_PASSES_NAMED]
    places = "; ".join(
        f"{distance(clearance_m)} off land at {form.style.position(at)}"
        for at, clearance_m in closest
    )
    count = f" in {len(passes)} places. The closest are" if len(passes) > len(closest) else ""
    yield warning(f"The offing of {distance(constraints.offing_m)} is not kept{count}: {places}.")


def _gap_notes(way: Seaway, form: Form) -> Iterator[Note]:
    for gap in way.gaps:
        if gap.distance_m > _HARBOUR_GAP_M:
            ends = (
                item for item in form.places.items() if item[1].position in (gap.start, gap.end)
            )
            names = " and ".join(place.name or f"“{field.title()}”" for field, place in ends)
            yield warning(
                f"Our coast does not join {names} to open water. A gap of "
                f"{form.style.distance(gap.distance_m)} is drawn straight and counted; "
                "the real channel may be longer."
            )


def _shoal_notes(form: Form) -> Iterator[Note]:
    nearest = (nearest_line(point_at(place.position), SHOALS) for place in form.places.values())
    for name in dict.fromkeys(name for distance, name in nearest if distance < 4 * MILE):
        yield warning(
            f"An end lies beside a passage or shoal that is barred to every way ({name}). "
            "A vessel that can cross it may have a shorter one."
        )


def _ice_notes(way: Seaway, constraints: Constraints, form: Form) -> Iterator[Note]:
    tops = (top.position for top in map(vertex, way.legs) if top and top.on_track)
    lats_deg = [p.lat_deg for p in (*tops, *(stop.position for stop in way.stops))]
    ends_deg = [way.stops[index].position.lat_deg for index in (0, -1)]
    if constraints.limit_deg is None or constraints.limit_deg < 0:
        is_long_way_round = min(ends_deg) > 30 and min(lats_deg) < 15
        if is_long_way_round or max(ends_deg) > _ARCTIC_CIRCLE_DEG:
            yield Note(
                "The Arctic is not crossed. A northern limit, such as 78°N, opens it that far."
            )
    elif max(lats_deg) > _ARCTIC_CIRCLE_DEG:
        top = form.style.latitude(max(lats_deg))
        yield warning(f"The limit opens the Arctic. The way reaches {top}, whatever the ice.")
    if min(lats_deg) < min(-_ICE_DEG, min(ends_deg) - 1):
        yield warning(
            f"The way reaches {form.style.latitude(min(lats_deg))}, where there may be ice. "
            "A limit, such as 50°S, keeps it farther north."
        )
