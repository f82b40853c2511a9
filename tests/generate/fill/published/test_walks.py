"""The walks against brute force: no route, and no backjump, may miss a fill."""

from itertools import product

import pytest

from crossword_studio.generate.fill.published.visit_orders import (
    SLOT_ORDERS,
    SQUARE_ORDERS,
    slot_order,
)
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from tests.checker import fill_faults
from tests.generate.fill.support import every_fill, random_case
from tests.generate.support import MINI, Watcher, played, run

BACKTRACKING = ("optimal", "naive")
WALKS = [
    *(
        ("word-walk", {"walk": walk, "backtracking": back, "look-ahead": looks})
        for walk, back, looks in product(SLOT_ORDERS, BACKTRACKING, (True, False))
    ),
    *(
        ("letter-walk", {"walk": walk, "backtracking": back})
        for walk, back in product(SQUARE_ORDERS, BACKTRACKING)
    ),
]
NAMES = ("word-walk", "letter-walk")


def walk(name, rows, lexicon, options, **fields):
    return run(Task.FILL, name, rows, lexicon, options, allow_near_duplicates=True, **fields)


@pytest.fixture(scope="module")
def cases():
    made = []
    for seed in range(120):
        rows, scores = random_case(seed, size=4 + seed % 2)
        words = {word for word, score in scores.items() if score >= 50}
        has_fill = next(every_fill(rows, words), None) is not None
        made.append((rows, Lexicon.from_scores(scores), words, has_fill))
    assert 25 < sum(case[-1] for case in made) < 95
    return made


@pytest.mark.parametrize(("name", "options"), WALKS, ids=str)
def test_a_walk_agrees_with_brute_force(cases, name, options):
    for seed, (rows, lexicon, words, has_fill) in enumerate(cases):
        outcome = walk(
            name, rows, lexicon, options | {"restarts": seed % 3 == 0}, seed=seed, steps=10**8
        )
        assert outcome.status is (Status.DONE if has_fill else Status.IMPOSSIBLE), rows
        if has_fill:
            assert not fill_faults(rows, outcome.grid.to_strings(), words)


@pytest.mark.parametrize("name", NAMES)
def test_a_backjump_skips_a_corner_that_is_not_to_blame(name):
    rows = ["...#...", "#######", "..#####", "..#####"]
    threes = ["".join(letters) for letters in product("ABC", repeat=3)]
    lexicon = Lexicon.from_words([*threes, "AB", "BC", "CA"])
    optimal, naive = (
        walk(name, rows, lexicon, {"walk": "flat", "backtracking": back, "restarts": False})
        for back in BACKTRACKING
    )
    assert optimal.status is naive.status is Status.IMPOSSIBLE
    assert optimal.steps * 100 < naive.steps


def test_the_look_ahead_saves_steps(english):
    ahead, blind = (
        walk("word-walk", MINI, english, {"walk": "flat", "look-ahead": looks}, steps=20_000)
        for looks in (True, False)
    )
    assert ahead.status is Status.DONE
    assert ahead.steps * 5 < blind.steps


@pytest.mark.parametrize(
    ("route", "labels"),
    [
        ("flat", "1A 4A 5A 1D 2D 3D"),
        ("switchback", "1A 1D 4A 2D 5A 3D"),
        ("diagonal", "1A 1D 2D 4A 3D 5A"),
        ("cross", "1A 1D 2D 3D 4A 5A"),
    ],
)
def test_routes(route, labels):
    grid = Grid.blank(3, 3)
    entries = slot_order(route, grid, grid.entries)
    assert [f"{e.number}{e.slot.direction[0].upper()}" for e in entries] == labels.split()


@pytest.mark.parametrize("name", NAMES)
def test_a_short_walk_plays_through_to_its_fill(english, name):
    watcher = Watcher()
    outcome = run(Task.FILL, name, ["...", "...", "..."], english, monitor=watcher)
    assert played(watcher.scenes[-1]) == outcome.grid.to_strings()
