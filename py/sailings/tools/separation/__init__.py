"""How far the rhumb line lies from the great circle, on each leg of a line of points."""

from collections.abc import Iterator
from functools import cache
from heapq import nlargest
from math import inf

from sailings.errors import InputError
from sailings.geodesy import Geodesic, Position, RhumbLine
from sailings.geodesy.angles import longitude_difference
from sailings.jobs import finish
from sailings.navigation.tracks.separation import Separation, bounds_m, separation, worst_leg
from sailings.notation.style import Style
from sailings.notes import Note
from sailings.report import (
    Column,
    Figure,
    Lazy,
    Mark,
    Path,
    Report,
    Row,
    Table,
    Value,
    position_values,
)
from sailings.report.tool import DATUM, POINTS, Example, Form, Tool
from sailings.tools.common.boundaries import area_paths, corner_marks, lay_edges, read_boundary
from sailings.tools.common.columns import POSITION_COLUMNS
from sailings.tools.common.end_notes import geodesic_notes, rhumb_notes
from sailings.tools.separation.working import compare_methods

# A leg between nearly antipodal ends is searched, at a hundred times the cost of any other.
MOST_SEARCHED = 20
_MOST_DRAWN = 200
_COLUMNS = (
    Column("leg", "Leg", "text"),
    Column("separation_m", "Lines apart", "distance"),
    *POSITION_COLUMNS,
    Column(
        "from_mean_m",
        "From mid-leg",
        "distance",
        help="How far the widest point lies from the mean latitude and longitude of the leg's ends",
    ),
    Column(
        "second_separation_m",
        "Lesser gap",
        "distance",
        help="Where the lines cross near the equator, how far they part on its other side",
    ),
)


def _compute(form: Form) -> Report:
    parts = finish(lay_edges(read_boundary(form), form, "rhumb", is_forced=True))
    edges = [edge for part in parts for edge in part.edges if not edge.is_cut]
    legs = [edge.line for edge in edges if isinstance(edge.line, RhumbLine)]
    bounds = [bounds_m(leg.start, leg.end, form.earth) for leg in legs]
    if sum(most_m == inf for _, most_m in bounds) > MOST_SEARCHED:
        cause = f"At most {MOST_SEARCHED} legs may join nearly antipodal points."
        raise InputError(cause, "points")

    @cache
    def found(index: int) -> Separation:
        return separation(legs[index].start, legs[index].end, form.earth)

    def row(index: int) -> Row:
        values = _figures(legs[index], found(index), edges[index].name).values()
        return {column.key: values[column.key] for column in _COLUMNS}

    worst = worst_leg(bounds, lambda index: found(index).greatest.distance_m)
    report = _figures(legs[worst], found(worst), edges[worst].name)
    report.notes = list(_notes(legs[worst], found(worst), form.style))
    if len(legs) > 1 and found(worst).lobes:
        report.answer[0] = report.answer[0]._replace(remark=f"On the leg {edges[worst].name}")
        report.notes = [note.prefixed("On the worst leg: ") for note in report.notes]
    # On a long line, only the great circles that part most from their rhumb lines are drawn.
    widest = {worst, *nlargest(_MOST_DRAWN, range(len(legs)), key=lambda i: bounds[i][1])}
    circles = [Geodesic.between(legs[i].start, legs[i].end, form.earth) for i in sorted(widest)]
    report.paths = [Path("rhumb", legs), Path("geodesic", circles), *area_paths(parts)]
    report.marks = corner_marks(parts)
    for lobe, label in zip(found(worst).lobes, ("Farthest apart", "Lesser gap"), strict=False):
        if lobe.position and lobe.abeam:
            gap = Geodesic.between(lobe.position, lobe.abeam, form.earth)
            report.paths.append(Path("gap", [gap]))
            report.marks.append(Mark("farthest", lobe.position, label))
    if not form.brief:
        methods, report.working = compare_methods(legs[worst], found(worst), form.style)
        marked = worst if found(worst).lobes else None
        report.tables = [Table("legs", "Legs", _COLUMNS, Lazy(len(legs), row), marked), methods]
    return report


