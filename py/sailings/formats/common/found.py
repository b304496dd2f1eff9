"""What a reader gives back."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from sailings.errors import InputError
from sailings.navigation.route import Route
from sailings.notation.tokens import quoted

READABLE = "GPX, RTZ, RTZP, KML, KMZ, GeoJSON, CSV, TSV and Excel (.xlsx)"
RHUMB_LINES = "The file does not say how its legs are sailed, so they are taken as rhumb lines."
LOOSE_POINTS = "These are separate points, joined by rhumb lines in the order of the file."


class Found(NamedTuple):
    """A route, what it was in its file ("GPX track"), and what the user should know of it.

    `fields` is text for the route tool's other fields, such as the departure, if the file has it.
    """

    route: Route
    kind: str
    notes: Sequence[str] = ()
    fields: Mapping[str, str] = {}


class NoRoute(InputError):
    """Content that holds no route, as against a damaged one. An archive may hold such files."""


def unknown_format(what: str = "This file is in no format that can be read") -> NoRoute:
    return NoRoute(f"{what}. The formats that work are {READABLE}.")


def unreadable(what: str, cell: str, error: InputError) -> InputError:
    """The error with the cell that it is about, since a row has many."""
    return InputError(f"The {what} {quoted(cell)} cannot be read. {error.cause}")


def left_out(things: Iterable[str]) -> list[str]:
    """The note on what was not carried over, if anything was not."""
    return [f"Not carried over: {listing}."] if (listing := listed(things)) else []


def listed(things: Iterable[str], most: int = 8) -> str:
    """Things for a message, each once, and not too many."""
    unique = list(dict.fromkeys(things))
    more = f" and {len(unique) - most:,} more" if len(unique) > most else ""
    return ", ".join(unique[:most]) + more


def named(noun: str, names: Iterable[str]) -> list[str]:
    """For example `columns “Depth”, “Time”`, as a list that is empty if there are no names."""
    shown = [quoted(name) for name in names]
    return [f"{noun}{'s' * (len(shown) > 1)} {listed(shown)}"] if shown else []
