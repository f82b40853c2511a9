from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import BLOCK, EMPTY, Cell, Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord


def grid(text):
    return Grid.from_strings(text.split())


def clued(puzzle, label, text, **fields):
    (entry,) = (entry for entry in puzzle.grid.entries if entry.label == label)
    return puzzle.with_clue(entry, Clue(text, entry.answer, **fields))


def texts(puzzle):
    return {e.label: puzzle.clue_text(e) for e in puzzle.grid.entries if e.slot in puzzle.clues}


def test_a_clue_follows_its_answer_to_another_slot():
    puzzle = clued(Puzzle(grid("CAT ### ###")), "1-Across", "Mouser")
    assert texts(puzzle.with_grid(grid("##C ##A ##T"))) == {"1-Down": "Mouser"}


def test_a_draft_goes_with_its_answer_but_the_users_clue_waits_for_it():
    puzzle = clued(Puzzle(grid("CAT ### DOG")), "1-Across", "Mouser")
    puzzle = clued(puzzle, "2-Across", "Canine", is_draft=True)
    regenerated = puzzle.with_grid(grid("EEL ### HEN"), keep_stale=False)
    assert texts(regenerated) == {}
    assert [clue.text for clue in regenerated.spare_clues] == ["Mouser"]
    back = regenerated.with_grid(grid("DOG ### CAT"), keep_stale=False)
    assert (texts(back), back.spare_clues) == ({"2-Across": "Mouser"}, ())


def test_typing_over_an_answer_leaves_the_users_clue_in_place():
    puzzle = clued(Puzzle(grid("CAT")), "1-Across", "Mouser").with_grid(grid("COT"))
    assert list(puzzle.clues.values()) == [Clue("Mouser", "CAT")]


def test_a_clue_written_before_the_letters_adopts_them():
    puzzle = clued(Puzzle(grid("C..")), "1-Across", "Mouser")
    filled = puzzle.with_grid(grid("CAT"), keep_stale=False)
    assert list(filled.clues.values()) == [Clue("Mouser", "CAT")]


def test_two_slots_with_one_answer_keep_their_own_clues():
    puzzle = Puzzle(grid("CAT ### CAT ### ...")).with_theme((ThemeWord("cat", "Mouser"),))
    puzzle = clued(puzzle, "2-Across", "Jazz fan")
    assert texts(puzzle) == {"1-Across": "Mouser", "2-Across": "Jazz fan"}
    shifted = puzzle.with_grid(grid("... ### CAT ### CAT"))
    assert sorted(texts(shifted).values()) == ["Jazz fan", "Mouser"]


def test_a_theme_clue_and_its_slots_clue_stay_in_step():
    puzzle = Puzzle(grid("CAT")).with_theme((ThemeWord("cat", "Mouser"),))
    assert texts(puzzle.with_theme((ThemeWord("cat", "Tom"),))) == {"1-Across": "Tom"}
    assert clued(puzzle, "1-Across", "Jazz fan").theme[0].clue == "Jazz fan"
    cleared = puzzle.with_clue(puzzle.grid.entries[0], None)
    assert texts(cleared.with_grid(cleared.grid)) == {}


def test_a_theme_word_typed_over_another_answer_sets_that_clue_aside():
    puzzle = Puzzle(grid("DOG")).with_theme((ThemeWord("cat", "Mouser"),))
    puzzle = clued(puzzle, "1-Across", "Pug").with_grid(grid("CAT"))
    assert (texts(puzzle), puzzle.spare_clues) == ({"1-Across": "Mouser"}, (Clue("Pug", "DOG"),))


def test_british_clues_are_printed_with_their_enumerations():
    puzzle = Puzzle(grid("ICECREAM ######## PICKUP## ######## CAT#####"), Style.BRITISH)
    puzzle = puzzle.with_theme((ThemeWord("Ice cream", "Dessert"), ThemeWord("pick-up", "Truck")))
    puzzle = clued(puzzle, "3-Across", "Mouser")
    printed = [puzzle.printed_clue(entry) for entry in puzzle.grid.entries]
    assert printed == ["Dessert (3,5)", "Truck (4-2)", "Mouser (3)"]
    last = puzzle.grid.entries[-1]
    assert clued(puzzle, "3-Across", "Mouser (3)").printed_clue(last) == "Mouser (3)"
    assert replace(puzzle, style=Style.AMERICAN).printed_clue(last) == "Mouser"


CELLS = st.sampled_from([BLOCK, EMPTY, Cell(text="A"), Cell(text="B")])
EDITS = st.lists(st.tuples(st.integers(0, 3), st.integers(0, 3), CELLS, st.booleans()), max_size=25)


@given(EDITS)
def test_no_run_of_edits_loses_or_copies_a_users_clue(edits):
    puzzle = Puzzle(grid("ABAB BABA AABB BBAA"))
    for entry in puzzle.grid.entries:
        puzzle = clued(puzzle, entry.label, f"Clue {entry.slot}")
    written = sorted(clue.text for clue in puzzle.clues.values())
    for row, col, cell, keep_stale in edits:
        puzzle = puzzle.with_grid(puzzle.grid.with_cells({(row, col): cell}), keep_stale)
        assert set(puzzle.clues) <= {entry.slot for entry in puzzle.grid.entries}
    assert sorted(c.text for c in (*puzzle.clues.values(), *puzzle.spare_clues)) == written
