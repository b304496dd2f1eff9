"""A report's figures, and the calculations that it offers."""

import json
from collections.abc import Iterable, Sequence

from sailings.notation.style import Style
from sailings.notes import Note
from sailings.report import Figure, Offer, Report, Value, value_texts
from sailings_page.markup import Html, button, buttons, tag


def figures(listed: Iterable[Figure], style: Style) -> Html:
    return tag("dl", *(_figure(figure, style) for figure in listed))


def _figure(figure: Figure, style: Style) -> Html:
    key = tag("i", class_=f"key {figure.mark}") if figure.mark else ""
    return tag(
        "div",
        tag("dt", key, figure.label),
        tag("dd", *map(_value, figure.values, value_texts(figure.values, style))),
        tag("dd", figure.remark, class_="remark") if figure.remark else "",
        class_=f"figure {figure.mark}",
        data_label=figure.label,
        hidden=not figure.remark and all(value.value is None for value in figure.values),
    )


def _value(value: Value, text: str) -> Html:
    shown = tag(
        "span",
        text,
        class_="text" if value.kind == "text" else None,
        data_key=value.key,
        data_value="" if value.value is None else str(value.value),
    )
    return tag("span", tag("small", value.caption), shown) if value.caption else shown


def spoken(report: Report, notes: Iterable[Note]) -> str:
    """The answer and its warnings, as sentences for a screen reader."""

    def in_words(values: Sequence[Value]) -> str:
        texts = zip(values, value_texts(values, report.style), strict=True)
        return ", ".join(f"{value.caption} {text}".strip() for value, text in texts if text)

    sentences = [f"{figure.label}: {in_words(figure.values)}." for figure in report.answer]
    return " ".join(sentences + [note.marked_text for note in notes if note.is_warning])


def offers(offered: Sequence[Offer], more: str = "") -> Html:
    choices = [
        button(label, "switching.by_offer", value=json.dumps([tool, dict(fields)]))
        for label, tool, fields in offered
    ]
    return buttons(*choices, more) if choices or more else Html()
