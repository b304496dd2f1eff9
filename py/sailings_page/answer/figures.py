"""A report's figures, and the calculations that it offers."""

import json
from collections.abc import Iterable, Sequence
from typing import Any

from sailings.geodesy import Position
from sailings.notation.style import Style
from sailings.report import Figure, Offer, Report, Value
from sailings_page.markup import Html, button, buttons, tag


def figures(listed: Iterable[Figure], style: Style) -> Html:
    return tag("dl", *(_figure(figure, style) for figure in listed))


def _figure(figure: Figure, style: Style) -> Html:
    key = tag("i", class_=f"key {figure.mark}") if figure.mark else ""
    return tag(
        "div",
        tag("dt", key, figure.label),
        tag("dd", *map(_value, figure.values, _texts(figure.values, style))),
        tag("dd", figure.remark, class_="remark") if figure.remark else "",
        class_=f"figure {figure.mark}",
        hidden=not figure.remark and all(value.value is None for value in figure.values),
    )


def _texts(values: Sequence[Value], style: Style) -> list[str]:
    texts = [style.write(value.kind, value.value) for value in values]
    for index, value in enumerate(values[:-1] if style.is_grid else ()):
        if (value.kind, values[index + 1].kind) == ("latitude", "longitude"):
            texts[index : index + 2] = position_texts(value.value, values[index + 1].value, style)
    return texts


def position_texts(lat_deg: Any, lon_deg: Any, style: Style) -> list[str]:
    """A latitude and a longitude. A grid reference stands for both, in the place of the first."""
    if style.is_grid and lat_deg is not None and lon_deg is not None:
        return [style.position(Position(lat_deg, lon_deg)), ""]
    return [style.write("latitude", lat_deg), style.write("longitude", lon_deg)]


def _value(value: Value, text: str) -> Html:
    shown = tag(
        "span",
        text,
        class_="text" if value.kind == "text" else None,
        data_key=value.key,
        data_value="" if value.value is None else str(value.value),
    )
    return tag("span", tag("small", value.caption), shown) if value.caption else shown


def spoken(report: Report) -> str:
    """The answer as sentences for a screen reader."""

    def said(values: Sequence[Value]) -> str:
        texts = zip(values, _texts(values, report.style), strict=True)
        return ", ".join(f"{value.caption} {text}".strip() for value, text in texts if text)

    return " ".join(f"{figure.label}: {said(figure.values)}." for figure in report.answer)


def offers(offered: Sequence[Offer], *more: str) -> Html:
    choices = [
        button(label, "form.arrivals.by_offer", value=json.dumps([tool, dict(fields)]))
        for label, tool, fields in offered
    ]
    return buttons(*choices, *more) if choices or more else Html()
