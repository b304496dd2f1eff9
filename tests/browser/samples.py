"""Small files for the browser tests."""

from io import BytesIO

from openpyxl import Workbook

THREE = "A, 50°N 5°W\nB, 45°N 15°W\nC, 40°N 25°W"
_MARKS = "".join(
    f'<waypoint id="{n + 1}" name="Mark {n + 1}" radius="0.5"><position lat="{50 - n / 6:.4f}" '
    f'lon="{-8 - n % 2 / 8}"/>'
    '<leg starboardXTD="0.2" portsideXTD="0.1" safetyContour="30"/></waypoint>'
    for n in range(12)
)
RTZ = (
    '<route xmlns="http://www.cirm.org/RTZ/1/0" version="1.0">'
    f'<routeInfo routeName="Biscay_Out" vesselName="Tern"/><waypoints>{_MARKS}</waypoints></route>'
)


def workbook():
    book, data = Workbook(), BytesIO()
    for row in ("Name", "Latitude", "Longitude"), ("Lizard", 49.9, -5.2), ("Scilly", 49.8, -6.4):
        book.active.append(row)
    book.save(data)
    return data.getvalue()


def gpx(**routes):
    """Routes by name, each a list of (latitude, longitude, name)."""
    body = "".join(
        f"<rte><name>{title}</name>"
        + "".join(f'<rtept lat="{a}" lon="{o}"><name>{n}</name></rtept>' for a, o, n in points)
        + "</rte>"
        for title, points in routes.items()
    )
    return f'<?xml version="1.0"?><gpx version="1.1">{body}</gpx>'


def coastal(count):
    """Waypoints that wander down an ocean, about a mile apart."""
    return [
        (round(55 - n * 80 / count, 6), round(-25 + n * 37 % 100 / 5000, 6), f"P{n + 1}")
        for n in range(count)
    ]
