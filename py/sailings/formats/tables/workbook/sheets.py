"""The worksheets of an Excel workbook, as lines that the table reader takes."""

import re
import warnings
from collections.abc import Iterator
from importlib import import_module
from io import BytesIO
from posixpath import join, normpath

from sailings.errors import InputError
from sailings.formats.decoding.safe_xml import Element, root_name, walk
from sailings.formats.decoding.text import decode
from sailings.formats.tables.source import TableSource
from sailings.formats.tables.workbook.number_formats import shown_text
from sailings.jobs import Job
from sailings.notation.tokens import quoted

_MOST_ROWS = 1_048_576  # Excel's own limit
_DAMAGED = "The workbook is damaged. Open it in a spreadsheet and save it again."
# Strict Open XML's namespace, and the only one that openpyxl knows.
_STRICT = b"http://purl.oclc.org/ooxml/spreadsheetml/"
_TRANSITIONAL = b"http://schemas.openxmlformats.org/spreadsheetml/2006/"
_CHECKING = 0.3  # the share of the time that goes before the first row is read


def is_workbook(files: dict[str, bytes]) -> bool:
    return "xl/workbook.xml" in files


def read_sheets(files: dict[str, bytes]) -> Job[list[TableSource]]:
    """The sheets, those that are visible first. ModuleNotFoundError means: install openpyxl."""
    import_module("openpyxl")  # before any work that would have to be done again

    # Our own reader holds every part to the limits, and gathers all but the cells. openpyxl would
    # read the strings without a pause, and give up at any attribute that it does not know.
    parts = _WorkbookScan()
    total, before = sum(map(len, files.values())), 0
    for content in files.values():
        if content[:100].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
            text, _ = yield from decode(content, None)
            if root_name(text) not in ("xml", "svg"):  # drawings, which openpyxl is not asked for
                for done in walk(text, parts.visit):
                    yield _CHECKING * (before + done * len(content)) / total
        before += len(content)
    sheets = sorted(parts.sheets, key=lambda sheet: sheet.get("state") not in ("", "visible"))
    sources = []
    for sheet in sheets:
        link = parts.links.get(_link_id(sheet))
        if link is not None:
            path = normpath(join("/xl", link.get("Target"))).removeprefix("/")
            if path not in files:
                raise InputError(_DAMAGED)
            sources.append(_source(sheet.get("name"), files[path], parts))
    if not sources:
        raise InputError(_DAMAGED)
    return sources


def _link_id(sheet: Element) -> str:
    """Its r:id, whatever the prefix."""
    return next((text for name, text in sheet.attributes.items() if re.search(r"\bid$", name)), "")


class _WorkbookScan:
    def __init__(self) -> None:
        self.strings: list[str] = []
        self.runs: list[str] = []
        self.sheets: list[Element] = []
        self.links: dict[str, Element] = {}
        self.codes: dict[str, str] = {}  # the workbook's own number formats, by their ids
        self.styles: list[str] = []  # each one's number format, by its id
        self.is_from_1904 = False
        self.rows = 0
        self.uncalculated = False

    def visit(self, element: Element) -> None:
        path = element.path
        if path == "worksheet/sheetdata/row/c/f":
            self.uncalculated = True
        elif path == "worksheet/sheetdata/row/c/v":
            self.uncalculated = self.uncalculated and not element.text
        elif path == "worksheet/sheetdata/row/c":
            if self.uncalculated and element.get("t") not in ("str", "inlineStr"):
                raise InputError(
                    f"The formula in cell {quoted(element.get('r') or '')} has no saved result. "
                    "Open the workbook in a spreadsheet and save it again."
                )
            self.uncalculated = False
        elif path == "worksheet/sheetdata/row":
            self.rows += 1
        elif path in ("sst/si/t", "sst/si/r/t"):
            self.runs.append(element.text)
        elif path == "sst/si":
            self.strings.append("".join(self.runs).replace("_x000D_", ""))
            self.runs = []
        elif path == "workbook/sheets/sheet":
            self.sheets.append(element)
        elif path == "workbook/workbookpr":
            self.is_from_1904 = self.is_from_1904 or element.get("date1904") in ("1", "true")
        elif path == "relationships/relationship" and element.get("Type").endswith("/worksheet"):
            self.links[element.get("Id")] = element
        elif path == "stylesheet/numfmts/numfmt":
            self.codes[element.get("numFmtId")] = element.get("formatCode")
        elif path == "stylesheet/cellxfs/xf":
            self.styles.append(element.get("numFmtId"))


def _source(name: str, content: bytes, parts: _WorkbookScan) -> TableSource:
    count = 0

    def lines() -> Iterator[str]:
        nonlocal count
        try:
            for number, cells in _rows(content, parts):
                if number > _MOST_ROWS:
                    raise InputError(_DAMAGED)
                yield from ["\t\n"] * (number - count - 1)
                count = number
                yield "\t".join(map(_quoted_cell, cells)).rstrip("\t") + "\t\n"
        except Exception:  # openpyxl has no exception of its own for a damaged file
            raise InputError(_DAMAGED) from None

    def done() -> float:
        return _CHECKING + (1 - _CHECKING) * min(count / (parts.rows or 1), 1)

    title = quoted(name)
    return TableSource(lines(), done, f"Excel sheet {title}", f"Sheet {title}, row", titles=[name])


def _rows(content: bytes, parts: _WorkbookScan) -> Iterator[tuple[int, list[str]]]:
    """Each row that the sheet has, with its number."""
    from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format, is_timedelta_format
    from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH
    from openpyxl.worksheet._reader import ROW_TAG, WorkSheetParser
    from openpyxl.xml.functions import iterparse

    known = {str(id): code for id, code in BUILTIN_FORMATS.items()} | parts.codes
    codes = {style: known.get(id, "General") for style, id in enumerate(parts.styles)}
    parser = WorkSheetParser(
        None,
        parts.strings,
        data_only=True,
        epoch=MAC_EPOCH if parts.is_from_1904 else WINDOWS_EPOCH,
        date_formats={style for style, code in codes.items() if is_date_format(code)},
        timedelta_formats={style for style, code in codes.items() if is_timedelta_format(code)},
    )
    for _, element in iterparse(BytesIO(content.replace(_STRICT, _TRANSITIONAL))):
        if element.tag == ROW_TAG:
            with warnings.catch_warnings(action="ignore"):
                number, cells = parser.parse_row(element)
            element.clear()
            texts = {
                cell["column"]: shown_text(cell["value"], codes.get(cell["style_id"], "General"))
                for cell in cells
                if cell["value"] is not None
            }
            yield number, [texts.get(at, "") for at in range(1, max(texts, default=0) + 1)]


def _quoted_cell(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if any(c in text for c in '"\t\r\n') else text
