"""A pocket calculator for the working: it reads a step as printed, and works it out afresh."""

import math
import re

_NUMBER = r"\d+(?:\.\d+)?"
_MEASURE = rf"({_NUMBER})(?:°({_NUMBER})′|(°|′| NM| km| mi| ft| m²| m| rad)(?![a-z]))?"
_UNITS = {
    "°": math.pi / 180, "′": math.pi / 10800, " rad": 1, " m²": 1,
    " m": 1, " NM": 1852, " km": 1000, " mi": 1609.344, " ft": 0.3048,
}  # fmt: skip
_FUNCTIONS = {
    "sin": math.sin, "cos": math.cos, "tan": math.tan, "sec": lambda x: 1 / math.cos(x),
    "arsinh": math.asinh, "artanh": math.atanh, "ln": math.log, "√": math.sqrt, "∛": math.cbrt,
}  # fmt: skip
_TOKEN = re.compile(
    rf" *({_MEASURE}|{'|'.join(_FUNCTIONS)}|frac|d[tσ]|[δΔ]?[^\W\d_½](?:_\{{\w\}}|[₁₂]+)?|\S)"
)
# Five-point Gauss-Legendre nodes and weights.
_GAUSS = [(0.0, 128 / 225)] + [
    (side * math.sqrt(5 + k * 2 * math.sqrt(10 / 7)) / 3, (322 - k * 13 * math.sqrt(70)) / 900)
    for side in (1, -1)
    for k in (1, -1)
]


class Calculator:
    """Compiles formulas to functions of their symbols, and knows how each number was rounded.

    `places` gives the decimals that numbers of each unit were rounded to, where that is known.
    """

    def __init__(self, places=None):
        self.numbers, self.roundings, self.places = [], [], places or {}

    def compile(self, text, is_result=False):
        self.is_result = is_result
        self.tokens = [match[1] for match in _TOKEN.finditer(text)] + [""]
        function = self._sum()
        assert self.tokens == [""], f"cannot read {text}"
        return function

    def with_doubt(self, work):
        """What `work` gives, and how far the rounding of the printed numbers could move that."""
        # An area on Jupiter is printed to more figures than a float holds.
        value, doubt = work(), 8 * math.ulp(max(self.numbers, default=0))
        for index, rounding in enumerate(self.roundings):
            if rounding:
                printed = self.numbers[index]
                self.numbers[index] = printed - rounding
                doubt += abs(work() - value)
                self.numbers[index] = printed
        return value, doubt

    def _take(self, *wanted):
        return self.tokens.pop(0) if self.tokens[0] in wanted else None

    def _closed_by(self, bracket):
        inside = self._sum()
        assert self._take(bracket), self.tokens
        return inside

    def _sum(self):
        terms = [(-1 if self._take("−") else 1, self._product())]
        while sign := self._take("+", "−"):
            terms.append((-1 if sign == "−" else 1, self._product()))
        return lambda symbols: sum(sign * term(symbols) for sign, term in terms)

    def _product(self):
        factors = [self._power()]
        while self._take("×") or self.tokens[0] not in ("", *"+−)}|", "dt", "dσ"):
            factors.append(self._power())
        return lambda symbols: math.prod(factor(symbols) for factor in factors)

    def _power(self):
        base, exponent = self._atom(), self._exponent()
        return lambda symbols: base(symbols) ** exponent

    def _exponent(self):
        if not self._take("^"):
            return 1
        end = self.tokens.index("}")
        text, self.tokens = "".join(self.tokens[1:end]), self.tokens[end + 1 :]
        return -1.5 if text == "−3/2" else int(text)

    def _atom(self):
        token = self.tokens.pop(0)
        if token in "({":
            return self._closed_by(")" if token == "(" else "}")
        if token == "|":
            inside = self._closed_by("|")
            return lambda symbols: abs(inside(symbols))
        if token == "frac":
            top, bottom = self._atom(), self._atom()
            return lambda symbols: top(symbols) / bottom(symbols)
        if token == "∫":
            return self._integral()
        if token in _FUNCTIONS:
            exponent, argument = self._exponent(), self._atom()
            return lambda symbols: _FUNCTIONS[token](argument(symbols)) ** exponent
        if match := re.fullmatch(_MEASURE, token):
            return self._number(*match.groups())
        return lambda symbols: {"π": math.pi, "½": 0.5, **symbols}[token]

    def _number(self, figures, minutes, unit):
        """Zeros at the end are not printed, so a short number is taken as exact, or nearly so."""
        last, scale = minutes or figures, _UNITS["′"] if minutes else _UNITS.get(unit, 1)
        decimals, index = len(last.partition(".")[2]), len(self.numbers)
        self.numbers.append(float(last) * scale + (math.radians(float(figures)) if minutes else 0))
        rounded = self.is_result or decimals > 2
        if least := self.places.get("′" if minutes else unit):
            decimals, rounded = max(decimals, least), True
        self.roundings.append(0.5 * 10 ** -(decimals or 5) * scale * rounded)
        return lambda _: self.numbers[index]

    def _integral(self):
        low, high = (self._take(sign) and self._atom() for sign in "_^")
        integrand, variable = self._product(), self._take("dt", "dσ")[1]

        def integrate(symbols):
            start, span = low(symbols), high(symbols) - low(symbols)
            panels = int(abs(span) * 6) + 1
            half = span / panels / 2
            return half * sum(
                weight * integrand({**symbols, variable: start + (2 * i + 1 + node) * half})
                for i in range(panels)
                for node, weight in _GAUSS
            )

        return integrate
