"""Handing a calculation on: as text, as a link, or as the code to embed it."""

from pyscript import window

from sailings.errors import InputError
from sailings.report.text import report_lines
from sailings_page import fields, link, results, tables, tasks, transfer
from sailings_page.dom import Element, part
from sailings_page.views.markup import tag


async def copy_result(_: Element) -> None:
    report = results.current()
    await tasks.run("Working out the tables", tables.work_out(report))
    await transfer.copy("Result", "\n".join(report_lines(report, part("working").open)) + "\n")


def _calculation() -> tuple[str, dict[str, str]]:
    tool, texts = fields.read()
    if tool.name == "route" and not texts["points"]:
        raise InputError(
            "A link cannot hold a route that is empty or this long. Export it instead."
        )
    return tool.name, texts


async def share_link(_: Element) -> None:
    url = window.URL.new(link.fragment(*_calculation()), window.location.href).href
    is_handheld = window.matchMedia("(pointer: coarse)").matches
    if not (is_handheld and await transfer.share(url=url)):
        await transfer.copy("Link", url)


async def copy_embed(_: Element) -> None:
    tool, texts = _calculation()
    given = window.URLSearchParams.new(link.fragment(tool, texts)[1:]).keys()
    attributes = {name: texts[name] for name in given if name != "tool"}
    script = tag("script", src=window.URL.new("embed.js", window.location.href).href)
    calculator = tag("sailings-calculator", tool=tool, **attributes)
    await transfer.copy("Embed code", f"{script}\n{calculator}\n")
