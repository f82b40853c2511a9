"""The default layout method. The search itself is in annealing.py and weave.py."""

from crossword_studio.generate.layout.annealing import lay_out
from crossword_studio.generate.layout.running import load_shared_kernels, run_layout
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request


def generate(request: Request, monitor: Monitor) -> Outcome:
    return run_layout(request, monitor, lay_out)


def warm_up() -> None:
    load_shared_kernels()
