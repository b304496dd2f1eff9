"""A position and its name from one line that has no headings to explain it."""

import re
from typing import NamedTuple

from sailings.errors import InputError
from sailings.formats.tables.rows import split_rows
from sailings.geodesy import Position
from sailings.notation.positions import read_latitude, read_longitude, read_position
from sailings.notation.tokens import quoted

_LONGEST = 5_000
_LETTER = r"(?:north|south|east|west|[nsew])"
_LABEL = r"(?:lat(?:itude)?|lon(?:g|gitude)?|lng)"  # Lat, Longitude
_ALPHA = r"[^\W\d_ºʹʺʼ]"
# Text with no word in it that a coordinate could not have.
_FIGURES = re.compile(
    rf"(?i)(?:(?!{_ALPHA})[^#]|(?:{_LETTER}|{_LABEL}|deg|min|sec|[dmo])(?!{_ALPHA}))++"
)
# N or west, but not the e of 1e-5
_HEMISPHERE = re.compile(rf"(?i)(?<!{_ALPHA}){_LETTER}(?!{_ALPHA}|(?<=[0-9]e)[-+][0-9])")
_NUMBER = re.compile(r"\d+(?:[.,．]\d+)?")
_DATE = re.compile(r"[0-9]+([-/.])[0-9]+\1[0-9]+(?: [0-9:]+)?")  # 5/6/2027 09:00
_WHOLE = re.compile(r"[-+−－]?\d+")
# What could be the end of a name as well as the start of a position: 12, N1, West, a dash.
_TAG = re.compile(rf"(?i)(?:[a-z]?[0-9]+[a-z]?|{_LETTER}|[a-z]|[-–—])[.):,]?")
_DECIMAL_COMMAS = re.compile(  # 50,5 4,25 or 50,5N
    r"[0-9],[0-9]++[^,]*+,?\s[^,]*[0-9],[0-9]|[0-9],[0-9]++(?:[°NS]|[^\s,]*+\s[^,]*[0-9])"
)
# "a; b" or &amp;
_QUOTED_OR_ENTITY = re.compile(r'(?:^|(?<=,)) *+"(?:[^"]|"")++" *+(?=,|\s*+$)|&#?\w{1,8};')
ADD_HEADINGS = "Put a row of headings above, such as Name, Latitude, Longitude."


class ListEntry(NamedTuple):
    """`text` is the position as written. In a line of several `cells`, it begins in `column`."""

    position: Position
    text: str
    name: str = ""
    cells: tuple[str, ...] = ()
    column: int = 0
    unread: tuple[str, ...] = ()
    remark: str = ""
    is_grid: bool = False


def read_entry(line: str, numbered: bool = False) -> ListEntry:
    """A line's position, with the name before or after it.

    `numbered` says that the lines begin 1, 2, 3..., which settles what a first number is.
    """
    if len(line) > _LONGEST:
        raise InputError(f"This is too long for a position and a name. {ADD_HEADINGS}")
    delimiter = delimiter_of(line)
    cells = next(split_rows([line], delimiter)).cells
    line = line.strip()
    if line.lower().startswith(("$", "geo:", "http:", "https:")) and "\t" not in line:
        return _read(line)
    if delimiter == "," and "." not in line and _DECIMAL_COMMAS.search(line):
        try:
            return _from_words(line, numbered)
        except InputError:
            if ", " in line or (_is_numeric(cells[0]) and not numbered):
                raise
    if len(cells) < 2:
        return _from_words(cells[0] if cells else line, numbered)
    if delimiter != "," and len(cells) > 2:
        return _from_cells(cells, numbered)
    # Two cells of figures may be cut in the wrong place, as in `1 35.5, 140.2`.
    if len(cells) == 2 and " " in cells[0] and all(map(_is_numeric, cells)):
        return _from_words(line, numbered)
    try:
        return _from_cells(cells, numbered)
    except InputError as error:
        try:
            return _from_words(line, numbered)
        except InputError:
            if len(cells) == 2 and not all(map(_is_numeric, cells)):
                raise
            raise error from None


def _read(text: str, name: str = "") -> ListEntry:
    return ListEntry(read_position(text), text, name)


def delimiter_of(line: str) -> str:
    """The mark that parts a line's cells. One inside a quoted name or an entity does not."""
    bare = _QUOTED_OR_ENTITY.sub("", line) if '"' in line or "&" in line else line
    return next((mark for mark in "\t;|" if mark in bare), ",")


def _is_numeric(text: str) -> bool:
    return bool(_FIGURES.fullmatch(text)) and not _DATE.fullmatch(text)


def _from_cells(cells: list[str], numbered: bool) -> ListEntry:
    """The position is in the first run of cells that holds two numbers and no other words."""
    start = 0
    for end, cell in enumerate([*cells, ""]):
        if not cell or not _is_numeric(cell):
            if len(_NUMBER.findall(" ".join(cells[start:end]))) > 1:
                break
            start = end + 1
    else:
        raise InputError("There is no latitude and longitude here.")
    if _begins_with_tag(cells[start:end], numbered):
        start += 1
    position, count = _first_position(cells[start:end])
    others = [cell for cell in cells[:start] + cells[start + count :] if cell]
    names = [cell for cell in others if not _is_numeric(cell) and not _DATE.fullmatch(cell)]
    names = names or [cell for cell in cells[:start] if cell]
    name = (names or [cell for cell in others if re.match(_ALPHA, cell)] or [""])[0]
    text = "; ".join(cells[start : start + count])
    return ListEntry(
        position, text, name, tuple(cells), start, tuple(c for c in others if c != name)
    )


