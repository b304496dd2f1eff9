"""What the user is told beside an answer or a file."""

from dataclasses import dataclass, replace
from typing import Literal, NamedTuple


class Remedy(NamedTuple):
    """Text for a field that would settle a warning. The page makes it a button."""

    label: str
    field: str
    text: str


@dataclass(frozen=True, slots=True)
class Note:
    """A warning is a note that could make the answer wrong for the user's purpose.

    The text is only for the reader. A note that code must pick out has a `topic`. One that
    is "route only" is not true of the same points taken as a boundary.
    """

    text: str
    is_warning: bool = False
    topic: Literal["", "places taken", "code page", "kind of line", "route only", "grid"] = ""
    remedy: Remedy | None = None

    @property
    def marked_text(self) -> str:
        """For plain text, which has no colour to mark a warning with, and no buttons."""
        text = f"Warning: {self.text}" if self.is_warning else self.text
        if remedy := self.remedy:
            text += f" {remedy.label} with {remedy.field}={remedy.text}."
        return text

    def prefixed(self, prefix: str) -> "Note":
        return replace(self, text=prefix + self.text)


def warning(text: str) -> Note:
    return Note(text, is_warning=True)
