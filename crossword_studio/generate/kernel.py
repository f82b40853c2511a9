"""The decorators for search kernels, and the cache that keeps them compiled."""

import contextlib
import os
import pickle
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
from numba.core import caching, serialize
from numba.core.runtime import rtsys

from crossword_studio.generate.stamp import kernel_folder, source_stamp

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    """A kernel that Python calls: it releases the GIL and is cached on disk."""
    compiled = numba.njit(function, nogil=True, error_model="numpy")
    if not numba.config.DISABLE_JIT and _writable_cache() is not None:
        compiled._cache = _KernelCache(function)
    return cast(Function, compiled)


def routine(function: Function) -> Function:
    """A step that only kernels call. It cannot allocate arrays.

    Leaving out numba's reference counting makes it free to pass bundles of arrays around, and
    leaving out the Python wrappers makes it much quicker to compile.
    """
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(Function, numba.njit(function, error_model="numpy", **options))


@cache
def _writable_cache() -> Path | None:
    """With nowhere to write, kernels still work: they are compiled in each process."""
    folder = kernel_folder()
    with contextlib.suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder if os.access(folder, os.W_OK) else None


class _KernelLocator(caching._CacheLocator):
    """Finds the cache by content, so it also works in a frozen or read-only install."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._py_file = function.__code__.co_filename
        self._module = function.__module__

    def get_cache_path(self) -> str:
        return str(cast(Path, _writable_cache()) / self._module)

    def get_source_stamp(self) -> str:
        return source_stamp(self._module)

    def get_disambiguator(self) -> str:
        return "0"

    @classmethod
    def from_function(cls, function: Callable[..., Any], _path: str) -> "_KernelLocator":
        return cls(function)


class _KernelCacheImpl(caching.CompileResultCacheImpl):
    """Keeps a checksum, because damaged machine code would load and then crash the process."""

    _locator_classes = (_KernelLocator,)

    def reduce(self, compiled: Any) -> tuple[int, bytes]:
        data = serialize.dumps(super().reduce(compiled))
        return zlib.crc32(data), data

    def rebuild(self, context: Any, payload: tuple[int, bytes]) -> Any:
        checksum, data = payload
        if zlib.crc32(data) != checksum:
            raise pickle.UnpicklingError("the cached kernel is damaged")
        return super().rebuild(context, pickle.loads(data))


class _KernelCache(caching.FunctionCache):
    _impl_class = _KernelCacheImpl

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            # numba's own method also loads the whole compiler, which cached code does not need.
            rtsys.initialize(context)
            return self._load_overload(signature, context)
        except Exception:  # a damaged file can fail to unpickle in any way: compile it again
            with contextlib.suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with contextlib.suppress(Exception):  # a full disk, or a damaged index that cannot be reset
            super().save_overload(signature, compiled)
