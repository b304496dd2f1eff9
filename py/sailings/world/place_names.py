"""The form in which names are compared, and how the list of places is laid out."""

import re
from unicodedata import normalize

# places.pack is UTF-8 in three parts: ports, airports and countries, each the greatest first.
# A line starts with the keys that find it, as |key|key|, and has its fields after tabs.
# A key marked ~ is a later word of the name, and one marked = an airport's city: both only suggest.
PART_BREAK = b"\f"
# Positions are whole hundredths of a minute, so that they are written exactly in few figures.
PER_DEGREE = 6000

_LETTERS = str.maketrans({"ø": "o", "æ": "ae", "œ": "oe", "ł": "l", "đ": "d", "ð": "d", "þ": "th"})


def fold(name: str) -> str:
    """A name without its case, accents, spaces and punctuation."""
    plain = normalize("NFKD", name.casefold().replace("ı", "i")).translate(_LETTERS)
    plain = re.sub(r"^the |[\W_]", "", re.sub(r"\bsaint\b", "st", plain.strip()))
    return plain.replace("harbour", "harbor")
