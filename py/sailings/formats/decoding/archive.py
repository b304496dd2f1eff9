"""The files inside a ZIP archive: RTZP, KMZ, a workbook, or routes zipped together."""

import zlib
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from sailings.errors import InputError
from sailings.formats.decoding.limits import MOST_MEMBERS, Tally
from sailings.jobs import Job

_PIECE = 262_144


def unzip(data: bytes, tally: Tally) -> Job[dict[str, bytes]]:
    """Each file by its name. The sizes are checked before anything is unpacked."""
    # Counting the directory's signatures is far quicker than reading its entries.
    if data.count(b"PK\x01\x02") > MOST_MEMBERS:
        raise InputError(f"The archive holds more files than the limit of {MOST_MEMBERS:,}.")
    files = {}
    try:
        archive = ZipFile(BytesIO(data))
        members = [member for member in archive.infolist() if not member.filename.endswith("/")]
        tally.count_unzipped(sum(member.file_size for member in members))
        for member in members:
            if member.flag_bits & 1:
                raise InputError("The archive is locked with a password. Unzip it first.")
            # With other methods, zipfile cannot stop at the size that a member claims.
            if member.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
                raise InputError("The archive is compressed in an unusual way. Unzip it first.")
            pieces = []
            with archive.open(member) as file:
                while piece := file.read(_PIECE):
                    pieces.append(piece)
                    yield 0.0
            files[member.filename] = b"".join(pieces)
    except InputError:
        raise
    except (BadZipFile, EOFError, NotImplementedError, OverflowError, ValueError, zlib.error):
        raise InputError("The ZIP archive is damaged or cut short.") from None
    return files
