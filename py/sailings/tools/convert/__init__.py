"""One position in every form: X Y Z, each notation, the grids, and on another datum."""

from collections.abc import Iterator
from dataclasses import replace

from sailings.geodesy import Ellipsoid
from sailings.geodesy.cartesian import Point
from sailings.notation.grids import has_grids
from sailings.notation.style import GRIDS
from sailings.notes import Note
from sailings.report import Mark, Path, Report, Step, Working
from sailings.report.formula import number
from sailings.report.tool import FROM, Example, Field, Form, Tool
from sailings.tools.common.space_points import HEIGHT, XYZ, point_mark, point_notes, read_point
from sailings.tools.convert.datum_working import datum_shift
from sailings.tools.convert.datums import DATUM, TO_DATUM, read_datums, shift_figures, shift_of
from sailings.tools.convert.figures import (
    cartesian_figure,
    geodetic_figure,
    grid_figures,
    latitude_figures,
    notation_figures,
    utm_figure,
)
from sailings.tools.convert.grid_working import grid_working
from sailings.tools.convert.zones import UTM_ZONE, Gridded, given_zone, given_zone_figure, on_grid
from sailings.tools.working.cartesian import conversion
from sailings.tools.working.formatting import deg9
from sailings.tools.working.steps import reduced_step


def compute(form: Form) -> Report:
    datums, notes = read_datums(form)
    wants_grid = form.style.notation in GRIDS or UTM_ZONE.name in form
    # The position is read on its datum's ellipsoid. Each grid has its own line here, so
    # latitudes and longitudes stay angles.
    form.earth = earth = datums[0].ellipsoid if datums else form.earth
    form.style = style = replace(form.style.angular, earth=earth)
    point = read_point(form, "position", "height", "xyz")
    position = point.position
    wants_grid = wants_grid or given_zone(form) is not None
    grid = on_grid(position, earth, form) if has_grids(earth) else None
    shift = shift_of(point, *datums) if datums else None
    shifted_grid = on_grid(shift.gap.end, shift.gap.ellipsoid, form) if shift else None
    stages = shift.stages if shift else ()
    # Where there are two datums, everything says which it is on.
    on_source, on_target = (f" on {datum.name}" for datum in datums) if datums else ("", "")

    geodetic, cartesian = geodetic_figure(point, style), cartesian_figure(point)
    given, found = (cartesian, geodetic) if "xyz" in form else (geodetic, cartesian)
    grids = grid_figures(position, grid)
    # Without a shift they are in this order, which a batch's columns keep.
    unshifted = [found, given, *notation_figures(position), *latitude_figures(point, earth), *grids]
    unshifted = [figure._replace(label=figure.label + on_source) for figure in unshifted]
    place, *how = shift_figures(shift, style)
    reference = utm_figure("shifted_utm", shifted_grid, on_target)
    if shift:
        answer = [place, reference, *how] if wants_grid else [place, *how]
        figures = [reference, *unshifted]
    else:
        answer = [geodetic, *grids[:2]] if grid and wants_grid else [found]
        figures = [*unshifted, place, *how, reference]
    end, end_earth = (shift.gap.end, shift.gap.ellipsoid) if shift else (position, earth)
    figures.append(as_given := given_zone_figure(end, end_earth, form, on_target))
    if as_given.values[0].value:
        answer.insert(1, as_given)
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
    if not (answered := shifted_grid or grid):
        text = f"UTM, UPS and MGRS are not defined on this figure ({earth.name})."
        report.notes.append(Note(text))
    elif not answered.is_standard:
        report.notes += answered.zone_notes(on_target)
    if not form.brief:
        report.working = [datum_shift(stage, style) for stage in stages]
        for working in _workings(point, grid, form):
            report.working.append(working._replace(title=working.title + on_source))
    return report


def _workings(point: Point, grid: Gridded | None, form: Form) -> Iterator[Working]:
    title = "X Y Z to geodetic, after Bowring" if "xyz" in form else "Geodetic to X Y Z"
    yield Working(title, conversion(point, form.earth, form.style))
    yield Working("Other latitudes", _latitude_steps(point, form.earth))
    if grid:
        yield grid_working(point.position, grid, form.earth)


def _latitude_steps(point: Point, earth: Ellipsoid) -> list[Step]:
    steps = [reduced_step("", "θ", point.position.lat_deg, earth, "Robbins, eq. 4")]
    if (geocentric_deg := point.geocentric_latitude_deg) is not None:
        numbers = f"frac{{{number(point.xyz_m[2], 4)}}}{{{number(point.axis_distance_m, 4)}}}"
        formula, result = "tan φ′ = frac{Z}{√(X^{2} + Y^{2})}", f"φ′ = {deg9(geocentric_deg)}"
        steps.append(Step("Geocentric latitude", formula, numbers, result, "By definition"))
    return steps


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
        UTM_ZONE,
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
            "A North Sea well, from ED50 in UTM",
            {"position": "31 north 524000 6720000", "datum": "ed50", "to_datum": "wgs84", **_FINE},
        ),
        Example(
            "A GPS fix on a Tokyo datum chart",
            {"position": "35°18′00″N 139°44′00″E", "datum": "wgs84", "to_datum": "tokyo", **_FINE},
        ),
    ],
)
