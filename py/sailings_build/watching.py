"""Serving the site while it is worked on: it is built again whenever a source file changes."""

import subprocess
import threading
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from http import HTTPStatus
from io import BytesIO
from pathlib import Path
from urllib.parse import unquote, urlsplit

from sailings.command.serving import Handler, listen
from sailings_build.vendor import STAMP, BuildError, build_lock, files_in

_POLL_S = 0.5
_RELOADING = Path(__file__).with_name("reloading.js")
_NO_OFFER_OF_UPDATE = b"<style>#update { display: none }</style>"  # the page is the latest already


class WatchedSite:
    """The last whole build, held in memory so that the next cannot disturb it.

    `command` builds `folder`. It is a new process each time, so it imports the code as it now is.
    """

    def __init__(self, folder: Path, command: Sequence[str], sources: Callable[[], list[Path]]):
        self._folder, self._command, self._sources = folder, command, sources
        self._seen = self._modification_times()
        self.files: dict[str, bytes] = {}
        if not self._build():
            raise BuildError("The build failed; the reason is above.")

    def rebuild_if_changed(self) -> None:
        before, self._seen = self._seen, self._modification_times()
        if self._seen == before:
            return
        # A file saved during the last build may be in its stamp, and yet have been read too early.
        (self._folder / STAMP).unlink(missing_ok=True)
        if self._build():
            print("Rebuilt. Reload the page.", flush=True)
        else:
            print("The build failed; the reason is above. Serving the last good one.", flush=True)

    def serve(self, port: int | None) -> None:
        def watch() -> None:
            while True:
                time.sleep(_POLL_S)
                self.rebuild_if_changed()

        threading.Thread(target=watch, daemon=True).start()
        listen(self.handler(), port)

    def handler(self) -> type[Handler]:
        site = self

        class FromMemory(Handler):
            def send_head(self) -> BytesIO | None:
                name = unquote(urlsplit(self.path).path).removeprefix("/") or "index.html"
                content = site.files.get(name)
                if content is None:
                    self.send_error(HTTPStatus.NOT_FOUND)
                    return None
                self.send_response(HTTPStatus.OK)
                self.send_header("Content-Type", self.guess_type(name))
                self.send_header("Content-Length", str(len(content)))
                self.end_headers()
                return BytesIO(content)

        return FromMemory

    def _modification_times(self) -> dict[Path, int]:
        times = {}
        for path in self._sources():
            with suppress(FileNotFoundError):  # an editor or git is replacing it
                times[path] = path.stat().st_mtime_ns
        return times

    def _build(self) -> bool:
        if subprocess.call(self._command):
            return False
        with build_lock():
            if not (self._folder / STAMP).exists():  # another build has come between, and failed
                return False
            paths = files_in(self._folder)
            files = {path.relative_to(self._folder).as_posix(): path.read_bytes() for path in paths}
        files["service-worker.js"] = _RELOADING.read_bytes() + files["service-worker.js"]
        files["index.html"] += _NO_OFFER_OF_UPDATE
        self.files = files
        return True
