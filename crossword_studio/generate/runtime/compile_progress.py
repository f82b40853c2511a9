"""Tells how much of the imported kernels numba has compiled, or loaded from the cache."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from numba.core import event
from numba.core.dispatcher import Dispatcher

_PACKAGE = "crossword_studio."


@contextmanager
def reporting_progress(report: Callable[[float], None]) -> Iterator[None]:
    """Calls `report` with the share that is done, each time that a function has been compiled."""
    with event.install_listener("numba:compile", _Listener(report)):
        yield


class _Listener(event.Listener):
    def __init__(self, report: Callable[[float], None]) -> None:
        self._report, self._functions = report, _imported_functions()

    def on_start(self, started: Any) -> None:
        pass

    def on_end(self, ended: Any) -> None:
        ready = {callee for each in self._functions if each.overloads for callee in _linked(each)}
        if self._functions:
            self._report(
                sum(map(_work, ready & self._functions)) / sum(map(_work, self._functions))
            )


def _imported_functions() -> set[Dispatcher]:
    modules = [module for name, module in sys.modules.copy().items() if name.startswith(_PACKAGE)]
    values = (value for module in modules for value in vars(module).values())
    return {value for value in values if isinstance(value, Dispatcher)}


@cache
def _linked(function: Dispatcher) -> list[Dispatcher]:
    """The function, and those that it calls, directly or not."""
    linked = [function]
    for caller in linked:
        for name in caller.py_func.__code__.co_names:
            callee = caller.py_func.__globals__.get(name)
            if isinstance(callee, Dispatcher) and callee not in linked:
                linked.append(callee)
    return linked


def _work(function: Dispatcher) -> int:
    """Numba optimises a function together with all that it calls."""
    return sum(len(each.py_func.__code__.co_code) for each in _linked(function))
