"""Each step of the sailings' working, worked again from nothing but what it prints."""

import math
import random
import re

import pytest

from calculator import Calculator
from sailings.report import Step
from sailings.report.formula import plain
from sailings.tools import load

TOOLS = "sailing", "destination", "convert", "baseline", "offtrack", "crossing", "area"
# These are in exam form, which has tests of its own.
EXAM = r"Mid-lat|Mercator|Spherical|Vertex|Waypoints|Traverse|Position by|.*by the book"
# Steps that state a choice or the end of an iteration. Those that follow them check its value.
STATED = r"Course, from the sign|.*by Newton's method until|.*the pole|Bowring's|. ?\w* converges"


def as_symbols(text):
    """The sine or cosine of an angle that is never given by itself is one symbol."""
    for pattern, symbol in [
        (r"cos 2σ_\{m\}", "Q"),
        (r"cos\^\{2\} 2σ_\{m\}", "Q^{2}"),
        (r"cos\^\{2\} α(?!_)", "W"),
        (r"sin α(_\{0\}|(?!_))", "S"),
    ]:
        text = re.sub(pattern, symbol, text)
    return text


def misfit(step):
    """How far the step is from holding, and how far the rounding of its numbers allows."""
    calculator = Calculator()
    *named, result = re.sub(r" \(.*\)$|[+,]", "", step.result).split(" = ")
    answer, left = calculator.compile(result, is_result=True), step.formula.split(" = ")[0]
    if " = " in step.numbers:
        return _formula_misfit(step, calculator, named, answer)
    numbers = re.sub(r", as .*", "", step.numbers)
    if named and left.startswith("tan ") and numbers.startswith("frac"):
        # Top and bottom are taken apart, so that the quadrant is checked too.
        top, bottom = map(calculator.compile, numbers[5:-1].split("}{"))
        return calculator.with_doubt(
            lambda: math.remainder(math.atan2(top({}), bottom({})) - answer({}), math.tau)
        )
    worked = calculator.compile(numbers)
    if named and left.startswith("tan "):
        return calculator.with_doubt(lambda: math.atan(worked({})) - answer({}))
    function = getattr(math, left[:3]) if named else float
    # Where the numbers are bare, or metres over metres, they count the result's own unit.
    unit = re.sub(r"^[−+\d.,]+", "", result)
    bare = unit.strip().isalpha() and not re.search(r"\d (NM|m|km|mi|ft)", numbers)
    scale = Calculator().compile("1" + unit)({}) if bare or "length of 1′}" in step.formula else 1
    return calculator.with_doubt(lambda: worked({}) * scale - function(answer({})))


def _formula_misfit(step, calculator, named, answer):
    """Where the step lists its symbols' values, they go into the formula itself."""
    pairs = [pair.split(" = ") for pair in as_symbols(step.numbers).split(", ")]
    values = {name: calculator.compile(text) for name, text in pairs}
    values.update(dict.fromkeys(named, answer))
    left, right = as_symbols(step.formula).split(" = ")
    left, right = calculator.compile(left) if named else answer, calculator.compile(right)

    def work():
        symbols = {name: value({}) for name, value in values.items()}
        roots = {name[0]: abs(x) ** 0.5 for name, x in symbols.items() if name.endswith("^{2}")}
        return left(symbols | roots) - right(symbols | roots)

    return calculator.with_doubt(work)


def holds(step):
    error, doubt = misfit(step)
    return abs(error) <= 1.1 * doubt + 1e-12


def check(tool, fields):
    report = load(tool).begin(fields)
    assert report.working
    for working in report.working:
        assert working.steps or working.remark
        if re.match(EXAM, working.title):
            continue
        for step in working.steps:
            assert all(step), step
            assert not re.search(r"[{}]|nan|inf|\de[-+]\d", plain(" ".join(step))), step
            if not (re.match(STATED, step.title) or step.numbers.startswith("any")):
                assert holds(step), (fields, working.title, step, misfit(step))


@pytest.mark.parametrize(
    ("formula", "numbers", "right", "wrong"),
    [
        ("p = D sin C", "10′ × sin 20°", "3.4202′", "3.4204′"),
        ("tan C = frac{p}{l}", "frac{−1}{−1}", "C = 225°", "C = 45°"),
        ("s = b ∫_{0}^{φ} cos t dt", "b = 2 m, φ = 30°", "1.000 m", "1.002 m"),
    ],
)
def test_the_check_finds_a_wrong_step(formula, numbers, right, wrong):
    assert holds(Step("", formula, numbers, right, ""))
    assert not holds(Step("", formula, numbers, wrong, ""))


@pytest.mark.parametrize("tool", TOOLS)
def test_the_examples(tool):
    for example in load(tool).examples:
        check(tool, example.fields)


@pytest.mark.parametrize("earth", ["wgs84", "nautical", "jupiter"])
@pytest.mark.parametrize("seed", range(6))
def test_anywhere(seed, earth):
    uniform = random.Random(seed).uniform
    lat1, lon1, lat2, lon2 = (f"{uniform(-most, most):.4f}" for most in (70, 180, 70, 180))
    start, course = {"from": f"{lat1}, {lon1}", "earth": earth}, f"{uniform(0, 360):.2f}"
    for end in f"{lat2}, {lon2}", f"{lat1}, {lon2}", f"{lat2}, {lon1}":
        check("sailing", {**start, "to": end})
    distance = f"{uniform(1, 30000):.3f} km"
    check("destination", {**start, "course": course, "distance": distance, "line": "geodesic"})
    for line in "rhumb", "geodesic":
        ends, third = {**start, "to": f"{lat2}, {lon2}", "line": line}, f"{lat2}, {lon1}"
        check("offtrack", {**ends, "position": third})
        check("crossing", {**ends, "second_from": third, "second_course": course})
        points = f"{start['from']}\n{ends['to']}\n{third}"
        check("area", {"points": points, "line": line, "earth": earth})
    xyz = " ".join(f"{uniform(-4e7, 4e7):.3f}" for _ in "xyz")
    check("baseline", {**start, "from_height": "-430.5", "to_xyz": xyz})


@pytest.mark.parametrize(
    ("start", "end"),
    [
        ("0, 0", "0, 50"),
        ("0, 0", "0, 180"),
        ("0, 0", "90, 50"),
        ("-90, 10", "20, 50"),
        ("50, -68", "50, 112"),
        ("-17, 179", "-17, -179"),
        ("35, 140", "35.000001, 150"),
        ("44.391418, 8.917934", "44.391417, 8.917934"),
    ],
)
def test_hard_legs(start, end):
    check("sailing", {"from": start, "to": end})


@pytest.mark.parametrize(
    ("start", "course", "distance"),
    [
        ("0, 170", "90", "2000"),
        ("35, 140", "89.999999", "50 km"),
        ("80, 0", "0", "2000"),
        ("90, 30", "180", "100"),
        ("90, 30", "135", "100"),
        ("85, 0", "271", "5000"),
        ("10, 0", "60", "50000"),
    ],
)
def test_hard_runs(start, course, distance):
    check(
        "destination", {"from": start, "course": course, "distance": distance, "line": "geodesic"}
    )
