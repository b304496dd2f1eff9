"""Williams's re-planning: a new great circle from a fix, on the meridians of the old plan."""

from sailings.geodesy import Geodesic, Line, Position
from sailings.navigation.methods.williams import step_by_step
from sailings.navigation.tracks.composite import lay_track
from sailings.navigation.tracks.spacing import Meridians, space_out
from sailings.report import Column, Offer, Report, Table
from sailings.report.tool import Form
from sailings.tools.common.columns import table_row
from sailings.tools.working.williams import williams_working

_EVERY_DEG = 5
_COLUMNS = (
    Column("lon_deg", "Longitude", "longitude"),
    Column("planned_lat_deg", "Was", "latitude", help="Where the first track cuts this meridian"),
    Column("lat_deg", "Now", "latitude", help="Where the great circle from the fix cuts it"),
    Column("course_deg", "Track course", "course"),
    Column("distance_m", "From the fix", "distance"),
)


def add_replanning(report: Report, line: Line, fix: Position, form: Form) -> None:
    ends = {"from": form.style.exact_position(fix), "to": form.style.exact_position(line.end)}
    fields = {**ends, "every": f"{_EVERY_DEG}°"}
    report.offers.append(Offer("Plan a great circle from this position", "track", fields))
    if not isinstance(line, Geodesic):
        return
    onward = Geodesic.between(fix, line.end, form.earth)
    (old,), (new,) = (space_out(lay_track(x), Meridians(_EVERY_DEG)) for x in (line, onward))
    planned = {point.position.lon_deg: point.position.lat_deg for point in old.points[1:-1]}
    planned[line.end.lon_deg] = line.end.lat_deg
    rows = []
    for run_m, at in new.points:
        cells = at.lon_deg, planned.get(at.lon_deg), at.lat_deg, onward.course_at(run_m), run_m
        rows.append(table_row(_COLUMNS, *cells))
    remark = (
        f"The great circle from the position to the end, at every {_EVERY_DEG}° of longitude. "
        "It is shorter than regaining the first track."
    )
    report.tables.append(
        Table("replanned", "Re-planned from the fix", _COLUMNS, rows, folded=True, remark=remark)
    )
    working = williams_working(step_by_step([new]), True, form.style)
    report.working.append(working._replace(title="Williams, re-planned from the fix"))
