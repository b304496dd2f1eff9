"""The Python that the browser runs: an archive of bytecode, the wheels, and the memory snapshot.

The standard library, PyScript's package, geographiclib, defusedxml and our own code all go into
one archive, which comes in three layers. core.pack has what Pyodide boots from, start.pack adds
what the rehearsal imported, and library.pack adds the rest when a module is found missing.
"""

import json
from pathlib import Path
from typing import Any

from sailings_build import libraries, packs, vendor
from sailings_build.libraries import COMPILED
from sailings_build.vendor import CACHE, NODE, ROOT, in_parallel, node, refresh

PYTHON = CACHE / "python"
OUR_PACKAGES = (ROOT / "py" / "sailings", ROOT / "py" / "sailings_page")

# What a first answer waits for.
FIRST = (COMPILED / "wasm.pack", COMPILED / "core.pack", PYTHON / "start.pack")


def build() -> list[Path]:
    """Bring the runtime up to date, and give the files to be shipped."""
    sources = [*libraries.build(), Path(__file__), *sorted(NODE.glob("rehearse.*"))]
    sources += vendor.files_in(*OUR_PACKAGES)
    refresh(PYTHON, sources, "Precompiling and rehearsing the tools", _compile)
    return sorted([*COMPILED.glob("*.pack"), *COMPILED.glob("*.whl"), *PYTHON.glob("*.pack")])


def facts() -> dict[str, Any]:
    """What the loader must know of the runtime."""
    return {
        "lock": json.loads((COMPILED / "lock.json").read_text()),
        "snapshot": json.loads((PYTHON / "snapshot.bin.json").read_text()),
        "startBytes": sum(path.stat().st_size for path in FIRST),
    }


def _compile() -> None:
    ours = {
        path.relative_to(ROOT / "py").as_posix(): path.read_bytes()
        for path in vendor.files_in(*OUR_PACKAGES)
    }
    (PYTHON / "ours.zip").write_bytes(packs.zip_layer(ours))
    node("precompile.js", COMPILED / "library.zip", PYTHON / "ours.zip")
    library = packs.unzip(COMPILED / "library.zip") | packs.unzip(PYTHON / "ours.zip")
    (PYTHON / "library.zip").write_bytes(packs.zip_layer(library))

    wheels = (wheel for name in libraries.MOUNTED for wheel in COMPILED.glob(f"{name}-*.whl"))
    node("rehearse.js", "trace", PYTHON / "library.zip", PYTHON / "used.json", *wheels)
    used = set(json.loads((PYTHON / "used.json").read_text()))
    core = (COMPILED / "core.zip").read_bytes()
    start = packs.zip_layer({name: data for name, data in library.items() if name in used}, core)
    (PYTHON / "start.zip").write_bytes(core + start)

    def pack_snapshot() -> None:
        memory = PYTHON / "snapshot.bin"
        node("rehearse.js", "snapshot", PYTHON / "start.zip", memory)
        (PYTHON / "snapshot.pack").write_bytes(packs.gzipped(memory.read_bytes()))

    def pack_layers() -> None:
        (PYTHON / "start.pack").write_bytes(packs.xz(start))
        (PYTHON / "library.pack").write_bytes(packs.gzipped(packs.zip_layer(library, core + start)))

    in_parallel(pack_snapshot, pack_layers)
