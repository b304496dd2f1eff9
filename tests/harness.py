"""A server and a Chromium, for the browser tests and the benchmarks."""

import os
import shutil
import subprocess
import sys
import threading
import time
from http.server import ThreadingHTTPServer
from pathlib import Path
from urllib.parse import quote, unquote, urlencode, urlsplit

from sailings.command.serving import Handler

ROOT = Path(__file__).resolve().parents[1]
DIST = ROOT / "dist"

NO_CHROMIUM = """No Chromium was found, and Playwright could not download its own.
Install one (on Debian or Ubuntu: sudo apt-get install chromium), or set SAILINGS_CHROMIUM to the
full path of a Chromium, Chrome or Edge that you have."""
CHROMIUM_FLAGS = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
]


def link(tool, **fields):
    """The page's address for a calculation. Write `from_` for from."""
    pairs = {"tool": tool, **{name.rstrip("_"): text for name, text in fields.items()}}
    return "#" + urlencode(pairs, quote_via=quote)


def eventually(read, expected=True, timeout_s=60):
    """Wait until `read()` gives what is expected. The page works on while a test reads it."""
    deadline = time.monotonic() + timeout_s
    while (found := read()) != expected:
        assert time.monotonic() < deadline, f"Expected {expected!r}, and last found {found!r}"
        time.sleep(0.05)


def find_chromium(playwright):
    # The headless shell comes first, since it opens a profile in half the time.
    names = (
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
    )
    found = os.environ.get("SAILINGS_CHROMIUM") or next(filter(None, map(shutil.which, names)), "")
    if not found:
        found = playwright.chromium.executable_path
        if not Path(found).exists():
            subprocess.call([sys.executable, "-m", "playwright", "install", "chromium"])
    if not Path(found).exists():
        raise RuntimeError(NO_CHROMIUM)
    return found


def launch_chromium(playwright, *flags):
    path = find_chromium(playwright)
    return playwright.chromium.launch(executable_path=path, args=[*CHROMIUM_FLAGS, *flags])


class Server:
    """A plain static host on the loopback address, with folders mounted under sub-paths.

    `intercept(handler)` may answer a request itself, and then returns True.
    """

    def __init__(self, **folders):
        self.folders = folders
        self.requests = []
        self.intercept = lambda handler: False
        server = self

        class Mounted(Handler):
            def translate_path(self, path):
                mount, _, rest = unquote(urlsplit(path).path).lstrip("/").partition("/")
                self.directory = str(server.folders.get(mount, ROOT / "no such folder"))
                return super().translate_path("/" + quote(rest))

            def do_GET(self):
                server.requests.append(self.path)
                if not server.intercept(self):
                    super().do_GET()

        self._http = ThreadingHTTPServer(("127.0.0.1", 0), Mounted)
        self.origin = f"http://127.0.0.1:{self._http.server_port}"
        threading.Thread(target=self._http.serve_forever, args=[0.02], daemon=True).start()

    def url(self, mount):
        return f"{self.origin}/{mount}/"

    def stop(self):
        self._http.shutdown()
        self._http.server_close()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.stop()
