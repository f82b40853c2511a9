import pytest

from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord

BEFORE = "### ### CAT ### DOG ### HEN"
ONE_MORE_ABOVE = "EEL ### CAT ### DOG ### HEN"


def grid(text):
    return Grid.from_strings(text.split())


def hen_clued(text, **fields):
    puzzle = Puzzle(grid(BEFORE))
    return puzzle.with_clue(puzzle.grid.entries[-1], Clue(text, "HEN", **fields))


def hens_clue(puzzle):
    return next(c for c in (*puzzle.clues.values(), *puzzle.spare_clues) if c.answer == "HEN")


@pytest.mark.parametrize(
    ("written", "renumbered"),
    [
        ("See 1-Across", "See 2-Across"),
        ("Unlike 1- and 2-Across", "Unlike 2- and 3-Across"),
        ("1, 2 or 1 across's foe", "2, 3 or 2 across's foe"),
        ("See 2", "See 3"),
        ("Fox food, like 1-ACROSS? Or 2-Across?", "Fox food, like 2-ACROSS? Or 3-Across?"),
        ("1 down, 2 to go", "1 down, 2 to go"),
        ("Priced at $1 across the board", "Priced at $1 across the board"),
        ("See 40-Down", "See 40-Down"),
    ],
)
def test_references_follow_renumbering(written, renumbered):
    assert hens_clue(hen_clued(written).with_grid(grid(ONE_MORE_ABOVE))).text == renumbered


def test_a_reference_follows_an_answer_that_turns():
    turned = grid("C#### A#DOG T#### ##HEN")
    puzzle = hen_clued("Foe of 1- and 2-Across").with_grid(turned)
    assert hens_clue(puzzle).text == "Foe of 1-Down and 2-Across"
    assert hens_clue(hen_clued("See 1-Across").with_grid(turned)).text == "See 1-Down"


def test_a_reference_stays_with_a_slot_whose_letters_change():
    puzzle = hen_clued("See 1-Across").with_grid(grid("EEL ### CO# ### DOG ### HEN"))
    assert hens_clue(puzzle).text == "See 2-Across"


def test_a_lost_target_is_marked_and_found_again():
    lost = hen_clued("See 1-Across").with_grid(grid("### ### ### ### DOG ### HEN"))
    assert hens_clue(lost).text == "See ?-Across"
    found = lost.with_grid(grid(ONE_MORE_ABOVE))
    assert hens_clue(found) == Clue("See 2-Across", "HEN")


def test_italics_stay_on_their_words():
    puzzle = hen_clued("1-Across in Cats", italics=((12, 16),))
    clue = hens_clue(puzzle.with_grid(grid("C#### A#DOG T#### ##HEN")))
    assert (clue.text, clue.italics) == ("1-Down in Cats", ((10, 14),))


def test_spare_and_theme_clues_are_renumbered_too():
    without_hen = grid("EEL ### CAT ### DOG ### ###")
    assert hens_clue(hen_clued("See 1-Across").with_grid(without_hen)).text == "See 2-Across"
    themed = Puzzle(grid(BEFORE)).with_theme((ThemeWord("hen", "See 1-Across"),))
    moved = themed.with_grid(grid(ONE_MORE_ABOVE))
    assert moved.theme[0].clue == hens_clue(moved).text == "See 2-Across"
