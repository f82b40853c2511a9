from dataclasses import replace

import pytest

from crossword_studio.errors import InputError
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Request, Status
from crossword_studio.generate.registry import find_method, methods_for
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Style, ThemeWord
from crossword_studio.workflow.generating import run, task_for
from tests.linked import ROWS, linked

EMPTY = [".....", ".#L#.", ".....", ".#.#.", "....."]
WORDS = ["ABODE", "BRASS", "ALONE", "KNEEL"]


def fill(puzzle, words, method=None):
    request = Request(puzzle, Lexicon.from_words(words), steps=500, allow_near_duplicates=True)
    return run(method or find_method(Task.FILL), request)


def test_a_linked_slot_takes_one_listed_answer():
    result = fill(linked("1a", "5a", rows=EMPTY), [*WORDS, "BLACKSHELL"])
    assert result.puzzle.grid.to_strings() == ROWS
    assert result.puzzle.grid.entries[0].answer == "BLACKSHELL"
    parts_only = fill(linked("1a", "5a", rows=EMPTY), [*WORDS, "BLACK", "SHELL"])
    assert parts_only.outcome.status is Status.IMPOSSIBLE
    assert "1,5-Across" in parts_only.outcome.problems[0].message


def test_it_takes_only_answers_that_divide_where_it_does():
    puzzle = linked("1a", "2a", rows=["...#..."])
    lexicon = Lexicon.from_scores({"GARDEN": 90, "HOTDOG": 50, "CARPET": 60, "CAR": 50, "PET": 50})
    answers = []
    for _ in range(3):
        result = run(find_method(Task.FILL), Request(puzzle, lexicon, steps=200))
        answers.append(result.puzzle and result.puzzle.grid.entries[0].answer)
        puzzle = replace(puzzle, rejected=frozenset(filter(None, answers)))
    assert answers == ["CARPET", "HOTDOG", None]


def test_parts_that_cross_agree_on_their_letter():
    puzzle = linked("1a", "1d", rows=["...", ".##", ".##"])
    assert fill(puzzle, ["HOTDOG", "BIGBEN"]).puzzle.grid.to_strings() == ["BIG", "E##", "N##"]
    assert fill(puzzle, ["HOTDOG"]).outcome.status is Status.IMPOSSIBLE


def test_a_typed_linked_answer_need_not_be_listed_for_any_method():
    puzzle = linked("1a", "5a", rows=["BLACK", *EMPTY[1:4], "SHELL"])
    for method in methods_for(Task.FILL)[:2]:
        grid = fill(puzzle, WORDS, method).puzzle.grid
        assert (grid.to_strings(), grid.links) == (ROWS, puzzle.grid.links)
        assert not any(cell.locks for _, cell in grid.items())


def test_a_method_that_cannot_fill_a_link_says_so():
    with pytest.raises(InputError, match="1,5-Across is a linked answer"):
        fill(linked("1a", "5a", rows=EMPTY), WORDS, methods_for(Task.FILL)[1])


def test_a_theme_phrase_goes_into_a_linked_slot():
    puzzle = linked("1a", "5a", rows=EMPTY).with_theme((ThemeWord("black shell", "Dark casing"),))
    done = fill(puzzle, WORDS).puzzle
    assert done.printed_clue(done.grid.entries[0]) == "Dark casing (5,5)"


def test_a_phrase_too_long_for_any_slot_is_split_at_a_word_break():
    puzzle = linked(rows=EMPTY).with_theme((ThemeWord("black shell"),))
    for _ in range(2):  # generating again starts afresh
        result = fill(puzzle, WORDS)
        puzzle = result.puzzle
        assert result.outcome.status is Status.DONE
        assert [e.answer for e in puzzle.grid.entries if e.linked] == ["BLACKSHELL"]
    assert puzzle.grid.without_pencil() == Grid.from_strings(EMPTY)


@pytest.mark.parametrize(
    ("text", "style"), [("blacks hell", Style.BRITISH), ("black shell", Style.AMERICAN)]
)
def test_it_is_not_split_inside_a_word_nor_in_an_american_puzzle(text, style):
    puzzle = linked(rows=EMPTY, style=style).with_theme((ThemeWord(text),))
    result = fill(puzzle, [*WORDS, "BLACK", "SHELL"])
    assert (list(result.outcome.unplaced), result.puzzle.grid.links) == (["BLACKSHELL"], ())


def test_a_layout_keeps_a_linked_answer_and_does_not_place_it_again():
    rows = ["BLACK....", *["." * 9] * 3, "SHELL....", *["." * 9] * 2]
    rows = [row.replace(".", "#") for row in rows]
    puzzle = linked("1a", "2a", rows=rows, style=Style.FREEFORM)
    blocks = {
        at: cell._replace(pencilled=True) for at, cell in puzzle.grid.items() if not cell.text
    }
    puzzle = replace(puzzle, grid=puzzle.grid.with_cells(blocks))
    puzzle = puzzle.with_theme(tuple(map(ThemeWord, ["black shell", "brass"])))
    grid = fill(puzzle, WORDS, find_method(task_for(puzzle))).puzzle.grid
    assert sorted(entry.answer for entry in grid.entries) == ["BLACKSHELL", "BRASS"]