def _begins_with_tag(run: list[str], numbered: bool) -> bool:
    """Whether the first of these cells is a waypoint's number or short name."""
    if len(run) < 2 or not _TAG.fullmatch(run[0]):
        return False
    letters = [len(_HEMISPHERE.findall(cell)) for cell in run]
    if letter_cells := [i for i, cell in enumerate(run) if i and _HEMISPHERE.fullmatch(cell)][:2]:
        # It is if the latitude would otherwise take one cell more than the longitude.
        return len(letter_cells) == 2 and not letters[0] and letter_cells[1] == 2 * letter_cells[0]
    if letters[1] == 2 or len(run) == 2:
        return letters[1] == 2 or (numbered and len(_NUMBER.findall(run[1])) > 1)
    if run[0][0].isalpha() and not (letters[1] and not letters[2]):
        return True
    if all(letters[i] or "°" in run[i] for i in (1, 2)):
        return not letters[0]
    return numbered and (len(run) == 3 or not any(map(_WHOLE.fullmatch, run[1:3])))


def _first_position(run: list[str]) -> tuple[Position, int]:
    """The position that these cells begin with, and how many of them it takes."""
    letter_cells = [i for i, cell in enumerate(run) if _HEMISPHERE.fullmatch(cell)]
    if len(letter_cells) > 1:
        count = letter_cells[1] + 1 if letter_cells[0] else 2 * letter_cells[1]
        if not _has_equal_parts(text := " ".join(run[:count])):
            raise InputError(f"It is not clear which cells are the position. {ADD_HEADINGS}")
        return read_position(text), count
    if len(run) == 1 or len(_HEMISPHERE.findall(run[0])) == 2:
        return read_position(run[0]), 1
    # Whole degrees may have their minutes in the next cell.
    may_have_minutes = len(run) > 2 and _WHOLE.fullmatch(run[0])
    may_have_number = len(run) > 3 and _WHOLE.fullmatch(run[1])  # before such degrees
    if may_have_minutes or may_have_number or (letter_cells and letter_cells[0] < 3):
        raise InputError(f"It is not clear which cells are the position. {ADD_HEADINGS}")
    if _NUMBER.fullmatch(run[0].removeprefix("-")) and _NUMBER.fullmatch(run[1].removeprefix("-")):
        try:
            return Position(read_latitude(run[0]), read_longitude(run[1])), 2
        except InputError:
            pass  # the two together give the fuller message
    return read_position(f"{run[0]}; {run[1]}"), 2


def _from_words(line: str, numbered: bool) -> ListEntry:
    """The position is the run of figures at one end of the line, less perhaps one word of name."""
    words = line.split()
    worded = [i for i, word in enumerate(words) if not _FIGURES.fullmatch(word)]
    if not worded:
        return _name_and_position([], words, numbered)
    try:
        return _read(line)
    except InputError:
        before, after = words[: worded[0]], words[worded[-1] + 1 :]
        counts = [len(_NUMBER.findall(" ".join(part))) for part in (before, after)]
        if max(counts) < 2:
            raise
    if counts[1] > counts[0]:
        return _name_and_position(words[: worded[-1] + 1], after, False)
    while re.fullmatch(f"(?i){_LABEL}", before[-1]):  # Long Beach
        before.pop()
    return _name_and_position(words[len(before) :], before, False, name_first=False)


def _name_and_position(
    name: list[str], figures: list[str], numbered: bool, name_first: bool = True
) -> ListEntry:
    """Settle whether the word of `figures` that is next to the name belongs to it instead."""
    tag, fewer = (figures[0], figures[1:]) if name_first else (figures[-1], figures[:-1])
    text, shorter = " ".join(figures), " ".join(fewer)
    if re.search(r"°|[0-9][.,][0-9]", " ".join(name)):
        raise _unclear(" ".join(name))
    short = None
    is_tag = _TAG.fullmatch(tag) and (name or not _HEMISPHERE.fullmatch(tag))
    may_be_degrees = not numbered and tag[0].isdigit() and all(map(_WHOLE.fullmatch, fewer))
    if is_tag and not may_be_degrees and _has_equal_parts(shorter):
        try:
            longer_name = [*name, tag] if name_first else [tag, *name]
            short = _read(shorter.strip(",;"), _name(longer_name))
        except InputError:
            pass
    if short and numbered:
        return short
    try:
        position = read_position(text.strip(",;") if name else text)
    except InputError:
        if short and (name or not _WHOLE.fullmatch(tag) or re.search("[°NSns]", shorter)):
            return short
        raise
    if short and short.position != position:
        raise _unclear(tag)
    return ListEntry(position, text, _name(name))


def _unclear(text: str) -> InputError:
    return InputError(
        f"{quoted(text)} could belong to the name or to the position. "
        "Put the name last, in quotation marks, and mark the degrees with °."
    )


def _name(words: list[str]) -> str:
    name = " ".join(words).strip(",;:-–—# ")
    return name[1:-1] if name[:1] + name[-1:] in ('""', "“”") else name


def _has_equal_parts(text: str) -> bool:
    """Whether the latitude and the longitude are written with as many numbers as each other."""
    counts = [count for part in _HEMISPHERE.split(text) if (count := len(_NUMBER.findall(part)))]
    return counts[0] == counts[1] if len(counts) == 2 else sum(counts) % 2 == 0
