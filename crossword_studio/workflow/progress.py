"""How a long job says how far it has come."""

from collections.abc import Callable

Advance = Callable[[str, int, int], None]  # the stage, how many are done, and of how many


def ignore_progress(stage: str, done: int, total: int) -> None:
    pass
