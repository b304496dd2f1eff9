"""The part of the browser's Python that is not ours, and so seldom needs building again."""

import hashlib
import json
import re
from pathlib import Path
from typing import Any
from zipfile import ZIP_DEFLATED, ZipFile

from sailings_build import packs, vendor
from sailings_build.vendor import CACHE, NODE, NODE_MODULES, WHEELS, in_parallel, node, refresh

PYODIDE = NODE_MODULES / "pyodide"
COMPILED = CACHE / "compiled"

# Installed by micropip on first need, with what each depends on.
ON_DEMAND = {
    "astronomy-engine": [], "et-xmlfile": [], "micropip": [], "openpyxl": ["et-xmlfile"],
    "pygeomag": [],
}  # fmt: skip
# Those that a route's first answer waits for. They need no installing; see mountWheel in python.js.
MOUNTED = ("astronomy_engine", "pygeomag")
# Nine tenths of pygeomag's wheel: its high-resolution model, and each model again as text.
_UNUSED_FILE = re.compile(r"pygeomag/wmm/(wmmhr_.*|.*\.COF)")
_PACKAGE = re.compile(r"(\w+)/__init__\.pyc")

# Parts of the standard library that have no use in a page.
UNUSED = {
    "_pydecimal", "_pyrepl", "_ssl", "curses", "dbm", "doctest", "ftplib", "imaplib", "mailbox",
    "multiprocessing", "pdb", "pickletools", "poplib", "pydoc", "pydoc_data", "smtplib", "sqlite3",
    "ssl", "unittest", "wsgiref", "xmlrpc",
}  # fmt: skip

# asyncio always imports its own loops, sockets and processes, though a browser can run none.
EMPTIED = {
    "asyncio/base_events.py": b"__all__ = ()",
    "asyncio/streams.py": b"__all__ = ()",
    "asyncio/subprocess.py": b"__all__ = ()",
    "asyncio/unix_events.py": b"__all__ = ()\n"
    b"from .events import _BaseDefaultEventLoopPolicy as _DefaultEventLoopPolicy",
}


def build() -> list[Path]:
    """Bring COMPILED up to date, and give the files that it is made from."""
    sources = [vendor.NPM_LOCK, *vendor.WHEEL_PINS, Path(__file__), Path(packs.__file__)]
    sources += [script for script in vendor.files_in(NODE) if script.stem != "rehearse"]
    refresh(
        COMPILED, sources, "Precompiling the libraries", lambda: in_parallel(_compile, _pack_wasm)
    )
    return sources


def _pack_wasm() -> None:
    (COMPILED / "wasm.pack").write_bytes(packs.xz((PYODIDE / "pyodide.asm.wasm").read_bytes()))


def _compile() -> None:
    library = {
        name: EMPTIED.get(name, data)
        for name, data in packs.unzip(PYODIDE / "python_stdlib.zip").items()
        if name.split("/")[0].removesuffix(".py") not in UNUSED
    }
    library["sitecustomize.py"] = (NODE / "sitecustomize.py").read_bytes()
    node("pyscript-package.js", COMPILED / "pyscript.json")
    for name, text in json.loads((COMPILED / "pyscript.json").read_text("utf-8")).items():
        library[f"pyscript/{name}"] = text.encode()
    for wheel in WHEELS.glob("*.whl"):
        if _name(wheel) in ON_DEMAND:
            with ZipFile(COMPILED / wheel.name, "w", ZIP_DEFLATED) as trimmed:
                for name, data in packs.unzip(wheel).items():
                    if not _UNUSED_FILE.fullmatch(name):
                        trimmed.writestr(name, data)
        else:
            library |= {n: data for n, data in packs.unzip(wheel).items() if n.endswith(".py")}
    archive = COMPILED / "library.zip"
    archive.write_bytes(packs.zip_layer(library))
    node("precompile.js", PYODIDE / "python_stdlib.zip", archive, *COMPILED.glob("*.whl"))

    node("core.js", archive, COMPILED / "core.json")
    used = json.loads((COMPILED / "core.json").read_text())
    core = packs.zip_layer({n: data for n, data in packs.unzip(archive).items() if n in used})
    (COMPILED / "core.zip").write_bytes(core)
    (COMPILED / "core.pack").write_bytes(packs.xz(core))
    (COMPILED / "lock.json").write_text(json.dumps(_lock()))


def _lock() -> dict[str, Any]:
    """The wheels, listed as Pyodide's lock file does, so that micropip asks no index."""
    packages = {
        _name(wheel): {
            "name": _name(wheel),
            "version": wheel.name.split("-")[1],
            "file_name": packs.shipped_name(wheel.name),
            "sha256": hashlib.sha256(wheel.read_bytes()).hexdigest(),
            "depends": ON_DEMAND[_name(wheel)],
            "imports": [match[1] for match in map(_PACKAGE.fullmatch, packs.unzip(wheel)) if match],
            "install_dir": "site",
            "package_type": "package",
        }
        for wheel in sorted(COMPILED.glob("*.whl"))
    }
    info = json.loads((PYODIDE / "pyodide-lock.json").read_text("utf-8"))["info"]
    return {"info": info, "packages": packages}


def _name(wheel: Path) -> str:
    return wheel.name.split("-")[0].replace("_", "-")
