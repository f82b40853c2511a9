"""A run's limits, for a search that counts its own steps."""

from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.solver.slices import Crew


class Budget(Crew):
    """Being a Crew, it also counts what the default filler does for the run."""

    def __init__(self, request: Request, monitor: Monitor) -> None:
        super().__init__(request, monitor)
        self._spent = 0

    @property
    def steps(self) -> int:
        return super().steps + self._spent

    def spend(self, steps: int) -> None:
        self._spent += int(steps)

    def slice(self, steps: int) -> int:
        """So many steps, or as many as are left."""
        return min(steps, self.steps_left(1.0))
