"""Building HTML so that text stays text: whatever is not already Html is escaped."""

from collections.abc import Iterable

_VOID = {"input"}
AS_TYPED = {"spellcheck": "false", "autocapitalize": "off", "autocorrect": "off"}


class Html(str):
    """Markup, as against text."""


def escape(text: str) -> Html:
    if isinstance(text, Html):
        return text
    return Html(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))


def join(parts: Iterable[str]) -> Html:
    return Html("".join(map(escape, parts)))


def tag(element: str, /, *children: str, **attributes: object) -> Html:
    """An element. Write `class_` for class and `data_key` for data-key; None leaves one out."""
    opening = element
    for name, value in attributes.items():
        if value is None or value is False:
            continue
        name = name.replace("_", "-") if name.startswith(("data_", "aria_")) else name.rstrip("_")
        text = "" if value is True else escape(f"{value}")
        opening += " " + name + '="' + text.replace('"', "&quot;").replace("\n", "&#10;") + '"'
    closing = "" if element in _VOID else f"</{element}>"
    return Html(f"<{opening}>{''.join(map(escape, children))}{closing}")


def button(label: str, event: str, **attributes: object) -> Html:
    """A button whose value goes to an event, named as `module.function`."""
    return tag("button", label, type="button", data_click=event, **attributes)


def buttons(*content: str) -> Html:
    return tag("div", *content, class_="buttons")


def submit(label: str) -> Html:
    """The main button of a form, which Enter presses too."""
    return tag("button", label, type="submit", class_="primary")


def icon(name: str) -> Html:
    return tag("svg", tag("use", href=f"#i-{name}"))


def icon_button(name: str, label: str, event: str, more: str = "", **attributes: object) -> Html:
    classes = f"icon {more}".strip()
    return button(icon(name), event, class_=classes, aria_label=label, title=label, **attributes)


def aside(*content: str) -> Html:
    return tag("p", *content, class_="aside")


def options(choices: Iterable[tuple[str, str]], chosen: str | None = None) -> Html:
    return join(tag("option", label, value=key, selected=key == chosen) for key, label in choices)


def field(label: str, control_id: str, *content: str) -> Html:
    return tag("div", tag("label", label, for_=control_id), *content, class_="field")


def text_field(label: str, name: str, text: str = "", about: str = "", **more: object) -> Html:
    """A box of a dialog."""
    box = tag("input", id=name, name=name, value=text, **AS_TYPED, **more)
    return field(label, name, box, aside(about) if about else "")


def tick(label: str, name: str, is_ticked: bool, about: str = "", **more: object) -> Html:
    box = tag("input", type="checkbox", name=name, checked=is_ticked, **more)
    text = tag("span", label, tag("span", about, class_="aside") if about else "")
    return tag("label", box, text, class_="tick")


def item(name: str, about: str, *content: str) -> Html:
    """One line of a dialog's list, with its buttons."""
    return tag("li", tag("span", name, tag("span", about, class_="aside")), *content)


def problem(cause: str, asking: bool = False) -> Html:
    """An input's error, if there is one. One that only asks for a blank is shown quietly."""
    if not cause:
        return Html()
    return tag("p", cause, class_="problem asking" if asking else "problem", role="alert")
