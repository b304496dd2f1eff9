"""XML, read safely as a stream of elements; and text made safe to write into it."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import NamedTuple
from xml.parsers.expat import ErrorString, ExpatError

from sailings.errors import InputError
from sailings.formats.decoding.limits import LONGEST, check_depth
from sailings.jobs import Job

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
ILLEGAL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_PIECE = 16_384
_PLAIN = re.compile(r"[-0-9A-Za-z .:]*+")
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
    | {space: f"&#{ord(space)};" for space in "\t\n\r"}
)
# What may stand before the outermost element: spaces, a declaration, comments and a DOCTYPE.
_PROLOG = r"(?:\s++|<\?[^>]*+>|<!--.*?-->|<!DOCTYPE[^\[>]*+(?:\[.*?\]\s*+>|>))*+"
ROOT = re.compile(rf"{_PROLOG}<([\w.:-]++)", re.S)
# An ampersand that begins no entity, as in "Cow & Calf", can only mean itself.
_BARE = r"&(?!#?[\w.:-]{1,40}+;)"
_MOST_BARE = 200_000
# Prefixes that programs use and forget to declare.
_FORGOTTEN = ("atom", "gpxtpx", "gpxx", "gx", "kml", "opencpn", "xsi")


class Element(NamedTuple):
    """An element that has just ended. Its `path`, as in gpx/rte/rtept, is in lower case and
    without namespaces, which files leave out or get wrong. Only a leaf has text."""

    path: str
    attributes: dict[str, str]
    text: str
    line: int

    @property
    def name(self) -> str:
        return self.path.rpartition("/")[2]

    def get(self, attribute: str) -> str:
        """An attribute's value, whatever the case of its name, or "" if there is none."""
        if attribute in self.attributes:
            return self.attributes[attribute]
        alike = (text for key, text in self.attributes.items() if key.lower() == attribute.lower())
        return next(alike, "")


def escaped(text: str) -> str:
    """Text for an element or an attribute. What XML cannot hold at all becomes U+FFFD."""
    if _PLAIN.fullmatch(text):
        return text
    return ILLEGAL.sub("\ufffd", text).translate(_ESCAPES)


def escape_bare_ampersands(text: str) -> str:
    if not re.search(_BARE, text):
        return text
    cdata_or_bare = re.compile(rf"(<!\[CDATA\[.*?(?:\]\]>|\Z))|{_BARE}", re.S)
    return cdata_or_bare.sub(lambda match: match[1] or "&amp;", text, count=_MOST_BARE)


def root_name(text: str) -> str:
    """The name of the outermost element, or "" if the text does not begin as XML."""
    root = ROOT.match(text, 0, LONGEST)
    return root[1].rpartition(":")[2].lower() if root else ""


def walk(text: str, visit: Callable[[Element], None]) -> Job[None]:
    """Show `visit` each element as it ends, children first, and add the line to its errors."""
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import DefusedXMLParser

    parser = DefusedXMLParser().parser
    opened: list[tuple[str, dict[str, str], int]] = [("", {}, 0)]
    texts: list[str] = []

    def start(name: str, attributes: dict[str, str]) -> None:
        check_depth(len(opened))
        opened.append((_path(opened[-1][0], name), attributes, parser.CurrentLineNumber))
        texts.clear()

    def end(name: str) -> None:
        path, attributes, line = opened.pop()
        try:
            visit(Element(path, attributes, "".join(texts), line))
        except InputError as error:
            raise InputError(f"Line {line}: {error.cause}") from None
        texts.clear()

    def refuse(*declaration: object) -> None:
        raise DefusedXmlException

    # The guards of defusedxml stay; the handlers that would build a tree are replaced.
    parser.ordered_attributes = False
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.AttlistDeclHandler = texts.append, refuse
    parser.DefaultHandlerExpand = parser.CommentHandler = parser.ProcessingInstructionHandler = None
    parser.SkippedEntityHandler = refuse
    try:
        fed = parsed = 0
        for done, piece in _pieces(text):
            parser.Parse(piece, False)
            fed += len(piece.encode())
            # An unfinished tag is scanned afresh with every piece, so its length must be bounded.
            if parser.CurrentByteIndex >= 0:
                parsed = parser.CurrentByteIndex
            if fed - parsed > LONGEST:
                raise InputError(f"A tag is longer than the limit of {LONGEST:,} characters.")
            yield done
        parser.Parse("", True)
    except DefusedXmlException:
        raise InputError(
            "The file declares or uses XML entities or attributes of its own, "
            "which is not allowed. Take out its DOCTYPE."
        ) from None
    except ExpatError as error:
        raise InputError(
            f"Line {error.lineno}: The XML is damaged or cut short ({ErrorString(error.code)})."
        ) from None


@lru_cache(maxsize=512)
def _path(parent: str, name: str) -> str:
    return f"{parent}/{name.rpartition('}')[2][:40].lower()}".removeprefix("/")


def _pieces(text: str) -> Iterator[tuple[float, str]]:
    """The text in pieces, rid of three common faults without moving any line."""
    text = escape_bare_ampersands(text)
    start = 0
    if root := ROOT.match(text, 0, LONGEST):
        start = root.end()
        # The declaration has been obeyed already, and is an error if anything stands before it.
        prolog = re.sub(r"<\?xml\s[^>]*+>", lambda old: "\n" * old[0].count("\n"), root[0], count=1)
        declared = set(re.findall(r"xmlns:(\w+)", text[start : text.find(">", start)]))
        yield 0.0, prolog + "".join(f' xmlns:{x}="{x}"' for x in _FORGOTTEN if x not in declared)
    for at in range(start, len(text), _PIECE):
        yield at / len(text), text[at : at + _PIECE]
