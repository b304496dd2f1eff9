"""The browser's storage."""

from collections.abc import Iterator, MutableMapping
from contextlib import suppress

from pyodide.ffi import JsException
from pyscript import window

from sailings_page.browser.dom import IS_EMBEDDED


class Storage(MutableMapping[str, str]):
    """Web storage. It writes at once, so a reload loses nothing. Blocked, it reads as empty."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __getitem__(self, key: str) -> str:
        with suppress(JsException, AttributeError):
            if isinstance(text := getattr(window, self.name).getItem(key), str):
                return text
        raise KeyError(key)

    def __setitem__(self, key: str, text: str) -> None:
        try:
            getattr(window, self.name).setItem(key, text)
        except (JsException, AttributeError) as error:
            is_full = "quota" in str(error).lower()
            raise OSError(f"this browser's storage is {'full' if is_full else 'blocked'}") from None

    def __delitem__(self, key: str) -> None:
        getattr(window, self.name).removeItem(key)

    def __iter__(self) -> Iterator[str]:
        with suppress(JsException, AttributeError):
            yield from window.Object.keys(getattr(window, self.name))

    def __len__(self) -> int:
        return sum(1 for _ in self)


# A calculator inside another site's page neither sees nor touches what the user keeps.
storage: MutableMapping[str, str] = {} if IS_EMBEDDED else Storage("localStorage")
tab_storage: MutableMapping[str, str] = {} if IS_EMBEDDED else Storage("sessionStorage")
