"""The datum that a file's words say its positions are on."""

import re
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

from sailings.geodesy.datums import DATUMS
from sailings.notation.datum_names import EPSG_CODES, OTHERS, PLACES, SPELLINGS

WGS84_NAME = DATUMS["wgs84"].name

# A name may begin at the capital of LatED50, and may not run on into figures, as ED 50-30.0N does.
_START = r"(?:(?<![A-Za-z])|(?-i:(?<=[a-z])(?=[A-Z]{2})))"
_END = r"(?!(?!UTM)[A-Za-z0-9°]|[-.][0-9])"
# The words before a datum that the positions are not on: one that they were on (`converted from`),
# one that is denied (`not`), or one that they have yet to be put on (`to convert them to`).
_NOT_THEIRS = (
    r"(?i)\b(?:(?<!\bbe\s)(?:converted|transformed|shifted|derived)\s+from"
    r"|(?:not|rather\s+than|instead\s+of)(?:\s+(?:yet|been|converted|referred))*(?:\s+(?:on|in|to))?"
    r"|(?:(?:to|before)\s+(?:convert|transform|shift)(?:ing)?|be\s+(?:converted|transformed|shifted)"
    r"|(?:for|needs?|requires?)\s+(?:conversion|transformation))\b[^.;,\n]{0,40}\s(?:in|on)?to)"
    r"\s+(?:the\s+)?\Z"
)
_DENIED = r"(?i)\bnot\s+(?:(?:on|in|referred\s+to)\s+)?WGS\W?(?:19)?84"  # not on WGS 84
# `Datum: Potsdam` or `Horizontal datum = Cape`, and a line that is just `Datum,Potsdam`.
_LABELLED = (
    r"(?im)(?<!chart )(?<!vertical )(?<!sounding )(?<!depth )(?<!height )(?<!elevation )(?<!tidal )"
    r"(?<!tide )(?<!level )(?<!water )(?<!ordnance )(?<!search )"
    r"\b(?:karten|kaart)?datum\"? ?[:=][\t,;\" ]*+([^\t\n,;|\"+]{1,80}+)"
    r"|^[#/\" ]*+(?:(?:horizontal|geodetic|map) )?datum\"?[\t,;|]\"?(?! )([^\t\n,;|\"]{1,80}+)"
    r"[\t,;|\" ]*+$"
)
# What else is called a datum: a level, a search's starting point, or in German and Dutch a date.
_NOT_GEODETIC = (
    r"(?i)\b(?:lat|hat|cd|msl|m?[lh]{1,2}w[sn]?|mtl|odn|ahd|nap|nh?n|(?:navd|ngvd|igld|egm) ?[0-9]*"
    r"|chart|vertical|height|tid(?:e|al)|level|water|ordnance datum|newlyn|geoid|ellipsoidal"
    r"|position|posn?|psn|last|vicinity|point|buoy|light|off|near"
    r"|^the|^units?|none|n/?a|nil|tb[acd]"
    r"|(?:uhr)?zeit|tijd|tid|heute|\w+(?:tag|dag)|mittwoch)\b"
    r"|[0-9][-./:°][0-9 ]|[0-9] ?[NS]\b|^[\W_0-9]*$|^[0-9]{1,2}\.? |[0-9]{6}|\Wmm\W"
    r"|^(?:jan|feb|m[aä]a?r|apr|ma[ijy]|mei|ju[nl]|aug|sep|o[ck]t|nov|de[cz])"
    r"\w*\.? (?:[0-9]{1,2}\b|20)"
)


def stated_datum(text: str) -> str:
    """What a Route's `datum` is for these words: "", one name, or several joined by "and"."""
    return one_datum(named_datums(text))


def one_datum(names: Iterable[str]) -> str:
    """A Route's `datum`. WGS 84 is named only among others, so that they are not all shifted."""
    joined = " and ".join(dict.fromkeys(names))
    return "" if joined == WGS84_NAME else joined


