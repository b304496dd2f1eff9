"""Bytes to text, a piece at a time, in the encoding that is marked, given or declared."""

import codecs
import re
from collections.abc import Iterator
from io import BytesIO
from typing import IO

from sailings.errors import InputError
from sailings.formats.common.imported import CODE_PAGE_ASSUMED, UnknownFormat
from sailings.formats.decoding.limits import LONGEST
from sailings.jobs import Job
from sailings.notation.tokens import quoted
from sailings.notes import Note

_PIECE = 65_536
# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_DECLARED = re.compile(rb"""\s*+<\?xml[^>]{0,60}?encoding\s*=\s*["']([-\w.]{1,40})["']""")


class Decoder:
    """The text of a file, of which `start` may have been read already.

    With nothing to say otherwise it is UTF-8. Where it proves not to be, it is Windows-1252, and
    `notes` says that this was assumed.
    """

    def __init__(self, file: IO[bytes], encoding: str | None = None, start: bytes = b"") -> None:
        self.file = file
        self.start = start + file.read(_PIECE)
        self.notes: list[Note] = []
        marked = next((name for mark, name in _MARKS.items() if self.start.startswith(mark)), None)
        self.known = marked or (encoding and _codec(encoding)) or _evident(self.start)

    def pieces(self) -> Iterator[str]:
        name = self.known or "utf-8"
        decoder = codecs.getincrementaldecoder(name)()
        data, only_ascii, line = self.start, True, 1
        while True:
            pending = decoder.getstate()[0]
            try:
                text = decoder.decode(data, final=not data)
            except UnicodeError as error:
                before = (pending + data)[: getattr(error, "start", 0)]
                if b"\0" in data and not self.known:
                    raise UnknownFormat("This file is in no format that can be read.") from None
                # Among good UTF-8, a bad byte means a damaged or mixed file, not a code page.
                if self.known or not only_ascii or is_mostly_utf8(pending + data):
                    line += before.count(b"\n")
                    raise InputError(
                        f"Line {line} is not {name.upper()} text. "
                        "Save the file again as UTF-8 (or give the command its --encoding)."
                    ) from None
                # The five bytes that it lacks are common in Shift JIS, which has yet to be offered.
                decoder = codecs.getincrementaldecoder("cp1252")("replace")
                data = pending + data
                self.notes.append(CODE_PAGE_ASSUMED)
                continue
            if "\0" in text:
                line += text.count("\n", 0, text.index("\0"))
                raise UnknownFormat(f"This is not a text file: line {line} holds a zero byte.")
            only_ascii, line = only_ascii and text.isascii(), line + text.count("\n")
            # Files joined end to end keep their marks, and DOS ends a file with Ctrl-Z.
            yield text.replace("\ufeff", "").replace("\x1a", "")
            if not data:
                return
            data = self.file.read(_PIECE)

    def lines(self) -> Iterator[str]:
        """The lines with their endings, holding no more than a piece of the file at a time."""
        rest = ""
        for piece in self.pieces():
            *whole, rest = [*split_lines(rest + piece)] or [""]
            check_length(rest)
            yield from whole
        yield from split_lines(rest)


def decode(data: bytes, encoding: str | None) -> Job[tuple[str, list[Note]]]:
    """A whole file's text, and any note on its encoding."""
    # XML shows by itself whether it is whole, so the padding after it hides no loss.
    if data.endswith(b"\0") and b"\0" not in data[:4]:
        unpadded = data.rstrip(b"\0 \t\r\n")
        data = unpadded if unpadded.endswith(b">") else data
    decoder, pieces = Decoder(BytesIO(data), encoding), []
    for piece in decoder.pieces():
        pieces.append(piece)
        yield 0.0
    return "".join(pieces), decoder.notes


def split_lines(text: str) -> Iterator[str]:
    """Lines with their endings, whether those are Unix's, Windows's or an old Mac's."""
    return (match[0] for match in re.finditer(r"[^\r\n]*+(?:\r\n?|\n)|[^\r\n]++", text))


def check_length(line: str) -> None:
    if len(line) > LONGEST:
        raise InputError(f"A line is longer than the limit of {LONGEST:,} characters.")


def is_mostly_utf8(data: bytes) -> bool:
    """Whether as many of the characters beyond ASCII are good UTF-8 as are not."""
    text = data.decode("utf-8", "replace")
    return len(text) - len(text.encode("ascii", "ignore")) >= 2 * text.count("\ufffd")


def _codec(encoding: str) -> str:
    """The codec's own name, if it is an encoding of text and not a scheme of escapes."""
    try:
        name = codecs.lookup(encoding.strip()).name
        if "a".encode(name) and not re.search("escape|idna|punycode|utf-7", name):
            return name
    except (LookupError, ValueError):
        pass
    raise InputError(f"{quoted(encoding)} is not a known encoding. One that is: windows-1251.")


def _evident(start: bytes) -> str | None:
    """UTF-16 by the zero bytes of its figures, or else what an XML declaration names."""
    even, odd = start[:400:2].count(0), start[1:400:2].count(0)
    if max(even, odd) > max(len(start[:400]) // 4, 8 * min(even, odd)):
        return "utf-16-be" if even > odd else "utf-16-le"
    declared = _DECLARED.match(start)
    name = _codec(declared[1].decode()) if declared else "utf-8"
    # Programs declare UTF-8, UTF-16 or ASCII by habit, whatever they then write.
    return None if name.startswith(("utf", "ascii")) else name
