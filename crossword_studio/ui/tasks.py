"""Background work on Python threads, with results delivered on the GUI thread."""

from __future__ import annotations

import gc
import threading
import time
from collections.abc import Callable
from functools import partial
from queue import SimpleQueue
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, QTimer, Signal, Slot

from crossword_studio.errors import InputError
from crossword_studio.generate.monitor import Monitor

T = TypeVar("T")

_COLLECT_EVERY_MS = 250
_BURST_OF_OBJECTS = 5000


class Job:
    """The handle that the work and its starter share."""

    def __init__(self, monitor: Monitor, report: Callable[[Job, Any], None]) -> None:
        self.monitor = monitor  # pass it to a search, and cancelling stops that search
        self.cancelled = False
        self._report = report

    def cancel(self) -> None:
        """Ask the work to end. None of its callbacks is called after this."""
        self.cancelled = True
        self.monitor.stop()

    def report(self, value: object) -> None:
        """From the worker: hand a value to the `progress` callback."""
        self._report(self, value)


class Tasks(QObject):
    """`work` runs on a thread and must touch no widget; the callbacks run on the GUI thread."""

    refused = Signal(str)  # an InputError that no `failed` callback took
    _posted = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._threads: dict[Job, threading.Thread] = {}
        self._keys: dict[Job, str | None] = {}
        self._calls: SimpleQueue[Callable[[], None]] = SimpleQueue()
        self._closed = False
        self._held_until = 0.0
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._collector = QTimer(self, interval=_COLLECT_EVERY_MS)
        self._collector.timeout.connect(self._collect_garbage)

    @property
    def busy(self) -> bool:
        return bool(self._threads)

    def start(
        self,
        work: Callable[[Job], T],
        done: Callable[[T], object] | None = None,
        *,
        failed: Callable[[Exception], object] | None = None,
        progress: Callable[[Any], object] | None = None,
        key: str | None = None,
        monitor: Monitor | None = None,
    ) -> Job:
        """Start a job, cancelling any earlier one with the same `key`."""
        if key is not None:
            self.cancel(key)
        job = Job(monitor or Monitor(), partial(self._post_to, progress))
        if self._closed:
            job.cancel()
            return job
        # A collection on a worker could destroy a widget there, so the GUI thread does them all.
        gc.disable()
        if not self._collector.isActive():
            self._collector.start()
        thread = threading.Thread(
            target=self._run, args=(job, work, done, failed or self.fail), name=key, daemon=True
        )
        self._threads[job], self._keys[job] = thread, key
        thread.start()
        return job

    def hold_back(self, seconds: float) -> None:
        """Jobs that start in this time wait for its end, leaving the interpreter to the window."""
        self._held_until = time.monotonic() + seconds

    def cancel(self, key: str) -> None:
        for job, its_key in self._keys.items():
            if its_key == key:
                job.cancel()

    def shut_down(self, seconds: float = 2.0) -> None:
        """Cancel everything and wait a little. A straggler is a daemon: it cannot block exit."""
        self._closed = True
        for job in self._threads:
            job.cancel()
        deadline = time.monotonic() + seconds
        for thread in self._threads.values():
            thread.join(max(0.0, deadline - time.monotonic()))
        self._collector.stop()
        gc.unfreeze()
        gc.enable()

    def _run(
        self,
        job: Job,
        work: Callable[[Job], T],
        done: Callable[[T], object] | None,
        failed: Callable[[Exception], object],
    ) -> None:
        time.sleep(max(0.0, self._held_until - time.monotonic()))
        try:
            self._post_to(done, job, work(job))
        except Exception as error:
            self._post_to(failed, job, error)
        self._post(partial(self._forget, job))

    def _post_to(self, callback: Callable[[Any], object] | None, job: Job, value: object) -> None:
        def call() -> None:
            if callback is not None and not job.cancelled:
                callback(value)

        self._post(call)

    def _post(self, call: Callable[[], None]) -> None:
        if not self._closed:
            self._calls.put(call)
            self._posted.emit()

    @Slot()
    def _deliver(self) -> None:
        self._calls.get_nowait()()

    def _forget(self, job: Job) -> None:
        del self._keys[job]
        self._threads.pop(job).join()
        if not self._threads:
            self._collector.stop()
            self._collect_garbage()
            gc.enable()

    def fail(self, error: Exception) -> None:
        """What becomes of a worker's exception when no `failed` callback takes it."""
        if not isinstance(error, InputError):
            raise error  # to sys.excepthook, like any other exception on the GUI thread
        self.refused.emit(str(error))

    @Slot()
    def _collect_garbage(self) -> None:
        """Only the young generations, since a full collection would stall the window.

        A burst of new objects is a library or a list being loaded. It holds next to no garbage
        and would slow every later collection, so it is exempted from them.
        """
        if gc.get_count()[0] > _BURST_OF_OBJECTS:
            gc.freeze()
        gc.collect(1)
