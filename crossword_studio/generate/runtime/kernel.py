"""The decorators that compile search kernels with numba."""

import contextlib
import os
from collections.abc import Callable
from functools import cache, partial
from typing import Any, TypeVar, cast

import numba

from crossword_studio.generate.runtime.stamp import kernel_folder, source_stamp

Function = TypeVar("Function", bound=Callable[..., Any])

_compile_kernel = partial(numba.njit, nogil=True, error_model="numpy")


def kernel(function: Function) -> Function:
    """A kernel that Python calls: it releases the GIL and is cached on disk."""
    compiled = _compile_kernel(function)
    if not numba.config.DISABLE_JIT and _can_write_cache():
        try:
            from crossword_studio.generate.runtime.kernel_cache import attach_cache

            attach_cache(compiled)
        except (ImportError, AttributeError, TypeError):  # numba's private classes have changed
            compiled = _with_public_cache(function) or compiled
    return cast(Function, compiled)


def routine(function: Function) -> Function:
    """A step that only kernels call. It cannot allocate arrays.

    Leaving out numba's reference counting makes it free to pass bundles of arrays around, and
    leaving out the Python wrappers makes it much quicker to compile.
    """
    options = {"_nrt": False, "no_cpython_wrapper": True, "no_cfunc_wrapper": True}
    return cast(Function, numba.njit(function, error_model="numpy", **options))


def _with_public_cache(function: Callable[..., Any]) -> Any:
    """Numba's own cache misses edits to callees, so each stamp gets a folder of its own."""
    usual = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(kernel_folder() / source_stamp(function.__module__)[:16])
    try:
        return _compile_kernel(function, cache=True)
    except RuntimeError:  # it has no source file to name its cache after
        return None
    finally:
        numba.config.CACHE_DIR = usual


@cache
def _can_write_cache() -> bool:
    """With nowhere to write, kernels still work: they are compiled in each process."""
    folder = kernel_folder()
    with contextlib.suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return os.access(folder, os.W_OK)
