"""The period for which a file says that its route may be used."""

from datetime import UTC, datetime

from sailings.notation.tokens import quoted
from sailings.notes import Note, warning


def validity_notes(start: str, stop: str, departure: datetime | None = None) -> list[Note]:
    """A warning if it is not valid now, or else if it will not be at the departure."""
    try:
        first, last = _instant(start, "00:00:00"), _instant(stop, "23:59:59")
    except ValueError:
        period = " to ".join(quoted(text) for text in (start, stop) if text)
        return [warning(f"The route's period of validity, {period}, cannot be read.")]
    now = datetime.now(UTC)
    if last and last < now:
        return [warning(f"The route's validity ended on {_written(last)}.")]
    if first and first > now:
        return [warning(f"The route is not valid until {_written(first)}.")]
    if departure and last and last < departure:
        return [warning(f"The route's validity ends on {_written(last)}, before the departure.")]
    if departure and first and first > departure:
        return [warning(f"The route's validity began on {_written(first)}, after the departure.")]
    return []


def _instant(text: str, clock: str) -> datetime | None:
    """A date alone is at this time of day. The year 1 stands for none."""
    if not (text := text.strip()) or text.startswith("0001"):
        return None
    time = datetime.fromisoformat(f"{text}T{clock}" if len(text) == len("2027-06-01") else text)
    return time if time.tzinfo else time.replace(tzinfo=UTC)


def _written(time: datetime) -> str:
    return f"{time.day} {time:%b %Y %H:%M %Z}"
