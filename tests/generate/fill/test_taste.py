"""What the filler prefers among usable words, and the rules that the user adds."""

from itertools import combinations

import pytest

from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style
from tests.checker import runs
from tests.generate.support import MINI, run

BOOK = WordFlag.IN_BOOK


def fill(rows, words, puzzle_fields=None, **fields):
    """`words` maps each to its score, or to its score and flags."""
    pairs = {
        word: each if isinstance(each, tuple) else (each, BOOK) for word, each in words.items()
    }
    lexicon = Lexicon.from_scores(*({w: pair[i] for w, pair in pairs.items()} for i in (0, 1)))
    puzzle = Puzzle(Grid.from_strings(rows), **(puzzle_fields or {}))
    return run(Task.FILL, "default", puzzle, lexicon, steps=3000, **fields)


def answers(*arguments, **fields):
    return sorted(runs(fill(*arguments, **fields).grid.to_strings()))


CORNER = [".......", ".######", ".######"]


@pytest.mark.parametrize(
    ("liveliness", "crossing", "expected"),
    [(50, 62, "BBBBBBB"), (0, 62, "AAAAAAA"), (50, 40, "AAAAAAA"), (100, 40, "BBBBBBB")],
)
def test_liveliness_sets_what_an_asset_is_worth_in_its_crossings(liveliness, crossing, expected):
    words = {"AAAAAAA": 75, "AXX": 75, "BBBBBBB": 82, "BYY": crossing}
    assert expected in answers(CORNER, words, {"min_score": 0}, liveliness=liveliness)


@pytest.mark.parametrize(
    ("flags", "puzzle_fields", "fields"),
    [
        (BOOK | WordFlag.INFLECTED_S, {}, {}),
        (WordFlag.CLUABLE, {}, {}),
        (BOOK | WordFlag.BRITISH, {}, {}),
        (BOOK | WordFlag.AMERICAN, {"style": Style.BRITISH}, {}),
        (BOOK, {}, {"liveliness": 0}),
    ],
)
def test_a_surcharge_outweighs_a_slightly_better_score(flags, puzzle_fields, fields):
    plain = BOOK | WordFlag.FAMILIAR | WordFlag.CLUABLE
    assert answers(["..."], {"AAA": (72, flags), "BBB": (70, plain)}, puzzle_fields, **fields) == [
        "BBB"
    ]
    assert answers(["..."], {"AAA": (72, plain), "BBB": (70, plain)}, puzzle_fields, **fields) == [
        "AAA"
    ]


def test_the_users_own_word_needs_no_draft():
    assert answers(["..."], {"AAA": (72, WordFlag.OWN), "BBB": 70}) == ["AAA"]


def test_with_the_book_off_a_word_needs_no_draft():
    words = {"AAA": (72, 0), "BBB": 70}
    assert answers(["..."], words) == ["BBB"]
    assert answers(["..."], words, {"uses_clue_book": False}) == ["AAA"]


def test_a_word_that_fails_the_breakfast_test_is_not_used_even_as_a_last_resort():
    words = {"AAA": (90, WordFlag.DISTASTEFUL)}
    assert fill(["..."], words).status is Status.IMPOSSIBLE
    assert answers(["..."], words, allow_offensive=True) == ["AAA"]


def test_a_classroom_fill_has_only_words_that_children_know():
    lexicon = builtin_lexicon()
    outcome = run(Task.FILL, "default", MINI, lexicon, steps=20_000, classroom=True)
    flags = [lexicon.words.flags[lexicon.find(word)] for word in runs(outcome.grid.to_strings())]
    assert len(flags) == 10 and all(each & WordFlag.CLASSROOM for each in flags)


def test_the_minimum_can_differ_by_length():
    words, rows = {"AAA": 55, "BBBB": 55}, ["...#...."]
    outcome = fill(rows, words, {"length_min_scores": {3: 60}})
    assert [problem.message for problem in outcome.problems] == [
        "1-Across, AAA, scores 55; the minimum is 60"
    ]
    assert fill(rows, words, {"min_score": 60, "length_min_scores": {3: 50, 4: 55}}).problems == ()


@pytest.mark.parametrize("rows", [["........#........"], ["XΑΒΓΔΕΖΗ#........"]])
def test_no_two_answers_share_too_many_letters_in_a_row(rows):
    words = {"XΑΒΓΔΕΖΗ": 90, "ΑΒΓΔΕΖΗY": 85, "ΑΒΓΔΕΖYY": 55}
    assert answers(rows, words) == ["XΑΒΓΔΕΖΗ", "ΑΒΓΔΕΖYY"]
    assert answers(rows, words, {"max_shared_letters": 7}) == ["XΑΒΓΔΕΖΗ", "ΑΒΓΔΕΖΗY"]
    assert fill(rows, words, {"max_shared_letters": 5}).status is Status.IMPOSSIBLE


def test_a_tight_limit_on_shared_letters_holds_through_the_optimiser():
    rows = ["...#...", "...#...", ".......", "##...##", ".......", "...#...", "...#..."]
    puzzle = Puzzle(Grid.from_strings(rows), max_shared_letters=2)
    filled = run(Task.FILL, "default", puzzle, builtin_lexicon(), steps=40_000).grid.to_strings()
    for one, other in combinations(runs(filled), 2):
        assert not any(one[start : start + 3] in other for start in range(len(one) - 2))


def test_a_classroom_fill_prefers_the_everyday_words():
    allowed = BOOK | WordFlag.CLASSROOM
    words = {"AAA": (72, allowed), "BBB": (70, allowed | WordFlag.FAMILIAR)}
    assert answers(["..."], words) == ["AAA"]
    assert answers(["..."], words, classroom=True) == ["BBB"]
