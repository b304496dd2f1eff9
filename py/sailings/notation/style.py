"""Writing figures in the notation, unit and precision that the user chose."""

from collections.abc import Callable, Iterable
from dataclasses import astuple, dataclass, replace
from datetime import datetime, timedelta
from functools import partial
from math import ceil, copysign, inf, log10
from typing import Literal, TypeAlias

from sailings.geodesy import WGS84, Ellipsoid, Position
from sailings.geodesy.angles import longitude_difference
from sailings.notation.grids import has_grids, read_grid, write_grid
from sailings.notation.units import UNITS_M

Kind: TypeAlias = Literal[
    "latitude", "longitude", "course", "angle", "cut", "variation",
    "distance", "difference", "width", "metres", "area", "speed",
    "time", "duration", "percent", "count", "number", "text",
]  # fmt: skip
Scalar: TypeAlias = float | int | str | None

NOTATIONS = {"dm": "D°M.m′", "dms": "D°M′S″", "dd": "D.dddd°"}
GRIDS = {"utm": "UTM", "mgrs": "MGRS"}  # notations too, but of a whole position only
PRECISIONS = {"chart": "Chart, 0.1′", "fine": "Fine, m", "survey": "Survey, mm"}

# Decimals of the last part written, at chart, fine and survey precision.
_DECIMALS = {
    "dd": (4, 6, 9), "dm": (1, 4, 7), "dms": (0, 2, 5), "course": (1, 3, 7), "angle": (2, 4, 7),
    "NM": (1, 3, 7), "km": (1, 3, 6), "mi": (1, 3, 7), "m": (0, 1, 3), "ft": (0, 1, 3),
    "short": (1, 2, 3), "metres": (3, 3, 4), "utm": (0, 1, 3), "mgrs": (0, 0, 3),
}  # fmt: skip
_LAST_PART_M = {"dd": 60 * UNITS_M["NM"], "dm": UNITS_M["NM"], "dms": UNITS_M["NM"] / 60}
_EXACT_DECIMALS = {"utm": range(8), "mgrs": range(-4, 4)}
_MARKS = {"dd": "°", "dm": "°′", "dms": "°′″"}
_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec"
# Text written by `exact_position` reads back within this: a tenth of a micrometre.
_EXACT_DEG = 1e-12
# A distance under a cable is short, and one under half of 0.1 mm is what is left of rounding.
_SHORT_M, _NOTHING_M = 185.2, 0.00005


