"""`--output=FILE`: what would be printed, in a file that is written whole or not at all."""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from io import TextIOWrapper
from pathlib import Path
from typing import TextIO

from sailings.errors import InputError


@contextmanager
def sent_to(path: str) -> Iterator[None]:
    """Standard output goes to a new file, which takes the place of this one only at the end."""
    if path == "-":
        yield
        return
    if not path or path.endswith(("/", os.sep)):
        raise InputError("Give the name of a file.", "output")
    if os.path.exists(path) and not os.path.isfile(path):  # a pipe or a device is not replaced
        with _opened(Path(path), "w", path) as file, redirect_stdout(file):
            yield
        return
    target = Path(os.path.realpath(path))
    if os.path.exists(target) and not os.access(target, os.W_OK):
        raise InputError(f"Cannot write “{path}”: it is read-only.", "output")
    draft = target.with_name(f".sailings-{os.urandom(6).hex()}.part")
    file = _opened(draft, "x", path)
    try:
        with file, redirect_stdout(file):
            if os.path.exists(target):
                shutil.copymode(target, draft)
            yield
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, target)
    finally:
        draft.unlink(missing_ok=True)


def _opened(path: Path, mode: str, name: str) -> TextIO:
    try:
        return TextIOWrapper(open(path, f"{mode}b"), "utf-8", "replace")
    except OSError as error:
        raise InputError(f"Cannot write “{name}”: {error.strerror}.", "output") from None
