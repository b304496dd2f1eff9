"""Set up .venv, then build, serve or check Sailings. Needs only Python 3.11 or later.

python build.py serve [PORT]   build dist/ and serve it on this computer
python build.py site           build dist/
python build.py test [ARGS]    ruff, mypy, the unit tests and the Chromium tests; ARGS go to pytest
python build.py engines        smoke-test the site and the single file in WebKit and Firefox
python build.py bench [NAMES]  measure speed and memory against their peers
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
NEEDS = {"serve": "build", "site": "build", "test": "test", "engines": "test", "bench": "test"}


def set_up(needs: str) -> None:
    """Make .venv and install the requirements, unless that was done since they last changed."""
    sources = [ROOT / "pyproject.toml", *sorted((ROOT / "requirements").iterdir())]
    digest = hashlib.sha256(bytes(ROOT) + b"".join(map(Path.read_bytes, sources))).hexdigest()
    stamp = VENV / f"{needs}.installed"
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == digest:
        return
    print("Installing the Python packages into .venv", flush=True)
    if not PYTHON.exists():
        # A copy of uv's or mise's Python cannot find its libraries on macOS; a link can.
        venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*install, "-r", f"requirements/{needs}.txt"], cwd=ROOT, check=True)
    subprocess.run([*install, "--no-build-isolation", "--no-deps", "-e", "."], cwd=ROOT, check=True)
    stamp.write_text(digest)


def main(arguments: list[str]) -> int | str:
    if sys.version_info < (3, 11):  # noqa: UP036
        return "Sailings needs Python 3.11 or later."
    if not arguments or arguments[0] not in NEEDS:
        return __doc__
    try:
        set_up(NEEDS[arguments[0]])
    except subprocess.CalledProcessError:
        return "Setting up .venv failed; the reason is above. Delete .venv before trying again."
    command = [str(PYTHON), "-m", "sailings_build", *arguments]
    os.chdir(ROOT)
    if os.name == "nt":
        return subprocess.call(command)
    return os.execv(PYTHON, command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
