"""JSON read in slices, to a bounded depth.

`json.loads` cannot pause, and its C recursion can overflow WebAssembly's small stack before
Python notices. It is therefore shown only short windows whose brackets have been counted.
"""

import json
import re
from collections.abc import Callable
from typing import Any, TypeAlias

from sailings.errors import InputError
from sailings.formats.decoding.limits import DEEPEST, MOST_CONTAINERS, check_depth, check_points
from sailings.jobs import Job

_WINDOW = 512
_SLICE = 4_096
# A record separator parts the texts of a GeoJSON sequence.
_SPACE = re.compile(r"[\s\x1e]*+")
_decode = json.JSONDecoder(parse_int=float, strict=False).raw_decode

Sink: TypeAlias = Callable[[Any], Job[None]]
SinkFor: TypeAlias = Callable[[dict[str, Any], str], Sink | None]


def read_json(text: str, sink_for: SinkFor) -> Job[list[Any]]:
    """The values that follow one another in the text, with every number a float.

    `sink_for` is shown an outermost object's members so far, and its next key. If it gives a
    sink, and a long array follows, the items go to the sink as they are read and are not kept.
    """
    if text.count("[") + text.count("{") > MOST_CONTAINERS:
        raise InputError(
            f"There are more arrays and objects than the limit of {MOST_CONTAINERS:,}."
        )
    reader, values = _JsonReader(text, sink_for), []
    try:
        while reader.next_character():
            values.append((yield from reader.value(0)))
    except json.JSONDecodeError as error:
        raise InputError(
            f"Line {error.lineno}: The JSON is damaged or cut short at character {error.colno}."
        ) from None
    return values


class _JsonReader:
    def __init__(self, text: str, sink_for: SinkFor) -> None:
        self.text, self.sink_for = text, sink_for
        self.at = self.paused_at = 0

    def next_character(self) -> str:
        if space := _SPACE.match(self.text, self.at):
            self.at = space.end()
        return self.text[self.at : self.at + 1]

    def take(self, wanted: str) -> str:
        character = self.next_character()
        if not character or character not in wanted:
            raise json.JSONDecodeError("", self.text, self.at)
        self.at += 1
        return character

    def value(self, depth: int, sink: Sink | None = None) -> Job[Any]:
        if self.at - self.paused_at > _SLICE:
            self.paused_at = self.at
            yield self.at / len(self.text)
        if self.next_character() not in ("[", "{"):
            value, self.at = _decode(self.text, self.at)
            return value
        window = self.text[self.at : self.at + _WINDOW]
        if depth + window.count("[") + window.count("{") <= DEEPEST:
            try:
                value, length = _decode(window)
            except json.JSONDecodeError:
                pass  # it runs on past the window, or is damaged, which is found below
            else:
                self.at += length
                return value
        check_depth(depth + 1)
        if self.take("[{") == "[":
            return (yield from self._array(depth + 1, sink))
        return (yield from self._object(depth + 1))

    def _array(self, depth: int, sink: Sink | None) -> Job[list[Any]]:
        items: list[Any] = []
        more = self.next_character() != "]" or not self.take("]")
        while more:
            item = yield from self.value(depth)
            if sink:
                yield from sink(item)
            else:
                items.append(item)
            # No array within the limits is longer than this: lines and points, and a feature each.
            check_points(len(items) // 2)
            more = self.take(",]") == ","
        return items

    def _object(self, depth: int) -> Job[dict[str, Any]]:
        members: dict[str, Any] = {}
        more = self.next_character() != "}" or not self.take("}")
        while more:
            self.take('"')
            key, self.at = _decode(self.text, self.at - 1)
            self.take(":")
            sink = self.sink_for(members, key) if depth == 1 else None
            members[key] = yield from self.value(depth, sink)
            more = self.take(",}") == ","
        return members
