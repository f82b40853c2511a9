"""A disk cache for kernels that follows their callees, checks for damage and loads quickly.

It extends classes that numba does not publish, which is why pyproject.toml caps numba's version.
"""

import contextlib
import pickle
import zlib
from collections.abc import Callable
from typing import Any

from numba.core import caching, serialize
from numba.core.runtime import rtsys

from crossword_studio.generate.runtime.stamp import kernel_folder, source_stamp


def attach_cache(dispatcher: Any) -> None:
    """Raises if numba has changed, even in a way that would only switch the cache off."""
    relied_on = (
        (dispatcher, "_cache"),
        (caching.FunctionCache, "_impl_class"),
        (caching.FunctionCache, "_load_overload"),
        (caching.CompileResultCacheImpl, "_locator_classes"),
        (rtsys, "initialize"),
    )
    for owner, name in relied_on:
        getattr(owner, name)
    dispatcher._cache = _KernelCache(dispatcher.py_func)


class _KernelLocator(caching._CacheLocator):
    """Finds the cache by content, so it also works in a frozen or read-only install."""

    def __init__(self, function: Callable[..., Any]) -> None:
        self._py_file = function.__code__.co_filename
        self._module = function.__module__

    def get_cache_path(self) -> str:
        return str(kernel_folder() / self._module)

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
    """It never fails: what cannot be loaded is compiled, and what cannot be saved is not."""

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
