"""Steps whose numbers are put into their formulas by symbol, so that the two cannot disagree."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from sailings.report import Step
from sailings.report.formula import bracketed, number


class Worksheet(NamedTuple):
    """A method's quantities, as they are written, by symbol, and where its formulas come from."""

    values: Mapping[str, str]
    source: str

    def citing(self, source: str) -> "Worksheet":
        return Worksheet(self.values, source)

    def where(self, values: Mapping[str, str]) -> "Worksheet":
        return Worksheet({**self.values, **values}, self.source)

    def listed(self, *symbols: str) -> str:
        """For a formula too long to show with its numbers in: "a = 1, b = 2"."""
        return ", ".join(f"{symbol} = {self.values[symbol]}" for symbol in symbols)

    def substituted(self, expression: str) -> str:
        """With values for symbols. A negative one is bracketed after a word or before a power."""

        def replace(match: re.Match[str]) -> str:
            space, symbol, power = match.groups()
            value = self.values[symbol]
            return space + (bracketed(value) if space or power else value) + power

        symbols = "|".join(map(re.escape, sorted(self.values, key=len, reverse=True)))
        # Only a whole symbol: the f of "(1 − f)" but not of "frac", and σ but not σ_{1} or Δσ.
        return re.sub(rf"( ?)(?<!\w)({symbols})(?!\w)(\^?)", replace, expression)

    def step(
        self,
        title: str,
        formula: str,
        equation: str = "",
        *,
        numbers: str = "",
        result: str = "",
        ratio: float | None = None,
    ) -> Step:
        """The formula worked. A × in it is shown only between the numbers.

        The result is the value of the left side. If that is a function of an unknown, such as
        "tan φ", and has no value of its own, the result is the unknown, named: "φ = 10°". The
        function's value may then be given as `ratio`, to follow the numbers.
        """
        left, _, right = formula.partition(" = ")
        unknown = left if left in self.values else left.split()[-1]
        result = result or self.values[unknown]
        if unknown != left:
            result = f"{unknown} = {result}"
        numbers = numbers or self.substituted(right)
        if ratio is not None:
            numbers += f" = {number(ratio)}"
        source = f"{self.source}, eq. {equation}" if equation else self.source
        return Step(title, formula.replace(" ×", ""), numbers, result, source)
