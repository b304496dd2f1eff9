"""Telling sentences from names and messages from lists, and finding where sentences end."""

import re
from collections.abc import Sequence

from sailings.formats.tables.positions.patterns import LINKING_WORDS, position_spans
from sailings.formats.tables.unheaded.lines import is_empty, is_position
from sailings.notation.places import could_be_name

# Words of sentences and of warnings that the names of ports are without.
_WORDS = (
    r"(?i)\b(?:the|in|at|to|by|is|are|from|then|this|within|between|joining|following|areas?"
    r"|psn|vicinity|zczc|nnnn|navarea|navtex|hydrolant|hydropac|securite|mariners|cancel|warning"
    r"|unlit|extinguished|inoperative|unreliable|adrift|missing|destroyed|withdrawn|removed"
    r"|discontinued|established|reported|requested|prohibited|off\s(?:air|station))\b"
)
_SERIES = r"navarea|hydro(?:lant|pac|arc)|nav\w*+\.? ?wa?rn\w*+|warning|avurnav|wz"
_MESSAGE_MARK = (
    rf"(?i)\b(?:{_SERIES})\b[^0-9]{{0,20}}+[0-9]{{1,4}}/[0-9]{{2}}"  # NAVAREA XIX 61/27
    r"|\b(?:zczc|nnnn|cancel this|warnings in ?force|навареа|прип)\b"
    r"|\b[0-3][0-9][0-2][0-9]{3} ?(?:Z|UTC) [a-z]{3}\b"  # 091754Z MAR
    r"|^\W*+(?:DNC|(?-i:CHARTS?)) [0-9][0-9, ]*+\.\s*+$"  # CHART 1234.
)
# The stop of `UNLIT. KEEP CLEAR` or one straight after a position, but not that of `A.` or `Lat.`
_FULL_STOP = (
    r"(?i)(?:^|(?<=[^\W\d]{3})|(?<=[0-9]{3})|(?<=[0-9]Z)|(?<=\))|(?<=[0-9])(?=\.[\r\n]))"
    r"(?<!\blat)(?<!\blon)(?<!\blong)(?<!\bpos)(?<!\bpsn)(?<!\bapprox)\.(?=\s)|\(\.\)"
)


def is_sentence(line: str) -> bool:
    words = re.findall(r"[^\W\d]{2,}+", _unquoted(line))
    return len(words) > 5 or bool(re.search(_WORDS, " ".join(words)))


def is_message(lines: Sequence[str]) -> bool:
    """Whether lines have the marks of a warning, or are nothing but whole sentences."""
    filled = [_unquoted(line).strip() for line in lines if not is_empty(line)]
    # In a list, a waypoint may be named for a warning.
    worded = [line for line in filled if len(filled) == 1 or not any(position_spans(line))]
    if any(re.search(_MESSAGE_MARK, line) for line in worded):
        return True
    if any(re.search(LINKING_WORDS, line) and not is_position(line) for line in worded):
        return True
    if not any(re.search("[0-9]", line) for line in filled):
        return False
    if all(line.endswith(".") and is_sentence(line) for line in filled):
        return True
    may_have_port = any(could_be_name(line) and not line.isupper() for line in worded)
    return _is_telegram(filled) and not may_have_port


def _is_telegram(lines: list[str]) -> bool:
    """Whether several lines are in capitals and end in full stops, and not only positions do."""
    stopped = [line for line in lines if line.isupper() and re.search(r"\w\w\.$", line)]
    return len(stopped) > 1 and not all(map(is_position, stopped))


def sentences(text: str) -> list[str]:
    """The text cut at its full stops. The last piece is what runs on into whatever follows."""
    return re.split(_FULL_STOP, text)


def _unquoted(line: str) -> str:
    """The start of a line, less a waypoint's quoted name and its options in brackets."""
    return re.sub(r'"[^"]*+"|\[[^]]*+\]', "", line[:1_000])
