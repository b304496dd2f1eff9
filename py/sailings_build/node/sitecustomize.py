"""Shipped at the top of the browser's library, where Python runs it first, to shorten the start."""

import gc
import sys
import zipimport
from collections import UserString
from types import ModuleType
from typing import Any

# Start-up makes many objects and little garbage. The page turns collection on again.
gc.disable()


def _get_filename(importer: Any, name: str) -> str:
    """zipimport's own loads the module's code only to learn this, and then loads it again."""
    stem = importer.prefix + name.rpartition(".")[2]
    ending = "/__init__.pyc" if importer.is_package(name) else ".pyc"
    return f"{importer.archive}/{stem}{ending}"


zipimport.zipimporter.get_filename = _get_filename  # type: ignore[method-assign,assignment]


def _defer(name: str, **known: Any) -> None:
    """Stand in for a module until more is asked of it than is known here."""

    def attribute(wanted: str) -> Any:
        if wanted.startswith("__"):
            raise AttributeError(wanted)
        if sys.modules.get(name) is stand_in:
            del sys.modules[name]
        __import__(name)
        return getattr(sys.modules[name], wanted)

    sys.modules[name] = stand_in = ModuleType(name)
    vars(stand_in).update(known, __getattr__=attribute)


class _Entities:
    def __contains__(self, name: str) -> bool:
        return name in self._table()

    def __getitem__(self, name: str) -> Any:
        return self._table()[name]

    def _table(self) -> Any:
        sys.modules["html.entities"].name2codepoint  # noqa: B018
        return sys.modules["html.entities"].html5


# `traceback` imports this, which is slow to set up, but uses it only to write a traceback.
_defer("_colorize")
# `asyncio` imports these for some default arguments, and `calendar` this for the names of months.
_defer("subprocess", PIPE=-1)
_defer("socket", AF_UNSPEC=0, AI_PASSIVE=1)
_defer("locale")
# `html` imports this long table, but only `unescape` looks in it.
_defer("html.entities", html5=_Entities())
# This brings zipfile, shutil and tempfile, but has nothing to do until a wheel is installed.
_defer(
    "pyodide._package_loader",
    SITE_PACKAGES=UserString("/lib/python{}.{}/site-packages".format(*sys.version_info)),
    DSO_DIR=UserString("/usr/lib"),
    init_loaded_packages=lambda: None,
)
