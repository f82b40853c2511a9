from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method, methods_for
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from tests.checker import layout_faults, runs

NAMES = [method.name for method in methods_for(Task.LAYOUT) if method.name != "progressive"]
SEA = [
    "OCEAN", "WHALE", "CORAL", "DOLPHIN", "SEAWEED", "TIDE", "ANCHOR", "HARBOUR", "SHELL",
    "LOBSTER", "CURRENT", "ISLAND", "SAILOR", "REEF", "OYSTER", "STARFISH", "LAGOON", "TRAWLER",
]  # fmt: skip
NO_WORDS = Lexicon.from_words([])


def lay_out(words, grid=None, method="default", options=(), monitor=None, puzzle=(), **fields):
    """`grid` is a Grid, rows of text, (height, width), or None for the layout to choose."""
    fields.setdefault("may_resize", grid is None)
    if isinstance(grid, list):
        grid = Grid.from_strings(grid)
    elif not isinstance(grid, Grid):
        grid = Grid.blank(*(grid or (15, 15)))
    theme = tuple(word if isinstance(word, ThemeWord) else ThemeWord(word) for word in words)
    chosen = find_method(Task.LAYOUT, method)
    steps = 6000 if method == "default" or dict(options).get("pad") else 300
    request = Request(
        Puzzle(grid, Style.FREEFORM, theme=theme, **dict(puzzle)),
        **{"lexicon": NO_WORDS, "steps": steps, "seconds": 600, **fields},
        options=chosen.settle(dict(options)),
    )
    return chosen.load()(request, monitor or Monitor())


def checked_answers(outcome, words, start=None):
    """The answers in the result, after checking it and every alternative."""
    for grid in (outcome.grid, *outcome.alternatives):
        assert layout_faults(grid.to_strings(), words, start) == []
    return set(runs(outcome.grid.to_strings()))
