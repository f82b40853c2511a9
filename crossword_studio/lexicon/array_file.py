"""One file of named arrays that is memory-mapped rather than read.

Layout: a signature, the CRC-32 of all that follows it, the header's size, a JSON header, and
then the arrays, each on a 64-byte boundary.
"""

import json
import mmap
import os
import struct
import zlib
from collections.abc import Mapping
from math import prod
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from crossword_studio.storage.atomic import replacing

_SIGNATURE = b"XWARRAY1"
_PREFIX = struct.Struct("<8sII")
_CHECKED_FROM = 12
_ALIGNMENT = 64


class DamagedFileError(Exception):
    """The file is not what `write_arrays` wrote."""


def write_arrays(path: Path, arrays: Mapping[str, NDArray[Any]], notes: Mapping[str, Any]) -> None:
    """Readers see the old file or the new one, never a part."""
    shapes = {name: [array.dtype.str, array.shape] for name, array in arrays.items()}
    header = json.dumps({"arrays": shapes, "notes": notes}).encode()
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as file:
        file.seek(_PREFIX.size)
        checksum = zlib.crc32(struct.pack("<I", len(header)))
        contents = (np.ravel(array).view(np.uint8).data for array in arrays.values())
        for part in (memoryview(header), *contents):
            file.write(part)
            padding = bytes(-file.tell() % _ALIGNMENT)
            file.write(padding)
            checksum = zlib.crc32(padding, zlib.crc32(part, checksum))
        file.seek(0)
        file.write(_PREFIX.pack(_SIGNATURE, checksum, len(header)))


def map_arrays(path: Path, verify: bool) -> tuple[dict[str, NDArray[Any]], dict[str, Any]]:
    """The arrays and the notes. `verify` reads the whole file once, to check its checksum."""
    with path.open("rb") as file:
        if os.fstat(file.fileno()).st_size < _PREFIX.size:
            raise DamagedFileError(path)
        data = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    signature, checksum, size = _PREFIX.unpack_from(data)
    if signature != _SIGNATURE or (
        verify and zlib.crc32(memoryview(data)[_CHECKED_FROM:]) != checksum
    ):
        raise DamagedFileError(path)
    try:
        offset = _PREFIX.size + size
        header = json.loads(data[_PREFIX.size : offset])
        arrays = {}
        for name, (dtype, shape) in header["arrays"].items():
            offset += -offset % _ALIGNMENT
            arrays[name] = np.frombuffer(data, dtype, prod(shape), offset).reshape(shape)
            offset += arrays[name].nbytes
        return arrays, header["notes"]
    except (ValueError, KeyError, TypeError) as error:
        raise DamagedFileError(path) from error
