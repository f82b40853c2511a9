"""Tells when compiled kernels are out of date, without importing numba."""

import hashlib
import re
import sys
from functools import cache
from pathlib import Path

from crossword_studio.storage.paths import cache_folder

_PACKAGE = Path(__file__).resolve().parent.parent
# Kernels must take their callees and constants in this form for the stamp to follow them.
_ENGINE_IMPORT = re.compile(rb"^from (crossword_studio\.(?:generate|lexicon)[\w.]+) import", re.M)


def kernel_folder() -> Path:
    return cache_folder() / "kernels"


@cache
def source_stamp(module: str) -> str:
    """Numba notices edits only to a kernel's own file, so stamp every file it can reach."""
    reached = [module]
    for name in reached:
        imported = dict.fromkeys(match.decode() for match in _ENGINE_IMPORT.findall(_source(name)))
        reached.extend(other for other in imported if other not in reached)
    return hashlib.sha256(sys.version.encode() + b"".join(map(_source, reached))).hexdigest()


@cache
def _source(module: str) -> bytes:
    path = _PACKAGE.joinpath(*module.split(".")[1:]).with_suffix(".py")
    return path.read_bytes() if path.exists() else b""
