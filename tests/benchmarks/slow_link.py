"""A host that gzips, at the far end of a slow link, as an `intercept` for a Server."""

import gzip
import threading
import time
from pathlib import Path

GZIPPED = (".css", ".html", ".js", ".json", ".mjs", ".txt", ".wasm")
CHUNK = 16_384


class SlowLink:
    """All requests share the bandwidth, and each waits one round trip for its answer."""

    def __init__(self, folders, bits_per_s, round_trip_s):
        self.bits_per_s, self.round_trip_s = bits_per_s, round_trip_s
        self.lock, self.free_at = threading.Lock(), 0.0
        files = (file for folder in folders for file in folder.rglob("*"))
        self.gzipped = {
            file: gzip.compress(file.read_bytes(), 6) for file in files if file.suffix in GZIPPED
        }

    def __call__(self, handler):
        time.sleep(self.round_trip_s)
        file = Path(handler.translate_path(handler.path))
        file = file / "index.html" if file.is_dir() else file
        if not file.is_file():
            return False
        body = self.gzipped.get(file) or file.read_bytes()
        handler.send_response(200)
        handler.send_header("Content-Type", handler.guess_type(file))
        handler.send_header("Content-Length", str(len(body)))
        handler.send_header("Cache-Control", "max-age=600")
        if file in self.gzipped:
            handler.send_header("Content-Encoding", "gzip")
        handler.end_headers()
        for start in range(0, len(body), CHUNK):
            self._carry(chunk := body[start : start + CHUNK])
            handler.wfile.write(chunk)
        return True

    def _carry(self, chunk):
        with self.lock:
            # A thread that wakes a little late has not left the link idle.
            begins = max(self.free_at, time.monotonic() - 0.02)
            self.free_at = ends = begins + 8 * len(chunk) / self.bits_per_s
        time.sleep(max(0, ends - time.monotonic()))
