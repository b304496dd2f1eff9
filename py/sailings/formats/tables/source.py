"""The lines that a table is read from."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.decoding.text import check_length, split_lines
from sailings.geodesy import WGS84, Ellipsoid

ROWS_PER_SLICE = 100
# The first four bytes of a file that is not text.
ZIP_STARTS, OLD_EXCEL_START = (b"PK\x03\x04", b"PK\x05\x06"), b"\xd0\xcf\x11\xe0"
OLD_EXCEL = "This is an old Excel workbook (.xls), or one with a password"


class TableSource(NamedTuple):
    """Lines to read, and what to call them and one of them in a message.

    `typed` lines, from a box, have no title, and a choice that they leave open is refused.
    A maker's format may know that `legs_arrive` at their rows' waypoints, and know the `headings`
    that its file leaves out, a `speed_kn` for the whole route, and the text of some `times`, by a
    waypoint's index and "arrival" or "departure". `titles` are words from outside the lines, such
    as a sheet's name.
    """

    lines: Iterable[str]
    done: Callable[[], float] = float
    kind: str = "Table"
    noun: str = "Line"
    typed: bool = False
    earth: Ellipsoid = WGS84
    legs_arrive: bool = False
    headings: str = ""
    titles: Sequence[str] = ()
    times: Mapping[tuple[int, str], str] = {}
    speed_kn: float | None = None

    def at(self, number: int, cause: str) -> InputError:
        return InputError(f"{self.noun} {number}: {cause}")


def text_source(text: str, kind: str = "Table") -> TableSource:
    at = 0

    def lines() -> Iterator[str]:
        nonlocal at
        for line in split_lines(text):
            check_length(line)
            at += len(line)
            yield line

    return TableSource(lines(), lambda: at / (len(text) or 1), kind)
