"""What a reader gives back."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from sailings.errors import InputError
from sailings.navigation.boundary import Outline
from sailings.navigation.routes.route import Route
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

RHUMB_LINES = Note(
    "The file does not say how its legs are sailed, so they are taken as rhumb lines.",
    topic="kind of line",
)
LOOSE_POINTS = warning("These are separate points, joined by rhumb lines in the order of the file.")
CODE_PAGE_ASSUMED = Note(
    "The file is not UTF-8 and does not name its code page, so it was read as Western European "
    "(Windows-1252). If names look wrong, choose its code page (--encoding) or save it as UTF-8.",
    topic="code page",
)


class ImportedRoute(NamedTuple):
    """A route, what it was in its file ("GPX track"), and what the user should know of it.

    `fields` is text for the route tool's other fields, such as the departure, if the file has it.
    `outlines` is the same thing as a boundary, where the file says more of that than a route can
    hold. `whole` is the boundary that it is one part of, if it is.
    """

    route: Route
    kind: str
    notes: Sequence[Note] = ()
    fields: Mapping[str, str] = {}
    outlines: Sequence[Outline] = ()
    whole: Sequence[Outline] = ()

    @property
    def is_code_page_assumed(self) -> bool:
        """If so, `decoding.code_pages` gives the others that the file may be in."""
        return any(note.topic == "code page" for note in self.notes)

    @property
    def size(self) -> str:
        """Such as `12 points`, or of several outlines `2 areas, 1 hole, 12 points`."""
        counts = Counter[str]()
        if len(self.outlines) > 1:
            counts.update(outline.kind for outline in self.outlines)
            counts["point"] = sum(len(outline.corners) for outline in self.outlines)
        else:
            counts["point"] = len(self.route.waypoints)
        return ", ".join(f"{n:,} {noun}{'' if n == 1 else 's'}" for noun, n in counts.items())

    @property
    def summary(self) -> str:
        return f"{self.kind}, {self.size}"

    def called(self, name: str) -> "ImportedRoute":
        return self._replace(route=replace(self.route, name=name))

    def noted(self, notes: Sequence[Note], **fields: str) -> "ImportedRoute":
        """With more notes and fields."""
        return self._replace(notes=[*self.notes, *notes], fields={**self.fields, **fields})


class NoRoute(InputError):
    """Content that holds no route, as against a damaged one. An archive may hold such files."""


class UnknownFormat(NoRoute):
    """Its message is followed, when it is shown, by the formats that work."""


def unreadable(what: str, cell: str, error: InputError) -> InputError:
    """The error with the cell that it is about, since a row has many."""
    return InputError(f"The {what} {quoted(cell)} cannot be read. {error.cause}")


def left_out(things: Iterable[str], most: int = 8) -> list[Note]:
    """The note on what was not carried over, if anything was not."""
    return [Note(f"Not carried over: {listing}.")] if (listing := listed(things, most)) else []


def listed(things: Iterable[str], most: int = 8, between: str = ", ") -> str:
    """Things for a message, each once, and not too many."""
    unique = list(dict.fromkeys(things))
    more = f" and {len(unique) - most:,} more" if len(unique) > most else ""
    return between.join(unique[:most]) + more


def named(noun: str, names: Iterable[str]) -> list[str]:
    """For example `columns “Depth”, “Time”`, as a list that is empty if there are no names."""
    shown = [quoted(name) for name in names]
    plural = "s" if len(shown) > 1 else ""
    return [f"{noun}{plural} {listed(shown)}"] if shown else []
