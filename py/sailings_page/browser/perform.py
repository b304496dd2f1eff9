"""Doing what an event has asked of the browser."""

import asyncio
from typing import Any

from pyodide.ffi import create_once_callable, create_proxy
from pyscript import document, window

from sailings.errors import InputError
from sailings_page import effects
from sailings_page.app import App, Event
from sailings_page.browser import loading, transfer
from sailings_page.browser.dom import bridge, js_object
from sailings_page.markup import tag
from sailings_page.state import State

_DENIED = 1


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
            shareable = [f.name for f in files if transfer.can_share(files=[transfer.as_js(f)])]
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
        app.send(event, await transfer.read_file(first))

    if count:
        app.start(take())


async def _run(task: effects.Task[State], app: App) -> None:
    await loading.load_library()
    await app.run_task(task)


async def _save(save: effects.SaveFile[State], app: App) -> None:
    is_shared = save.shares and await transfer.share(files=[transfer.as_js(save.file)])
    if not is_shared:
        transfer.download(save.file)
    if save.then:
        app.send(save.then, is_shared)


async def _copy(copy: effects.CopyText, app: App) -> None:
    is_handheld = window.matchMedia("(pointer: coarse)").matches
    if copy.is_link and is_handheld and await transfer.share(url=copy.text):
        return
    if await transfer.copy(copy.text):
        app.send(lambda state, _: state.notify(f"{copy.what} copied.", fades=True))
        return
    hint = tag("p", "This browser does not let the page copy. Copy it from here.")
    box = tag("textarea", copy.text, id="to-copy", rows=6, readonly=True, aria_label=copy.what)
    select = effects.Focus("to-copy", selects=True)
    app.send(lambda state, _: state.open_dialog(copy.what, [hint, box]).request(select))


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
