"""Every generator keeps the theme's order, its revealer and its rebus squares."""

import math
from random import Random

import pytest

from crossword_studio import api
from crossword_studio.generate.design.theme.pairing import plan_theme
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.generate.registry import methods_for
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.lexicon.tables.theme_file import parse_theme
from crossword_studio.model.grid import Grid
from crossword_studio.model.partners import find_partners
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.workflow import batch
from tests.checker import runs, square_runs
from tests.generate.fill.support import MIDI, fill, puzzle_of
from tests.generate.layout.helpers import lay_out

FIRST = {"seconds": math.inf, "steps": 2_000_000, "threads": 1, "first": True}


def spelled(grid):
    """Each entry's squares, by its answer."""
    squares = [[cell.text if cell.is_white else "#" for cell in row] for row in grid.rows]
    return {"".join(run): run for run in square_runs(squares)}


def of_lengths(lengths, **fields):
    """As in "10 11! 10", where the mark is the revealer's. The answers are AA…, BB… and so on."""
    lines = [
        chr(ord("A") + index) * int(length.rstrip("!")) + " (revealer)" * length.endswith("!")
        for index, length in enumerate(lengths.split())
    ]
    return Puzzle(Grid.blank(15, 15), theme=parse_theme("\n".join(lines)), **fields)


def orders(puzzle, keep_order):
    arranger, found = plan_theme(puzzle).arranger, set()
    for seed in range(4):
        drawn = (
            arranger.arrange(arranger.givens, Random(f"{seed} {n}"), 1.5, keep_order)
            for n in range(6)
        )
        answers = min(filter(None, drawn), key=lambda each: each.cost).givens.answers
        found.add("".join(answers[slot][0] for slot in sorted(answers)))
    return found


@pytest.mark.parametrize(
    ("lengths", "symmetry", "order"),
    [
        ("10 14 14 10", "180", "ABCD"),
        ("11 11 11 11", "180", "ABCD"),
        ("10 10 11 11", "180", "ACDB"),
        ("15! 15 15", "180", "BCA"),
        ("15 15! 15", "180", "ABC"),
        ("13! 10 10", "180", "BAC"),
        ("11 15! 15 11", "180", "CADB"),
        ("9 13! 11 15", "mirror", "ACDB"),
        ("8 12 10", "none", "ABC"),
    ],
)
def test_the_order_is_the_nearest_that_the_lengths_allow(lengths, symmetry, order):
    assert orders(of_lengths(lengths, symmetry=Symmetry(symmetry)), keep_order=True) == {order}


def test_without_the_order_only_the_revealer_keeps_its_place():
    found = orders(of_lengths("11! 11 11 11"), keep_order=False)
    assert len(found) > 1
    assert {order[-1] for order in found} == {"A"}


def test_an_order_that_cannot_be_kept_is_given_up_with_a_word(tmp_path):
    (path := tmp_path / "list.txt").write_text("DEF\nADG\nBEH\nCFI\n")
    puzzle = puzzle_of(["A..", "D..", "..."], theme=parse_theme("ghi\nabc"))
    search = api.Search(word_lists=[path], options={"max-words": 6}, **FIRST)
    outcome = batch.generate(Task.DESIGN, puzzle, search).outcome
    assert (outcome.status, outcome.grid.to_strings()) == (Status.DONE, ["ABC", "DEF", "GHI"])
    assert "out of order" in outcome.problems[0].message


def test_the_forecast_of_partners_agrees_with_the_designer():
    chance = Random(2)
    for _ in range(40):
        lengths = " ".join(map(str, chance.choices([9, 10, 11], k=chance.randint(2, 4))))
        puzzle = of_lengths(lengths, symmetry=Symmetry(chance.choice(["180", "mirror"])))
        if find_partners(puzzle).lacking:
            assert plan_theme(puzzle).obstacles, (lengths, puzzle.symmetry)
        else:
            assert not plan_theme(puzzle).unplaced, (lengths, puzzle.symmetry)


def test_a_design_keeps_the_order_and_crosses_each_rebus_with_a_word():
    lines = ["hidden {star}s (revealer)", "{star}board bow", "mu{star}d seed", "sh*oo*ting {star}"]
    result = api.design(lines, size=(13, 13), search=api.Search(**FIRST))
    assert (result.status, result.problems) == ("done", [])
    found = spelled(result.puzzle.grid)
    theme = ["STARBOARDBOW", "MUSTARDSEED", "SHOOTINGSTAR", "HIDDENSTARS"]
    assert [answer for answer in found if answer in theme][-1] == "HIDDENSTARS"
    crossings = [a for a, squares in found.items() if "STAR" in squares and a not in theme]
    assert len(crossings) == 4
    assert all(answer in builtin_lexicon() for answer in found.keys() - theme)
    assert [cell.text for _, cell in result.puzzle.grid.items() if cell.circled] == ["O", "O"]


@pytest.mark.parametrize("words", [["sea breeze", "tidal pool"], ["tidal pool", "sea breeze"]])
def test_a_fill_deals_the_words_out_in_order(words):
    outcome = fill(puzzle_of(MIDI, theme=parse_theme("\n".join(words))), builtin_lexicon())
    theme = [word.replace(" ", "").upper() for word in words]
    assert [run for run in runs(outcome.grid.to_strings()) if run in theme] == theme


@pytest.mark.parametrize("start", ["afresh", "improve", "mend"])
def test_a_fill_places_a_rebus_and_the_next_one_keeps_it(start):
    lexicon = Lexicon.from_words(["STARS", "STARRY", "CAT", "ROCKSTAR"])
    puzzle = puzzle_of(["...", ".##", ".##"], theme=parse_theme("{star}ve"))
    first = fill(puzzle, lexicon)
    assert sorted(spelled(first.grid).values()) == [["STAR", "R", "Y"], ["STAR", "V", "E"]]
    second = fill(puzzle.with_grid(first.grid), lexicon, options={"start": start})
    assert (second.status, second.grid) == (Status.DONE, first.grid)
    assert first.grid.without_pencil() == puzzle.grid


@pytest.mark.parametrize("rebus", ["STAR", "DIAMOND"])
def test_words_may_share_a_rebus_but_no_other_root(rebus):
    words = [f"ROCK{rebus}"]
    rows = ["####.", "####.", "####.", "####.", "....."]
    theme = parse_theme(f"lone {{{rebus}}}")
    assert f"ROCK{rebus}" in spelled(
        fill(puzzle_of(rows, theme=theme), Lexicon.from_words(words)).grid
    )
    theme = parse_theme(f"rock {{{rebus}}}s")
    rows = [f"{row}#" for row in rows[:4]] + ["......"]
    assert fill(puzzle_of(rows, theme=theme), Lexicon.from_words(words)).grid is None


@pytest.mark.parametrize(
    "method", [m.name for m in methods_for(Task.LAYOUT) if m.name != "progressive"]
)
def test_a_layout_crosses_a_rebus_only_with_the_same_rebus(method):
    outcome = lay_out(parse_theme("{star}fish\nlone {star}\n{moon}y"), (9, 9), method)
    assert spelled(outcome.grid) == {"STARFISH": ["STAR", *"FISH"], "LONESTAR": [*"LONE", "STAR"]}
    assert list(outcome.unplaced) == ["MOONY"]
