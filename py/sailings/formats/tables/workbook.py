"""The worksheets of an Excel workbook, as lines that the table reader takes."""

import re
import warnings
from collections.abc import Iterator
from datetime import datetime, time, timedelta
from functools import lru_cache
from importlib import import_module
from io import BytesIO
from typing import Any
from zipfile import ZipFile

from sailings.errors import InputError
from sailings.formats.common.coordinates import decimal
from sailings.formats.decoding.safe_xml import Element, root_name, walk
from sailings.formats.decoding.text import decode
from sailings.formats.tables.source import TableSource
from sailings.jobs import Job
from sailings.notation.tokens import quoted

_MOST_ROWS = 1_048_576  # Excel's own limit
_DAMAGED = "The workbook is damaged. Open it in a spreadsheet and save it again."
_STRICT = b"http://purl.oclc.org/ooxml/"
_TRANSITIONAL = rb"http://schemas.openxmlformats.org/\1/2006/"
_CHECKING = 0.3  # the share of the time that goes before the first row is read
# A piece of a number format: "quoted" text, an \escaped character, a symbol such as 0, or text.
_PIECE = re.compile(r'"([^"]*+)"|\\(.)|([_*].|\[[^]]*+\]|(?i:general)|[Ee][-+]0++|[#0?.,;@])|(.)')
_LETTER_OR_MARK = re.compile(r"[^\W\d]|[°˚'′’\"″]")
_HEMISPHERE = re.compile(r"(?<![A-Za-z])(?:[NSEW]|(?i:north|south|east|west))(?![A-Za-z])")
# With a zero byte for each figure: what stands before, among, and after the whole figures.
_LAYOUT = re.compile(r"([^\0\1]*+)((?:\0++[^\0\1]++(?=\0))*+\0*+)(?:\x01\0*+)?([^\0\1]*+)")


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
            for count, row in enumerate(sheet.iter_rows(), 1):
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
        return _shown_number(value, code)
    if isinstance(value, timedelta):  # Excel takes 35:10:20 for a length of time
        minutes, seconds = divmod(abs(value).total_seconds(), 60)
        sign = "-" if value < timedelta() else ""
        text = f"{sign}{minutes // 60:.0f}:{minutes % 60:02.0f}:{decimal(round(seconds, 6))}"
    else:
        text = str(value).removesuffix(" 00:00:00") if isinstance(value, datetime) else str(value)
    return text + _shown_letter(code) if isinstance(value, time | timedelta) else text


def _shown_number(number: float, code: str) -> str:
    """33.5 in the format `0.00"°S"` is 33.5°S, and 30.5 in `00"°"00.0"'"` is 00°30.5'."""
    sections = _sections(code)
    has_negative_part = number < 0 and len(sections) > 1
    section = sections[1] if has_negative_part else sections[0]
    if "\0" not in section or not _LETTER_OR_MARK.search("".join(sections[:2])):
        return decimal(number)
    layout = _LAYOUT.fullmatch(section)
    if not layout or re.search(r"\[[<>=]", code):
        return f"{decimal(number)} formatted as {code}"  # which no reader takes for a number
    before, among, after = layout.groups()
    whole, point, fraction = decimal(abs(number)).partition(".")
    if marks := list(re.finditer(r"[^\0]++(?=(\0++))", among)):
        whole, tail = whole.zfill(among.count("\0")), ""
        for mark in reversed(marks):
            cut = len(whole) - len(mark[1])
            whole, tail = whole[:cut], mark[0] + whole[cut:] + tail
        whole += tail
    # A section for negative numbers may show their sign by a letter, or only by a colour.
    has_letter = has_negative_part and _HEMISPHERE.search(f"{before} {after}")
    sign = "-" if number < 0 and not has_letter else ""
    return f"{before.strip('-+−( ')}{sign}{whole}{point}{fraction}{after.rstrip(') ')}"


def _shown_letter(code: str) -> str:
    """The hemisphere in a format for times, which is how Excel is made to show degrees."""
    return " ".join(_HEMISPHERE.findall(_sections(code)[0].replace("SS", "")))


@lru_cache(maxsize=256)
def _sections(code: str) -> list[str]:
    """The text for positive numbers, then any for others. \\0 is a figure and \\1 the point."""
    codes = dict.fromkeys("#0?@", "\0") | {"general": "\0", ".": "\1", ";": "\2"}
    pieces = (
        codes.get(symbol.lower(), "") if symbol else quoted + escaped + plain
        for quoted, escaped, symbol, plain in _PIECE.findall(code[:255])
    )
    return "".join(pieces).split("\2")
