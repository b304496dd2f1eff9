"""Assembling the site.

Everything that belongs to one version lies in a folder named for its content, so that a browser
can never mix two versions, whatever the host's caching.
"""

import hashlib
import json
import shutil
from base64 import b64encode
from pathlib import Path
from tempfile import TemporaryDirectory

from sailings.tools import TOOLS, load
from sailings_build import budgets, manual, notices, packs, runtime, shell, vendor, world
from sailings_build.vendor import CACHE, ROOT, files_in, fingerprint, in_parallel

# Git may change these files' line endings on the way to a host; see service-worker.js.
_TEXT = (".html", ".js", ".json", ".txt")


def build(site: Path) -> None:
    """Bring a built site up to date with the sources."""
    with vendor.build_lock():
        in_parallel(vendor.fetch_npm, vendor.fetch_wheels)
        data, python = in_parallel(world.build, runtime.build)
        shipped = [*data, *python]
        sources = [*vendor.source_files(), *shipped]
        vendor.refresh(site, sources, "Building the site", lambda: _assemble(site, shipped))


def _assemble(site: Path, shipped: list[Path]) -> None:
    assets = site / "app"
    assets.mkdir()
    for path in shipped:
        shutil.copyfile(path, assets / packs.shipped_name(path.name))
    facts = runtime.facts() | {
        "fields": {name: [field.name for field in load(name).all_fields] for name in TOOLS},
        "offlineMB": round(budgets.BUDGETS_MB["The offline copy, gzipped"]),
    }
    with TemporaryDirectory(dir=CACHE) as folder:
        scratch = Path(folder)
        (scratch / "facts.json").write_text(json.dumps(facts))
        manual_html, _ = in_parallel(
            manual.html, lambda: vendor.node("bundle.js", site, assets, scratch)
        )
        assets = assets.rename(site / f"app-{fingerprint(files_in(assets))}")

        licences = notices.sections(json.loads((scratch / "bundled.json").read_text("utf-8")))
        texts = {
            "manifest.json": (ROOT / "static" / "manifest.webmanifest").read_text("utf-8"),
            "notices.txt": notices.text(licences),
            "licences.html": shell.document("Licences", notices.html(licences), assets, scratch),
            "help.html": shell.document("Help", manual_html, assets, scratch),
            "index.html": shell.hosted(assets, scratch),
        }
        for name, text in texts.items():
            _write(site / name, text)
        write_service_worker(site, (scratch / "service-worker.js").read_text("utf-8"))
        _write(site / "sailings.html", shell.single_file(assets, scratch))
    budgets.check(site)


def write_service_worker(site: Path, script: str) -> None:
    # The snapshot only saves time, so it is fetched last.
    files = sorted(files_in(site), key=lambda file: file.name.startswith("snapshot"))
    release = {
        "version": fingerprint(files),
        "assets": next(site.glob("app-*")).name,
        "files": {file.relative_to(site).as_posix(): _hash(file) for file in files},
    }
    _write(site / "service-worker.js", f"const RELEASE = {json.dumps(release)};\n{script}")


def _hash(file: Path) -> str:
    data = file.read_bytes()
    data = data.replace(b"\r", b"") if file.suffix in _TEXT else data
    return b64encode(hashlib.sha256(data).digest()).decode()


def _write(path: Path, text: str) -> None:
    path.write_text(text, "utf-8", newline="\n")
