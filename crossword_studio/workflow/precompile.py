"""Compiles kernels in a child process, because compiling holds the GIL and would stall a window."""

import contextlib
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from importlib import import_module
from pathlib import Path

from crossword_studio.generate.method import Task, load_kernels
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.runtime.stamp import kernel_folder, source_stamp

WARM_UP_FLAG = "--warm-up"
COMPILING = "Compiling the search, just this once"
USUAL_TASKS = (Task.LAYOUT, Task.FILL, Task.DESIGN)  # in the order that a newcomer wants them
_POLL_SECONDS = 0.02


def is_compiled(module: str) -> bool:
    return _marker(module).exists()


def compile_here(modules: Sequence[str], monitor: Monitor) -> None:
    """Load the modules' kernels in this process, and record that they are cached."""

    def report(done: int, share: float) -> None:
        monitor.compiled = (done + share) / len(missing)

    missing = [module for module in modules if not is_compiled(module)]
    for done, module in enumerate(missing):
        from crossword_studio.generate.runtime.compile_progress import reporting_progress

        import_module(module)
        with reporting_progress(partial(report, done)):
            load_kernels(module)
        with contextlib.suppress(OSError):
            _marker(module).touch()
    for module in modules:
        load_kernels(module)


def _marker(module: str) -> Path:
    return kernel_folder() / f"{module}.{source_stamp(module)[:16]}.ready"


class Precompiler:
    """Works through modules one child at a time, those being waited for first."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._queue: list[str] = []
        self._finished: set[str] = set()
        self._children: dict[str, subprocess.Popen[bytes]] = {}
        self._shares: dict[str, float] = {}
        self._thread: threading.Thread | None = None
        self._closed = threading.Event()

    def start(self, modules: Iterable[str]) -> None:
        """Compile these in the background. Returns at once."""
        with self._lock:
            self._queue.extend(modules)
            if self._thread is None and not self._closed.is_set():
                self._thread = threading.Thread(target=self._work, name="precompiler", daemon=True)
                self._thread.start()

    def wait(self, module: str, cancelled: Callable[[], bool]) -> bool:
        """Block a worker thread until the module is compiled; False if cancelled or closed.

        A child that fails counts as finished: loading the module then shows the real error.
        """
        while not self._is_finished(module):
            if cancelled() or self._closed.wait(_POLL_SECONDS):
                return False
        return not self._closed.is_set()

    def share_done(self, modules: Sequence[str]) -> float:
        """How much of these is compiled, from 0 to 1."""
        shares = [1.0 if is_compiled(each) else self._shares.get(each, 0.0) for each in modules]
        return sum(shares) / len(shares)

    def close(self) -> None:
        with self._lock:
            self._closed.set()
            thread = self._thread
            for child in self._children.values():
                child.kill()
                child.wait()
        if thread is not None:
            thread.join()

    def _work(self) -> None:
        while True:
            with self._lock:
                if not self._queue or self._closed.is_set():
                    self._thread = None
                    return
                module = self._queue.pop(0)
            self.wait(module, lambda: False)

    def _is_finished(self, module: str) -> bool:
        """Starts the module's child if it has none."""
        with self._lock:
            if module in self._finished or self._closed.is_set():
                return True
            child = self._children.get(module)
            if child is None and not is_compiled(module):
                child = self._children[module] = _spawn(module)
                threading.Thread(target=self._listen, args=(module, child), daemon=True).start()
            if child is not None and child.poll() is None:
                return False
            self._finished.add(module)
            return True

    def _listen(self, module: str, child: subprocess.Popen[bytes]) -> None:
        """The child prints the share that it has compiled, a line at a time."""
        assert child.stdout is not None
        with child.stdout as lines:
            for line in lines:
                with contextlib.suppress(ValueError):
                    self._shares[module] = float(line)


def _spawn(module: str) -> subprocess.Popen[bytes]:
    launcher = [] if getattr(sys, "frozen", False) else ["-P", "-m", "crossword_studio"]
    return subprocess.Popen(
        [sys.executable, *launcher, WARM_UP_FLAG, module],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
