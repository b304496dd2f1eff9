"""A vertex or an equator crossing as a figure, saying where it lies."""

from sailings.geodesy.geodesic import KeyPoint
from sailings.notation.style import Style
from sailings.report import Figure, Value, position_values


def key_point_figure(
    label: str, prefix: str, found: KeyPoint | None, style: Style, past_limit: bool = False
) -> Figure:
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
