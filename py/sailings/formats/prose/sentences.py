"""Telling sentences from names, and finding where they end."""

import re

# Words of sentences and of warnings that the names of ports are without.
_WORDS = (
    r"(?i)\b(?:the|in|at|to|by|is|are|from|then|this|within|between|joining|following|areas?"
    r"|psn|vicinity|zczc|nnnn|navarea|navtex"
    r"|hydrolant|hydropac|securite|mariners|cancel|warning)\b"
)
# The stop of `UNLIT. KEEP CLEAR` or one straight after a position, but not that of `A.` or `Lat.`
_FULL_STOP = (
    r"(?i)(?:^|(?<=[^\W\d]{3})|(?<=[0-9]{3})|(?<=[0-9]Z)|(?<=\)))"
    r"(?<!\blat)(?<!\blon)(?<!\blong)(?<!\bpos)(?<!\bpsn)(?<!\bapprox)\.(?=\s)"
)


def is_sentence(line: str) -> bool:
    words = re.findall(r"[^\W\d]{2,}+", re.sub(r'"[^"]*+"|\[[^]]*+\]', "", line[:1_000]))
    return len(words) > 5 or bool(re.search(_WORDS, " ".join(words)))


def sentences(text: str) -> list[str]:
    """The text cut at its full stops. The last piece is what runs on into whatever follows."""
    return re.split(_FULL_STOP, text)
