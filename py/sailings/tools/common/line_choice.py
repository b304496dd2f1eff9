"""What the tools share that work along either kind of line, as the user chooses."""

from typing import Literal

from sailings.geodesy import Line, RhumbLine
from sailings.geodesy.geometry.along_line import overshoot_m
from sailings.notation.style import Style
from sailings.notes import Note
from sailings.report.tool import Field, Form
from sailings.tools.common.end_notes import geodesic_notes, rhumb_notes

LINE = Field("line", "Along", "choice", choices={"rhumb": "Rhumb line", "geodesic": "Great circle"})


def line_kind(form: Form) -> Literal["rhumb", "geodesic"]:
    return "rhumb" if form.choice(LINE) == "rhumb" else "geodesic"


def where_along(line: Line, along_m: float) -> str:
    """Where a point of the line or its extension lies. A line of no length is only a course."""
    past_m = overshoot_m(line, along_m)
    if past_m < 0:
        return "astern"
    if not line.distance_m:
        return "ahead"
    return "beyond" if past_m else "between the ends"


def ambiguity_notes(line: Line, style: Style) -> list[Note]:
    """What must be said where the ends allow more than one line of this kind, or touch a pole."""
    return rhumb_notes(line) if isinstance(line, RhumbLine) else geodesic_notes(line, style)
