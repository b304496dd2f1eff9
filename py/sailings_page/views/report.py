"""A report's figures, notes and working."""

import re
from collections.abc import Iterable, Mapping, Sequence

from sailings.notation.style import Style
from sailings.report import Figure, Report, Step, Value, Working
from sailings.report.formula import typeset
from sailings_page.views.markup import Html, escape, join, tag

# A line does not break between one of these and its argument.
_FUNCTION = re.compile(r"\b((?:sin|cos|tan|cot|sec|ln)\S{0,2}) ")


def figures(listed: Iterable[Figure], style: Style) -> Html:
    return tag("dl", *(_figure(figure, style) for figure in listed))


def _figure(figure: Figure, style: Style) -> Html:
    key = tag("i", class_=f"key {figure.mark}") if figure.mark else ""
    return tag(
        "div",
        tag("dt", key, figure.label),
        tag("dd", *(_value(value, style) for value in figure.values)),
        tag("dd", figure.remark, class_="remark") if figure.remark else "",
        class_=f"figure {figure.mark}",
    )


def _value(value: Value, style: Style) -> Html:
    shown = tag(
        "span",
        style.write(value.kind, value.value),
        class_="text" if value.kind == "text" else None,
        data_key=value.key,
        data_value="" if value.value is None else str(value.value),
    )
    return tag("span", tag("small", value.caption), shown) if value.caption else shown


def spoken(report: Report) -> str:
    """The answer as sentences for a screen reader."""
    return " ".join(
        f"{figure.label}: "
        + ", ".join(
            f"{v.caption} {report.style.write(v.kind, v.value)}".strip() for v in figure.values
        )
        + "."
        for figure in report.answer
    )


def paragraphs(texts: Iterable[str]) -> Html:
    return join(tag("p", text) for text in texts)


def working(methods: Sequence[Working], unfolded: Mapping[str, bool]) -> Html:
    """Each method in a fold of its own, which is open if it is the only one."""
    return join(
        tag(
            "details",
            tag("summary", method.title),
            tag("p", _maths(method.remark)) if method.remark else "",
            tag("ol", *map(_step, method.steps)) if method.steps else "",
            class_="method",
            data_fold=method.title,
            open=unfolded.get(method.title, len(methods) == 1),
        )
        for method in methods
    )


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
                f'<span class="unseen"> / </span><span>{bottom}</span></span>'
            ),
            lambda sign, inner: f"<sub>{inner}</sub>" if sign == "_" else f"<sup>{inner}</sup>",
        )
    )
