"""Zip archives, and the .pack files that carry anything large to the browser."""

import gzip
import lzma
from collections.abc import Mapping
from io import BytesIO
from pathlib import Path
from zipfile import ZipFile, ZipInfo

COMPRESSED = (".bin", ".zip")  # the extensions that packs and wheels are shipped with
_XZ = [{"id": lzma.FILTER_LZMA2, "preset": 6, "pb": 0}]


def xz(data: bytes) -> bytes:
    """A quarter smaller than gzip and slower to undo: for what a first answer waits on."""
    return lzma.compress(data, check=lzma.CHECK_CRC32, filters=_XZ)


def gzipped(data: bytes) -> bytes:
    return gzip.compress(data, 6, mtime=0)


def shipped_name(name: str) -> str:
    """Some hosts serve only the extensions that they know. None unpacks a .bin on the way."""
    return name + {".pack": ".bin", ".whl": ".zip"}.get(Path(name).suffix, "")


def unzip(path: Path) -> dict[str, bytes]:
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if name[-1] != "/"}


def zip_layer(files: Mapping[str, bytes], onto: bytes = b"") -> bytes:
    """A zip archive, or what must be appended to the archive `onto` to add the files that it lacks.

    It is uncompressed: the browser unpacks the whole far faster than Python would file by file.
    """
    buffer = BytesIO(onto)
    with ZipFile(buffer, "a") as archive:
        archive.start_dir = len(onto)  # after the old directory, which is left as it is
        for name in sorted(files.keys() - archive.namelist()):
            archive.writestr(ZipInfo(name), files[name])
    return buffer.getvalue()[len(onto) :]
