"""The calculation as a link."""

from collections.abc import Mapping
from urllib.parse import quote

from sailings.notation.places import labelled
from sailings_page.desk import desk
from sailings_page.form import fields
from sailings_page.state import State


def link_fields(state: State) -> tuple[dict[str, str], str]:
    """The fields, without blanks and defaults, and the key of the history entry.

    A name goes with its position, so that the link means the same to others and with newer data.
    """
    named = {name: labelled(place) for name, place in fields.places(state).items() if place.name}
    texts, key = desk(state).link(state, fields.given(state) | named)
    usual = {field.name: fields.default(field) for field in desk(state).tool.all_fields}
    return {name: text for name, text in texts.items() if text not in ("", usual[name])}, key


def fragment(tool: str, texts: Mapping[str, str]) -> str:
    def encoded(text: str) -> str:
        return quote(text, safe="!'()*", errors="replace")

    return "#" + "&".join(f"{name}={encoded(t)}" for name, t in {"tool": tool, **texts}.items())