def datum_key(name: str) -> str:
    """The value of the field `datum` that shifts from this one, or "" if there is none."""
    return next((key for key, datum in DATUMS.items() if datum.name == name), "")


def named_datums(text: str) -> list[str]:
    """The datums that some words name, WGS 84 too. Those of DATUMS have their names there."""
    text = text.replace("\r", "\n")
    names: list[str] = []
    if "datum" in text.lower():
        for match in re.finditer(_LABELLED, text):
            names += labelled_datums(match[1] or match[2])
    names += _known(text)
    if not names and re.search(_DENIED, text):
        return ["another datum"]
    return list(dict.fromkeys(names))


@lru_cache(maxsize=256)
def labelled_datums(value: str) -> tuple[str, ...]:
    """The datums that follow the label Datum or stand under it, where any name may be one."""
    if re.fullmatch(r"4[0-9]{3}", value := value.strip()):
        value = f"EPSG:{value}"
    if re.fullmatch(r"(?i)WGS|W\W?84|GPS|GRS\W?(?:19)?80|World Geodetic System", value):
        return (WGS84_NAME,)
    parts = [part.strip(" .") for part in value[:80].split(" and ")]
    is_geodetic = not re.search(_NOT_GEODETIC, value[:80])
    names = []
    for part in parts:
        names += _known(f"Datum: {part}") or ([part] if part and is_geodetic else [])
    return tuple(names)


@lru_cache(maxsize=256)
def heading_datum(heading: str) -> str:
    """The datum in a coordinate's heading, or "". There Tokyo is not the port."""
    names = _known(heading[:100])
    if not names and (place := re.search(rf"(?i)(?<![a-z])(?:{PLACES})(?![a-z])", heading[:100])):
        names = [place[0].title()]
    if not names and (own := re.search(r"(?i)\(datum:? (.+)\)|\((.+) datum\)", heading[:100])):
        names = list(labelled_datums(own[1] or own[2]))
    return " and ".join(dict.fromkeys(names))


def without_datums(heading: str) -> str:
    heading = _names().sub(" ", heading.replace("_", " "))
    return re.sub(rf"(?i)[(\[](?:{PLACES})[)\]]", " ", heading)


def _known(text: str) -> list[str]:
    """The names that can be told for datums. An unknown code counts if nothing names it."""
    names = list(_matches(text.replace("_", " ")))
    return [name for name in names if not name.startswith("EPSG")] or names


def _matches(text: str) -> Iterator[str]:
    for match in _names().finditer(text):
        if re.search(_NOT_THEIRS, text[max(0, match.start() - 70) : match.start()]):
            continue
        kind = match.lastgroup or ""
        if kind == "code":
            keys = (key for key, codes in EPSG_CODES.items() if re.fullmatch(codes, match[kind]))
            kind = next(keys, kind)
        if kind in DATUMS:
            yield DATUMS[kind].name
        elif kind != "code":
            yield " ".join(match[kind].split())
        elif not re.fullmatch("1...|5[178]..", match[kind]):  # transformations, and heights
            yield f"EPSG:{match[kind]}"


@cache
def _names() -> re.Pattern[str]:
    groups = [f"(?P<{key}>{spelling})" for key, spelling in SPELLINGS.items()]
    groups += [
        f"(?P<other>{OTHERS})",
        f"(?P<place>{PLACES}) Datum",
        rf"Datum(?!,\s)[-:=,;|\"(\s]{{1,4}}(?:is )?(?P<setting>{PLACES})(?![^\S\t\n]?\w)",
        r"EPSG\W{0,2}(?P<code>[0-9]{4,5})",
        # Fahud 1958 datum
        r"(?P<dated>(?!tidal|chart)(?-i:[A-Z])[a-z]{3,20}+\s19[0-9]{2})\sDatum(?!\W*+[0-9])",
    ]
    pattern = "|".join(groups).replace(" ", r"[-\s]{0,9}+")
    return re.compile(rf"(?i){_START}(?=\w)(?:{pattern}){_END}")
