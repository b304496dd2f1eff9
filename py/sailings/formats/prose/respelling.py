"""Rewriting what a text gives in other forms than positions. Its lines keep their numbers."""

import re

from sailings.formats.tables.positions.patterns import SIZE, START

# The end of a NOTAM's line Q: a rough circle round all that it is about.
_NOTAM_CIRCLE = r"(?<=/[0-9]{3}/)[0-9]{4}[NS][0-9]{5}[EW][0-9]{3}\b"
_RUSSIAN = r"[0-9]-[0-9]{2}(?:[.,][0-9]++)?+ ?[СЮВЗ]\b"  # 74-13.0С
_GLUED_NUMBER = r"(?m)^( *+[0-9]{1,2}\.)(?=[0-9]{2}-[0-9]{2})"  # the 1. of 1.64-35.5N
_IN_ENGLISH = str.maketrans("СЮВЗ", "NSEW")

_LATITUDE = rf"{SIZE} ?[NS]\b"
_LONGITUDE = rf"{SIZE} ?[EW]\b"
_AND = r"(?:[\s,/–-]|(?i:and|to|between|longitudes?|long)\b\.?){1,30}+"
_BOX = (  # 22-20N 22-10N AND 091-34W 091-16W
    rf"{START}({_LATITUDE}){_AND}({_LATITUDE}){_AND}({_LONGITUDE}){_AND}({_LONGITUDE})"
)
_LIMIT = (  # NORTH OF 60N, or 51N TO 55N
    rf"(?:\b(?i:north|south)\s++(?i:of)\s++{_LATITUDE}"
    rf"|{START}[0-9]{{1,2}}[NS]\s++(?i:to|and)\s++[0-9]{{1,2}}[NS]\b)"
    rf"(?! *+[0-9]|{_AND}{_LONGITUDE})"
    rf"|\b(?i:east|west)\s++(?i:of)\s++{_LONGITUDE}"
)


def respell(text: str) -> str:
    """The text with English letters, and with a box's four corners in place of its limits."""
    text = re.sub(_NOTAM_CIRCLE, "", text)
    text = re.sub(_RUSSIAN, lambda match: match[0].translate(_IN_ENGLISH), text)
    text = re.sub(_GLUED_NUMBER, r"\1 ", text)
    return re.sub(_BOX, _corners, text)


def without_limits(text: str) -> tuple[str, list[str]]:
    """The text less the parallels and meridians that it gives as limits, and those limits."""
    limits = [" ".join(limit.split()) for limit in re.findall(_LIMIT, text)]
    return re.sub(_LIMIT, _line_breaks, text) if limits else text, limits


def _corners(box: re.Match[str]) -> str:
    lat1, lat2, lon1, lon2 = (" ".join(limit.split()) for limit in box.groups())
    return (
        f"bounded by {lat1} {lon1} thence along the parallel to {lat1} {lon2} "
        f"thence along the meridian to {lat2} {lon2} thence along the parallel to {lat2} {lon1} "
        f"thence along the meridian to the point of beginning{_line_breaks(box)}"
    )


def _line_breaks(match: re.Match[str]) -> str:
    return re.sub(r"[^\r\n]", "", match[0])
