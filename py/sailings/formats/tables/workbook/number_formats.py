"""A workbook's value as text, with what its number format adds to its meaning."""

import re
from datetime import datetime, time, timedelta
from functools import lru_cache
from typing import Any

from sailings.formats.common.coordinates import decimal

# A piece of a number format: "quoted" text, an \escaped character, a symbol such as 0, or text.
_PIECE = re.compile(r'"([^"]*+)"|\\(.)|([_*].|\[[^]]*+\]|(?i:general)|[Ee][-+]0++|[#0?.,;@])|(.)')
_LETTER_OR_MARK = re.compile(r"[^\W\d]|[°˚'′’\"″]")
_HEMISPHERE = re.compile(r"(?<![A-Za-z])(?:[NSEW]|(?i:north|south|east|west))(?![A-Za-z])")
# With a zero byte for each figure: what stands before, among, and after the whole figures.
_LAYOUT = re.compile(r"([^\0\1]*+)((?:\0++[^\0\1]++(?=\0))*+\0*+)(?:\x01\0*+)?([^\0\1]*+)")


def shown_text(value: Any, code: str) -> str:
    if type(value) in (int, float):
        return _shown_number(value, code)
    if isinstance(value, timedelta):  # Excel takes 35:10:20 for a length of time
        minutes, seconds = divmod(abs(value).total_seconds(), 60)
        sign = "-" if value < timedelta() else ""
        text = f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{decimal(round(seconds, 6))}"
    elif isinstance(value, datetime) and "h" not in code.lower():
        text = str(value).removesuffix(" 00:00:00")
    else:
        text = str(value)
    return text + _shown_letter(code) if isinstance(value, time | timedelta) else text


def _shown_number(number: float, code: str) -> str:
    """33.5 in the format `0.00"°S"` is 33.5°S, and 30.5 in `00"°"00.0"'"` is 00°30.5'."""
    sections = _sections(code)
    has_negative_part = number < 0 and len(sections) > 1
    section = sections[1] if has_negative_part else sections[0]
    if "\0" not in section or not _LETTER_OR_MARK.search("".join(sections[:2])):
        return decimal(number)
    layout = _LAYOUT.fullmatch(section)
    if not layout or re.search(r"\[[<>=]", code):
        return f"{decimal(number)} formatted as {code}"  # which no reader takes for a number
    before, among, after = layout.groups()
    whole, point, fraction = decimal(abs(number)).partition(".")
    if marks := list(re.finditer(r"[^\0]++(?=(\0++))", among)):
        whole, tail = whole.zfill(among.count("\0")), ""
        for mark in reversed(marks):
            cut = len(whole) - len(mark[1])
            whole, tail = whole[:cut], mark[0] + whole[cut:] + tail
        whole += tail
    # A section for negative numbers may show their sign by a letter, or only by a colour.
    has_letter = has_negative_part and _HEMISPHERE.search(f"{before} {after}")
    sign = "-" if number < 0 and not has_letter else ""
    return f"{before.strip('-+−( ')}{sign}{whole}{point}{fraction}{after.rstrip(') ')}"


def _shown_letter(code: str) -> str:
    """The hemisphere in a format for times, which is how Excel is made to show degrees."""
    return " ".join(_HEMISPHERE.findall(_sections(code)[0].replace("SS", "")))


@lru_cache(maxsize=256)
def _sections(code: str) -> list[str]:
    """The text for positive numbers, then any for others. \\0 is a figure and \\1 the point."""
    codes = dict.fromkeys("#0?@", "\0") | {"general": "\0", ".": "\1", ";": "\2"}
    pieces = (
        codes.get(symbol.lower(), "") if symbol else quoted + escaped + plain
        for quoted, escaped, symbol, plain in _PIECE.findall(code[:255])
    )
    return "".join(pieces).split("\2")
