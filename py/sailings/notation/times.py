"""Reading and writing times, durations and offsets from UTC."""

import re
from datetime import UTC, datetime, timedelta, timezone

from sailings.errors import InputError
from sailings.notation.numbers import read_number
from sailings.notation.tokens import quoted, tidy
from sailings.notation.units import UNITS_S, find_unit

YEARS = range(1900, 3000)

_MONTHS = "january february march april may june july august september october november december"
_WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_DATES = (  # 2026-12-20; 20th of December, 2026; Dec 20, 2026
    r"(?P<year>[0-9]{4})[-/.](?P<month>[0-9]{1,2})[-/.](?P<day>[0-9]{1,2})",
    r"(?P<day>[0-9]{1,2})(?:(?:st|nd|rd|th)(?: of)?)?"
    r"[- ]?(?P<month>[a-z]{3,9})\.?,?[- ]?(?P<year>[0-9]{4})",
    r"(?P<month>[a-z]{3,9})\.? (?P<day>[0-9]{1,2})(?:st|nd|rd|th)?,? (?P<year>[0-9]{4})",
)
_CLOCK = (  # T14:30:05.5Z, 1430 UTC or 2:30 pm
    r"(?:t|,? )([0-9]{1,2}(?=:)|[0-9]{2}):?([0-9]{2})(?::([0-9]{2})(\.[0-9]+)?)?(?![0-9:])"
    r" ?([ap]m)? ?(.*)"
)
_NO_YEAR = re.compile(  # 20 Dec 14:30 or Dec 20
    r"(?:[0-9]{1,2}(?:(?:st|nd|rd|th)(?: of)?)?[- ]?(?P<after>[a-z]{3,9})\.?"
    r"|(?P<before>[a-z]{3,9})\.? [0-9]{1,2}(?:st|nd|rd|th)?),? ?(?P<clock>[0-9]{1,2}:?[0-9]{2})?"
    r"(?::[0-9]{2})? ?(?:[ap]m|z|utc|gmt|lt)?"
)
_PART = re.compile(r"((?:[0-9]*+[.,])?[0-9]++(?:e[-+]?[0-9]{1,3})?) ?([a-z]++)\.?,? ?")  # 1.5 h
_LONGEST_S = 100 * 365.25 * 86400
_FORMS = "Write the date and time as 2026-12-20 14:30 or 20 Dec 2026 14:30."


def read_zone(text: str) -> timezone:
    """A clock's offset from UTC, east positive as in ISO 8601."""
    text = tidy(text)
    offset = re.sub(r"^(?:utc|gmt|ut|z$)", "", text.lower().replace(" ", ""))
    if offset in ("", "0"):
        return UTC
    # +10, -03:30 or +0545
    match = re.fullmatch(r"([-+])(?:([0-9]{1,2})(?::([0-5][0-9]))?|([0-9]{2})([0-5][0-9]))", offset)
    if not match:
        raise InputError(
            f"{quoted(text)} is not an offset from UTC. "
            "Write it with its sign, east positive: +10, -03:30 or UTC+5:45."
        )
    size = timedelta(hours=int(match[2] or match[4]), minutes=int(match[3] or match[5] or 0))
    if size > timedelta(hours=14):
        raise InputError("No clock is more than 14 hours from UTC.")
    return timezone(-size if match[1] == "-" else size)


def read_time(text: str, zone: timezone = UTC) -> datetime:
    """A date and time, or `now`. One with no offset of its own is on the clock of `zone`."""
    text = " ".join(tidy(text).lower().split())
    if text == "now":
        return datetime.now(zone).replace(second=0, microsecond=0)
    weekday, text = _weekday(text)
    _require_year(text)
    text = _year_first(text)
    date = next(filter(None, (re.match(form, text) for form in _DATES)), None)
    if not date:
        raise InputError(_FORMS)
    clock = re.fullmatch(_CLOCK, text[date.end() :])
    if not clock:
        raise InputError(_FORMS if text[date.end() :] else "Give the time of day too, as 14:30.")
    if int(date["year"]) not in YEARS:
        raise InputError(f"The year must be from {YEARS[0]} to {YEARS[-1]}.")
    if clock[6]:
        zone = read_zone(clock[6].upper())
    try:
        midnight = datetime(int(date["year"]), _month(date["month"]), int(date["day"]), tzinfo=zone)
    except ValueError:
        raise InputError(f"There is no such date as {quoted(date[0])}.") from None
    if weekday not in ("", actual := _WEEKDAYS[midnight.weekday()]):
        raise InputError(f"That date is a {actual.title()}, not a {weekday.title()}.")
    return midnight + _since_midnight(clock)


