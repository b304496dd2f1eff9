"""The worksheets of an Excel workbook, as lines that the table reader takes."""

import re
import warnings
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from importlib import import_module
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from sailings.errors import InputError
from sailings.formats.common.coordinates import decimal
from sailings.formats.decoding.safe_xml import Element, root_name, walk
from sailings.formats.decoding.text import decode
from sailings.formats.tables.number_formats import shown_letter, shown_number
from sailings.formats.tables.source import TableSource
from sailings.jobs import Job
from sailings.notation.tokens import quoted

_MOST_ROWS = 1_048_576  # Excel's own limit
_DAMAGED = "The workbook is damaged. Open it in a spreadsheet and save it again."
_STRICT = b"http://purl.oclc.org/ooxml/"
_TRANSITIONAL = rb"http://schemas.openxmlformats.org/\1/2006/"
_CHECKING = 0.3  # the share of the time that goes before the first row is read


def is_workbook(files: dict[str, bytes]) -> bool:
    return "xl/workbook.xml" in files


def read_sheets(data: bytes, files: dict[str, bytes]) -> Job[list[TableSource]]:
    """The sheets, those that are visible first. ModuleNotFoundError means: install openpyxl."""
    import_module("openpyxl")  # before any work that would have to be done again

    # Every part goes through our own reader first, which holds it to the limits. That also
    # gathers the shared strings, which openpyxl would read without a pause.
    parts = _WorkbookScan()
    total, before = sum(map(len, files.values())), 0
    for content in files.values():
        if content[:100].lstrip(b"\xef\xbb\xbf\xff\xfe\0 \t\r\n").startswith(b"<"):
            text, _ = yield from decode(content, None)
            if root_name(text) not in ("xml", "svg"):  # drawings, which openpyxl is not asked for
                for done in walk(text, parts.visit):
                    yield _CHECKING * (before + done * len(content)) / total
        before += len(content)
    try:
        with warnings.catch_warnings(action="ignore"):
            sheets = _worksheets(_transitional(files) or data, parts.strings)
    except Exception:  # openpyxl has no exception of its own for a damaged file
        raise InputError(_DAMAGED) from None
    return [_source(sheet, parts.rows) for sheet in sheets]


def _transitional(files: dict[str, bytes]) -> bytes:
    """A workbook in Strict Open XML, under the only namespaces that openpyxl knows."""
    if _STRICT not in files["xl/workbook.xml"]:
        return b""
    data = BytesIO()
    with ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, re.sub(re.escape(_STRICT) + rb"(\w+)/", _TRANSITIONAL, content))
    return data.getvalue()


def _worksheets(data: bytes, strings: list[str]) -> list[Any]:
    """The steps of openpyxl's `load_workbook`, less those that are long and cannot pause."""
    from openpyxl.reader.excel import ExcelReader
    from openpyxl.styles.stylesheet import apply_stylesheet
    from openpyxl.worksheet._read_only import ReadOnlyWorksheet

    # The size that a sheet claims is often wrong, and where it claims none, all of it is read.
    unsized = type("Unsized", (ReadOnlyWorksheet,), {"_get_size": lambda _: None})
    reader = ExcelReader(BytesIO(data), read_only=True, data_only=True, keep_links=False)
    reader.read_manifest()
    reader.read_workbook()
    apply_stylesheet(reader.archive, reader.wb)
    entries = sorted(reader.parser.find_sheets(), key=lambda entry: entry[0].state != "visible")
    return [
        unsized(reader.wb, sheet.name, link.target, strings)
        for sheet, link in entries
        if link.Type.endswith("/worksheet")
    ]


class _WorkbookScan:
    def __init__(self) -> None:
        self.strings: list[str] = []
        self.runs: list[str] = []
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


def _source(sheet: Any, rows: int) -> TableSource:
    count = 0

    def lines() -> Iterator[str]:
        nonlocal count
        try:
            for row in sheet.iter_rows():
                count += 1
                if count > _MOST_ROWS:
                    raise InputError(_DAMAGED)
                yield "\t".join(map(_cell, row)).rstrip("\t") + "\t\n"
        except Exception:
            raise InputError(_DAMAGED) from None

    def done() -> float:
        return _CHECKING + (1 - _CHECKING) * min(count / (rows or 1), 1)

    title = quoted(sheet.title)
    return TableSource(lines(), done, f"Excel sheet {title}", f"Sheet {title}, row")


def _cell(cell: Any) -> str:
    text = "" if cell.value is None else _text(cell.value, cell.number_format)
    return '"' + text.replace('"', '""') + '"' if any(c in text for c in '"\t\r\n') else text


def _text(value: Any, code: str) -> str:
    """A value, with whatever its number format adds to its meaning."""
    if type(value) in (int, float):
        return shown_number(value, code)
    if isinstance(value, timedelta):  # Excel takes 35:10:20 for a length of time
        minutes, seconds = divmod(abs(value).total_seconds(), 60)
        sign = "-" if value < timedelta() else ""
        text = f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{decimal(round(seconds, 6))}"
    else:
        text = str(value).removesuffix(" 00:00:00") if isinstance(value, datetime) else str(value)
    return text + shown_letter(code) if isinstance(value, time | timedelta) else text
