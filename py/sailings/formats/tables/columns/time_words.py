"""The headings and cells that show a column to be of dates or times."""

import re
from collections.abc import Sequence

TIME_WORDS = {
    *("time", "times", "date", "datetime", "timestamp", "utc", "gmt", "eta", "etd", "ata", "atd"),
    *("duration", "hours", "hrs", "days", "stay", "wait", "waiting", "delay", "laytime", "laycan"),
    *("zeit", "uhrzeit", "tijd", "tid", "heure", "hora", "ora"),
}
_DATE = (  # 2027-06-05, 05.06.27 or 5 Jun 27, but not 12-30-15N
    r"(?:[0-9]{4}([-/. ])[0-9]{1,2}\1[0-9]{1,2}|[0-3]?[0-9]([-/.])[0-3]?[0-9]\2[0-9]{2,4}"
    r"|[0-9]{1,4}[-/. ]++[a-z]{3,9}[-/. ]++[0-9]{2,4})(?![0-9]|[.0-9]*+ ?[NSEW]\b)"
)
_CLOCK = r"[0-9]{1,2}:[0-9]{2}[0-9:.]*+ ?(?:[ap]m|z|utc|lt|[-+][0-9:]++)?$"  # 8:30 pm
_TIME = re.compile(f"(?i){_DATE}|{_CLOCK}")


def is_time(cell: str) -> bool:
    return bool(_TIME.match(cell))


def holds_times(cells: Sequence[str]) -> bool:
    return bool(cells) and all(map(is_time, cells))
