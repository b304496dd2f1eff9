"""Serving the built page on this computer, and writing it out for a static host."""

import shutil
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from sailings.errors import InputError

# Saved routes belong to an address, port included, so the port should not wander.
USUAL_PORT = 8852

# Stated here because some systems' own tables get them wrong.
_TYPES = {
    ".bin": "application/octet-stream",
    ".html": "text/html; charset=utf-8",
    ".js": "text/javascript",
    ".json": "application/json",
    ".txt": "text/plain; charset=utf-8",
}


class Handler(SimpleHTTPRequestHandler):
    """A quiet static file server."""

    extensions_map = _TYPES

    def log_message(self, format: str, *args: Any) -> None:
        pass

    def handle(self) -> None:
        with suppress(ConnectionError):  # the browser left the page mid-download
            super().handle()


def built_site() -> Path:
    """The page that came with this installation, or else the checkout's dist/."""
    package = Path(__file__).resolve().parents[1]
    for folder in package / "site", package.parents[1] / "dist":
        if (folder / "index.html").exists():
            return folder
    raise InputError("The page has not been built. Run: python build.py site")


def serve(site: Path, port: int | None = None) -> None:
    listen(partial(Handler, directory=str(site)), port)


def listen(handler: Callable[..., Handler], port: int | None) -> None:
    """Answer on the loopback address until interrupted. Port 0 takes any free one."""
    for candidate in (USUAL_PORT, 0) if port is None else (port,):
        try:
            server = ThreadingHTTPServer(("127.0.0.1", candidate), handler)
            break
        except (OSError, OverflowError) as error:
            reason = error
    else:
        raise InputError(f"Cannot listen on port {port}: {reason}", "port")
    print(f"Sailings is at http://127.0.0.1:{server.server_port}/ (Ctrl+C stops it)", flush=True)
    with server, suppress(KeyboardInterrupt):
        server.serve_forever()


def write_site(folder: Path) -> None:
    """Copy the page into a folder, replacing an earlier copy but nothing else."""
    site = built_site()
    if folder.resolve().is_relative_to(site):
        raise InputError(f"{folder} is where the page is copied from. Choose another folder.")
    earlier = [marker.parent for marker in folder.glob("app-*/pyodide.js")]
    if not earlier and (taken := [f.name for f in site.iterdir() if (folder / f.name).exists()]):
        raise InputError(f"{folder} already has its own {taken[0]}. Choose another folder.")
    try:
        shutil.copytree(site, folder, dirs_exist_ok=True)
        for assets in earlier:
            if not (site / assets.name).exists():
                shutil.rmtree(assets)
    except OSError as error:
        raise InputError(f"Cannot write to {folder}: {error}") from None
