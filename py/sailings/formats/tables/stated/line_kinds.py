"""The kinds of line that words name, in a table's titles or in running text."""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace

from sailings.formats.common.imported import RHUMB_LINES, ImportedRoute, listed
from sailings.jobs import Job, each
from sailings.navigation.routes.route import Waypoint
from sailings.notation.tokens import quoted
from sailings.notes import Note, warning

_KINDS = {
    "geodesic": r"(?i)\b(?:geodesic|geodetic\s++line|great[-\s]++circle|orthodrom)",
    "rhumb": r"(?i)\b(?:rhumb|loxodrom)",
}
_ON_GRATICULE = (  # joined by a parallel, or is the meridian; but not from the parallel
    r"(?i)\b(?:by|along|is|are|follows?)\s++(?:(?:an?|the)\s++)?(?:parallel|meridian)s?\b(?!\s++to)"
)
_SOME_EDGES = (  # points 2 and 3, from B to C, or the northern boundary
    r"(?i)\b(?:points?|positions?|corners?|between|from)\s++\(?(?:[0-9]{1,3}|[a-z])\)?\s*+"
    r"(?:-|(?:and|to)\b)|\b(?:first|last|closing|(?:north|south|east|west)(?:ern)?)\s++"
    r"(?:edge|side|boundary|limit|line|leg)\b"
)
_OF_EDGES = (  # All lines are, Legs:, or joined by; but not Great circle route
    r"(?i)\b(?:(?:lines?|legs?|edges?|sides?|boundar(?:y|ies))(?: type)?"
    r"(?: ?[:=]|\b.*\b(?:is|are)\b)|(?:joined|connected|bounded) by|all (?:lines|legs|edges))"
)
_CLAUSE_END = r"(?i);|\.\s|\b(?:except(?: that)?|but|save)\b"


def named_kinds(words: str) -> list[str]:
    return [kind for kind, pattern in _KINDS.items() if re.search(pattern, words)]


def names_kind(words: str) -> bool:
    return bool(named_kinds(words) or re.search(_ON_GRATICULE, words))


def is_of_edges(title: str) -> bool:
    return names_kind(title) and bool(re.search(_OF_EDGES, title))


def usual_kind(texts: Iterable[str]) -> tuple[str, list[str]]:
    """The one kind that some words give for all edges, or "", and the clauses that say otherwise.

    Those of some edges only are never applied.
    """
    clauses = (clause for text in texts for clause in re.split(_CLAUSE_END, text))
    said = {clause: named_kinds(clause) for clause in clauses if names_kind(clause)}
    general = {
        kind
        for clause, kinds in said.items()
        if not re.search(rf"{_SOME_EDGES}|\bnot\b", clause)
        for kind in kinds
    }
    usual = general.pop() if len(general) == 1 else ""
    return usual, [clause for clause, kinds in said.items() if (kinds or ["rhumb"]) != [usual]]


def titles_kind(titles: Collection[str]) -> tuple[str, list[str]]:
    """As `usual_kind`. A title such as `Great circle route` may be over a route of rhumb lines."""
    usual, unapplied = usual_kind(filter(is_of_edges, titles))
    others = (title for title in titles if not is_of_edges(title))
    unapplied += (title for title in others if named_kinds(title) not in ([], [usual or "rhumb"]))
    return usual, unapplied


def with_stated_kind(imported: ImportedRoute, titles: Collection[str]) -> Job[ImportedRoute]:
    """With the kind that titles give for all lines, on each waypoint that has none of its own."""
    usual, unapplied = titles_kind(titles)

    def with_usual(one: Waypoint) -> Waypoint:
        return one if one.is_line_given else replace(one, line=usual, is_line_given=True)

    if usual:
        waypoints = tuple((yield from each(imported.route.waypoints, with_usual)))
        notes = [note for note in imported.notes if note != RHUMB_LINES]
        imported = imported._replace(
            route=replace(imported.route, waypoints=waypoints), notes=notes
        )
    return imported.noted(unapplied_notes(unapplied))


def unapplied_notes(clauses: Iterable[str]) -> list[Note]:
    shown = listed((quoted(" ".join(clause.split()).strip(",.: ")) for clause in clauses), 3)
    text = f"The kind of line in {shown} is not applied. Check the kind of each line."
    return [warning(text)] if shown else []
