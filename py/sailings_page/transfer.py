"""Bytes and text into and out of the page: files, the clipboard and the share sheet."""

import asyncio
from typing import Any

from pyodide.ffi import JsException, to_js
from pyscript import document, window

from sailings.errors import InputError
from sailings_page import notices
from sailings_page.dom import Element, js_object
from sailings_page.views.markup import tag

_DOWNLOAD_S = 60


def choose_file(picker: Element) -> None:
    picker.value = ""  # or choosing the same file again would be no change
    picker.click()


async def read_file(file: Any) -> bytes:
    from sailings.formats.decoding.limits import check_size

    check_size(file.size)
    try:
        return bytes((await file.arrayBuffer()).to_bytes())
    except JsException:
        raise InputError("The file could not be read. Is it a folder, or has it moved?") from None


def stem(file: Any) -> str:
    return str(file.name.rpartition(".")[0] or file.name)


def as_file(name: str, data: bytes, media_type: str) -> Any:
    return window.File.new(to_js([data]), name, js_object(type=media_type))


def download(name: str, data: bytes, media_type: str) -> None:
    anchor = document.createElement("a")
    anchor.href = url = window.URL.createObjectURL(as_file(name, data, media_type))
    anchor.download = name
    anchor.click()
    asyncio.get_event_loop().call_later(_DOWNLOAD_S, window.URL.revokeObjectURL, url)


def can_share() -> bool:
    return hasattr(window.navigator, "canShare")


async def share(**content: object) -> bool:
    """Open the system's share sheet. False if there is none, or it will not take this."""
    if not (can_share() and window.navigator.canShare(js_object(**content))):
        return False
    try:
        await window.navigator.share(js_object(**content))
    except JsException as error:
        return bool(error.name == "AbortError")  # the user's own choice
    return True


async def copy(what: str, text: str) -> None:
    try:
        await window.navigator.clipboard.writeText(text)
    except (JsException, AttributeError):
        box = tag("textarea", text, rows=6, readonly=True, aria_label=what)
        hint = tag("p", "This browser does not let the page copy. Copy it from here.")
        notices.ask(what, hint, box).querySelector("textarea").select()
    else:
        notices.confirm(f"{what} copied.")
