"""Reading the two datums of a shift, and saying what came of it."""

from collections.abc import Sequence
from typing import NamedTuple

from sailings.errors import InputError
from sailings.geodesy import WGS84, Ellipsoid, Geodesic
from sailings.geodesy.cartesian import Point
from sailings.geodesy.datums import DATUMS, Datum, Stage, shift
from sailings.notation.grids import has_grids
from sailings.notation.style import Style
from sailings.notes import Note, warning
from sailings.report import Figure, Value, position_values, tool
from sailings.report.tool import Field, Form
from sailings.tools.common.points_datum import require_earth

DATUM = tool.DATUM._replace(
    hint="The datum of the chart or text. Choosing an ellipsoid shifts nothing"
)
TO_DATUM = Field(
    "to_datum", "To datum", "choice", "WGS 84 if only the other is chosen", DATUM.choices
)


class Shift(NamedTuple):
    """A datum shift. `gap` runs from the position given to the shifted one, both on the target."""

    target_name: str
    stages: Sequence[Stage]
    gap: Geodesic

    def area_warnings(self) -> list[Note]:
        return [
            warning(
                f"The position is outside the area of the {stage.datum.name} transformation, "
                f"which is for {stage.transformation.area}. "
                "The shift may be wrong by far more than its stated accuracy."
            )
            for stage in self.stages
            if not stage.transformation.covers(stage.start.position)
        ]


def read_datums(form: Form) -> tuple[tuple[Datum, Datum] | None, list[Note]]:
    """The datums to shift from and to, if any, and what was assumed in choosing them."""
    earth, wgs84 = form.earth, DATUMS["wgs84"]
    source, target = DATUMS.get(form.choice(DATUM)), DATUMS.get(form.choice(TO_DATUM))
    if not (source or target):
        if _alike(earth, WGS84) or not has_grids(earth):
            return None, []
        advice = "That shifts no datum: to move the position to or from WGS 84, choose its datum."
        return None, [Note(f"X Y Z and the grids are on the ellipsoid {earth.name}. {advice}")]
    require_earth(earth, "datum" if source else "to_datum")
    if not source and not _alike(earth, WGS84):
        cause = f"Choose the datum that the position is on. Its figure, {earth.name}, does not say."
        raise InputError(cause, "datum")
    notes = []
    if not source:
        text = "No datum is chosen to shift from, so the position is taken as on WGS 84."
        notes.append(Note(text))
    if not target:
        notes.append(Note("No datum is chosen to shift to, so the shift is to WGS 84."))
    source, target = source or wgs84, target or wgs84
    if "earth" in form and not _alike(earth, source.ellipsoid):
        text = (
            f"{source.name} has its own ellipsoid, {source.ellipsoid.name}, "
            f"which is used in place of {earth.name} for the position as given."
        )
        # WGS 84 is the default, so only another ellipsoid is a choice that has been overruled.
        notes.append(Note(text) if _alike(earth, WGS84) else warning(text))
    return (source, target), notes


def shift_of(point: Point, source: Datum, target: Datum) -> Shift:
    stages = shift(point.position, point.height_m, source, target)
    end = stages[-1].end if stages else point
    gap = Geodesic.between(point.position, end.position, target.ellipsoid)
    return Shift(target.name, stages, gap)


def shift_figures(made: Shift | None, style: Style) -> list[Figure]:
    """The shifted position, the shift, and its transformations."""
    name, stages, gap = made or ("another datum", (), None)
    # At chart precision a small shift would not show.
    is_coarse, fine = style.precision == "chart", Style(style.notation, precision="fine")
    course_deg = gap.initial_course_deg if gap and gap.distance_m else None
    accuracy_m = float(sum(stage.transformation.accuracy_m for stage in stages)) if gap else None
    by = "; then ".join(stage.title for stage in stages) or None
    place = position_values(gap.end if gap else None, "shifted_")
    remark = fine.position(gap.end) if gap and is_coarse else ""
    size = [
        Value("shift_m", "metres", gap.distance_m if gap else None),
        Value("shift_course_deg", "course", course_deg),
        Value("shift_accuracy_m", "distance", accuracy_m, "good to"),
    ]
    return [
        Figure(f"On {name}", place, remark=remark),
        Figure("Shift", size),
        Figure("Transformation", [Value("transformation", "text", by)]),
    ]


def _alike(one: Ellipsoid, other: Ellipsoid) -> bool:
    """To a millimetre, as GRS 80 is like WGS 84."""
    return (
        abs(one.equatorial_radius_m - other.equatorial_radius_m) < 0.001
        and abs(one.polar_radius_m - other.polar_radius_m) < 0.001
    )
