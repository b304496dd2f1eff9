"""The few ways in which Python reaches the document."""

from collections.abc import Callable
from typing import Any, TypeAlias

from pyodide.ffi import to_js
from pyscript import document, window
from pyscript.ffi import create_proxy

Element: TypeAlias = Any
Event: TypeAlias = Any

root = document.documentElement
bridge = window.sailings  # what page.js started before Python was there
IS_EMBEDDED: bool = bridge.embedded


def listen(target: Element, type: str, handler: Callable[[Event], object]) -> None:
    """Listen for as long as the page lives, ahead of anything that might stop the event."""
    target.addEventListener(type, create_proxy(handler), True)


def js_object(**properties: object) -> Any:
    return to_js(properties, dict_converter=window.Object.fromEntries)
