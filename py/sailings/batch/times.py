"""Columns of dates and times, which no batch works with."""

import re
from collections.abc import Sequence

from sailings.formats.tables.heading_words import words

_DAY = r"[0-9]{1,4}[-./ ]++(?:[0-9]{1,2}|[a-z]{3,9})[-./ ]++[0-9]{2,4}"  # 2027-06-01, 1 Jun 27
_CLOCK = r"[0-9]{1,2}:[0-9]{2}[0-9:.]*+ ?(?:[ap]m|z|utc|lt|[-+][0-9:]++)?"  # 8:30 pm
_TIME = re.compile(rf"(?i){_DAY}(?:[ t,]++{_CLOCK})?|{_CLOCK}")
_WORDS = {
    *("time", "times", "date", "datetime", "timestamp", "utc", "eta", "etd", "ata", "atd"),
    *("duration", "hours", "days", "stay", "wait", "waiting", "delay", "laytime", "laycan"),
}


def is_time(cell: str) -> bool:
    return bool(_TIME.fullmatch(cell))


def holds_times(cells: Sequence[str]) -> bool:
    return bool(cells) and all(map(is_time, cells))


def names_time(heading: str) -> bool:
    return not _WORDS.isdisjoint(words(heading))
