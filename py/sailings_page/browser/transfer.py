"""Bytes and text into and out of the page: files, the clipboard and the share sheet."""

import asyncio
from typing import Any

from pyodide.ffi import JsException, to_js
from pyscript import document, window

from sailings.errors import InputError
from sailings_page.browser.dom import js_object
from sailings_page.effects import File

_DOWNLOAD_S = 60


async def read_file(file: Any) -> File:
    from sailings.formats.decoding.limits import check_size

    try:
        check_size(file.size)
        return File(file.name, bytes((await file.arrayBuffer()).to_bytes()))
    except InputError as error:
        raise InputError(f"“{file.name}” was not opened. {error.cause}") from None
    except JsException:
        raise InputError("The file could not be read. Is it a folder, or has it moved?") from None


def as_js(file: File) -> Any:
    return window.File.new(to_js([file.data]), file.name, js_object(type=file.media_type))


def download(file: File) -> None:
    anchor = document.createElement("a")
    anchor.href = url = window.URL.createObjectURL(as_js(file))
    anchor.download = file.name
    anchor.click()
    asyncio.get_event_loop().call_later(_DOWNLOAD_S, window.URL.revokeObjectURL, url)


def can_share(**content: object) -> bool:
    navigator = window.navigator
    return hasattr(navigator, "canShare") and bool(navigator.canShare(js_object(**content)))


async def share(**content: object) -> bool:
    """Open the system's share sheet. False if there is none, or it will not take this."""
    if not can_share(**content):
        return False
    try:
        await window.navigator.share(js_object(**content))
    except JsException as error:
        return bool(error.name == "AbortError")  # the user's own choice
    return True


async def copy(text: str) -> bool:
    try:
        await window.navigator.clipboard.writeText(text)
    except (JsException, AttributeError):
        return False
    return True
