"""The ports and countries that the chart has room to label."""

from collections.abc import Sequence
from functools import lru_cache
from math import hypot
from typing import NamedTuple

from sailings.geodesy import Position
from sailings.report import Mark
from sailings.world import places
from sailings.world.places import Country, Entry
from sailings_page.chart.marking import MOST_MARKS
from sailings_page.chart.tracing import View
from sailings_page.memory import remembered

_PORT_ZOOMS = (0, 4.2, 5.2, 6, 6.5)  # from which the ports of each rank are shown
_PX_A_NAME = 16_000  # of the chart's area
_LETTER_PX, _LINE_PX, _TAP_PX = 6.2, 20, 20


class Name(NamedTuple):
    """A place, and the box that its label takes, in pixels from the middle of the chart."""

    place: Entry | Country
    left: float
    right: float
    y: float

    def drawn(self) -> list[object]:
        at, kind = self.place.position, "port" if isinstance(self.place, Entry) else "country"
        return [kind, at.lat_deg, at.lon_deg, self.place.name]


@remembered
def choose(view: View, marks: Sequence[Mark]) -> list[Name]:
    """The best known first, each where it covers neither a mark nor a name before it."""
    width, height = view.size()
    at = (
        view.from_middle(*view.project(m.position.lat_deg, m.position.lon_deg))
        for m in marks[:MOST_MARKS]
    )
    taken = [(x - 30, x + 30, y + dy) for x, y in at for dy in (-12, 12)]
    names: list[Name] = []
    for least_zoom, place, *projected in _candidates(view.plane):
        if least_zoom > view.zoom or len(names) >= width * height / _PX_A_NAME:
            break
        x, y = view.from_middle(*projected)
        if abs(x) > width / 2 - 20 or abs(y) > height / 2 - 22:
            continue
        length = len(place.name) * _LETTER_PX
        left, right = (
            (x - 5, x + 8 + length)
            if isinstance(place, Entry)
            else (x - length * 0.7, x + length * 0.7)
        )
        if (
            right < width / 2 - 40
            and left > 36 - width / 2
            and all(
                abs(y - at_y) > _LINE_PX or left > end + 8 or right < start - 8
                for start, end, at_y in taken
            )
        ):
            taken.append((left, right, y))
            names.append(Name(place, left, right, y))
    return names


@lru_cache(maxsize=1)
def _candidates(plane: View) -> list[tuple[float, Entry | Country, float, float]]:
    """Each place, with the zoom from which it is shown and where it falls, the soonest first."""
    found: list[tuple[float, Entry | Country]] = [
        *((min(1.5 + country.rank / 45, 4.5), country) for country in places.countries()),
        *((_PORT_ZOOMS[port.rank] or 2, port) for port in places.ports()),
    ]
    found.sort(key=lambda pair: pair[0])
    return [(zoom, p, *plane.project(p.position.lat_deg, p.position.lon_deg)) for zoom, p in found]


def port_at(names: Sequence[Name], view: View, position: Position) -> Entry | None:
    x, y = view.from_middle(*view.project(position.lat_deg, position.lon_deg))

    def off_px(name: Name) -> float:
        return hypot(max(name.left - x, x - name.right, 0) * 2, y - name.y)

    ports = [name for name in names if isinstance(name.place, Entry) and off_px(name) < _TAP_PX]
    port = min(ports, key=off_px).place if ports else None
    return port if isinstance(port, Entry) else None