@dataclass(frozen=True)
class Style:
    """How figures are shown. There is a method for each Kind, and `write` picks it.

    A grid reference is on `earth`, and must be read on the same. Whatever the precision, the last
    figure of a position stands for no more than `coarsest_m`, down to about a metre.
    """

    notation: str = "dm"
    units: str = "NM"
    precision: str = "chart"
    earth: Ellipsoid = WGS84
    coarsest_m: float = inf

    @property
    def is_grid(self) -> bool:
        """Whether `position` writes one grid reference, and not a latitude and a longitude."""
        return self.notation in GRIDS and has_grids(self.earth)

    @property
    def angular(self) -> "Style":
        """The same, with degrees and minutes in place of a grid."""
        return replace(self, notation="dm") if self.notation in GRIDS else self

    def write(self, kind: Kind, value: Scalar) -> str:
        """A value of any kind; a dash where it is undefined."""
        if value is None:
            return "—"
        return str(value) if kind == "text" else str(getattr(self, kind)(value))

    def column(self, kind: Kind, values: Iterable[Scalar]) -> Callable[[Scalar], str]:
        """A writer for these values that keeps to one unit and one number of decimals.

        A distance too small for those is written `<0.01 NM`, never as zero. Other kinds are
        uniform already, and their values are not looked at.
        """
        if kind not in ("distance", "difference"):
            return partial(self.write, kind)
        sizes_m = [size_m for value in values if value and (size_m := _size_m(float(value)))]
        units, decimals = self._measure(min(sizes_m, default=0), max(sizes_m, default=0))
        plus, least_m = "+" if kind == "difference" else "", UNITS_M[units] / 10**decimals

        def write(value: Scalar) -> str:
            if value is None:
                return "—"
            length_m = float(value)
            if 0 < _size_m(length_m) <= least_m / 2:
                least = _length(copysign(least_m, length_m), units, decimals, plus)
                return f">{least}" if length_m < 0 else f"<{least}"
            return _length(length_m, units, decimals, plus)

        return write

    def position(self, position: Position) -> str:
        if self.is_grid:
            return write_grid(self.notation, position, self.earth, self._decimals(self.notation))
        return f"{self.latitude(position.lat_deg)} {self.longitude(position.lon_deg)}"

    def exact_position(self, position: Position) -> str:
        """The position with as many decimals as it takes to lose nothing, and no more.

        Where a grid cannot do that, as MGRS can only for a square's centre, it is in degrees.
        """
        if self.is_grid:
            return self._exact_grid(position) or Style("dd").exact_position(position)
        notation, parts = self.angular.notation, []
        for angle_deg, letters in (position.lat_deg, "NS"), (position.lon_deg, "EW"):
            for decimals in range(_DECIMALS[notation][0], 14):
                text, written_deg = _coordinate(angle_deg, letters, notation, decimals)
                if _is_exact(angle_deg, written_deg):
                    break
            parts.append(text)
        return " ".join(parts)

    def latitude(self, lat_deg: float) -> str:
        return self._coordinate(lat_deg, "NS")

    def longitude(self, lon_deg: float) -> str:
        return self._coordinate(lon_deg, "EW")

    def course(self, course_deg: float) -> str:
        """Three figures, and never 360°. In seconds only for a surveyor who works in them."""
        if self.notation == "dms" and self.precision != "chart":
            notation, decimals = "dms", self._decimals("dms") - 1
        else:
            notation, decimals = "dd", self._decimals("course")
        per_degree = _per_degree(notation, decimals)
        return _split(round(course_deg * per_degree) % (360 * per_degree), notation, decimals, 3)

    def angle(self, angle_deg: float) -> str:
        """A signed angle, such as the difference between two courses."""
        return _signed(f"{abs(angle_deg):.{self._decimals('angle')}f}°", angle_deg)

    def cut(self, angle_deg: float) -> str:
        """An angle that has no sign, such as that at which two lines cross."""
        return self.angle(angle_deg).removeprefix("+")

    def variation(self, east_deg: float) -> str:
        size = f"{abs(east_deg):.1f}°"
        return size if size == "0.0°" else size + hemisphere(east_deg, "EW")

    def distance(self, distance_m: float) -> str:
        """In the chosen unit, but in metres where that would hide a short distance."""
        size_m = _size_m(distance_m)
        return _length(distance_m, *self._measure(size_m, size_m))

    def width(self, width_m: float) -> str:
        """A cross-track limit or a turn radius, which keeps to the chosen unit however small."""
        least_decimals = 0 if self.units == "m" else 2
        if least_decimals and 0 < (size := width_m / UNITS_M[self.units]) < 0.1:
            least_decimals = max(2, len(f"{size:.4f}".rstrip("0").partition(".")[2][:3]))
        return _length(width_m, self.units, max(self._decimals(self.units), least_decimals))

    def difference(self, distance_m: float) -> str:
        """A signed distance, such as a method's error."""
        return _signed(self.distance(abs(distance_m)), distance_m)

    def metres(self, length_m: float) -> str:
        """A height or a Cartesian length, which is in metres whatever the unit."""
        return _signed(f"{abs(length_m):,.{self._decimals('metres')}f} m", length_m, plus="")

    def area(self, area_m2: float) -> str:
        """In the square of the chosen unit, but in square metres where that would hide it."""
        units = "m" if area_m2 < 1e5 and self.units != "ft" else self.units
        size = area_m2 / UNITS_M[units] ** 2
        decimals = max(self._decimals(units), 2 if size < 100 else 0)
        return f"{size:,.{decimals}f} {units}²"

    def speed(self, speed_kn: float) -> str:
        return f"{speed_kn:,.2f} kn"

    def time(self, iso_time: str) -> str:
        """An ISO 8601 time to the nearest minute, on the clock that it is written in."""
        time = datetime.fromisoformat(iso_time) + timedelta(seconds=30)
        return f"{time.day:02} {_MONTHS.split()[time.month - 1]} {time.year} {time:%H:%M}"

    def duration(self, duration_s: float) -> str:
        hours, minutes = divmod(round(duration_s / 60), 60)
        days, hours = divmod(hours, 24)
        return f"{days} d {hours:02} h {minutes:02} min" if days else f"{hours} h {minutes:02} min"

    def percent(self, percent: float) -> str:
        return _signed(f"{abs(percent):.1f}%", percent, plus="")

    def count(self, count: int) -> str:
        return f"{count:,}"

    def number(self, number: float) -> str:
        return f"{number + 0.0:,.10g}".replace("-", "−")

    def _coordinate(self, angle_deg: float, letters: str) -> str:
        notation = self.angular.notation
        return _coordinate(angle_deg, letters, notation, self._decimals(notation))[0]

    def _exact_grid(self, position: Position) -> str | None:
        for decimals in _EXACT_DECIMALS[self.notation]:
            text = write_grid(self.notation, position, self.earth, decimals)
            read = read_grid(text, self.earth)
            if read and all(map(_is_exact, astuple(position), astuple(read))):
                return text
        return None

    def _measure(self, least_m: float, most_m: float) -> tuple[str, int]:
        """The unit and decimals for distances of these sizes."""
        if 0 < most_m < _SHORT_M and self.units != "ft":
            return "m", 3 if least_m < 1 else self._decimals("short")
        is_small = 0 < least_m < 10 * UNITS_M[self.units]
        return self.units, max(self._decimals(self.units), 2 if is_small else 0)

    def _decimals(self, of: str) -> int:
        decimals = _DECIMALS[of][list(PRECISIONS).index(self.precision)]
        if of in _LAST_PART_M and self.coarsest_m < inf:
            needed = log10(_LAST_PART_M[of] / max(self.coarsest_m, _LAST_PART_M["dm"] / 1000))
            return max(decimals, ceil(round(needed, 6)))
        return decimals


