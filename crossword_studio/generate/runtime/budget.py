"""How long a search may go on: the one place where Stop, time and step limits are checked."""

from __future__ import annotations

import math
import sys
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request

_NO_LIMIT = sys.maxsize >> 2  # steps; a kernel can add it to its count without overflowing


class Budget:
    """The time and steps that a search may use, and a count of the steps that its threads took.

    A stage of a search ends at `until`, a share of the whole budget. With a step limit it is a
    share of the steps, so that the result is the same on any machine; otherwise, of the time.
    """

    def __init__(
        self,
        monitor: Monitor,
        deadline: float = math.inf,
        step_limit: int | None = None,
        threads: int = 1,
    ) -> None:
        """`deadline` is in seconds on the monitor's clock."""
        self.monitor, self.threads = monitor, max(1, threads)
        self._began, self._deadline, self._step_limit = monitor.elapsed, deadline, step_limit
        self._steps = [0] * self.threads  # a count each, so that threads need no lock
        self._failed = threading.Event()

    @classmethod
    def of(cls, request: Request, monitor: Monitor) -> Budget:
        return cls(monitor, request.seconds, request.steps, request.threads)

    @classmethod
    def from_now(cls, monitor: Monitor, seconds: float, step_limit: int | None = None) -> Budget:
        return cls(monitor, monitor.elapsed + seconds, step_limit)

    def fork(self) -> Budget:
        """For a thread that has the whole step limit to itself."""
        forked = Budget(self.monitor, self._deadline, self._step_limit)
        forked._failed = self._failed
        return forked

    def may_run(self, until: float = 1.0) -> bool:
        """Ask between slices of work. It waits here while the run is paused."""
        share_of_time = until if self._step_limit is None else 1.0
        is_in_time = self.monitor.running(share_of_time * self._deadline)
        return is_in_time and self.steps_left(until) > 0 and not self._failed.is_set()

    @property
    def steps(self) -> int:
        return sum(self._steps)

    def spend(self, steps: int, thread: int = 0) -> None:
        self._steps[thread] += int(steps)

    def steps_left(self, until: float = 1.0) -> int:
        limit = self._step_limit
        return _NO_LIMIT if limit is None else int(until * limit) - self.steps

    def capped(self, steps: int, until: float = 1.0) -> int:
        """So many steps, or as many as are left."""
        return min(steps, self.steps_left(until))

    @property
    def share_spent(self) -> float:
        if self._step_limit is not None:
            return self.steps / max(1, self._step_limit)
        return (self.monitor.elapsed - self._began) / max(1e-9, self._deadline - self._began)

    def on_threads(self, work: Callable[[int], None]) -> None:
        """Call `work` with each thread's number, and wait. If one raises, the budget ends."""

        def guarded(thread: int) -> None:
            try:
                work(thread)
            except BaseException:
                self._failed.set()
                raise

        with ThreadPoolExecutor(self.threads, "search") as pool:
            others = [pool.submit(guarded, thread) for thread in range(1, self.threads)]
            guarded(0)
            for other in others:
                other.result()
