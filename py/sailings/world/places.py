"""Ports, airports and countries, by name or code.

The list is searched as the bytes that it came in, so that nothing is parsed but what is found.
"""

from collections.abc import Iterator
from functools import cache
from itertools import chain, islice
from typing import Literal, NamedTuple

from sailings.geodesy import Position
from sailings.world import data
from sailings.world.place_names import PART_BREAK, PER_DEGREE, fold


class Entry(NamedTuple):
    """A port or an airport.

    `code` is a UN/LOCODE or an ICAO code, if it has one. `region` is a state or province, where
    one is known. `rank` runs from 0, the best-known ports, to 4, the very small; airports are 5.
    """

    name: str
    region: str
    country: str
    kind: Literal["port", "airport"]
    code: str
    position: Position
    rank: int

    @property
    def title(self) -> str:
        """The name, with as much as tells it from others."""
        return self.unique_name() or f"{self.name}, {self.country}"

    def unique_name(self) -> str:
        """The shortest name that finds this place and no other, or "" if there is none."""
        start = f"{self.name} ({self.code})" if self.kind == "airport" else self.name
        texts = [f"{start}, {self.country}", f"{start}, {self.region}, {self.country}"]
        if start == self.country:
            texts.insert(0, start)
        return next((text for text in texts if find(text) == [self]), "")


class Country(NamedTuple):
    """`position` is well inside the main land. `rank` is 0 for the largest in area, and so on."""

    name: str
    position: Position
    rank: int


class _Lists(NamedTuple):
    ports: bytes
    airports: bytes
    countries: bytes


@cache
def _lists() -> _Lists:
    return _Lists(*data.load("places").split(PART_BREAK))


def find(text: str) -> list[Entry]:
    """Every place that a name or code could mean. Any country or state follows it after a comma."""
    name, areas = _parts(text)
    lists, key = _lists(), _key(name)
    lines = [line for line in _holding(lists.ports, key) if _lies_in(line, areas)]
    # A port's name is taken for an airport's code too only in capitals, and with no country.
    may_be_code = name.strip().isalpha() and (not lines or (name.isupper() and not areas))
    if not lines and name.rstrip().endswith(")"):  # an airport's name, and its code in brackets
        words, _, code = name.rpartition("(")
        named = _holding(lists.airports, _key(code))
        lines = [line for line in named if fold(_entry(line).name) == fold(words)]
    elif may_be_code and (coded := list(_holding(lists.airports, key))):
        # LIMA is the code of an airfield at Turin, but whoever types it may mean Peru's capital.
        towns = _holding(lists.airports, b"|=" + key[1:])
        lines += [*coded, *(() if lines else towns)]
    found = [_entry(line) for line in dict.fromkeys(lines) if _lies_in(line, areas)]
    if len(found) > 1 and found[0].rank == 0 and _key(found[0].name) == key:
        # Hamburg is not in doubt for a very small port that is called Hamburg Harbor.
        return [entry for entry in found if entry.rank != 4 or _key(entry.name) == key]
    return found


def suggest(text: str, most: int = 8) -> list[Entry]:
    """The places that text may be the start of, best first."""
    name, areas = _parts(text)
    if not fold(name):
        return []
    lists, key = _lists(), _key(name)
    hint, exact = b"~" + key[1:-1], find(text)
    nations = [line.split(b"\t")[1] for line in _holding(lists.countries, key) if len(key) > 5]

    def matching(lines: bytes, *wanted: bytes) -> Iterator[Entry]:
        held = (line for one in wanted for line in _holding(lines, one))
        return (_entry(line) for line in held if _lies_in(line, areas, unfinished=True))

    found: dict[Entry, None] = {}
    for entry in chain(
        # The start of a port's name is likelier than the code that it spells, unless in capitals.
        (entry for entry in exact if entry.kind == "port" or text.isupper()),
        islice(matching(lists.ports, key[:-1]), most // 2),
        exact,
        matching(lists.ports, key[:-1], *(b"\t%s\t" % code for code in nations), hint),
        matching(lists.airports, b"|=" + key[1:], b"|=" + key[1:-1], hint, key[:-1]),
    ):
        if len(found) == most:
            break
        found[entry] = None
    return list(found)


def near(text: str, most: int = 4) -> list[Entry]:
    """What may have been meant by text that names nothing."""
    from difflib import get_close_matches

    name = text.partition(",")[0]
    words = name.split()
    # The comma before a country may have been left out.
    parted = (f"{' '.join(words[:at])},{' '.join(words[at:])}" for at in range(1, len(words)))
    if found := suggest(name, most) or next(filter(None, map(find, parted)), []):
        return found[:most]
    key = fold(name)
    keys = {
        other
        for line in _holding(_lists().ports, b"|" + key[:1].encode())
        for other in line.partition(b"\t")[0].decode().split("|")
        if other[:1] == key[:1]
    }
    close = get_close_matches(key, sorted(keys), most, 0.78)
    return list(dict.fromkeys(chain.from_iterable(map(find, close))))[:most]


@cache
def ports() -> list[Entry]:
    """All the ports, in order of rank."""
    return [_entry(line) for line in _lists().ports.split(b"\n") if line]


@cache
def countries() -> list[Country]:
    """The countries that the chart can label, the largest first."""
    rows = (line.split("\t") for line in _lists().countries.decode().split("\n") if line)
    return [
        Country(name, _position(lat, lon), rank)
        for rank, (_, _, name, lat, lon) in enumerate(rows)
        if lat
    ]


def _key(name: str) -> bytes:
    return f"|{fold(name) or '?'}|".encode()


def _holding(lines: bytes, wanted: bytes) -> Iterator[bytes]:
    end = 0
    while (at := lines.find(wanted, end)) >= 0:
        end = lines.index(b"\n", at)
        yield lines[lines.rfind(b"\n", 0, at) + 1 : end]


@cache
def _country(code: str) -> tuple[str, str]:
    """A country's keys and its name."""
    keys, _, name, *_ = next(_holding(_lists().countries, f"\t{code}\t".encode())).split(b"\t")
    return keys.decode(), name.decode()


def _lies_in(line: bytes, areas: list[str], unfinished: bool = False) -> bool:
    if not areas:
        return True
    _, _, region, country, _ = line.split(b"\t", 4)
    keys = _area_keys(region, country)
    return all(f"|{area}{'' if unfinished else '|'}" in keys for area in areas)


@cache
def _area_keys(region: bytes, country: bytes) -> str:
    names = filter(None, region.decode().split("/"))
    return _country(country.decode())[0] + "".join(f"{fold(name)}|" for name in names)


def _parts(text: str) -> tuple[str, list[str]]:
    """The name, and the keys of the areas that follow it."""
    name, *areas = text.split(",")
    return name, [fold(area) for area in areas if area.strip()]


def _entry(line: bytes) -> Entry:
    _, name, region, country, code, lat, lon, rank = line.decode().split("\t")
    kind: Literal["port", "airport"] = "airport" if rank == "5" else "port"
    region, country = region.partition("/")[0], _country(country)[1]
    return Entry(name, region, country, kind, code, _position(lat, lon), int(rank))


def _position(lat: str, lon: str) -> Position:
    return Position(int(lat) / PER_DEGREE, int(lon) / PER_DEGREE)
