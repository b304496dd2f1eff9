"""Typed text, made uniform and cut into the tokens that angles and positions are built from."""

import re
from typing import NamedTuple

from sailings.errors import InputError

MOST_CHARACTERS = 300

_LOOKALIKES = {
    "°": "º˚⁰∘◦*",
    "'": "′’‘´`ʹʼ\u0374＇",
    '"': "″”“ʺ˝＂",
    "-": "−–—‐‑‒－",
    ".": "·∙⋅",
    " ": "\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000",
    "": "\r\u200b\u200e\u200f\u202a\u202c\u2060\u2066\u2069\ufeff",
}
_PLAIN = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)} | {  # full-width forms
    ord(lookalike): plain for plain, lookalikes in _LOOKALIKES.items() for lookalike in lookalikes
}

# Each word as the kind and text of its token.
_WORDS = {
    word: (kind, text)
    for kind, text, words in (
        ("H", "N", "n north"),
        ("H", "S", "s south"),
        ("H", "E", "e east"),
        ("H", "W", "w west"),
        ("L", "latitude", "lat latitude l φ ϕ"),
        ("L", "longitude", "lon long lng longitude lo λ"),
        ("°", "°", "d deg degs degree degrees"),
        ("'", "'", "m min mins minute minutes"),
        ('"', '"', "sec secs second seconds"),
        (",", ",", "and"),
    )
    for word in words.split()
}
_LETTERS = re.compile(r"[^\W\d_º]++")
_TOKEN = re.compile(
    r"(?P<n>(?:[0-9]++(?:\.[0-9]*+)?+|\.[0-9]++)(?:[eE][-+][0-9]++)?+(?!\.))"
    r"|(?P<word>[^\W\d_]++)(?:\.(?![0-9]))?+(?: *+[:=])?+"
    r"|(?P<joint>:|(?<=[0-9°'])-(?=[0-9]))"
    # A dash beside a hemisphere letter is punctuation, unless it is set against a number.
    r"|(?P<separator>[,;/|&]|-(?= *+[NSEWnsew])|(?<=[NSEWnsew] )-(?= ))"
    r"|(?P<loose>(?<=[0-9°'\"] )-(?= ))"
    r"|(?P<mark>[-+°'\"])"
    r"|\S"
)


class Token(NamedTuple):
    """A piece of the text. `kind` is one character, so that a run can be matched as a string.

    `n` is a number, `H` a hemisphere letter, `L` a label such as "Lat", `:` the colon or dash
    between two parts of an angle, and `,` a separator. Signs and marks stand for themselves.
    """

    kind: str
    text: str


def tidy(text: str, most: int = MOST_CHARACTERS) -> str:
    """The text trimmed, with one form for each mark, dash and space. Long text is refused."""
    text = text.strip()
    if len(text) > most:
        raise InputError(f"This is too long: the limit is {most:,} characters.")
    return text.translate(_PLAIN).replace("''", '"').strip()


def is_vocabulary(text: str) -> bool:
    """Whether text has no words but those that positions are written with."""
    return all(word in _WORDS for word in _LETTERS.findall(text.lower()))


def shape(tokens: list[Token]) -> str:
    return "".join([token.kind for token in tokens])


def tokenize(text: str) -> list[Token]:
    """The tokens of tidy text whose decimal mark is the point."""
    if "'" in text or "°" in text:
        text = re.sub(r"(?<=[0-9])([°'\"])(\.[0-9]+)", r"\2\1", text)  # 47'.35 is 47.35'
        text = re.sub(r"(?<=[0-9])o(?= ?[0-9.]+ ?')", "°", text)  # 35o10' is 35°10'
    # As in 1O5, 35.O or O.5
    if slip := re.search(r"[0-9][Oo]\.?[0-9]|[0-9]\.[Oo]|(?<![^\W\d])[Oo]\.[0-9]", text):
        raise InputError(f"{quoted(slip[0])} has the letter O, perhaps for a zero.")
    tokens = []
    for match in _TOKEN.finditer(" ".join(text.split())):
        found = match[0]
        match match.lastgroup:
            case "n":
                tokens.append(Token("n", found))
            case "word":
                tokens += _word(match["word"])
            case "joint":
                tokens.append(Token(":", found))
            case "separator":
                tokens.append(Token(",", found))
            case "loose":
                raise InputError("A dash between spaces could be a minus sign or a separator.")
            case "mark":
                tokens.append(Token(found, found))
            case _ if found in "0123456789":
                raise InputError(
                    "A number has more than one decimal mark. "
                    "Put spaces between degrees, minutes and seconds."
                )
            case _:
                raise InputError(f"The character {quoted(found)} has no meaning here.")
    return tokens


def _word(word: str) -> list[Token]:
    lower = word.lower()
    if word[-1] in "NSEW" and word[:-1] in _WORDS:  # 12degS
        return [Token(*_WORDS[word[:-1]]), Token("H", word[-1])]
    if lower in _WORDS:
        return [Token(*_WORDS[lower])]
    if lower == "o":
        raise InputError("O is east in some languages and west in others. Write E or W.")
    raise InputError(f"{quoted(word)} is not understood. Write directions as N, S, E or W.")


def quoted(text: str) -> str:
    """A piece of the user's text for a message: short, printable and on one line."""
    shown = "".join(c if c.isprintable() else "�" for c in re.sub(r"\s", " ", text[:40]))
    return f"“{shown}…”" if len(text) > 40 else f"“{shown}”"
