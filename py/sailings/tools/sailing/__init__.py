"""Two positions in; the rhumb line and the great circle between them out."""

from sailings.geodesy import Geodesic, RhumbLine
from sailings.geodesy.geodesic import vertex
from sailings.navigation.methods.kos import kind_of
from sailings.notes import Note
from sailings.report import Figure, Mark, Path, Report, Value
from sailings.report.tool import FROM, TO, Example, Form, Tool
from sailings.tools.common.end_notes import geodesic_notes, rhumb_notes
from sailings.tools.common.figures import arrival_figures, end_marks, key_point_figure, line_values
from sailings.tools.common.land import Way, check_for_land


def compute(form: Form) -> Report:
    start, end = form.position("from"), form.position("to")
    rhumb = RhumbLine.between(start, end, form.earth)
    geodesic = Geodesic.between(start, end, form.earth)
    kind, top = kind_of(start, end), vertex(geodesic)
    notes = geodesic_notes(geodesic, form.style) + rhumb_notes(rhumb)

    on_equator = kind == "equator" and top is None
    coincide = on_equator or kind in (None, "meridian")
    if on_equator:
        text = "Both lines follow the equator, so they never part and there is no vertex."
        notes.append(Note(text))
    elif coincide and not notes:
        notes.append(Note("Both lines follow the meridian, so they never part."))
    saving_m = 0.0 if coincide else max(0.0, rhumb.distance_m - geodesic.distance_m)
    saving = [
        Value("saving_m", "distance", saving_m),
        Value("saving_percent", "percent", saving_m and saving_m / rhumb.distance_m * 100),
    ]
    by_geodesic = [
        Value("initial_course_deg", "course", geodesic.initial_course_deg, "initial"),
        Value("geodesic_distance_m", "distance", geodesic.distance_m),
    ]
    report = Report(
        answer=[
            Figure("Rhumb line", line_values("rhumb_", rhumb, "course"), "rhumb"),
            Figure("Great circle", by_geodesic, "geodesic"),
        ],
        details=[
            Figure("Great circle saves", saving),
            *arrival_figures(geodesic),
            key_point_figure("Vertex", "vertex_", top, form.style),
            Figure("Kind of sailing", [Value("kind", "text", kind)]),
        ],
        notes=notes,
        paths=[Path("rhumb", [rhumb]), Path("geodesic", [geodesic])],
        marks=end_marks(rhumb),
    )
    if top and top.on_track:
        report.marks.append(Mark("vertex", top.position, "Vertex"))
    if not form.brief:
        # Imported here, since the first answer drawn must not wait for it.
        from sailings.tools.sailing.details import add_details

        add_details(report, rhumb, form.style)
    ways = [
        Way("rhumb_land_m", "rhumb line", [rhumb]),
        Way("geodesic_land_m", "great circle", [geodesic]),
    ]
    return check_for_land(report, form, ways)


def _kos(kind: str, start: str, end: str) -> list[Example]:
    earths = {"unit sphere": "nautical", "sphere": "sphere:6370290", "Bessel": "bessel1841"}
    fields = {"from": start, "to": end, "precision": "fine"}
    return [
        Example(f"{kind} sailing after Kos, {name}", {**fields, "earth": earth})
        for name, earth in earths.items()
    ]


TOOL = Tool(
    "sailing",
    "Sailing",
    "The rhumb line and the great circle between two positions.",
    [FROM, TO],
    compute,
    [
        Example(
            "Yokohama to San Francisco",
            {"from": "34°50.0′N 140°10.0′E", "to": "37°45.0′N 122°42.0′W"},
        ),
        *_kos("Meridian", "35°10′N 140°00′E", "03°05′S 140°00′E"),
        *_kos("Parallel", "41°00′S 174°47′E", "41°00′S 072°10′W"),
        Example(
            "Bowditch, Mercator",
            {"from": "32°14.7′N 066°28.9′W", "to": "36°58.7′N 075°42.2′W", "earth": "wgs84"},
        ),
        Example(
            "Bowditch, mid-latitude",
            {"from": "08°48.9′S 089°53.3′W", "to": "17°06.9′S 104°51.6′W", "earth": "wgs84"},
        ),
        Example(
            "Bowditch, great circle",
            {"from": "22°00′S 116°00′E", "to": "20°00′S 031°00′E", "earth": "nautical"},
        ),
    ],
)
