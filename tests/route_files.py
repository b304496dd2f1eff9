"""Making small route files, and reading them to the end."""

import zipfile
from io import BytesIO

import openpyxl
import pytest

from sailings import InputError, Position
from sailings.formats.reading import read_routes
from sailings.formats.writing import write_route
from sailings.jobs import finish
from sailings.navigation.routes.route import Route, Waypoint

HOSTILE_NAMES = [
    "=1+1",
    "@SUM(A1)",
    "+cmd",
    "-2+3",
    "'=quoted",
    "<script>alert(1)</script>",
    "A & B <c> ]]> &amp;",
    'He said "go", then; left',
    "two\nlines\tand a tab",
    "Åhus 東京 🚢",
    "# 4",
    "// slashes",
    "12.5",
    "Latitude",
]


def read_all(data, encoding=None):
    return finish(read_routes(data.encode() if isinstance(data, str) else data, encoding))


def read(data, encoding=None):
    return read_all(data, encoding)[0]


def points(data):
    """The latitudes and longitudes of a file's first route, or of a route that was found."""
    found = read(data) if isinstance(data, str | bytes) else data
    return [
        (round(waypoint.position.lat_deg, 9), round(waypoint.position.lon_deg, 9))
        for waypoint in found.route.waypoints
    ]


def names(data):
    return [waypoint.name for waypoint in read(data).route.waypoints]


def note_texts(result):
    return [note.text for note in result.notes]


def warnings(result):
    return " ".join(note.text for note in result.notes if note.is_warning)


def refusal(data, encoding=None):
    with pytest.raises(InputError) as caught:
        read_all(data, encoding)
    return str(caught.value)


def route_of(*places, name="Passage", **fields):
    waypoints = (
        Waypoint(Position(*place), f"WP {n}", **fields) for n, place in enumerate(places, 1)
    )
    return Route(name, tuple(waypoints))


def write(route, format, **options):
    return finish(write_route(route, format, **options))


def zipped(files, method=zipfile.ZIP_DEFLATED):
    data = BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def workbook(**sheets):
    book, data = openpyxl.Workbook(), BytesIO()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(data)
    return data.getvalue()


def formatted(*cells):
    """A workbook of one position, from each coordinate's value and number format."""
    book, data = openpyxl.Workbook(), BytesIO()
    book.active.append(["lat", "lon"])
    for column, (value, code) in enumerate(cells, 1):
        book.active.cell(2, column, value).number_format = code
    book.save(data)
    return data.getvalue()


def gpx(body, root='<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1">'):
    return f"{root}{body}</gpx>"


def kml(*geometries):
    placemarks = "".join(f"<Placemark>{geometry}</Placemark>" for geometry in geometries)
    return f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{placemarks}</Document></kml>'


def rtz(waypoints, root='version="1.2" xmlns="http://www.cirm.org/RTZ/1/2"', name="R", after=""):
    return (
        f'<route {root}><routeInfo routeName="{name}"/>'
        f"<waypoints>{waypoints}</waypoints>{after}</route>"
    )


def rtz_waypoint(lat, lon, own="", leg=None):
    leg = "" if leg is None else f"<leg {leg}/>"
    return f'<waypoint {own}><position lat="{lat}" lon="{lon}"/>{leg}</waypoint>'


def legs(data):
    return [
        (w.line, w.turn_radius_nm, w.port_limit_nm, w.starboard_limit_nm, w.speed_kn)
        for w in read(data).route.waypoints
    ]


