"""The named values that a file carries beside its positions, and that no reader takes."""

import re
from dataclasses import replace

from sailings.formats.common.imported import ImportedRoute, listed
from sailings.notation.datums import stated_datum
from sailings.notation.tokens import quoted
from sailings.notes import Note

# Other programs' names for speeds and times: DepartureTime, StopDuration, planned_sog, eta.
TIMED = re.compile(r"(?i)(?<!creation)time|speed|duration|departure|(?<![a-z])(?:et[ade]|sog)\b")
# And for the rest of a plan: arrival, stay_h, portsideXTD, turnRadius.
_PLANNED = re.compile(r"(?i)arriv|\bstay|\bwhen\b|\bdate\b|xt[del]|radius|knots")
_MOST_READ, _LONGEST = 200, 2_000


class Attributes:
    """They may state a datum. Those that could belong to a plan get a warning."""

    def __init__(self) -> None:
        self.planned: dict[str, None] = {}
        self.words: dict[str, None] = {}

    def add(self, name: str, text: str) -> None:
        if name not in self.planned and re.search("[1-9]", text):
            plain = name.replace("_", " ")
            if TIMED.search(plain) or _PLANNED.search(plain):
                self.planned[name] = None
        if text and (len(self.words) < _MOST_READ or "datum" in name.lower()):
            self.words[f"{name}: {text[:_LONGEST]}"] = None

    def applied(self, routes: list[ImportedRoute]) -> list[ImportedRoute]:
        text = f"The times, speeds or limits in {listed(map(quoted, self.planned))} are not used."
        notes = [Note(text, is_warning=True, topic="route only")] if self.planned else []
        datum = stated_datum("\n".join(list(self.words)[: 2 * _MOST_READ]))
        return [one.noted(notes)._replace(route=replace(one.route, datum=datum)) for one in routes]
