"""Bringing in what start-up did without: the rest of Python's library, wheels, the world's data."""

import asyncio
import sys
from importlib import import_module, invalidate_caches
from typing import Any

from pyodide.ffi import JsException

from sailings.errors import InputError
from sailings.world import data
from sailings_page.browser.dom import bridge

_MOUNTED, _INSTALLED = ("astronomy", "pygeomag"), ("openpyxl",)
_lock = asyncio.Lock()
_loaded = {"library"} if bridge.singleFile else set()


async def fetch_missing(missing: Exception) -> None:
    """Make a missing module importable, or fetch a pack. If nothing can, the error is raised."""
    module = getattr(missing, "name", None) or ""
    package = module.partition(".")[0]
    if isinstance(missing, data.NotFetched):
        await load_pack(missing.name)
    elif package in _MOUNTED:
        await _fetched(bridge.mountWheel(package))
    else:
        await load_library()
        if package in _INSTALLED:
            async with _lock:
                await _install(package)
        import_module(module)


async def load_pack(name: str) -> None:
    if name not in data.fetched:
        data.fetched[name] = (await _fetched(bridge.fetchPack(name))).to_bytes()


async def load_library() -> None:
    """Put the whole library in the place of the part that Python started from."""
    async with _lock:
        if "library" in _loaded:
            return
        archive = await _fetched(bridge.fetchPack("library"))
        with open(next(path for path in sys.path if path.endswith(".zip")), "wb") as file:
            archive.to_file(file)
        invalidate_caches()
        _loaded.add("library")


async def _fetched(fetching: Any) -> Any:
    try:
        return await fetching
    except JsException:
        raise _unreachable() from None


async def _install(package: str) -> None:
    """The lock file lists the site's own wheels, so micropip asks no index."""
    import pyodide_js

    try:
        await pyodide_js.loadPackage("micropip", messageCallback=bridge.ignore)
        await import_module("micropip").install(package)
        import_module(package)
    except (JsException, ImportError, ValueError):
        raise _unreachable() from None


def _unreachable() -> InputError:
    return InputError("A part of Sailings could not be fetched. Try again when you are online.")
