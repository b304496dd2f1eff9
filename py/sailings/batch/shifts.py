"""The shift that a batch is asked for, against the datum that its table gives."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from sailings.geodesy.datums import DATUMS
from sailings.notation.datums import WGS84_NAME
from sailings.notes import Note, warning

_NAMES = {text: datum.name for key, datum in DATUMS.items() for text in (key, datum.name.lower())}


class DatumShift(NamedTuple):
    source: str
    target: str


def shift_asked(fields: Mapping[str, str]) -> DatumShift | None:
    """By the fields of a tool that shifts its position."""
    source, target = (_NAMES.get(fields.get(f, "").strip().lower()) for f in ("datum", "to_datum"))
    return DatumShift(source or WGS84_NAME, target or WGS84_NAME) if source or target else None


def datum_warnings(datums: Iterable[str], shift: DatumShift | None) -> list[Note]:
    stated = " and ".join(dict.fromkeys(datums))
    if stated in ("", shift.source if shift else WGS84_NAME):
        return []
    if shift and stated == " and ".join(shift):  # as in the title "ED50 to WGS 84"
        return []
    if shift:
        return [
            warning(f"The table gives the datum {stated}, but the shift is from {shift.source}.")
        ]
    advice = "To shift them, use Convert and choose their datum."
    return [
        warning(f"The table gives the datum {stated}, and its positions are not shifted. {advice}")
    ]
