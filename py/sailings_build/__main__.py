"""The commands of build.py, run inside .venv."""

import subprocess
import sys

from sailings.command.serving import serve
from sailings.errors import InputError
from sailings_build.site import build
from sailings_build.vendor import ROOT, BuildError

DIST = ROOT / "dist"


def python(*arguments: str) -> int:
    return subprocess.call([sys.executable, *arguments], cwd=ROOT)


def main(command: str, *arguments: str) -> int:
    build(DIST)
    if command == "serve":
        serve(DIST, int(arguments[0]) if arguments else None)
    elif command == "test":
        return (
            python("-m", "ruff", "check")
            or python("-m", "ruff", "format", "--check")
            or python("-m", "mypy")
            or python("-m", "pytest", "-n", "2", "--dist", "worksteal", *arguments)
        )
    elif command == "engines":
        return python("-m", "pytest", "-n", "2", "--dist", "loadscope", "tests/engines", *arguments)
    elif command == "bench":
        return python("tests/benchmarks/run.py", *arguments)
    return 0


try:
    sys.exit(main(*sys.argv[1:]))
except (BuildError, InputError) as error:
    sys.exit(str(error))