def hemisphere(value: float, letters: str) -> str:
    """Of the letters "NS" or "EW", that which stands for the value's sign."""
    return letters[1] if value < 0 else letters[0]


def _is_exact(angle_deg: float, written_deg: float) -> bool:
    return abs(longitude_difference(angle_deg, written_deg)) <= _EXACT_DEG


def _size_m(distance_m: float) -> float:
    return abs(distance_m) if abs(distance_m) >= _NOTHING_M else 0.0


def _length(length_m: float, units: str, decimals: int, plus: str = "") -> str:
    return _signed(f"{_size_m(length_m) / UNITS_M[units]:,.{decimals}f} {units}", length_m, plus)


def _signed(size: str, value: float, plus: str = "+") -> str:
    """Put the sign before a size, unless the size as written is zero."""
    if not any(digit in size for digit in "123456789"):
        return size
    return ("−" if value < 0 else plus) + size


def _per_degree(notation: str, decimals: int) -> int:
    return int(60 ** (len(_MARKS[notation]) - 1) * 10**decimals)


def _coordinate(angle_deg: float, letters: str, notation: str, decimals: int) -> tuple[str, float]:
    """A latitude or longitude as text, and the angle that the text stands for.

    The angle is rounded once, to a whole count of its smallest unit, and only then split, so
    that 60′ or 60″ cannot be printed.
    """
    per_degree = _per_degree(notation, decimals)
    count = round(angle_deg * per_degree)
    if count == 180 * per_degree:
        count = -count
    text = _split(abs(count), notation, decimals, 2 if letters == "NS" else 3)
    return text + hemisphere(count, letters), count / per_degree


def _split(count: int, notation: str, decimals: int, degree_digits: int) -> str:
    whole, fraction = divmod(count, 10**decimals)
    marks, last_mark = _MARKS[notation][:-1], _MARKS[notation][-1]
    text = f".{fraction:0{decimals}}{last_mark}" if decimals else last_mark
    for mark in reversed(marks):
        whole, part = divmod(whole, 60)
        text = f"{mark}{part:02}{text}"
    return f"{whole:0{degree_digits}}{text}"
