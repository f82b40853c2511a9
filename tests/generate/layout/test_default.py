"""How good the default method's layouts are, and padding."""

import random
from collections import Counter
from itertools import combinations
from pathlib import Path

import pytest

from crossword_studio.errors import InputError
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import ThemeWord
from crossword_studio.model.shapes import with_shape
from tests.checker import runs
from tests.generate.layout.helpers import NAMES, SEA, checked_answers, lay_out


@pytest.fixture(params=["our own", "WordNet"])
def word_set(request):
    """`word_set(size, number)`. The sets of WordNet lemmas are those that the benchmarks use."""
    if request.param == "our own":
        words = Path(__file__).with_name("words.txt").read_text().split()
        return lambda size, number: words[10 * (number - 1) :][:size]
    folder = request.getfixturevalue("shared_data") / "layout"
    return lambda size, number: (folder / f"words{size}-{number}.txt").read_text().split()


def test_it_places_more_than_the_published_methods(word_set):
    words = word_set(100, 1)
    ours = lay_out(words, (20, 20), steps=60_000)
    others = [lay_out(words, (20, 20), method, steps=600) for method in NAMES[1:]]
    assert len(checked_answers(ours, words)) > max(len(o.grid.entries) for o in others)
    assert ours.grid.density > 0.54


def crossings_by_word(grid):
    uses = Counter(cell for entry in grid.entries for cell in entry.slot.cells)
    return [sum(uses[cell] > 1 for cell in entry.slot.cells) for entry in grid.entries]


def test_with_no_size_it_finds_a_small_grid_with_many_crossings(word_set):
    words = word_set(30, 1)
    first, best = lay_out(words, first_only=True), lay_out(words, steps=100_000)
    assert checked_answers(best, words) == checked_answers(first, words) == set(words)
    assert max(best.grid.height, best.grid.width) <= 23
    crossings = crossings_by_word(best.grid)
    assert sum(crossings) / 2 >= 1.35 * len(words)
    assert crossings.count(1) <= 5


def test_with_no_spare_lines_it_keeps_to_the_smallest_grid():
    tight, roomy = (lay_out(SEA, options={"spare-lines": n}, steps=30_000).grid for n in (0, 2))
    assert max(tight.height, tight.width) < max(roomy.height, roomy.width)
    assert sum(crossings_by_word(tight)) < sum(crossings_by_word(roomy))


def test_room_to_spare_in_a_given_size_goes_to_crossings():
    first, best = lay_out(SEA, (19, 19), first_only=True), lay_out(SEA, (19, 19), steps=30_000)
    assert checked_answers(best, SEA) == set(SEA)
    assert (best.grid.height, best.grid.width) == (19, 19)
    assert sum(crossings_by_word(best.grid)) >= 1.15 * sum(crossings_by_word(first.grid))


@pytest.mark.parametrize("size", [None, (4, 5), (30, 30)])
def test_it_finishes_early_when_nothing_more_can_be_gained(size):
    assert lay_out(["OCEAN", "CORAL", "REEF", "TIDE"], size, steps=10**9).steps < 100_000


def test_first_only_does_not_wait_for_nice_words():
    theme = [ThemeWord(word, must=word == "OCEAN") for word in SEA]
    assert lay_out(theme, (8, 8), steps=10**9, first_only=True).steps < 5000


def test_first_only_padding_does_not_wait_for_nice_words():
    theme = [ThemeWord(word, must=word == "OCEAN") for word in SEA]
    options = {"pad": True, "density": 50}
    outcome = lay_out(
        theme, (8, 8), options=options, lexicon=builtin_lexicon(), steps=50_000, first_only=True
    )
    assert outcome.status is Status.DONE
    assert outcome.steps < 5000


@pytest.mark.parametrize("number", range(1, 9))
def test_nice_words_do_not_crowd_out_must_words(word_set, number):
    words = word_set(30, number)
    theme = [ThemeWord(word, must=index < 10) for index, word in enumerate(words)]
    outcome = lay_out(theme, with_shape(Grid.blank(17, 17), "Heart"), steps=3000)
    assert checked_answers(outcome, words) > set(words[:10])


@pytest.mark.parametrize("size", [(58, 58), (59, 7), (7, 100), (100, 100)])
def test_a_grid_larger_than_a_bitboard(size):
    words = [*SEA, "SEA" * 19 + "S"]
    assert len(checked_answers(lay_out(words, size), words)) >= len(SEA)


