"""Keeping the calculation in the address, so that back, forward and reload work."""

from collections.abc import Sequence
from contextlib import suppress

from pyodide.ffi import JsException
from pyscript import document, window

from sailings_page.browser.dom import IS_EMBEDDED
from sailings_page.form.link import fragment, link_fields
from sailings_page.state import State


class Address:
    def __init__(self) -> None:
        self.open_step = ""
        self._last: tuple[str, str] | None = None

    def follow(self, state: State, steps: Sequence[str]) -> None:
        """Steps in a row with one name, such as typing in one box, make one history entry."""
        texts, key = link_fields(state)
        link, (last_link, last_key) = fragment(state.tool, texts), self._last or ("", "")
        is_first, self._last = not self._last, (link, key)
        if (link, key) == (last_link, last_key):
            return
        if IS_EMBEDDED:
            document.getElementById("open-whole").hash = link
            return
        # The address stays bare for as long as the page shows what it opens on.
        if is_first and not window.location.hash:
            return
        # A route has its own undo, so only opening another makes an entry.
        has_steps = not state.is_route or key != last_key
        is_new = has_steps and any(not step or step != self.open_step for step in steps)
        # A browser may refuse an address that is very long, or that changes very often.
        with suppress(JsException):
            (window.history.pushState if is_new else window.history.replaceState)(key, "", link)
        self.open_step = steps[-1] if steps else self.open_step
