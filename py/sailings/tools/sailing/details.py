"""What only the full answer has: the greatest separation, and the methods."""

from sailings.geodesy import Geodesic, RhumbLine
from sailings.navigation.methods.kos import special_sailing
from sailings.navigation.tracks.separation import farthest
from sailings.report import Figure, Mark, Path, Report, Value, position_values
from sailings.report.tool import Form
from sailings.tools.sailing.kos import kos_table, kos_working
from sailings.tools.sailing.methods import methods_between


def add_details(report: Report, rhumb: RhumbLine, form: Form) -> None:
    start, end, earth = rhumb.start, rhumb.end, form.earth
    _add_farthest(report, rhumb)
    table, report.working = methods_between(start, end, earth, form.style)
    report.tables.append(table)
    if special := special_sailing(start, end, earth):
        report.tables.insert(0, kos_table(special, rhumb.distance_m))
        report.working.insert(0, kos_working(special, rhumb.distance_m, form.style))


def _add_farthest(report: Report, rhumb: RhumbLine) -> None:
    found = farthest(rhumb.start, rhumb.end, rhumb.ellipsoid)
    apart = Value("separation_m", "distance", found.distance_m)
    place = position_values(found.position, "separation_")
    report.details.insert(-1, Figure("Greatest separation", [apart, *place]))
    if found.position and found.abeam:
        gap = Geodesic.between(found.position, found.abeam, rhumb.ellipsoid)
        report.paths.append(Path("gap", [gap]))
        report.marks.append(Mark("farthest", found.position, "Farthest apart"))