def test_alternatives_differ_and_are_no_better():
    outcome = lay_out(SEA, (11, 11), steps=30_000)
    grids = [outcome.grid, *outcome.alternatives]
    counts = [len(grid.entries) for grid in grids]
    assert len(grids) >= 3
    assert counts == sorted(counts, reverse=True)
    assert all(a.to_strings() != b.to_strings() for a, b in combinations(grids, 2))


@pytest.mark.parametrize(
    ("aspect", "ratio"), [("square", 1), ("portrait", 4 / 3), ("landscape", 3 / 4)]
)
def test_aspect(aspect, ratio):
    grid = lay_out(SEA, options={"aspect": aspect}).grid
    assert grid.height / grid.width == pytest.approx(ratio, abs=0.07)


def test_a_thousand_words():
    chance = random.Random(1)
    words = {"".join(chance.choices("ETAOINSHRDLU", k=chance.randint(4, 8))) for _ in range(1000)}
    assert checked_answers(lay_out(sorted(words), first_only=True, steps=300_000), words) == words


@pytest.mark.parametrize(("side", "density"), [(8, 60), (11, 70), (14, 80)])
def test_padding_reaches_its_density_with_familiar_words(side, density):
    lexicon, theme = builtin_lexicon(), ["DOLPHIN", "LAGOON", "OYSTER", "REEF"]
    options = {"pad": True, "density": density}
    outcome = lay_out(
        theme, (side, side), "default", options, lexicon=lexicon, steps=300_000, first_only=True
    )
    grids = (outcome.grid, *outcome.alternatives)
    real = {word for grid in grids for word in runs(grid.to_strings()) if word in lexicon}
    answers = checked_answers(outcome, real)
    assert outcome.status is Status.DONE
    assert outcome.grid.density >= density / 100
    assert answers > set(theme)
    fillers = [lexicon.find(answer) for answer in answers - set(theme)]
    assert (lexicon.words.flags[fillers] & WordFlag.FAMILIAR).all()
    assert (lexicon.words.flags[fillers] & (WordFlag.CLUABLE | WordFlag.IN_BOOK)).all()
    roots = [root for root in lexicon.keys[fillers, 0].tolist() if root]
    assert len(roots) == len(set(roots))


@pytest.mark.parametrize("method", NAMES)
@pytest.mark.parametrize("size", [None, (7, 7)])
def test_padding_joins_a_word_that_crosses_nothing(method, size):
    words = ["OCEAN", "BUZZ", "CRAB", "ZONE"]
    outcome = lay_out(words[:2], size, method, {"pad": True}, lexicon=Lexicon.from_words(words[2:]))
    assert checked_answers(outcome, words) > {"OCEAN", "BUZZ"}


def test_padding_shuns_offensive_rejected_and_low_scoring_words():
    scores = {"CRAB": 60, "ZONE": 60, "CUBE": 10}
    lexicon = Lexicon.from_scores(scores, {"CRAB": WordFlag.OFFENSIVE})
    barred = {"rejected": frozenset({"ZONE"})}
    outcome = lay_out(
        ["OCEAN", "BUZZ"], (7, 7), options={"pad": True}, lexicon=lexicon, puzzle=barred
    )
    assert len(checked_answers(outcome, ["OCEAN", "BUZZ"])) == 1


def test_a_density_out_of_reach_is_reported():
    outcome = lay_out(SEA, (15, 15), options={"density": 80})
    assert outcome.status is Status.PARTIAL
    assert "short of 80%" in outcome.problems[0].message


def test_a_number_crossword_with_no_size_holds_about_forty_products():
    outcome = lay_out([], options={"numeric": True})
    answers = checked_answers(outcome, outcome.clues)
    assert (outcome.grid.height, outcome.grid.width) == (10, 10)
    assert 38 <= len(answers) <= 45
    assert all(" × " in outcome.clues[answer] for answer in answers)


@pytest.mark.parametrize("numbers", [{"smallest": 9, "largest": 3}, {"largest": 3}])
def test_a_range_with_no_answers_is_refused(numbers):
    with pytest.raises(InputError, match="largest"):
        lay_out([], options={"numeric": True, **numbers})


def test_padding_joins_a_word_even_if_the_density_is_already_met():
    options, lexicon = {"pad": True, "density": 5}, Lexicon.from_words(["CRAB"])
    assert not lay_out(["OCEAN", "BUZZ"], (7, 7), options=options, lexicon=lexicon).unplaced