JRC = """// ROUTE SHEET exported by JRC ECDIS.
// Outward,<Normal>,
// WPT No.,LAT,,,LON,,,PORT[NM],STBD[NM],Arr. Rad[NM],Speed[kn],Sail(RL/GC),ROT[deg/min],\
Turn Rad[NM],Time Zone,,Name
000,40,00.000,N,010,00.000,W,***,***,***,***,***,***,***,00:00,E,START
001,40,00.000,N,060,00.000,W,0.10,0.20,0.90,012.0,GC,22.92,0.50,04:00,W,
002,41,00.000,N,061,30.000,W,0.30,0.40,0.90,008.5,RL,27.06,0.30,04:00,W,END
"""
FURUNO = """MAX_POWER\tSPEED\tETDWPNO\tETAWPNO
100\t18.0\t001\t000
ETD_YEAR\tETD_MONTH\tETD_DAY\t\tETD_HOUR\tETD_MINUTE
2027\t06\t05\t09\t05
NAME\tLAT\tLON\tLEG_TYPE\tTURN_RADIUS\tCHN_LIMIT\t\tPLANNED_SPEED\tCOURSE
START   \t40 00.000 N\t010 00.000 W\tRHUMBLINE\t0.0\t00926\t15.0\t0.0
        \t40 00.000 N\t060 00.000 W\tGREATCIRCLE\t0.5\t00926\t12.0\t286.7
END     \t41 00.000 N\t061 30.000 W\tRHUMBLINE\t0.3\t01852\t0.0\t311.1
"""
OPENCPN = """Route Properties
Name\tOutward
Depart From\t
Destination\t
Total distance\t2397 NMi
Speed (Kts)\t6.00
Departure Time (m/d/y h:m)\t06/05/2027 09:00
Time enroute\t16D 20H

Leg\tTo waypoint\tDistance\tBearing\tLatitude\tLongitude\tETE\tSpeed\tDescription\t
---\tSTART\t0 NMi\t0 °T\t40° 00.0' N\t010° 00.0' W\tStart\t6\t\t
1\tMID\t2305 NMi\t270 °T\t40° 00.0' N\t060° 00.0' W\t16D\t6\tKeep west\t
2\tEND\t91 NMi\t311 °T\t41° 00.0' N\t061° 30.0' W\t20H\t4.5\t\t
"""
FPL = """<flight-plan xmlns="http://www8.garmin.com/xmlschemas/FlightPlan/v1"><waypoint-table>
<waypoint><identifier>B</identifier><type>NDB</type><lat>41</lat><lon>-61.5</lon></waypoint>
<waypoint><identifier>A</identifier><lat>40</lat><lon>-10</lon><comment>Home</comment></waypoint>
<waypoint><identifier>B</identifier><type>VOR</type><lat>40</lat><lon>-60</lon></waypoint>
</waypoint-table><route><route-name>Outward</route-name>
<route-point><waypoint-identifier>A</waypoint-identifier></route-point>
<route-point><waypoint-identifier>B</waypoint-identifier><waypoint-type>VOR</waypoint-type>
</route-point>
<route-point><waypoint-identifier>B</waypoint-identifier><waypoint-type>NDB</waypoint-type>
</route-point></route></flight-plan>"""


def _s421(kind, id, body="", **own):
    owner = kind[0].lower() + kind[1:]
    body += "".join(f"<{owner}{name}>{text}</{owner}{name}>" for name, text in own.items())
    return f'<member><S421:{kind} gml:id="{id}">{body}</S421:{kind}></member>\n'


def _s421_waypoint(number, name, pos):
    body = f'<geometry><Point srsName="EPSG:4326"><gml:pos>{pos}</gml:pos></Point></geometry>'
    body += f'<routeWaypointLeg xlink:href="#L.{number - 1}"/>' * (number > 1)
    return _s421("RouteWaypoint", f"W.{number}", body, ID=number, Name=name, TurnRadius=0.7)


def _s421_timed(number, **own):
    body = f"<routeWaypointId>{number}</routeWaypointId>"
    body += '<routeScheduleElementManualCollection xlink:href="#M"/>'
    return _s421("RouteScheduleElement", f"E.{number}", body, **own)


def s421(schedule):
    """Waypoints a degree apart on the equator, one for each entry of the schedule."""
    members = (
        _s421_waypoint(n, f"P{n}", f"0 {n}")
        + _s421("RouteWaypointLeg", f"L.{n}", GeometryType=1)
        + _s421_timed(n, **entry)
        for n, entry in enumerate(schedule, 1)
    )
    return f"{_S421_ROOT}{''.join(members)}</S421:Dataset>"


_S421_ROOT = '<S421:Dataset xmlns:S421="s421" xmlns:gml="gml" xmlns:xlink="xlink">\n'
S421 = "".join(
    [
        _S421_ROOT,
        _s421("RouteInfo", "I", Name="Outward", VesselName="Petrel"),
        _s421(
            "RouteWaypoints", "P", "".join(f'<routeWaypoint xlink:href="#W.{n}"/>' for n in "123")
        ),
        _s421_waypoint(3, "C", "41 -61.5"),
        _s421_waypoint(1, "A", "40 -10"),
        _s421_waypoint(2, "B", "40 -60"),
        _s421("RouteWaypointLeg", "L.2", PortXTDL=463, StarboardXTDL=1852, GeometryType=1),
        _s421("RouteWaypointLeg", "L.1", PortXTDL=926, StarboardXTDL=1852, GeometryType=2),
        _s421_timed(1, ETD="2027-06-05T09:00:00+02:00"),
        _s421_timed(2, PlanSOG=12, ETA="2027-06-13T04:30:00Z", ETD="2027-06-13T06:00:00Z"),
        "</S421:Dataset>",
    ]
)
