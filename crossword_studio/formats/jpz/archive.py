"""The zip file that most .jpz files are wrapped in."""

import io
import zipfile
import zlib

from crossword_studio.errors import InputError
from crossword_studio.formats import limits

_MEMBER_MARK = b"PK\x01\x02"
_MOST_MEMBERS = 1000
# The others cannot be told to stop early, so a small file could fill the memory.
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


def unzip(data: bytes) -> bytes:
    if data.count(_MEMBER_MARK) > _MOST_MEMBERS:
        raise InputError("this zip archive holds too many files to be a .jpz")
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            member = _puzzle_member(archive)
            limits.check_bytes(member.file_size, "its unzipped content")
            if member.compress_type not in _BOUNDED_METHODS:
                raise InputError("it is zipped in an unusual way; unzip it and open what it holds")
            with archive.open(member) as stream:
                return stream.read(limits.MAX_BYTES)
    except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError):
        raise InputError("this zip archive is damaged or needs a password") from None


def _puzzle_member(archive: zipfile.ZipFile) -> zipfile.ZipInfo:
    if "[Content_Types].xml" in archive.namelist():
        raise InputError("this is an office document, not a puzzle")
    members = [m for m in archive.infolist() if m.file_size and "__MACOSX" not in m.filename]
    if not members:
        raise InputError("this zip archive is empty")
    return max(members, key=lambda member: member.filename.lower().endswith((".xml", ".jpz")))