def _require_year(text: str) -> None:
    """Refuse a day and a month with nothing after them but what may be a time of day."""
    if not ((date := _NO_YEAR.fullmatch(text)) and _month(date["after"] or date["before"])):
        return
    if text[-4:] == date["clock"] and text[-4:].isdigit() and int(text[-4:]) in YEARS:
        raise InputError("Give the time of day too, after the year: 20 Dec 2026 14:30.")
    raise InputError("Give the year too, before the time of day: 20 Dec 2026 14:30.")


def _weekday(text: str) -> tuple[str, str]:
    """The day of the week that the text begins with, if it does, and the rest."""
    if word := re.match(r"([a-z]{3,9})\.?,? ", text):
        for weekday in _WEEKDAYS:
            if weekday.startswith(word[1]):
                return weekday, text[word.end() :]
    return "", text


def _year_first(text: str) -> str:
    """A date-time group, or a date in figures that has one reading, put in the usual order."""
    if group := re.fullmatch(  # 201430Z DEC 26
        r"([0-9]{2})([0-9]{4}) ?(z|utc) ?([a-z]{3}) ?((?:[0-9]{2}){1,2})", text
    ):
        day, clock, zone, month, year = group.groups()
        return f"{day} {month} {'20' + year if len(year) == 2 else year} {clock}{zone}"
    if not (date := re.match(r"([0-9]{1,2})[-/.]([0-9]{1,2})[-/.]([0-9]++)", text)):  # 20/12/2026
        return text
    low, high = sorted(map(int, date.groups()[:2]))
    if low < high <= 12:
        raise InputError(f"The day and month could be either way round. {_FORMS}")
    if len(date[3]) != 4:
        raise InputError(f"Give the year in full. {_FORMS}")
    return f"{date[3]}-{low:02}-{high:02}{text[date.end() :]}"


def _month(text: str) -> int:
    """The month's number, or 0 if there is no such month."""
    if text.isdigit():
        return int(text)
    return next((i for i, name in enumerate(_MONTHS.split(), 1) if name.startswith(text)), 0)


def _since_midnight(clock: re.Match[str]) -> timedelta:
    hours, minutes, seconds = int(clock[1]), int(clock[2]), int(clock[3] or 0)
    if clock[5]:
        if not 1 <= hours <= 12:
            raise InputError("With am or pm, the hour runs from 1 to 12.")
        hours = hours % 12 + (12 if clock[5] == "pm" else 0)
    since = timedelta(hours=hours, minutes=minutes, seconds=seconds + float(clock[4] or 0))
    if minutes > 59 or seconds > 59 or since > timedelta(hours=24):
        raise InputError("The time of day runs from 00:00 to 24:00, with minutes below 60.")
    return since


def write_time(time: datetime, zone: timezone = UTC) -> str:
    """ISO 8601 text to the nearest second, on the clock of `zone`."""
    return (time + timedelta(seconds=0.5)).astimezone(zone).isoformat(timespec="seconds")


def write_zone(zone: timezone) -> str:
    """`UTC`, or the offset as in `UTC−03:30`."""
    return str(zone.tzname(None)).replace("-", "−")


def read_duration(text: str) -> float:
    """A length of time in seconds: `1 d 6 h`, `90 min`, `1h30`, `01:30` or ISO 8601's `PT1H30M`."""
    text = " ".join(tidy(text).lower().split())
    if iso := re.fullmatch(r"p(?=.)(?:0+y)?(?:0+m)?([0-9.]+d)?(?:t([0-9.hms]+))?", text):
        text = "".join(iso.groups("")) or "0"
    # 1:30:15, and then 1:30 or 1h30, are given their units.
    text = re.sub(r"(?<![0-9.,])([0-9]++):([0-5][0-9]):([0-5][0-9][.0-9]*+)$", r"\1h\2m\3s", text)
    text = re.sub(r"(?<![0-9.,])([0-9]++)(?::| ?h ?)([0-5][0-9])$", r"\1h\2m", text)
    if re.fullmatch(r"0++(?:[.,]0++)?", text):
        return 0.0
    parts = [] if len(text) > 100 or _PART.sub("", text) else _PART.findall(text)
    units = [UNITS_S.get(find_unit(unit, "time"), 0) for _, unit in parts]
    if not parts or 0 in units or units != sorted(set(units), reverse=True):
        raise InputError("Write a length of time with its unit, as 45 min, 1 d 6 h or 01:30.")
    duration_s = sum(read_number(part[0]) * unit for part, unit in zip(parts, units, strict=True))
    if duration_s > _LONGEST_S:
        raise InputError("This is more than 100 years.")
    return duration_s


def write_duration(duration_s: float) -> str:
    """Text such as `1 d 6 h 30 min`, which `read_duration` reads back exactly."""
    if duration_s % 1:
        return f"{duration_s!r} s"
    parts, left = [], int(duration_s)
    for unit, size_s in UNITS_S.items():
        count, left = divmod(left, int(size_s))
        if count:
            parts.append(f"{count} {unit}")
    return " ".join(parts) or "0 min"
