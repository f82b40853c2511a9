"""Slow work at a terminal: Ctrl+C is obeyed at once, and compiling shows its progress."""

import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, wait
from contextlib import contextmanager, nullcontext, suppress
from functools import partial
from typing import TypeVar

from crossword_studio.cli import EXIT_INTERRUPTED, streams
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.registry import find_method
from crossword_studio.workflow.precompile import COMPILING, USUAL_TASKS, compile_here

T = TypeVar("T")

_POLL_SECONDS = 0.05


@contextmanager
def stopped_by_interrupt() -> Iterator[Monitor]:
    """Once the monitor's clock has started, Ctrl+C is Stop, which keeps the best so far.

    Before that, or a second time, it gives up.
    """
    monitor = Monitor()
    if threading.current_thread() is not threading.main_thread():
        yield monitor
        return

    def stop(*_: object) -> None:
        if not monitor.has_begun:
            os._exit(EXIT_INTERRUPTED)  # an orderly exit would unload a compiler that is at work
        signal.signal(signal.SIGINT, previous)
        monitor.stop()

    previous = signal.signal(signal.SIGINT, stop)
    try:
        yield monitor
    finally:
        signal.signal(signal.SIGINT, previous)


def wait_for(work: Callable[[], T], monitor: Monitor | None = None) -> T:
    """Do the work on a thread. Give it the monitor of `stopped_by_interrupt`, if it has one."""
    with (
        nullcontext(monitor) if monitor else stopped_by_interrupt() as watched,
        streams.status_line() as show,
    ):

        def show_share() -> None:
            share = None if watched.has_begun else watched.compiled
            show("" if share is None else f"{COMPILING}: {share:.0%}")

        return _on_a_thread(work, show_share)


def wait_for_each(results: Iterator[T], monitor: Monitor) -> Iterator[T]:
    while (result := wait_for(lambda: next(results, None), monitor)) is not None:
        yield result


def warm_up(modules: Sequence[str]) -> None:
    """For set-up, and for the window's child processes, whose printed shares the window reads."""

    def print_share() -> None:
        with suppress(streams.OutputError):
            streams.write_result(f"{monitor.compiled or 0:.3f}\n")

    modules = modules or [find_method(task).module for task in USUAL_TASKS]
    with stopped_by_interrupt() as monitor:
        _on_a_thread(partial(compile_here, modules, monitor), print_share)


def _on_a_thread(work: Callable[[], T], meanwhile: Callable[[], None]) -> T:
    """Python handles a signal only on the main thread, between its steps, and one step of
    compiling or indexing can take seconds.
    """
    result: Future[T] = Future()

    def do_work() -> None:
        try:
            result.set_result(work())
        except BaseException as error:
            result.set_exception(error)

    threading.Thread(target=do_work, name="command", daemon=True).start()
    while wait([result], _POLL_SECONDS).not_done:
        meanwhile()
    return result.result()
