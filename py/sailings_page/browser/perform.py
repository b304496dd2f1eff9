"""Doing what an event has asked of the browser."""

import asyncio
from typing import Any

from pyodide.ffi import JsException, create_once_callable, create_proxy, to_js
from pyscript import document, window

from sailings.errors import InputError
from sailings_page import effects
from sailings_page.app import App, Event
from sailings_page.browser import loading
from sailings_page.browser.dom import bridge, js_object
from sailings_page.markup import tag
from sailings_page.state import State

_DENIED = 1
_DOWNLOAD_S = 60


def perform(effect: effects.Effect[State], app: App) -> None:
    match effect:
        case effects.Focus():
            bridge.focus(*effect)
        case effects.ScrollTo(id):
            bridge.scrollToElement(id)
        case effects.ShowPopup(content, lat_deg, lon_deg):
            bridge.chart.showPopup(lat_deg, lon_deg, str(content))
        case effects.PickFile(event):
            picker = document.getElementById("picker")
            picker.value = ""  # or choosing the same file again would be no change
            picker.onchange = create_once_callable(lambda _: take_files(app, event, picker.files))
            picker.click()
        case effects.CheckSharing(files, event):
            shareable = [f.name for f in files if _can_share(files=[_as_js(f)])]
            app.send(event, shareable)
        case effects.Print():
            asyncio.get_event_loop().call_soon(window.print)
        case effects.Task():
            app.start(_run(effect, app))
        case effects.SaveFile():
            app.start(_save(effect, app))
        case effects.CopyText():
            app.start(_copy(effect, app))
        case effects.Locate():
            app.start(_locate(effect, app))


def take_files(app: App, event: Event | str, files: Any) -> None:
    count, first = files.length, files.item(0)

    async def take() -> None:
        if count > 1:
            raise InputError("Open one file at a time.")
        app.send(event, await _read_file(first))

    if count:
        app.start(take())


async def _run(task: effects.Task[State], app: App) -> None:
    await loading.load_library()
    await app.run_task(task)


async def _save(save: effects.SaveFile[State], app: App) -> None:
    is_shared = save.shares and await _share(files=[_as_js(save.file)])
    if not is_shared:
        anchor = document.createElement("a")
        anchor.href = url = window.URL.createObjectURL(_as_js(save.file))
        anchor.download = save.file.name
        anchor.click()
        asyncio.get_event_loop().call_later(_DOWNLOAD_S, window.URL.revokeObjectURL, url)
    if save.then:
        app.send(save.then, is_shared)


async def _copy(copy: effects.CopyText, app: App) -> None:
    is_handheld = window.matchMedia("(pointer: coarse)").matches
    if copy.is_link and is_handheld and await _share(url=copy.text):
        return
    try:
        await window.navigator.clipboard.writeText(copy.text)
    except (JsException, AttributeError):
        hint = tag("p", "This browser does not let the page copy. Copy it from here.")
        box = tag("textarea", copy.text, id="to-copy", rows=6, readonly=True, aria_label=copy.what)
        select = effects.Focus("to-copy", selects=True)
        app.send(lambda state, _: state.open_dialog(copy.what, [hint, box]).request(select))
    else:
        app.send(lambda state, _: state.notify(f"{copy.what} copied.", fades=True))


async def _locate(locate: effects.Locate[State], app: App) -> None:
    if not hasattr(window.navigator, "geolocation"):
        raise InputError("This browser cannot give your position.")
    answer: asyncio.Future[Any] = asyncio.Future()
    callback = create_proxy(answer.set_result)
    options = js_object(enableHighAccuracy=True, maximumAge=0, timeout=30_000)
    window.navigator.geolocation.getCurrentPosition(callback, callback, options)
    fix = await answer
    callback.destroy()
    if not hasattr(fix, "coords"):
        raise InputError(
            "The browser was not allowed to give your position. Allow it, or type the position."
            if fix.code == _DENIED
            else "The device could not find your position. Try again, or type it."
        )
    app.send(locate.event, (fix.coords.latitude, fix.coords.longitude, fix.coords.accuracy))


async def _read_file(file: Any) -> effects.File:
    from sailings.formats.decoding.limits import check_size

    try:
        check_size(file.size)
        return effects.File(file.name, bytes((await file.arrayBuffer()).to_bytes()))
    except InputError as error:
        raise InputError(f"“{file.name}” was not opened. {error.cause}") from None
    except JsException:
        raise InputError("The file could not be read. Is it a folder, or has it moved?") from None


def _as_js(file: effects.File) -> Any:
    return window.File.new(to_js([file.data]), file.name, js_object(type=file.media_type))


def _can_share(**content: object) -> bool:
    navigator = window.navigator
    return hasattr(navigator, "canShare") and bool(navigator.canShare(js_object(**content)))


async def _share(**content: object) -> bool:
    """Open the system's share sheet. False if there is none, or it will not take this."""
    if not _can_share(**content):
        return False
    try:
        await window.navigator.share(js_object(**content))
    except JsException as error:
        return bool(error.name == "AbortError")  # the user's own choice
    return True
