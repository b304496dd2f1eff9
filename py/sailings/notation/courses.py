"""Reading courses and other plain angles."""

import re

from sailings.errors import InputError
from sailings.geodesy.angles import wrap_course
from sailings.notation.angles import SIZE, fault, numbers, sexagesimal
from sailings.notation.tokens import Token, shape, tidy, tokenize

_POINTS = (
    "n nbe nne nebn ne nebe ene ebn e ebs ese sebe se sebs sse sbe "
    "s sbw ssw swbs sw swbw wsw wbs w wbn wnw nwbw nw nwbn nnw nbw"
)
# The end of 245°M or 245 (compass).
_NOT_TRUE = r"(?i)(?<![a-z])\(?(?:m|mag|magnetic|c|compass|psc|pgc|g|gyro|grid)\.?\)?$"
_COURSES = "Write a true course as 245, 245.5°T, 96°36′08.8″ or S 73 W."


def read_course(text: str) -> float:
    """A true course in [0, 360): in degrees, by quadrant (S 73 W) or as a compass point (NNE)."""
    text = tidy(text)
    if re.search(_NOT_TRUE, text) and not re.fullmatch(r"[0-9]+ ?d ?[0-9.,]+ ?m", text):
        raise InputError(
            "Give the true course. Correct a magnetic or compass course for variation "
            "and deviation first."
        )
    text = re.sub(r"(?i)(?<![a-z])\(?(?:t|true)\)?$", "", text).strip()  # 245°T, 245 (true)
    # North-east by north becomes nebn.
    point = re.sub(r"(n)orth|(s)outh|(e)ast|(w)est|(b)y|[- ]", r"\1\2\3\4\5", text.lower())
    if (point := point.replace("x", "b")) in (points := _POINTS.split()):
        return 11.25 * points.index(point)
    tokens = _tokens(text, _COURSES)
    letters = "".join(token.text for token in tokens if token.kind == "H")
    if letters not in ("NE", "SE", "SW", "NW") or shape(tokens)[0] + shape(tokens)[-1] != "HH":
        return wrap_course(_size(tokens, "A course", 360, _COURSES))
    off_deg = _size(tokens[1:-1], "The angle from north or south", 90, _COURSES)
    from_deg = 0 if letters[0] == "N" else 180
    return wrap_course(from_deg + off_deg if letters in ("NE", "SW") else from_deg - off_deg)


def read_angle(text: str) -> float:
    """An angle with no sign, up to 360°: `5°`, `2°30'`, or minutes alone as in `30'`."""
    forms = "Write an angle as 5°, 2.5° or 2°30′."
    tokens = _tokens(tidy(text), forms)
    if shape(tokens) == "n'" and float(tokens[0].text) <= 360 * 60:
        return float(tokens[0].text) / 60
    return _size(tokens, "An angle", 360, forms)


def _tokens(text: str, forms: str) -> list[Token]:
    text = re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text)
    try:
        return tokenize(re.sub(r"(m ?[0-9.]++ ?)s$", r'\1"', text))  # the s of 96d36m08s
    except InputError:
        raise InputError(forms) from None


def _size(tokens: list[Token], name: str, most_deg: int, forms: str) -> float:
    kinds = shape(tokens)
    if not re.fullmatch(rf"[-+]?{SIZE}", kinds):
        raise fault(kinds, forms)
    size_deg = sexagesimal(numbers(tokens))
    if size_deg > most_deg or kinds[0] == "-":
        raise InputError(f"{name} runs from 0° to {most_deg}°.")
    return size_deg
