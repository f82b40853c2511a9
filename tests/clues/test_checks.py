import pytest

from crossword_studio.clues.checks import clue_problems
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle

GRID = Grid.from_strings(["ICECREAM", "########", "CAT#THE#"])


def problems(*clues):
    puzzle = Puzzle(GRID)
    for entry, clue in zip(GRID.entries, clues, strict=False):
        puzzle = puzzle.with_clue(entry, Clue(clue, entry.answer) if type(clue) is str else clue)
    return [problem.message for problem in clue_problems(puzzle)]


@pytest.mark.parametrize(
    ("clues", "message"),
    [
        (["A cat's treat"], "1-Across: the clue contains CAT, the answer to 2-Across"),
        (["Cone", "Ice-cream fan"], "2-Across: the clue contains ICECREAM, the answer to 1-Across"),
        (["Cone", "Cat"], "2-Across: the clue contains its own answer"),
        (["See 9-Down"], "1-Across: the clue refers to 9-Down, which is not in the grid"),
        (["See 1-Across"], "1-Across: the clue refers to itself"),
        ([Clue("Tusker", "ELEPHANT")], "1-Across: the clue was written for ELEPHANT"),
        (
            [Clue("See ?-Down", "ICECREAM", lost_targets=("CONE",))],
            "1-Across: the clue refers to CONE, which has left the grid",
        ),
        (
            [Clue("Cone", "ICECREAM", enumeration="3,4")],
            "1-Across: (3,4) does not add up to 8 letters",
        ),
    ],
)
def test_warnings(clues, message):
    assert problems(*clues) == [message]


def test_a_repeated_clue_is_reported_at_both_entries():
    assert problems("Cool thing", "cool  thing") == [
        "1-Across: 2-Across has the same clue",
        "2-Across: 1-Across has the same clue",
    ]


def test_sound_clues_have_no_warnings():
    assert problems("Scatter the sprinkles on it", "See 1-Across", "See 1-Across") == []


def test_a_sum_may_mention_another_answer():
    puzzle = Puzzle(Grid.from_strings(["240#120"]))
    puzzle = puzzle.with_clue(puzzle.grid.entries[0], Clue("2 × 120", "240"))
    assert clue_problems(puzzle) == []