def _figures(leg: RhumbLine, found: Separation, name: str) -> Report:
    first = found.greatest
    second = found.lobes[1] if len(found.lobes) > 1 else None
    dlon_deg = longitude_difference(leg.start.lon_deg, leg.end.lon_deg)
    mean = Position((leg.start.lat_deg + leg.end.lat_deg) / 2, leg.start.lon_deg + dlon_deg / 2)
    to_point = Geodesic.between(mean, first.position, leg.ellipsoid) if first.position else None
    from_mean_m = to_point.distance_m if to_point else None
    lesser = Value("second_separation_m", "distance", second.distance_m if second else None)
    return Report(
        answer=[
            Figure("Greatest separation", [Value("separation_m", "distance", first.distance_m)]),
            Figure("On the rhumb line at", position_values(first.position), "rhumb"),
        ],
        details=[
            Figure("On the leg", [Value("leg", "text", name)]),
            Figure("Abeam on the great circle", position_values(first.abeam, "foot_"), "geodesic"),
            Figure(
                "From mid-leg",
                [Value("from_mean_m", "distance", from_mean_m)],
                remark="From the mean latitude and longitude of the ends" if to_point else "",
            ),
            Figure(
                "Lesser gap",
                [lesser, *position_values(second.position if second else None, "second_")],
                remark="Where the lines part again, across the equator" if second else "",
            ),
        ],
    )


def _notes(leg: RhumbLine, found: Separation, style: Style) -> Iterator[Note]:
    if not found.lobes:
        yield Note(
            "The two lines coincide, as they do on a meridian, on the equator and at a single "
            "point, so no point is the farthest."
        )
        return
    yield from geodesic_notes(Geodesic.between(leg.start, leg.end, leg.ellipsoid), style)
    yield from rhumb_notes(leg)
    if len(found.lobes) > 1:
        yield Note("The lines part twice, once on each side of the equator. Both are marked.")


def _example(title: str, points: str, earth: str = "sphere:6370000") -> Example:
    return Example(
        title, {"points": points, "earth": earth, "notation": "dms", "precision": "fine"}
    )


def _numbered(first: int, positions: str) -> str:
    return "\n".join(f'{text} "{n}"' for n, text in enumerate(positions.split("; "), first))


# The continental shelf boundary agreed with Italy in 1968, as in Viher and Lapaine's Table 1.
# Points 34 to 36 are given in words only, so the line has two parts.
_NORTH = (
    "45 27 12N 13 12 54E; 45 25 30N 13 11 06E; 45 20 06N 13 06 00E; 45 16 48N 13 03 48E; "
    "45 12 18N 13 01 06E; 45 11 00N 13 00 06E; 44 58 24N 13 04 18E; 44 46 18N 13 06 06E; "
    "44 44 06N 13 06 36E; 44 30 18N 13 07 42E; 44 28 30N 13 10 42E; 44 28 06N 13 11 42E; "
    "44 17 42N 13 27 48E; 44 12 42N 13 38 06E; 44 10 42N 13 40 18E; 44 00 42N 14 01 12E; "
    "43 57 42N 14 04 54E; 43 54 18N 14 10 12E; 43 43 00N 14 21 24E; 43 40 12N 14 23 48E; "
    "43 38 36N 14 24 54E; 43 35 54N 14 26 24E; 43 32 12N 14 30 06E; 43 30 06N 14 31 54E; "
    "43 25 24N 14 35 36E; 43 12 42N 14 46 18E; 43 10 18N 14 48 06E; 43 03 42N 14 55 06E; "
    "43 00 54N 14 58 00E; 42 59 18N 15 00 48E; 42 47 42N 15 09 42E; 42 36 42N 15 22 00E; "
    "42 29 36N 15 45 00E"
)
_SOUTH = (
    "42 15 54N 16 37 18E; 42 07 00N 16 56 42E; 41 59 24N 17 13 06E; 41 54 36N 17 19 00E; "
    "41 49 54N 17 37 24E; 41 38 06N 18 00 00E; 41 30 00N 18 12 54E"
)
_PULA = '44°52′N 13°52′E "Pula"'

TOOL = Tool(
    name="separation",
    title="Separation",
    summary="How far the rhumb line lies from the great circle, on each leg of a line.",
    fields=(POINTS, DATUM),
    compute=_compute,
    examples=(
        Example(
            "Cape Horn to the Cape of Good Hope",
            {"points": '56°10.0′S 067°15.0′W "Cape Horn"\n34°30.0′S 018°20.0′E "Good Hope"'},
        ),
        _example("Viher and Lapaine, Table 1: points 1 to 33", _numbered(1, _NORTH)),
        _example("Viher and Lapaine, Table 1: points 37 to 43", _numbered(37, _SOUTH)),
        _example(
            "Viher and Lapaine, Table 2",
            f'{_PULA}\n45°33′N 18°41′E "Osijek"\n42°40′N 18°07′E "Dubrovnik"\n{_PULA}',
        ),
        _example("Parting twice, across the equator", "40°N 060°W\n40°S 060°E"),
        _example("The same on Saturn", "40°N 060°W\n40°S 060°E", "saturn"),
    ),
)
