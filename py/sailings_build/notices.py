"""The licences of everything that the site ships, gathered from the packages themselves."""

import json
import re
from collections.abc import Iterable
from email import message_from_bytes
from pathlib import Path
from zipfile import ZipFile

from sailings_build import world
from sailings_build.vendor import ROOT, WHEELS

_LICENCE_FILE = re.compile(r"(^|/)(LICEN[CS]E|COPYING|AUTHORS)[^/]*$", re.IGNORECASE)

_DATA_AND_RUNTIME = """\
Pyodide is used unmodified under the Mozilla Public License 2.0 (https://mozilla.org/MPL/2.0/).
Its source is at https://github.com/pyodide/pyodide. It contains CPython and its standard library,
Copyright (c) 2001 Python Software Foundation; All Rights Reserved, under the PSF License Version 2
(https://docs.python.org/3/license.html, which also lists the software incorporated in CPython),
and Emscripten's runtime, under the MIT licence (https://emscripten.org).

Python code is shipped as bytecode, and parts of the standard library are left out. PyScript is
bundled without its plugins and its package cache.

The coastlines are made with Natural Earth, which is in the public domain.

The World Magnetic Model 2025 is by NOAA NCEI and the British Geological Survey, and is in the
public domain."""


def text(bundled_files: Iterable[str]) -> str:
    """The notices, given the source files that went into the JavaScript bundles."""
    folders = {
        match[0]
        for file in bundled_files
        if (match := re.match(r".*node_modules/(@[^/]+/)?[^/]+", file))
    }
    sections = [
        f"Sailings\n\n{(ROOT / 'LICENSE').read_text('utf-8')}",
        _DATA_AND_RUNTIME,
        *world.credits(),
        *(_npm_package(ROOT / folder) for folder in sorted(folders)),
        *map(_wheel, sorted(WHEELS.glob("*.whl"))),
    ]
    return f"\n\n{'=' * 100}\n\n".join(section.strip() for section in sections) + "\n"


def _npm_package(folder: Path) -> str:
    package = json.loads((folder / "package.json").read_text("utf-8"))
    author = package.get("author", "")
    author = author["name"] if isinstance(author, dict) else author
    texts = [f.read_text("utf-8") for f in sorted(folder.iterdir()) if _LICENCE_FILE.search(f.name)]
    title = f"{package['name']} {package['version']} ({package['license']}) {author}"
    return "\n\n".join([title.strip(), *texts])


def _wheel(path: Path) -> str:
    with ZipFile(path) as wheel:
        names = wheel.namelist()
        about = message_from_bytes(wheel.read(next(n for n in names if n.endswith("/METADATA"))))
        texts = [wheel.read(name).decode() for name in names if _LICENCE_FILE.search(name)]
    return "\n\n".join([f"{about['Name']} {about['Version']}", *texts])
