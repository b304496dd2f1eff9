"""Reading the runs of a traverse: a course and a distance on each line."""

import re
from contextlib import suppress
from typing import NamedTuple

from sailings.errors import InputError
from sailings.notation.courses import read_course
from sailings.notation.measures import read_distance

MOST_RUNS = 1000
_LONGEST_LINE = 100

_DISTANCE = r"(?P<distance>[-+−]?[\d.,]*\d\.?(?: ?[A-Za-z][A-Za-z .]*?)?)"
# The first to match is the only reading tried, so that a line never has two.
_FORMS = [
    re.compile(form)
    for form in (
        r"(?P<course>[^;\t]+?) *[;\t]\s*(?P<distance>[^;\t]+)",  # S 73 W; 12 km
        rf"{_DISTANCE}(?:(?<=[\d.])| )(?P<course>[NSEW])",  # 203 W
        rf"(?P<course>.+?)(?: *[x×/@] *| for |,? +){_DISTANCE}",  # 158 15.5, or 158 x 15.5
        rf"(?P<course>[^,]+),(?=[^,]+$){_DISTANCE}",  # 158,15.5
        rf"(?P<course>[NSEWnsew]){_DISTANCE}",  # N136
    )
]


class TypedRun(NamedTuple):
    line: int
    course_deg: float
    distance_m: float


def read_runs(text: str, units: str = "NM") -> list[TypedRun]:
    """Lines such as `158 15.5`, `S 73 W, 12 km`, `N 136` or `203 W`. Blank lines are skipped."""
    lines = [(n, line.strip()) for n, line in enumerate(text.splitlines(), 1) if line.strip()]
    if len(lines) > MOST_RUNS:
        raise InputError(f"There are {len(lines):,} runs; the limit is {MOST_RUNS:,}.")
    runs = []
    for number, line in lines:
        try:
            runs.append(TypedRun(number, *_read_run(line, units)))
        except InputError as error:
            raise InputError(f"Line {number}: {error.cause}") from None
    return runs


def with_units(text: str, units: str) -> str:
    """The same runs, with the unit written after each distance that has none."""

    def spelled_out(line: str) -> str:
        # The unit goes after the last digit: 203 W becomes 203 NM W.
        longer = re.sub(r"(\d\.?)(?!.*\d)", rf"\1 {units}", line[: _LONGEST_LINE + 1])
        with suppress(InputError):
            if read_runs(longer) == read_runs(line, units):
                return longer
        return line

    return "\n".join(map(spelled_out, text.split("\n")))


def _read_run(line: str, units: str) -> tuple[float, float]:
    if len(line) > _LONGEST_LINE:
        raise InputError("This is too long for a course and a distance.")
    line = re.sub(r"[^\S\t]+", " ", line)
    match = next(filter(None, (form.fullmatch(line) for form in _FORMS)), None)
    if not match:
        raise InputError("Give a course and then a distance, such as 158 15.5.")
    course = match["course"].strip()
    # A course that ends in a second bare number, as in 158 30 15.5.
    if match.re is not _FORMS[0] and re.search(r"\d\D*\s[\d.,]+$", course):
        raise InputError(
            "It is not clear where the course ends and the distance begins. "
            "Put a semicolon between them."
        )
    return read_course(course), read_distance(match["distance"], units)
