"""Opening a route file. The open route is left alone until the new one has been read whole."""

from dataclasses import replace
from typing import Any

from sailings.errors import InputError
from sailings.formats.common.found import Found
from sailings.formats.points import write_points
from sailings.navigation.passage import lay_off
from sailings_page import calculator, fields, notices, route, runtime, tasks, transfer
from sailings_page.dom import Element, part, root
from sailings_page.views.markup import button, tag

_MOST_OFFERED = 500
_offered: list[Found] = []


def pick(_: Element) -> None:
    transfer.choose_file(part("route-file"))


async def picked(picker: Element) -> None:
    if picker.files.length:
        await open_file(picker.files.item(0))


async def open_file(file: Any) -> None:
    try:
        await _open(await transfer.read_file(file), transfer.stem(file))
    except InputError as error:
        raise InputError(f"“{file.name}” was not opened. {error.cause}") from None


async def open_text(text: str) -> None:
    try:
        await _open(text.encode("utf-8-sig", "replace"), "Pasted route")
    except InputError as error:
        raise InputError(f"What was pasted was not opened as a route. {error.cause}") from None


async def _open(data: bytes, name: str) -> None:
    await runtime.whole_library()
    from sailings.formats.reading import read_routes

    found = [
        one._replace(route=replace(one.route, name=one.route.name or name))
        for one in await tasks.run("Reading the file", read_routes(data))
    ]
    if len(found) == 1:
        await _take(found[0])
        return
    _offered[:] = found[:_MOST_OFFERED]
    intro = f"The file holds {len(found):,} routes."
    if len(found) > _MOST_OFFERED:
        intro += f" These are the first {_MOST_OFFERED}; the command line can open any."
    notices.ask("Which route?", tag("p", intro), tag("ul", *map(_choice, range(len(_offered)))))


def _choice(index: int) -> str:
    one = _offered[index]
    about = tag("span", f"{one.kind}, {len(one.route.waypoints):,} points", class_="aside")
    label = f"Open {one.route.name}"
    choose = button("Open", "importing.choose", value=index, aria_label=label)
    return tag("li", tag("span", one.route.name, about), choose)


async def choose(choice: Element) -> None:
    notices.close_dialog()
    await _take(_offered[int(choice.value)])


async def _take(found: Found) -> None:
    opened = f"Opened “{found.route.name}”: {found.kind}, {len(found.route.waypoints):,} points."
    # Told first, so that any warning about saving it has the last word.
    if root.dataset.tool == "separation":
        notices.tell(opened, *found.notes)
        fields.write("points", write_points(found.route))
        calculator.commit()
    else:
        job = lay_off(found.route, fields.earth())
        passage = await tasks.run("Laying off the route", job)
        notices.tell(opened, *found.notes)
        route.begin(found.route, passage)
