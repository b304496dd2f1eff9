"""The figures and marks that several tools give for a line."""

from sailings.geodesy import Line
from sailings.geodesy.angles import wrap_course
from sailings.geodesy.geodesic import KeyPoint
from sailings.notation.style import Style
from sailings.report import Figure, Mark, Value, position_values


def key_point_figure(
    label: str, prefix: str, found: KeyPoint | None, style: Style, past_limit: bool = False
) -> Figure:
    """A vertex or an equator crossing, saying where it lies."""
    lies, remark = None, ""
    if past_limit:
        lies, remark = "past the limit", "Of the great circle, which is not followed"
    elif found:
        lies, remark = "on the track", f"{style.distance(abs(found.distance_m))} from the start"
        if not found.on_track:
            lies = "astern" if found.distance_m < 0 else "beyond"
            remark += ", and not on the track"
    place = position_values(found.position if found else None, prefix)
    return Figure(label, [*place, Value(f"{prefix}lies", "text", lies)], remark=remark)


def line_values(prefix: str, line: Line | None, caption: str = "") -> list[Value]:
    """A line's initial course and its length."""
    return [
        Value(f"{prefix}course_deg", "course", line.initial_course_deg if line else None, caption),
        Value(f"{prefix}distance_m", "distance", line.distance_m if line else None),
    ]


def arrival_figures(line: Line) -> tuple[Figure, Figure]:
    final = Value("final_course_deg", "course", line.final_course_deg)
    back = Value("back_azimuth_deg", "course", reciprocal(line.final_course_deg))
    return Figure("Final course", [final]), Figure("Back azimuth", [back])


def end_marks(line: Line) -> list[Mark]:
    return [Mark("end", line.start, "From", "from"), Mark("end", line.end, "To", "to")]


def reciprocal(course_deg: float | None) -> float | None:
    return None if course_deg is None else wrap_course(course_deg + 180)
