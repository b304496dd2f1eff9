"""The Python that the browser runs: bytecode archives, wheels, and the memory snapshot.

The standard library, PyScript's package, geographiclib, defusedxml and our own code all go into
one archive, in two sizes. start.pack has only what calculating needs; library.pack has
everything, and takes its place when a file is opened. A .pack is gzip, under a name that no
host will unpack or re-label on the way.
"""

import gzip
import hashlib
import json
import re
import shutil
from collections.abc import Mapping
from io import BytesIO
from pathlib import Path
from typing import Any
from zipfile import ZipFile, ZipInfo

from sailings_build import vendor
from sailings_build.vendor import CACHE, NODE_MODULES, ROOT, WHEELS, node, refresh

PYODIDE = NODE_MODULES / "pyodide"
COMPILED = CACHE / "compiled"
PYTHON = CACHE / "python"
OUR_PACKAGES = ("sailings", "sailings_page")

# Installed by micropip on first need, with what each depends on.
ON_DEMAND = {
    "astronomy-engine": [], "et-xmlfile": [], "micropip": [], "openpyxl": ["et-xmlfile"],
    "pygeomag": [],
}  # fmt: skip
_TOP = re.compile(r"\w+/__init__\.pyc")

# Parts of the standard library that have no use in a page.
UNUSED = {
    "_pydecimal", "_pyrepl", "curses", "dbm", "doctest", "ftplib", "imaplib", "mailbox",
    "multiprocessing", "pdb", "pickletools", "poplib", "pydoc", "pydoc_data", "smtplib", "sqlite3",
    "unittest", "wsgiref", "xmlrpc",
}  # fmt: skip


def assemble(assets: Path) -> dict[str, Any]:
    """Write the runtime into the assets folder, and return what the loader must know of it."""
    sources = [vendor.NPM_LOCK, vendor.WHEEL_PINS, *vendor.files_in(Path(__file__).parent / "node")]
    sources.append(Path(__file__))
    libraries = [path for path in sources if not path.name.startswith("rehearse")]
    refresh(COMPILED, libraries, "Precompiling the libraries", _compile_libraries)
    sources += vendor.files_in(*(ROOT / "py" / package for package in OUR_PACKAGES))
    refresh(PYTHON, sources, "Precompiling and rehearsing the tools", lambda: _compile_ours(PYTHON))

    for path in *PYTHON.glob("*.pack"), PYODIDE / "pyodide.asm.wasm":
        shutil.copy(path, assets)
    return {
        "lock": _lock(assets),
        "snapshot": json.loads((PYTHON / "snapshot.bin.json").read_text()),
        "startBytes": sum((assets / n).stat().st_size for n in ("start.pack", "pyodide.asm.wasm")),
    }


def _compile_ours(scratch: Path) -> None:
    ours = {
        path.relative_to(ROOT / "py").as_posix(): path.read_bytes()
        for path in vendor.files_in(*(ROOT / "py" / package for package in OUR_PACKAGES))
    }
    (scratch / "ours.zip").write_bytes(_zip(ours))
    node("precompile.js", scratch / "ours.zip")
    library = _unzip(COMPILED / "library.zip") | _unzip(scratch / "ours.zip")
    (scratch / "library.zip").write_bytes(_zip(library))

    node("rehearse.js", "trace", scratch / "library.zip", scratch / "used.json")
    used = set(json.loads((scratch / "used.json").read_text()))
    start = {name: data for name, data in library.items() if name in used}
    (scratch / "start.zip").write_bytes(_zip(start))
    node("rehearse.js", "snapshot", scratch / "start.zip", scratch / "snapshot.bin")

    for name in "start.zip", "library.zip", "snapshot.bin":
        packed = gzip.compress((scratch / name).read_bytes(), 6, mtime=0)
        (scratch / name).with_suffix(".pack").write_bytes(packed)


def _compile_libraries() -> None:
    library = {
        name: data
        for name, data in _unzip(PYODIDE / "python_stdlib.zip").items()
        if name.split("/")[0].removesuffix(".py") not in UNUSED
    }
    library["sitecustomize.py"] = (Path(__file__).parent / "node/sitecustomize.py").read_bytes()
    node("pyscript-package.js", COMPILED / "pyscript.json")
    for name, text in json.loads((COMPILED / "pyscript.json").read_text("utf-8")).items():
        library[f"pyscript/{name}"] = text.encode()
    for wheel in WHEELS.glob("*.whl"):
        if _name(wheel) in ON_DEMAND:
            shutil.copy(wheel, COMPILED)
        else:
            library |= {n: data for n, data in _unzip(wheel).items() if n.endswith(".py")}
    (COMPILED / "library.zip").write_bytes(_zip(library))
    node("precompile.js", COMPILED / "library.zip", *COMPILED.glob("*.whl"))


def _lock(assets: Path) -> dict[str, Any]:
    """Copy the wheels, and list them as Pyodide's lock file does, so micropip asks no index."""
    packages = {}
    for wheel in sorted(COMPILED.glob("*.whl")):
        shutil.copy(wheel, assets)
        packages[_name(wheel)] = {
            "name": _name(wheel),
            "version": wheel.name.split("-")[1],
            "file_name": wheel.name,
            "sha256": hashlib.sha256(wheel.read_bytes()).hexdigest(),
            "depends": ON_DEMAND[_name(wheel)],
            "imports": [name.split("/")[0] for name in _unzip(wheel) if _TOP.fullmatch(name)],
            "install_dir": "site",
            "package_type": "package",
        }
    info = json.loads((PYODIDE / "pyodide-lock.json").read_text("utf-8"))["info"]
    return {"info": info, "packages": packages}


def _name(wheel: Path) -> str:
    return wheel.name.split("-")[0].replace("_", "-")


def _unzip(path: Path) -> dict[str, bytes]:
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name[-1] != "/"}


def _zip(files: Mapping[str, bytes]) -> bytes:
    """Uncompressed: the browser undoes gzip over the whole far faster than Python file by file."""
    buffer = BytesIO()
    with ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            archive.writestr(ZipInfo(name), files[name])
    return buffer.getvalue()
