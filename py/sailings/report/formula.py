"""The markup of a step's formula: Unicode text with `frac{a}{b}`, `_{below}` and `^{above}`."""

import re
from collections.abc import Callable

# Matches only markup with none inside it, so substitution works from the inside out.
_INNERMOST = re.compile(r"frac\{([^{}]*)\}\{([^{}]*)\}|([_^])\{([^{}]*)\}")


def typeset(
    text: str, fraction: Callable[[str, str], str], script: Callable[[str, str], str]
) -> str:
    """Replace each fraction by `fraction(top, bottom)` and each script by `script(sign, text)`."""

    def replace(match: re.Match[str]) -> str:
        top, bottom, sign, inner = match.groups()
        return script(sign, inner) if sign else fraction(top, bottom)

    count = 1
    while count:
        text, count = _INNERMOST.subn(replace, text)
    return text


def plain(text: str) -> str:
    """The formula on one line of plain text."""
    return typeset(
        text,
        lambda top, bottom: f"({_grouped(top)} / {_grouped(bottom)})",
        lambda sign, inner: sign + _grouped(inner),
    )


def _grouped(text: str) -> str:
    return text if re.fullmatch(r"[\w.,′°]+", text) else f"({text})"


def number(value: float, decimals: int = 6) -> str:
    """A number for the working: fixed decimals without trailing zeros, and a true minus sign."""
    text = f"{value:.{decimals}f}"
    text = text.rstrip("0").rstrip(".") if decimals else text
    return "0" if text == "-0" else text.replace("-", "−")


def bracketed(term: str) -> str:
    """A term to follow an operator or a function: in brackets if it is negative."""
    return f"({term})" if term.startswith("−") else term


def operand(value: float, decimals: int = 6) -> str:
    return bracketed(number(value, decimals))


def minus(later: str, earlier: str) -> str:
    return f"{later} − {bracketed(earlier)}"
