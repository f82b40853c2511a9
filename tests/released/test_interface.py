from pathlib import Path

import pytest

from crossword_studio import api
from tests.released.interface import PUZZLE, facts

RELEASES = sorted(Path(__file__).parent.glob("*/interface.txt"))


@pytest.mark.parametrize("path", RELEASES, ids=lambda path: path.parent.name)
def test_every_released_flag_method_field_and_call_is_still_there(path):
    assert set(path.read_text(encoding="utf-8").splitlines()) - facts() == set()


def test_the_public_parts_of_a_puzzle():
    puzzle = api.load(PUZZLE)
    assert isinstance(puzzle, api.Puzzle)
    assert (puzzle.title, puzzle.author) == ("Tom & <Jerry>", "A. Setter")
    assert puzzle.grid.to_strings() == ["CAT#", "ARIA", "BEE.", "#AR."]
    entry = puzzle.grid.entries[-2]
    assert (entry.number, entry.answer, puzzle.clue_text(entry)) == (3, "TIER", "Row ___")
    slot = entry.slot
    assert (slot.row, slot.col, slot.direction, slot.length) == (0, 2, "down", 4)
