import copy
import pickle
from dataclasses import replace

import pytest

from crossword_studio.errors import InputError
from crossword_studio.model import editing, transform
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Direction, Grid, Kind, Link
from crossword_studio.model.links import link, unlink
from crossword_studio.model.listing import listed_entries
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.model.rules import rule_problems
from crossword_studio.model.spelt_answers import spelt_answer
from crossword_studio.model.symmetry import Symmetry
from tests.linked import ROWS, linked, part


def lines(puzzle):
    return [f"{line.heading} {line.printed}".strip() for line in listed_entries(puzzle)]


def test_linked_slots_are_one_entry_in_any_order_and_direction():
    puzzle = linked("5a", "2d", "1a")
    assert [(e.label, e.answer) for e in puzzle.grid.entries] == [
        ("4-Across", "ABODE"),
        ("5-Across,2-Down,1-Across", "SHELLALONEBLACK"),
        ("1-Down", "BRASS"),
        ("3-Down", "KNEEL"),
    ]
    whole = puzzle.grid.entries[1]
    assert puzzle.grid.entry_at((1, 2), Direction.DOWN) == whole
    assert puzzle.grid.crossing(whole.slot, (2, 2)).answer == "ABODE"
    assert puzzle.grid.crossing(whole.slot, (0, 2)) is None  # it crosses itself there
    assert puzzle.grid.numbers == Grid.from_strings(ROWS).numbers
    assert rule_problems(puzzle) == rule_problems(unlink(puzzle, whole))
    assert pickle.loads(pickle.dumps(puzzle)) == copy.deepcopy(puzzle) == puzzle


def test_the_lists_have_one_clue_a_heading_and_see_lines():
    puzzle = linked("1a", "5a", clue=Clue("Dark casing", ""))
    assert lines(puzzle) == ["1,5 Dark casing (5,5)", "4", "5 See 1", "1", "2", "3"]
    assert lines(replace(puzzle, style=Style.AMERICAN))[::2][:2] == [
        "1,5 Dark casing",
        "5 See 1-Across",
    ]


def test_a_direction_is_named_only_where_the_number_would_mislead():
    assert lines(linked("4a", "1d"))[1::2][:2] == ["4,1 down", "1 See 4"]
    assert lines(linked("1d", "5a"))[2:4] == ["5 See 1 down", "1,5"]


def test_linking_keeps_the_first_clue_and_sets_the_others_aside():
    puzzle = linked()
    first, last = part(puzzle, "1a"), part(puzzle, "5a")
    puzzle = puzzle.with_clue(first, Clue("Dark", "BLACK")).with_clue(last, Clue("Case", "SHELL"))
    joined = link(puzzle, [first.slot, last.slot])
    assert [clue.text for clue in joined.clues.values()] == ["Dark"]
    assert [clue.text for clue in joined.spare_clues] == ["Case"]
    assert unlink(joined, joined.grid.entries[0]) == puzzle


def test_a_clue_typed_for_the_whole_answer_is_adopted_and_see_is_dropped():
    puzzle = linked()
    first, last = part(puzzle, "1a"), part(puzzle, "5a")
    puzzle = puzzle.with_clue(first, Clue("Dark casing", "BLACK", enumeration="5,5"))
    joined = link(puzzle.with_clue(last, Clue("See 1", "SHELL")), [first.slot, last.slot])
    assert [*joined.clues.values(), *joined.spare_clues] == [
        Clue("Dark casing", "BLACKSHELL", enumeration="5,5")
    ]


def test_an_entry_is_in_one_link_at_most_and_once():
    puzzle = linked("1a", "5a")
    slots = [part(puzzle, name).slot for name in ("5a", "2d")]
    assert link(puzzle, slots).grid.links == (Link(tuple(slots)),)
    for wrong in (slots[:1], [slots[0]] * 2):
        with pytest.raises(InputError, match="two entries or more"):
            link(puzzle, wrong)


def test_links_follow_renumbering_and_reshaping():
    puzzle = linked("4a", "5a", clue=Clue("Home case", ""))

    def blocked(*squares):
        return puzzle.with_grid(editing.paint(puzzle.grid, squares, Kind.BLOCK, Symmetry.NONE))

    assert lines(blocked((1, 2), (3, 2)))[1:3] == ["3,4 Home case (5,5)", "4 See 3"]
    assert [e.answer for e in blocked((4, 0)).grid.entries if e.linked] == ["ABODEHELL"]
    broken = blocked((4, 1), (4, 3))
    assert (broken.grid.links, lines(broken)[1]) == ((), "4 Home case (5)")


