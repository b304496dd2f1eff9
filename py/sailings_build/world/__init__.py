"""Deriving the world's data from pinned packages. Each part writes its own NAME.pack files."""

from functools import partial
from importlib import import_module
from pathlib import Path
from types import ModuleType

from sailings_build.vendor import CACHE, refresh

WORLD = CACHE / "world"

# Each is a module here with SOURCES, the files that its output depends on, and make(folder).
# Its CREDITS, if it has any, go into the notices.
PARTS = {
    "places": "Listing the ports and airports",
    "coast": "Drawing the coast",
    "seaways": "Finding the ways by sea",
}


def build(*parts: str) -> list[Path]:
    """Bring the parts named, or all of them, up to date, and give the files to be shipped."""
    for name, part in _modules(*parts).items():
        refresh(WORLD / name, part.SOURCES, PARTS[name], partial(part.make, WORLD / name))
    return sorted(WORLD.glob("*/*.pack"))


def credits() -> list[str]:
    return [part.CREDITS for part in _modules().values() if hasattr(part, "CREDITS")]


def _modules(*parts: str) -> dict[str, ModuleType]:
    return {name: import_module(f"{__name__}.{name}") for name in parts or PARTS}
