import math

import pytest

from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord


@pytest.fixture
def themed():
    """`themed("ONE TWO? THREE")` makes a puzzle. A question mark means only nice to have."""

    def make(answers="", size=(15, 15), cells=None, **fields):
        theme = tuple(ThemeWord(a.rstrip("?"), must=not a.endswith("?")) for a in answers.split())
        return Puzzle(Grid.blank(*size).with_cells(cells or {}), theme=theme, **fields)

    return make


@pytest.fixture
def design():
    """Runs the designer under a step budget, by default only as far as its first grid."""

    def run(puzzle, options=None, monitor=None, **fields):
        method = find_method(Task.DESIGN)
        usual = {"lexicon": builtin_lexicon(), "steps": 250_000, "first_only": True}
        settled = method.settle(options or {})
        request = Request(puzzle, seconds=math.inf, options=settled, **(usual | fields))
        return method.load()(request, monitor or Monitor())

    return run
