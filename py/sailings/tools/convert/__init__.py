"""One position in every form: X Y Z, each notation, the grids, and on another datum."""

from dataclasses import replace

from sailings.geodesy import Ellipsoid, Position
from sailings.geodesy.cartesian import Point
from sailings.geodesy.grids.utm import Projected, to_grid
from sailings.notation.grids import has_grids, read_grid, write_grid
from sailings.notation.style import GRIDS, NOTATIONS, Style
from sailings.notes import Note
from sailings.report import Figure, Mark, Path, Report, Step, Value, Working, position_values
from sailings.report.formula import number
from sailings.report.tool import FROM, Example, Field, Form, Tool
from sailings.tools.common.space_points import HEIGHT, XYZ, point_mark, point_notes, read_point
from sailings.tools.convert.datum_working import datum_shift
from sailings.tools.convert.datums import DATUM, TO_DATUM, read_datums, shift_figures, shift_of
from sailings.tools.convert.grid_working import grid_working
from sailings.tools.working.cartesian import conversion
from sailings.tools.working.formatting import deg9
from sailings.tools.working.steps import reduced_step


def compute(form: Form) -> Report:
    datums, notes = read_datums(form)
    wants_grid = form.style.notation in GRIDS
    # The position is read on its datum's ellipsoid. Each grid has its own line here, so
    # latitudes and longitudes stay angles.
    form.earth = earth = datums[0].ellipsoid if datums else form.earth
    form.style = style = replace(form.style.angular, earth=earth)
    point = read_point(form, "position", "height", "xyz")
    position = point.position
    grid = to_grid(position, earth) if has_grids(earth) else None
    shift = shift_of(point, *datums) if datums else None
    stages = shift.stages if shift else ()

    geodetic, cartesian = _geodetic(point, style), _cartesian(point)
    on_grid, on_datum = _grids(position, grid, earth), shift_figures(shift, style)
    given, found = (cartesian, geodetic) if "xyz" in form else (geodetic, cartesian)
    # In this order, which a batch's columns keep.
    figures = [found, given, *_notations(position), *_latitudes(point, earth), *on_grid, *on_datum]
    if datums:
        answer = on_datum[:3]
    elif grid and (wants_grid or read_grid(form.texts.get("position", ""), earth)):
        answer = [geodetic, *on_grid[:2]]
    else:
        answer = [found]
    report = Report(
        answer=answer,
        details=[figure for figure in figures if figure not in answer],
        notes=[*point_notes(point, "The point", earth), *notes],
        marks=[point_mark(point, f"On {datums[0].name}" if datums else "Position", "position")],
    )
    if shift and stages:
        report.notes += shift.area_warnings()
        report.paths.append(Path("gap", [shift.gap]))
        report.marks.append(Mark("point", shift.gap.end, f"On {shift.target_name}"))
    if point.geocentric_latitude_deg is None:
        report.notes.append(Note("The centre has no geocentric latitude."))
    if not grid:
        text = f"UTM, UPS and MGRS are not defined on this figure ({earth.name})."
        report.notes.append(Note(text))
    if not form.brief:
        title = "X Y Z to geodetic, after Bowring" if "xyz" in form else "Geodetic to X Y Z"
        report.working = [
            *(datum_shift(stage, style) for stage in stages),
            Working(title, conversion(point, earth, style)),
            Working("Other latitudes", _latitude_steps(point, earth)),
            *([grid_working(position, grid, earth)] if grid else []),
        ]
    return report


def _geodetic(point: Point, style: Style) -> Figure:
    height = Value("height_m", "metres", point.height_m, "height")
    figure = Figure("Geodetic", [*position_values(point.position), height])
    if point.reduced_deg and style.precision == "chart":  # too coarse to stand alone beside X Y Z
        return figure._replace(remark=_in_full(point.position, style.notation))
    return figure


def _cartesian(point: Point) -> Figure:
    axes = zip("xyz", point.xyz_m, strict=True)
    return Figure("Cartesian", [Value(f"{a}_m", "metres", m, a.upper()) for a, m in axes])


