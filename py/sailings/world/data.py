"""The files that the build derives from the world's data, wherever they are to be had."""

import zlib
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]

# The page has no disk, and puts here what it has fetched.
fetched: dict[str, bytes] = {}


class NotFetched(Exception):
    """A file is not at hand. The page fetches the one named, and then asks again."""

    def __init__(self, name: str) -> None:
        super().__init__(f"The file {name}.pack has not been built. Run: python build.py site")
        self.name = name


def load(name: str) -> bytes:
    """The content of NAME.pack: from the page, the installed site, or a checkout's build."""
    if name in fetched:
        return fetched[name]
    installed = _PACKAGE.glob(f"site/app-*/{name}.pack.bin")
    built = _PACKAGE.parent.parent.glob(f".cache/world/*/{name}.pack")
    for path in (*installed, *built):
        return zlib.decompress(path.read_bytes(), wbits=31)  # gzip, without its slow import
    raise NotFetched(name)
