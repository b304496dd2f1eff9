"""Assembling the site.

Everything that belongs to one version lies in a folder named for its content, so that a browser
can never mix two versions, whatever the host's caching.
"""

import gzip
import hashlib
import json
import shutil
from base64 import b64encode
from pathlib import Path
from tempfile import TemporaryDirectory

from sailings.tools import TOOLS, load
from sailings_build import notices, runtime, shell, vendor, world
from sailings_build.vendor import CACHE, NODE_MODULES, ROOT, BuildError, files_in, fingerprint

FIRST_ANSWER_BUDGET = 6_000_000
SINGLE_FILE_BUDGET = 20_000_000


def build(site: Path) -> None:
    """Bring a built site up to date with the sources."""
    vendor.fetch()
    packs = world.build()
    pins = [vendor.NPM_LOCK, vendor.WHEEL_PINS]
    sources = [
        ROOT / "index.html",
        ROOT / "LICENSE",
        *pins,
        *packs,
        *files_in(ROOT / "py", ROOT / "static"),
    ]
    vendor.refresh(site, sources, "Building the site", lambda: _assemble(site, packs))


def first_answer_bytes(site: Path) -> int:
    """What a first visit fetches before its first answer, gzipped."""
    names = ("*.js", "*.wasm", "start.pack")
    files = [site / "index.html", *(file for name in names for file in site.glob(f"app-*/{name}"))]
    return sum(len(gzip.compress(file.read_bytes(), 6)) for file in files)


def _assemble(site: Path, packs: list[Path]) -> None:
    assets = site / "app"
    assets.mkdir()
    with TemporaryDirectory(dir=CACHE) as folder:
        scratch = Path(folder)
        facts = runtime.assemble(assets)
        facts["fields"] = {name: [f.name for f in load(name).all_fields] for name in TOOLS}
        (scratch / "facts.json").write_text(json.dumps(facts))
        vendor.node("bundle.js", site, assets, scratch)
        for scale in "50m", "10m":
            shutil.copy(NODE_MODULES / "world-atlas" / f"land-{scale}.json", assets)
        for pack in packs:
            shutil.copy(pack, assets)
        assets = assets.rename(site / f"app-{fingerprint(files_in(assets))}")

        shutil.copy(ROOT / "static" / "manifest.webmanifest", site)
        credits = notices.text(json.loads((scratch / "bundled.json").read_text()))
        (site / "notices.txt").write_text(credits, "utf-8")
        (site / "index.html").write_text(shell.hosted(assets, scratch), "utf-8", newline="\n")
        write_service_worker(site, (scratch / "service-worker.js").read_text("utf-8"))
        single_file = shell.single_file(assets, scratch, credits)
        (site / "sailings.html").write_text(single_file, "utf-8", newline="\n")

    _within("The first answer needs", first_answer_bytes(site), FIRST_ANSWER_BUDGET)
    _within("The single file has", (site / "sailings.html").stat().st_size, SINGLE_FILE_BUDGET)


def write_service_worker(site: Path, script: str) -> None:
    files = files_in(site)
    integrity = {
        file.relative_to(site).as_posix(): "sha256-"
        + b64encode(hashlib.sha256(file.read_bytes()).digest()).decode()
        for file in files
    }
    release = json.dumps({"version": fingerprint(files), "files": integrity})
    (site / "service-worker.js").write_text(f"const RELEASE = {release};\n{script}", "utf-8")


def _within(what: str, size: int, budget: int) -> None:
    print(f"{what} {size / 1e6:.2f} MB of a budget of {budget / 1e6:g} MB", flush=True)
    if size > budget:
        raise BuildError("That is over the budget.")