def _in_full(position: Position, notation: str) -> str:
    """To the millimetre whatever the precision, for copying."""
    return Style(notation, precision="survey").position(position)


def _notations(position: Position) -> list[Figure]:
    return [
        Figure(label, [Value(f"position_{key}", "text", _in_full(position, key))])
        for key, label in NOTATIONS.items()
    ]


def _latitudes(point: Point, earth: Ellipsoid) -> list[Figure]:
    reduced_deg = earth.reduced_latitude_deg(point.position.lat_deg)
    return [
        Figure("Reduced latitude", [Value("reduced_lat_deg", "latitude", reduced_deg)]),
        Figure(
            "Geocentric latitude",
            [Value("geocentric_lat_deg", "latitude", point.geocentric_latitude_deg)],
            remark="Of the point at its height" if point.height_m else "",
        ),
    ]


def _latitude_steps(point: Point, earth: Ellipsoid) -> list[Step]:
    steps = [reduced_step("", "θ", point.position.lat_deg, earth, "Robbins, eq. 4")]
    if (geocentric_deg := point.geocentric_latitude_deg) is not None:
        numbers = f"frac{{{number(point.xyz_m[2], 4)}}}{{{number(point.axis_distance_m, 4)}}}"
        formula, result = "tan φ′ = frac{Z}{√(X^{2} + Y^{2})}", f"φ′ = {deg9(geocentric_deg)}"
        steps.append(Step("Geocentric latitude", formula, numbers, result, "By definition"))
    return steps


def _grids(position: Position, grid: Projected | None, earth: Ellipsoid) -> list[Figure]:
    utm = grid and write_grid("utm", position, earth, 3)
    mgrs = grid and write_grid("mgrs", position, earth, 0).replace(" ", "")
    coordinates = [
        Value("easting_m", "metres", grid and grid.point.easting_m, "easting"),
        Value("northing_m", "metres", grid and grid.point.northing_m, "northing"),
    ]
    convergence = Value("convergence_deg", "angle", grid and grid.convergence_deg, "convergence")
    scale = Value("scale", "number", grid and grid.scale, "scale")
    return [
        Figure("UPS" if grid and not grid.point.zone else "UTM", [Value("utm", "text", utm)]),
        Figure("MGRS", [Value("mgrs", "text", mgrs)]),
        Figure("On the grid", coordinates),
        Figure("Grid north and scale", [convergence, scale]),
    ]


_SURVEY = {"earth": "wgs84", "notation": "dms", "precision": "survey"}
_FINE = {"earth": "wgs84", "notation": "dms", "precision": "fine"}

TOOL = Tool(
    "convert",
    "Convert",
    "A position in every notation, in UTM and MGRS, as X Y Z, and shifted to another datum.",
    [
        Field("position", "Position", "position", FROM.hint),
        HEIGHT,
        XYZ._replace(excludes=("position", "height")),
        DATUM,
        TO_DATUM,
    ],
    compute,
    [
        Example(
            "North Sea, to X Y Z", {"position": "53°48′33.820″N 002°07′46.380″E", "height": "73"}
        ),
        Example("North Sea, from X Y Z", {"xyz": XYZ.hint, **_SURVEY}),
        Example("Geostationary satellite", {"xyz": "36515241 -21082085 0", **_SURVEY}),
        Example("On the polar axis", {"xyz": "0 0 6356752.314245", **_SURVEY}),
        Example("Bergen, from UTM", {"position": "32V 297350 6700650", **_FINE}),
        Example("Longyearbyen, from MGRS", {"position": "33X WG 14800 83300", **_FINE}),
        Example(
            "Greenwich, from OSGB36 to WGS 84",
            {"position": "51°28′38″N 000°00′00″E", "datum": "osgb36", "to_datum": "wgs84", **_FINE},
        ),
        Example(
            "A GPS fix on a Tokyo datum chart",
            {"position": "35°18′00″N 139°44′00″E", "datum": "wgs84", "to_datum": "tokyo", **_FINE},
        ),
    ],
)
