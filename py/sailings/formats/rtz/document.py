"""An RTZ document as a tree: read with its makers' extensions untouched, and written valid."""

import re
from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers.expat import ParserCreate

from sailings.formats.common.imported import listed
from sailings.formats.decoding.safe_xml import DECLARATION, ROOT, escape_bare_ampersands, escaped
from sailings.formats.rtz.schema import allowed, spelling_in, standard
from sailings.jobs import Job
from sailings.notes import Note, warning

_PIECE = 16_384
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
# The elements that each may hold, in their order. All but `position` may end with `extensions`.
_CHILDREN = {
    "route": ("routeInfo", "waypoints", "schedules"),
    "waypoints": ("defaultWaypoint", "waypoint"),
    "defaultWaypoint": ("leg",),
    "waypoint": ("position", "leg"),
    "schedules": ("schedule",),
    "schedule": ("manual", "calculated"),
    "manual": ("scheduleElement",),
    "calculated": ("scheduleElement",),
}
_REPEATED = ("waypoint", "schedule", "scheduleElement")


def parse(text: str) -> Job[Element]:
    """The tree of a file that the reader has accepted.

    The standard's names are put in its own spelling. Within `extensions` nothing is changed, not
    even a prefix, since a maker's own reader may depend on it.
    """
    builder, parser = TreeBuilder(), ParserCreate()
    opened: list[tuple[str, bool]] = [("", False)]
    prefixes: set[str] = set()

    def start(name: str, attributes: dict[str, str]) -> None:
        parent, is_foreign = opened[-1]
        is_foreign |= parent == "extensions"
        if not is_foreign:
            name = standard(name.rpartition(":")[2])
            attributes = {standard(k): value for k, value in attributes.items() if k != "xmlns"}
        prefixes.update(key.partition(":")[0] for key in (name, *attributes) if ":" in key)
        opened.append((name, is_foreign))
        builder.start(name, attributes)

    parser.StartElementHandler, parser.CharacterDataHandler = start, builder.data
    parser.EndElementHandler = lambda _: builder.end(opened.pop()[0])
    # With the prolog goes any DOCTYPE, so that no entity can be declared.
    outermost = ROOT.match(text)
    text = escape_bare_ampersands(text[outermost.start(1) - 1 :]) if outermost else ""
    for at in range(0, len(text), _PIECE):
        parser.Parse(text[at : at + _PIECE], False)
        yield 0.0
    parser.Parse("", True)
    root = builder.close()
    for prefix in sorted(prefixes - {"xml", "xmlns"}):
        if f"xmlns:{prefix}" not in text:
            root.set(f"xmlns:{prefix}", _XSI if prefix == "xsi" else f"urn:{prefix}")
    return root


class Document:
    """Writes a tree in one version, and remembers what that had no place for."""

    def __init__(self, version: str) -> None:
        self.version = version
        self.lost: dict[str, None] = {}

    def valid(self, element: str, attributes: Mapping[str, str]) -> dict[str, str]:
        held = {}
        for name, text in attributes.items():
            if (value := allowed(element, name, text, self.version)) is not None:
                held[name] = value
            elif text.strip():
                self.lost[f"{element} {name}"] = None
        return held

    def notes(self) -> list[Note]:
        note = f"Left out, because RTZ {self.version} does not allow them: {listed(self.lost)}."
        return [warning(note)] if self.lost else []

    def lines(self, root: Element) -> Iterator[str]:
        own = {
            "version": self.version,
            "xmlns": f"http://www.cirm.org/RTZ/{self.version.replace('.', '/')}",
        }
        location = root.attrib.pop("xsi:schemaLocation", "")
        if root.attrib.pop("version", "") == self.version and location:
            own["xsi:schemaLocation"] = location
        yield DECLARATION
        yield from self._lines(root, "", own)

    def _lines(self, element: Element, indent: str, own: Mapping[str, str] = {}) -> Iterator[str]:
        name = spelling_in(element.tag, self.version)
        held = self.valid(element.tag, element.attrib)
        if element.tag == "scheduleElement":
            held = {spelling_in(key, self.version): text for key, text in held.items()}
        attributes = _attributes({**own, **held} if own else held)
        is_foreign = element.tag == "extensions"
        children = self._children(element) if len(element) and not is_foreign else list(element)
        if not children:
            yield f"{indent}<{name}{attributes}/>\n"
            return
        yield f"{indent}<{name}{attributes}>\n"
        for child in children:
            if is_foreign:
                yield f"{indent}  "
                yield from self._extension(child)
                yield "\n"
            else:
                yield from self._lines(child, indent + "  ")
        yield f"{indent}</{name}>\n"

    def _children(self, element: Element) -> list[Element]:
        can_extend = element.tag != "position" and (element.tag, self.version) != ("leg", "1.0")
        groups: dict[str, list[Element]] = {name: [] for name in _CHILDREN.get(element.tag, ())}
        if can_extend:
            groups["extensions"] = []
        for child in element:
            group = groups.get(child.tag)
            if group is not None and (not group or child.tag in _REPEATED):
                group.append(child)
            elif len(child) or child.attrib:
                self.lost[f"{element.tag} {child.tag}"] = None
        return [child for group in groups.values() for child in group]

    def _extension(self, element: Element) -> Iterator[str]:
        """In 1.0 an extension is anything. In 1.2 it is an `extension` with a name and a maker."""
        if self.version != "1.0":
            texts = [element.text, *(child.tail for child in element)]
            if element.tag.rpartition(":")[2] != "extension" or any(t and t.strip() for t in texts):
                inner, element = element, Element("extension", name=element.tag)
                inner.tail = None
                element.append(inner)
            element.tag = "extension"
            element.attrib.pop("xmlns", None)
            for name in "manufacturer", "name", *({"version"} & element.attrib.keys()):
                if not re.fullmatch(r"(?=.*[0-9a-zA-Z])[^\r\n]*", text := element.get(name, "")):
                    element.set(name, " ".join([*text.split(), "unknown"]))
        return verbatim(element)


def verbatim(element: Element) -> Iterator[str]:
    if not (len(element) or element.text):
        yield f"<{element.tag}{_attributes(element.attrib)}/>"
        return
    yield f"<{element.tag}{_attributes(element.attrib)}>{_text(element.text)}"
    for child in element:
        yield from verbatim(child)
        yield _text(child.tail)
    yield f"</{element.tag}>"


def _attributes(attributes: Mapping[str, str]) -> str:
    return "".join([f' {name}="{escaped(text)}"' for name, text in attributes.items()])


def _text(text: str | None) -> str:
    return escaped(text or "").replace("&#10;", "\n").replace("&#9;", "\t")
