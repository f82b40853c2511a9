"""The papers' own examples, and the options of their methods."""

import math
from itertools import permutations

import pytest

from crossword_studio.generate.layout.published.anneal import temperature
from crossword_studio.generate.layout.published.csp import backtrack_odds, word_scores
from crossword_studio.generate.layout.published.ranking import (
    permutation_distance,
    ranked_order,
    shared_letter_totals,
    words_crossed,
)
from crossword_studio.generate.monitor import Monitor
from tests.generate.layout.helpers import SEA, checked_answers, lay_out

TABLE_WORDS = ["WROTE", "BREAD", "LOBBY", "HELLO"]


@pytest.mark.parametrize(
    ("first", "second", "shared"),
    [
        ("WROTE", "BREAD", 2),
        ("WROTE", "LOBBY", 1),
        ("WROTE", "HELLO", 2),
        ("BREAD", "LOBBY", 1),  # the paper prints 0, but both have a B
        ("BREAD", "HELLO", 1),
        ("LOBBY", "HELLO", 2),
    ],
)
def test_the_cells_of_the_intersection_matrix(first, second, shared):
    assert shared_letter_totals([first, second]) == [shared, shared]


def test_the_totals_and_ranking_of_the_intersection_matrix():
    assert shared_letter_totals(TABLE_WORDS) == [5, 4, 4, 5]  # the paper has 5, 3, 3, 5
    order = ranked_order(TABLE_WORDS, "shared-letters", descending=True)
    assert [TABLE_WORDS[index] for index in order] == ["WROTE", "HELLO", "BREAD", "LOBBY"]


def test_pebbles_cross_the_fewest_words_and_come_first():
    words = ["CAT", "TEN", "NUN", "FIZZ"]
    assert words_crossed(words) == [1, 2, 1, 0]
    assert ranked_order(words, "words-crossed", descending=False) == [3, 0, 2, 1]


@pytest.mark.parametrize(
    ("order", "distance"), [("ab sh io", 1), ("sh ab io", 0.5), ("ab io sh", 1), ("sh io ab", 0)]
)
def test_the_permutation_distances_of_the_paper(order, distance):
    assert permutation_distance(order.split(), ["sh", "io", "ab"]) == distance


def test_no_order_is_farther_than_the_reverse():
    assert max(permutation_distance(order, "abcde") for order in permutations("abcde")) == 1


def pebbles(size=(11, 11), steps=300, **options):
    options = {name.replace("_", "-"): value for name, value in options.items()}
    monitor = Monitor()
    outcome = lay_out(SEA, size, "pebble-sand", options, monitor, steps=steps)
    checked_answers(outcome, SEA)
    return outcome, monitor.progress


@pytest.mark.parametrize(
    "option",
    [
        {"ranking": "shared-letters"},
        {"order": "descending"},
        {"backtracking": "victim"},
        {"backtracking": "lifo"},
        {"tabu": 0},
        {"reconnect": False},
        {"repack": False},
    ],
)
def test_each_pebble_option_changes_the_search(option):
    assert pebbles(size=(10, 10), **option) != pebbles(size=(10, 10))


def test_backtracking_fits_more_words():
    plain, progress = pebbles(backtracking="none", steps=15)
    assert progress.backtracks == 0
    assert len(pebbles()[0].grid.entries) > len(plain.grid.entries)


@pytest.mark.parametrize("growth", ["reset", "continue"])
def test_growth_goes_on_until_every_word_is_in(growth):
    assert not pebbles(None, 5000, growth=growth, epoch=60)[0].unplaced


def test_stopping_by_size_and_by_word_count():
    small, _ = pebbles(None, 1000, max_size=10, epoch=50)
    assert max(small.grid.height, small.grid.width) <= 10
    counted, _ = pebbles(None, 1000, stop_words=6)
    assert len(counted.grid.entries) == 6
    assert "word count" in next(iter(counted.unplaced.values()))


@pytest.mark.parametrize("method", ["pebble-sand", "csp", "anneal"])
def test_stopping_at_a_density(method):
    outcome = lay_out(SEA, (12, 12), method, {"density": 25}, steps=2000)
    assert 0.25 <= outcome.grid.density < 0.32


def test_csp_prefers_long_words_of_common_letters_and_short_backtracks():
    assert word_scores(["AAB", "AA", "CD"]).tolist() == [9, 8, 2]
    assert backtrack_odds(3, math.log(2)) == pytest.approx([1, 0.5, 0.25])


def test_cooling_is_exponential_down_to_a_floor():
    assert temperature(100, 0.995, 200) == pytest.approx(36.7, abs=0.1)
    assert temperature(100, 0.995, 1837) > temperature(100, 0.995, 1838) == 0.01
