"""The working of `track` and `separation`, worked again from nothing but what it prints."""

import re

import pytest

from calculator import Calculator
from sailings.tools import load
from tools.test_working import EXAM, holds

CASES = [
    (tool, example.fields) for tool in ("track", "separation") for example in load(tool).examples
]
CASES += [
    ("track", {"from": "38, -123", "to": "-35, 152", "legs": "3", "earth": "nautical"}),
    ("track", {"from": "38, -123", "to": "35, 140", "limit": "42N", "earth": "saturn"}),
    ("separation", {"points": "-17, -170\n-35, 152"}),
    ("separation", {"points": "45, 13\n45.1, 13.2"}),
]


def solves(step):
    """Whether the point that bisection found satisfies the equation shown."""
    calculator = Calculator()
    given = f"{step.numbers}, {step.result.partition(' (')[0]}".split(", ")
    values = {name: calculator.compile(text) for name, text in (g.split(" = ") for g in given)}
    left, right = map(calculator.compile, step.formula.split(" = "))

    def residual():
        symbols = {name: value({}) for name, value in values.items()}
        return left(symbols) - right(symbols)

    error, doubt = calculator.with_doubt(residual)
    return abs(error) <= doubt + 1e-12


@pytest.mark.parametrize(("tool", "fields"), CASES)
def test_each_step_gives_its_own_result(tool, fields):
    workings = [w for w in load(tool).begin(fields).working if not re.match(EXAM, w.title)]
    steps = [step for working in workings for step in working.steps]
    assert len(steps) > 8
    for step in steps:
        assert all(step), step
        assert solves(step) if "bisection" in step.title else holds(step), step
