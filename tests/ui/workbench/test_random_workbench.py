import random

import pytest

from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Cell, Grid
from tests.ui.driving import press, type_text

GRID_KEYS = ("Left", "Right", "Up", "Down", "Space", "Tab", "Backspace", ".", "Ctrl+Z", "Ctrl+L")
COMMANDS = (
    "Ctrl+Shift+Space",
    "Return",
    "Shift+Return",
    "F8",
    "F9",
    "Ctrl+J",
    "Ctrl+Shift+J",
    "Alt+5",
)


@pytest.mark.parametrize("seed", range(2))
def test_keys_at_random_raise_nothing_and_end_in_step(qtbot, studio, bench, load, rest, seed):
    """Keys often arrive while a search for an earlier grid is still under way."""
    chance, document = random.Random(seed), studio.document
    studio.words.set(builtin_lexicon())
    load("#..../...../...../...../....#")
    for _ in range(120):
        roll = chance.random()
        if roll < 0.04:
            grid = Grid.blank(chance.randint(3, 4), chance.randint(3, 5))
            document.edit_grid("Resize", grid.with_cells({(1, 1): Cell(text="ST")}))
        elif roll < 0.15:
            type_text(chance.choice("aestq"))
        elif roll < 0.45:
            press("Alt+0", chance.choice(GRID_KEYS))
        else:
            press(
                *chance.choice(
                    [*([key] for key in COMMANDS), ["Ctrl+Shift+Space", "Down", "Return"]]
                )
            )
        qtbot.wait(chance.choice([0, 0, 5, 25]))
    press("Alt+4")
    rest()
    assert bench.look_ahead.state.request.puzzle.grid == document.grid