def test_links_and_their_clues_move_with_the_squares():
    puzzle = linked("1a", "3d", clue=Clue("Dark bow", ""))
    turned = transform.transpose(puzzle)
    [entry] = (e for e in turned.grid.entries if e.linked)
    assert (entry.label, turned.clue_text(entry)) == ("1-Down,5-Across", "Dark bow")
    assert transform.transpose(turned) == puzzle
    shorter = transform.delete_column(puzzle, 4)
    assert (shorter.grid.links, shorter.clue_text(shorter.grid.entries[0])) == ((), "Dark bow")


def test_a_theme_phrase_gives_a_linked_answer_its_clue_lengths_and_marks():
    puzzle = linked("1a", "5a").with_theme((ThemeWord("blacks hell", "Odd"),))
    assert lines(puzzle)[0] == "1,5 Odd (6,4)"
    assert lines(puzzle.with_theme((ThemeWord("blackshell", "Odd"),)))[0] == "1,5 Odd (10)"


def test_placing_locking_and_unlocking_cover_every_part():
    puzzle = linked("5a", "2d", rows=[".....", ".#.#.", ".....", ".#.#.", "....."])
    slot = puzzle.grid.entries[2].slot
    with pytest.raises(InputError, match="where its parts cross"):
        editing.place_word(puzzle.grid, slot, "SHELLALOFT", Symmetry.NONE)
    grid = editing.place_word(puzzle.grid, slot, "SHELLALONE", Symmetry.NONE)
    assert (grid[0, 2].locks, grid[4, 2].locks) == ({Direction.DOWN}, set(Direction))
    assert not any(cell.locks for _, cell in editing.unlock(grid, slot).items())


def test_a_generated_link_goes_with_its_letters_unless_they_are_accepted():
    own = linked("1a", "5a").grid
    pencil = {at: cell._replace(pencilled=True) for at, cell in own.items() if cell.text}
    grid = own.with_cells(pencil).with_links([own.links[0]._replace(pencilled=True)])
    assert grid.without_pencil().links == editing.clear_pencil(grid, [(4, 1)]).links == ()
    assert editing.clear_pencil(grid, [(2, 1)]).links == grid.links
    assert grid.inked().without_pencil().links == grid.links
    assert own.with_cells(pencil).without_pencil().links == own.links


@pytest.mark.parametrize(
    ("text", "marks", "expected"),
    [
        ("Like 5 ac. or 3dn", {}, "Like 4 ac. or 2dn"),
        ("4's partner, 3 down", {}, "3's partner, 2 down"),
        ("5 green bottles in the 4's", {}, "5 green bottles in the 4's"),
        ("5 and 3d, 4", {"marked_references": ((0, 1), (6, 7))}, "4 and 2d, 4"),
        ("Apollo 4's 5ac", {"plain_numbers": ((7, 8),)}, "Apollo 4's 4ac"),
        ("2dn and 2's", {}, "?dn and ?'s"),
    ],
)
def test_a_cryptic_clues_references_follow_and_return(text, marks, expected):
    puzzle = linked()
    first = puzzle.grid.entries[0]
    puzzle = puzzle.with_clue(first, Clue(text, "BLACK", **marks))
    grid = editing.paint(puzzle.grid, [(1, 2), (3, 2)], Kind.BLOCK, Symmetry.NONE)
    changed = puzzle.with_grid(grid)
    assert changed.clue_text(first) == expected
    assert changed.with_grid(puzzle.grid).clue_text(first) == text


def test_an_american_clues_acres_and_possessives_are_left_alone():
    puzzle = Puzzle(Grid.from_strings(ROWS))
    first = puzzle.grid.entries[0]
    puzzle = puzzle.with_clue(first, Clue("4's 5 ac.", "BLACK"))
    grid = editing.paint(puzzle.grid, [(1, 2), (3, 2)], Kind.BLOCK, Symmetry.NONE)
    assert puzzle.with_grid(grid).clue_text(first) == "4's 5 ac."


@pytest.mark.parametrize(
    ("lengths", "spelt"),
    [
        ("", "BLACK SHELL"),
        ("10", "BLACKSHELL"),
        ("1-4, 1'4", "B-LACK S'HELL"),
        ("3", "BLACK SHELL"),
    ],
)
def test_the_key_spaces_an_answer_as_its_enumeration_does(lengths, spelt):
    puzzle = linked("1a", "5a", clue=Clue("Dark casing", "", enumeration=lengths))
    assert spelt_answer(puzzle, puzzle.grid.entries[0]) == spelt


def test_see_prints_no_enumeration_even_unlinked():
    puzzle = linked()
    entry = part(puzzle, "5a")
    puzzle = puzzle.with_clue(entry, Clue("See 4", "SHELL", enumeration="3,4"))
    assert puzzle.printed_clue(entry) == lines(puzzle)[2][2:] == "See 4"
