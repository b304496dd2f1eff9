"""Reading a number with any country's decimal and thousands marks."""

import re

from sailings.errors import InputError
from sailings.notation.tokens import quoted, tidy

# Far beyond any real length in any unit, and far below where squares would overflow.
LARGEST = 1e15

_PLAIN = re.compile(r"[-+]?(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]++)?")
# 1,234,567.8 or 1.234.567,8 or 1 234
_GROUPED = r"([-+]?[1-9][0-9]{0,2}([,. '])[0-9]{3}(?:\2[0-9]{3})*+)(?:(?!\2)[.,]([0-9]*+))?"


def read_number(text: str) -> float:
    """A signed number. One point is always the decimal mark; `1,500` is refused as ambiguous."""
    text = tidy(text)
    number = float(text if _PLAIN.fullmatch(text) else _plain(text))
    if abs(number) > LARGEST:
        raise InputError(f"{quoted(text)} is too large.")
    return number + 0.0


def read_count(text: str) -> int:
    """A whole number, 1 or more."""
    text = tidy(text)
    if not re.fullmatch(r"0*[1-9][0-9]*+|[1-9][0-9]{0,2}(?:[, ][0-9]{3})++", text):
        raise InputError(f"Give a whole number, 1 or more, not {quoted(text)}.")
    return int(read_number(text.replace(",", "")))


def _plain(text: str) -> str:
    """The number with a decimal point and no thousands marks."""
    pointed = text.replace(",", ".")
    if match := re.fullmatch(_GROUPED, text):
        whole = match[1].replace(match[2], "")
        if match[2] == "," and match[3] is None and text.count(",") == 1:
            raise InputError(
                f"{text} could be {whole} or {pointed.rstrip('0').rstrip('.')}. "
                "Write the one that you mean."
            )
        return f"{whole}.{match[3] or 0}"
    if _PLAIN.fullmatch(pointed):
        return pointed
    raise InputError(f"{quoted(text)} is not a number." if text else "The number is missing.")
