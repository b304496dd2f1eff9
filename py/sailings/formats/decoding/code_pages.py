"""The code pages that a file which is not Unicode may be in, for its user to choose from."""

import re
from collections.abc import Callable
from io import BytesIO
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.decoding.archive import unzip
from sailings.formats.decoding.limits import Tally
from sailings.formats.decoding.text import Decoder, is_mostly_utf8
from sailings.jobs import finish

_LOOKED_AT = 200_000
_MOST_NAMES = 5


class CodePage(NamedTuple):
    """`encoding` is for `read_routes`, and `sample` is the first names as they then read."""

    encoding: str
    label: str
    sample: str


def _accented(common: str) -> Callable[[str], bool]:
    """A word of a Latin alphabet is mostly plain letters, and few accents are common."""

    def is_likely(word: str) -> bool:
        accents = [letter for letter in word.lower() if not letter.isascii()]
        return _is_cased(word) and 2 * len(accents) <= len(word) and {*accents} <= {*common}

    return is_likely


def _non_latin(common: str) -> Callable[[str], bool]:
    """A word of another alphabet has no Latin letters, and most of its own are common ones."""

    def is_likely(word: str) -> bool:
        usual = sum(letter in common for letter in word.lower())
        is_own = len(word) > 1 and not any(map(str.isascii, word))
        return is_own and _is_cased(word) and 3 * usual >= 2 * len(word)

    return is_likely


def _by_lead_byte(encoding: str, lowest: int, highest: int) -> Callable[[str], bool]:
    """The East Asian code pages keep their common characters under one range of first bytes."""

    def is_likely(word: str) -> bool:
        codes = [letter.encode(encoding, "replace") for letter in word if not letter.isascii()]
        is_apart = len(codes) > 1 or len(word) == 1
        least = 0x40 if encoding in ("cp932", "cp950") else 0xA1
        return is_apart and all(
            lowest <= c[0] <= highest and c[-1] >= least and c[1:] for c in codes
        )

    return is_likely


# Of two that fit alike, the earlier is offered first.
_PAGES = (
    ("cp1252", "Western European (Windows-1252)", _accented("àáâãäåæçèéêëíîïñòóôõöøùúûüßðþ")),
    ("cp1251", "Cyrillic (Windows-1251)", _non_latin("оеаинтсрвлкмдпуяыьгбй")),
    ("cp1253", "Greek (Windows-1253)", _non_latin("αάοόιίεέτνηήυύσςρπκμλ")),
    ("cp1250", "Central European (Windows-1250)", _accented("áăâąćčďéęěíłńňóöőřśşšţúüůűýźżž")),
    ("cp1254", "Turkish (Windows-1254)", _accented("çğıi̇öşü")),
    ("cp1257", "Baltic (Windows-1257)", _accented("āąäčēėęģīįķļņõöšūųüž")),
    ("cp949", "Korean (EUC-KR)", _by_lead_byte("cp949", 0xB0, 0xC8)),
    ("gbk", "Simplified Chinese (GBK)", _by_lead_byte("gbk", 0xB0, 0xD7)),
    ("cp932", "Japanese (Shift JIS)", _by_lead_byte("cp932", 0x81, 0x98)),
    ("cp950", "Traditional Chinese (Big5)", _by_lead_byte("cp950", 0xA4, 0xC6)),
    ("cp1256", "Arabic (Windows-1256)", _non_latin("اليمونرتبةعدسهكح")),
    ("cp1255", "Hebrew (Windows-1255)", _non_latin("יוהלארתבמשנםחד")),
    ("cp874", "Thai (Windows-874)", _non_latin("านรกเองมยลวดทสตะปบคหแพขจ")),
)


def code_pages(data: bytes) -> list[CodePage]:
    """Those that can decode a file, the likeliest first; none if its encoding is not in doubt."""
    try:
        files = finish(unzip(data, Tally())).values() if data.startswith(b"PK") else [data]
        data = b"\n".join(file for file in files if _is_in_doubt(file))
    except InputError:
        return []
    ranked: list[tuple[float, int, CodePage]] = []
    for encoding, label, is_likely in _PAGES if data else ():
        try:
            text = data.decode(encoding)
        except (UnicodeError, LookupError):
            continue
        first = re.search(r"[^\0-\x7f]", text)
        text = text[max(0, first.start() - 100) :][:_LOOKED_AT] if first else ""
        # A degree sign is alike in most, and says nothing of the names.
        text = re.sub(r"(?<=[0-9])[°º′″’”]", " ", text)
        words = [word for word in re.findall(r"[^\0-@\[-`{-\x7f]++", text) if not word.isascii()]
        fit = sum(word.isalpha() and is_likely(word) for word in words) / (len(words) or 1)
        cells = (cell.strip() for cell in re.split(r'[\r\n\t,;|<>"=]', text) if not cell.isascii())
        sample = ", ".join(name[:40] for name in list(dict.fromkeys(cells))[:_MOST_NAMES])
        shown = "".join(letter if letter.isprintable() else "�" for letter in sample)
        ranked.append((-fit if words else -1, len(ranked), CodePage(encoding, label, shown)))
    return [page for _, _, page in sorted(ranked)]


def _is_in_doubt(data: bytes) -> bool:
    return not (b"\0" in data or is_mostly_utf8(data) or Decoder(BytesIO(data)).known)


def _is_cased(word: str) -> bool:
    return word[1:] in (word[1:].lower(), word.upper()[1:]) and not (
        word[0].islower() and word[1:].isupper()
    )
