"""The working: each method's steps, its symbols and its sketch."""

import re
from collections.abc import Mapping, Sequence

from sailings.report import Sketch, Step, Working
from sailings.report.formula import typeset
from sailings_page.answer.figures import offers
from sailings_page.markup import Html, escape, join, tag

# A line does not break between a function and its argument, as in "sin² φ".
_FUNCTION = re.compile(r"\b((?:sin|cos|tan|cot|sec|ln)\S{0,2}) ")


def working(methods: Sequence[Working], folds: Mapping[str, bool]) -> Html:
    """Each method in a fold of its own, which is open if it is the only one."""
    return join(
        tag(
            "details",
            tag("summary", method.title, id=f"method-{index}"),
            tag("p", _maths(method.remark)) if method.remark else "",
            offers(method.offers),
            _sketch(method.sketch) if method.sketch else "",
            _symbols(method.symbols) if method.symbols else "",
            tag("ol", *map(_step, method.steps)) if method.steps else "",
            class_="method",
            data_fold=method.title,
            open=folds.get(method.title, len(methods) == 1),
        )
        for index, method in enumerate(methods)
    )


def _sketch(sketch: Sketch) -> Html:
    strokes = (
        tag("polyline", class_=role, points=" ".join(f"{x:.1f},{y:.1f}" for x, y in points))
        for role, points in sketch.strokes
    )
    labels = (
        tag("text", text, x=f"{x:.1f}", y=f"{y:.1f}", **{"text-anchor": anchor})
        for x, y, text, anchor in sketch.labels
    )
    picture = tag(
        "svg", *strokes, *labels, viewBox="0 0 300 200", role="img", aria_label=sketch.title
    )
    return tag("figure", picture, tag("figcaption", sketch.title), class_="sketch")


def _symbols(symbols: Mapping[str, str]) -> Html:
    pairs = (join([tag("dt", _maths(sign)), tag("dd", _maths(t))]) for sign, t in symbols.items())
    return tag("dl", *pairs, class_="symbols")


def _step(step: Step) -> Html:
    lines = {"formula": step.formula, "numbers": step.numbers, "result": step.result}
    return tag(
        "li",
        tag("p", tag("span", _maths(step.title)), tag("cite", step.source), class_="step"),
        *(tag("p", _maths(text), class_=f"maths {part}") for part, text in lines.items() if text),
    )


def _maths(text: str) -> Html:
    return Html(
        typeset(
            _FUNCTION.sub("\\1\u00a0", escape(text)),
            lambda top, bottom: (
                f'<span class="fraction"><span>{top}</span>'
                f'<span class="visually-hidden"> / </span><span>{bottom}</span></span>'
            ),
            lambda sign, inner: f"<sub>{inner}</sub>" if sign == "_" else f"<sup>{inner}</sup>",
        )
    )
