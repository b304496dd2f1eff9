"""Filling index.html's slots, once for a static host and once as a single file."""

import gzip
import hashlib
import json
import re
from base64 import b64encode
from html import escape
from pathlib import Path

from sailings_build.vendor import ROOT
from sailings_page.shell import slots as page_slots

TILE_SERVERS = "https://tile.openstreetmap.org https://tiles.openseamap.org"


def hosted(assets: Path, scratch: Path) -> str:
    """The page's script is inline: a fetched one would queue behind the WebAssembly's checking."""
    script = _script(scratch / "page.js").replace("{{assets}}", assets.name)
    slots = {
        "head": '<link rel="manifest" href="manifest.webmanifest" crossorigin="use-credentials">\n'
        '<link rel="apple-touch-icon" href="icon-192.png">',
        "tail": f'<script type="module">{script}</script>',
        "interpreter": f"./{assets.name}/interpreter.js",
    }
    return _page(scratch, slots, [script], "'self'", f"'self' {TILE_SERVERS}")


def single_file(assets: Path, scratch: Path, notices: str) -> str:
    """The page with its assets inside it. It starts from the whole library, without a snapshot."""
    # PyScript imports the interpreter by address, and takes a data: or blob: one for a version
    # to fetch from a CDN. So it is given a path, which an import map turns into data.
    interpreter = _data_url("text/javascript", (scratch / "interpreter.js").read_bytes())
    import_map = json.dumps({"imports": {"./interpreter.js": interpreter}})
    script = _script(scratch / "single-file.js")
    files = [
        file
        for file in sorted(assets.iterdir())
        if file.suffix != ".js" and file.name not in ("start.pack", "snapshot.pack")
    ]
    tail = [
        f'<script type="application/gzip" data-asset="{file.name}">'
        f"{b64encode(gzip.compress(file.read_bytes(), 6, mtime=0)).decode()}</script>"
        for file in files
    ]
    slots = {
        "head": f'<script type="importmap">{import_map}</script>',
        "tail": "\n".join([
            f'<template id="licences">{escape(notices)}</template>',
            *tail,
            f'<script type="module">{script}</script>',
        ]),
        "interpreter": "./interpreter.js",
    }  # fmt: skip
    return _page(scratch, slots, [import_map, script], "data:", "")


def _page(scratch: Path, slots: dict[str, str], inline: list[str], own: str, images: str) -> str:
    early = _script(scratch / "early.js")
    hashes = " ".join(
        f"'sha256-{b64encode(hashlib.sha256(script.encode()).digest()).decode()}'"
        for script in [early, *inline]
    )
    slots |= page_slots() | {
        # Browsers that predate 'wasm-unsafe-eval' compile WebAssembly only under 'unsafe-eval'.
        "policy": f"default-src {own}; script-src {own} {hashes} 'unsafe-eval'; "
        f"style-src 'unsafe-inline'; img-src data: {images}; base-uri 'none'; form-action 'none'",
        "early": f"<script>{early}</script>",
        "style": f"<style>{(scratch / 'page.css').read_text('utf-8')}</style>",
        "icon": _data_url("image/svg+xml", (ROOT / "static" / "icon.svg").read_bytes()),
        "symbols": (ROOT / "static" / "symbols.svg").read_text("utf-8"),
    }
    template = (ROOT / "index.html").read_text("utf-8")
    return re.sub(r"\{\{(\w+)\}\}", lambda slot: slots[slot[1]], template)


def _script(path: Path) -> str:
    return path.read_text("utf-8").replace("<!--", "\\x3c!--")


def _data_url(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"
