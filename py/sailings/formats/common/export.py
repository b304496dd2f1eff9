"""What a writer is given, and what is known of it."""

from collections.abc import Callable, Iterable, Set
from typing import NamedTuple

from sailings.geodesy import Ellipsoid
from sailings.jobs import Job
from sailings.navigation.routes.route import Route
from sailings.navigation.routes.schedule import Schedule, Voyage
from sailings.notes import Note


class ExportPlan(NamedTuple):
    """The route as its file will have it. A writer adds to `notes` what only it can know."""

    route: Route
    earth: Ellipsoid
    tolerance_m: float
    voyage: Voyage
    schedule: Schedule | None
    notes: list[Note]


class Writer(NamedTuple):
    """One way to save a route. `key` is what --export takes.

    `holds` has the keys of the quantities that it can hold, and any of "route name", "voyage",
    "datum" and "source file". A format that holds `speed_kn` holds the departure too.
    """

    key: str
    name: str
    label: str
    media_type: str
    write: Callable[[ExportPlan], Job[bytes]]
    holds: Set[str]
    is_xml: bool = True
    is_for_plotters: bool = False  # which need every point named, and take few
    is_for_ecdis: bool = False  # which needs the route named as its file

    @property
    def extension(self) -> str:
        return f".{self.name.lower()}"


def joined(pieces: Iterable[str], about: int) -> Job[bytes]:
    """A file from about so many pieces of text."""
    made = []
    for count, piece in enumerate(pieces, 1):
        made.append(piece)
        if not count % 200:
            yield min(count / about, 1)
    return "".join(made).encode(errors="replace")
