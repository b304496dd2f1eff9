"""The HTML: index.html filled in for a static host and as a single file, and the documents."""

import hashlib
import json
import re
from base64 import b64encode
from pathlib import Path

from sailings_build import packs
from sailings_build.vendor import ROOT
from sailings_page.shell import slots as page_slots

TILE_SERVERS = "https://tile.openstreetmap.org https://tiles.openseamap.org"


def hosted(assets: Path, scratch: Path) -> str:
    """The page's script is inline: a fetched one would queue behind the WebAssembly's checking."""
    script = _script(scratch / "page.js").replace("{{assets}}", assets.name)
    slots = {
        "head": '<link rel="manifest" href="manifest.json" crossorigin="use-credentials">\n'
        '<link rel="apple-touch-icon" href="icon-192.png">',
        "tail": f'<script type="module">{script}</script>',
        "interpreter": f"./{assets.name}/interpreter.js",
    }
    return _page(scratch, slots, [script], "'self'", f"'self' {TILE_SERVERS}")


def single_file(assets: Path, scratch: Path) -> str:
    """The page with its assets inside it. It starts from the whole library, without a snapshot."""
    # PyScript imports the interpreter by address, and takes a data: or blob: one for a version
    # to fetch from a CDN. So it is given a path, which an import map turns into data.
    interpreter = _data_url("text/javascript", (scratch / "interpreter.js").read_bytes())
    import_map = json.dumps({"imports": {"./interpreter.js": interpreter}})
    script = _script(scratch / "single-file.js")
    left_out = ("interpreter.js", "pyodide.js", "pyscript.js", packs.shipped_name("snapshot.pack"))
    files = [file for file in sorted(assets.iterdir()) if file.name not in left_out]
    tail = map(_embedded, [*files, assets.parent / "help.html", assets.parent / "licences.html"])
    slots = {
        "head": f'<script type="importmap">{import_map}</script>',
        "tail": "\n".join([*tail, f'<script type="module">{script}</script>']),
        "interpreter": "./interpreter.js",
    }
    return _page(scratch, slots, [import_map, script], "data: blob:", "")


def document(title: str, body: str, assets: Path, scratch: Path) -> str:
    """A page to be read. It names the assets, by which the service worker knows its release."""
    early = _script(scratch / "document-early.js")
    contents = '<a href="#contents">Contents</a>' if 'id="contents"' in body else ""
    return f"""<!doctype html>
<html lang="en" data-release="{assets.name}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
script-src {_hashes([early])}; style-src 'unsafe-inline'; img-src data:; base-uri 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · Sailings</title>
<link rel="icon" href="{_icon()}">
<script>{early}</script>
<style>{(scratch / "manual.css").read_text("utf-8")}</style>
<div class="document">
<header><h1>{title}</h1>{contents}<a class="leave" href="index.html">Open Sailings</a></header>
<main>{body}</main>
</div>
</html>
"""


def _embedded(file: Path) -> str:
    data, kind = file.read_bytes(), "octet-stream"
    if file.suffix not in packs.COMPRESSED:
        data, kind = packs.gzipped(data), "gzip"
    text = b64encode(data).decode()
    return f'<script type="application/{kind}" data-asset="{file.name}">{text}</script>'


def _page(scratch: Path, slots: dict[str, str], inline: list[str], own: str, images: str) -> str:
    early = _script(scratch / "early.js")
    hashes = _hashes([early, *inline])
    slots |= page_slots() | {
        # Browsers that predate 'wasm-unsafe-eval' compile WebAssembly only under 'unsafe-eval'.
        "policy": f"default-src {own}; script-src {own} {hashes} 'unsafe-eval'; "
        f"style-src 'unsafe-inline'; img-src data: {images}; base-uri 'none'; form-action 'none'",
        "early": f"<script>{early}</script>",
        "style": f"<style>{(scratch / 'page.css').read_text('utf-8')}</style>",
        "icon": _icon(),
        "symbols": (ROOT / "static" / "symbols.svg").read_text("utf-8"),
    }
    template = (ROOT / "index.html").read_text("utf-8")
    return re.sub(r"\{\{(\w+)\}\}", lambda slot: slots[slot[1]], template)


def _hashes(scripts: list[str]) -> str:
    digests = (hashlib.sha256(script.encode()).digest() for script in scripts)
    return " ".join(f"'sha256-{b64encode(digest).decode()}'" for digest in digests)


def _icon() -> str:
    return _data_url("image/svg+xml", (ROOT / "static" / "icon.svg").read_bytes())


def _script(path: Path) -> str:
    return path.read_text("utf-8").replace("<!--", "\\x3c!--")


def _data_url(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{b64encode(data).decode()}"
