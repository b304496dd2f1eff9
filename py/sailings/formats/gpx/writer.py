"""Writing GPX 1.1, with the speeds and times that OpenCPN adds to it.

OpenCPN holds a stay as the time of leaving. That needs a departure, so the stay is written too.
"""

from collections.abc import Iterator, Mapping

from sailings.formats.common.coordinates import write_degrees
from sailings.formats.common.export import ExportPlan, joined
from sailings.formats.common.timetable import write_instant, write_knots, write_period
from sailings.formats.decoding.safe_xml import DECLARATION, escaped
from sailings.jobs import Job
from sailings.navigation.routes.route import Route
from sailings.navigation.routes.schedule import Schedule

_NAMESPACES = ' xmlns:opencpn="http://www.opencpn.org" xmlns:sailings="urn:sailings:gpx"'


def write_gpx(plan: ExportPlan) -> Job[bytes]:
    return joined(_pieces(plan.route, plan.schedule), len(plan.route.waypoints))


def _pieces(route: Route, schedule: Schedule | None) -> Iterator[str]:
    yield DECLARATION
    yield '<gpx version="1.1" creator="Sailings" xmlns="http://www.topografix.com/GPX/1/1"'
    yield _NAMESPACES if schedule or route.has("leg_note") else ""
    about = {"name": route.name, "desc": f"Datum: {route.datum}" if route.datum else ""}
    yield f">\n  <rte>{_texts(about)}"
    if schedule:
        departure, speed_kn = schedule.departure, schedule.speed_kn
        planned = {
            "opencpn:planned_speed": write_knots(speed_kn) if speed_kn else "",
            "opencpn:planned_departure": write_instant(departure) if departure else "",
        }
        yield _extensions(_texts(planned))
    yield "\n"
    for index, waypoint in enumerate(route.waypoints):
        lat, lon = write_degrees(waypoint.position)
        texts = _texts({"name": waypoint.name, "desc": waypoint.all_remarks})
        planned_here = _planned(schedule, index) if schedule else ""
        more = _extensions(planned_here + _texts({"sailings:leg_note": waypoint.leg_note}))
        yield f'    <rtept lat="{lat}" lon="{lon}">{texts}{more}</rtept>\n'
    yield "  </rte>\n</gpx>\n"


def _planned(schedule: Schedule, index: int) -> str:
    waypoint, own = schedule.passage.route.waypoints[index], ""
    if index and waypoint.speed_kn:
        own += f' planned_speed="{write_knots(waypoint.speed_kn)}"'
    if index and waypoint.stay_s and (leaving := schedule.leaving(index)):
        own += f' etd="{write_instant(leaving)}"'
    stay = "" if waypoint.stay_s is None else write_period(waypoint.stay_s)
    properties = f"<opencpn:rte_properties{own}/>" if own else ""
    return properties + _texts({"sailings:stay": stay})


def _texts(texts: Mapping[str, str]) -> str:
    return "".join(f"<{tag}>{escaped(text)}</{tag}>" for tag, text in texts.items() if text)


def _extensions(content: str) -> str:
    return f"<extensions>{content}</extensions>" if content else ""
