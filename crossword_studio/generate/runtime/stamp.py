"""Tells when compiled kernels are out of date, without importing numba.

Numba notices edits only to a kernel's own file, but the machine code also holds every routine and
constant that the kernel takes from other modules.
"""

import hashlib
import re
import sys
from collections.abc import Iterator
from functools import cache
from importlib import metadata
from pathlib import Path

from crossword_studio.storage.paths import cache_folder

_ROOT = Path(__file__).resolve().parents[3]
_COMPILERS = ("numba", "llvmlite", "numpy")
# Parsing the modules would slow every launch. A test checks this against a real parser.
_IMPORT = re.compile(
    r"^ *(?:from (crossword_studio[\w.]*) import (\([^)]*\)|.*)|import (crossword_studio[\w.]*))",
    re.MULTILINE,
)


def kernel_folder() -> Path:
    return cache_folder() / "kernels"


@cache
def source_stamp(module: str) -> str:
    """A digest of all that decides the machine code of a module's kernels."""
    parts = [_compiler_versions(), *map(_source, reached_modules(module))]
    return hashlib.sha256("\0".join(parts).encode()).hexdigest()


def reached_modules(module: str) -> list[str]:
    """The module, and those of ours that it imports, directly or not."""
    reached = [module]
    for name in reached:
        reached.extend(other for other in _imported_by(name) if other not in reached)
    return reached


@cache
def _imported_by(module: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(_imports_in(_source(module))))


def _imports_in(source: str) -> Iterator[str]:
    for origin, names, plain in _IMPORT.findall(source):
        if plain or not _path(origin).is_dir():
            yield plain or origin
            continue
        for name in re.findall(r"(\w+)(?: as \w+)?", names):
            submodule = f"{origin}.{name}"
            yield submodule if _file(submodule).exists() else origin


@cache
def _compiler_versions() -> str:
    return " ".join([sys.version, *map(metadata.version, _COMPILERS)])


@cache
def _source(module: str) -> str:
    file = _file(module)
    return file.read_text(encoding="utf-8") if file.exists() else ""


def _file(module: str) -> Path:
    path = _path(module)
    return path / "__init__.py" if path.is_dir() else path.with_suffix(".py")


def _path(module: str) -> Path:
    return _ROOT.joinpath(*module.split("."))
