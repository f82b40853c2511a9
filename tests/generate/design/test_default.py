import pytest

from crossword_studio.errors import InputError
from crossword_studio.generate.events import Place, Reblock, Remove
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import BLOCK, VOID, Cell
from crossword_studio.model.puzzle import Style
from crossword_studio.model.symmetry import Symmetry
from tests import pattern_checker as patterns
from tests.checker import layout_faults, runs

FRUIT = "TOPBANANAS CHERRYPICK SOURGRAPESALAD APPLEOFHISEYES"  # not all are listed


def checked(grid, puzzle):
    """The grid's rows, once they prove to be a fill that holds the theme and the user's squares."""
    rows, theme = grid.to_strings(), set(puzzle.theme_by_answer)
    words = {run for run in runs(rows) if run in builtin_lexicon()} | theme
    assert layout_faults(rows, words) == []
    assert theme <= set(runs(rows))
    assert grid.without_pencil() == puzzle.grid.without_pencil()
    return rows


class Watcher(Monitor):
    """Takes every scene as soon as it is made."""

    def __init__(self):
        super().__init__(watched=True)
        self.scenes = []

    def show(self, start, events):
        super().show(start, events)
        self.scenes.extend(filter(None, [self.take_scene()]))


def test_a_theme_becomes_several_distinct_grids_that_look_published(themed, design):
    puzzle, monitor = themed(FRUIT), Monitor()
    outcome = design(puzzle, monitor=monitor, steps=400_000, first_only=False)
    assert outcome.status is Status.DONE
    assert monitor.best == outcome.grid
    grids = [checked(grid, puzzle) for grid in (outcome.grid, *outcome.alternatives)]
    assert len({tuple(rows) for rows in grids}) == len(grids) >= 3
    assert all(patterns.american_faults(rows, 78, 42) == [] for rows in grids)
    best = grids[0]
    assert patterns.threes(best) <= 22
    assert patterns.cheaters(best) <= 10
    assert patterns.clumps(best) == patterns.pinches(best) == 0
    assert patterns.rival_acrosses(best, FRUIT.split()) == []


@pytest.mark.parametrize(
    ("symmetry", "size", "answers"),
    [
        ("mirror", (11, 11), "PINEAPPLE APRICOT"),
        ("90", (11, 11), "APRICOT"),
        ("diagonal", (11, 11), "APRICOT AVOCADO"),
        ("none", (9, 9), "APRICOT BANANA"),
        ("180", (9, 12), "MANDARIN"),
        ("180", (5, 5), "LEMON"),
    ],
)
def test_every_symmetry_and_shape(themed, design, symmetry, size, answers):
    puzzle = themed(answers, size, symmetry=Symmetry(symmetry))
    rows = checked(design(puzzle).grid, puzzle)
    assert patterns.american_faults(rows, 48, 23, symmetry) == []


def test_a_themeless_has_the_word_count_asked_for(themed, design):
    puzzle = themed()
    rows = checked(design(puzzle, {"max-words": 70, "max-blocks": 36}).grid, puzzle)
    assert patterns.american_faults(rows, 70, 36) == []
    assert len(runs(rows)) == 70


def test_the_users_squares_stay(themed, design):
    own = {(0, 4): BLOCK, (0, 10): VOID, (5, 5): Cell(circled=True), (8, 1): Cell(text="K")}
    own |= {(2, col): Cell(text=letter) for col, letter in enumerate("MANGOES")}
    puzzle = themed("MANGOES APRICOT", (11, 11), own)
    rows = checked(design(puzzle).grid, puzzle)
    assert patterns.american_faults(rows, 48, 25) == []
    assert rows[8].endswith("#APRICOT")


def test_words_run_through_a_rebus(themed, design):
    grid = design(themed(size=(7, 7), cells={(1, 3): Cell(text="ST")})).grid
    assert grid[1, 3].text == "ST"
    assert all(entry.answer in builtin_lexicon() for entry in grid.entries)


def test_word_filters_hold(themed, design):
    lexicon, puzzle = builtin_lexicon(), themed(size=(9, 9), min_score=60)
    first = {entry.answer for entry in design(puzzle, cluable_only=True).grid.entries}
    clued = WordFlag.CLUABLE | WordFlag.IN_BOOK
    assert all(lexicon.words.flags[lexicon.find(word)] & clued for word in first)
    assert min(map(lexicon.score, first)) >= 60
    again = design(themed(size=(9, 9), min_score=60, rejected=frozenset(first)), cluable_only=True)
    assert not first & {entry.answer for entry in again.grid.entries}


def test_a_minimum_that_cannot_be_met_gives_a_grid_with_the_low_entries_marked(themed, design):
    outcome = design(themed(size=(7, 7), min_score=100), steps=30_000)
    assert outcome.status is Status.PARTIAL
    assert outcome.grid.is_full
    assert "below the minimum" in outcome.problems[0].message


def test_a_seed_and_a_step_budget_fix_the_result_watched_or_not(themed, design):
    puzzle, watcher = themed("APRICOT", (9, 9)), Watcher()
    budget = {"steps": 50_000, "first_only": False}
    outcome = design(puzzle, **budget)
    assert design(puzzle, monitor=watcher, **budget) == outcome
    assert design(puzzle, seed=1, **budget).grid != outcome.grid
    assert {type(e) for scene in watcher.scenes for e in scene.events} == {Place, Remove, Reblock}
    for scene in watcher.scenes:
        blocks = {at for at, cell in scene.start.items() if not cell.is_white}
        for event in (event for event in scene.events if isinstance(event, Reblock)):
            assert blocks >= set(event.removed)
            assert blocks.isdisjoint(event.added)
            blocks ^= {*event.added, *event.removed}


def test_stop_keeps_the_best_so_far_on_every_thread(themed, design):
    class StopsAtTheFirstGrid(Monitor):
        def running(self, seconds=0):
            return self.best is None

    puzzle = themed("APRICOT AVOCADO", (9, 9))
    outcome = design(
        puzzle, monitor=StopsAtTheFirstGrid(), steps=10**9, first_only=False, threads=2
    )
    checked(outcome.grid, puzzle)
    assert outcome.steps < 10**6


def test_a_refusal_says_what_would_work(themed, design):
    outcome = design(themed("STRAWBERRY BLACKBERRY PASSIONFRUIT"))
    assert (outcome.status, outcome.grid) == (Status.IMPOSSIBLE, None)
    assert outcome.problems[-1].message == (
        "What would work: use mirror symmetry; or use a 16-wide grid; or leave out PASSIONFRUIT"
    )


@pytest.mark.parametrize("words", [[], ["ABC", "DEF"]])
def test_a_useless_list_ends_in_advice(themed, design, words):
    outcome = design(themed(size=(7, 7)), lexicon=Lexicon.from_words(words), steps=5000)
    assert (outcome.status, outcome.grid) == (Status.TIMEOUT, None)
    assert "Allow more" in outcome.problems[0].message


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"answers": "A" * 17}, "17 letters, too many for a 15×15"),
        ({"style": Style.FREEFORM}, "use layout"),
        ({"cells": {(1, 1): Cell(bar_after=True)}}, "bars"),
        ({"size": (2, 9)}, "each side must be 3"),
    ],
)
def test_bad_input(themed, design, fields, message):
    with pytest.raises(InputError, match=message):
        design(themed(**fields))


def long_scores(grid, theme=()):
    lexicon = builtin_lexicon()
    entries = (entry.answer for entry in grid.entries)
    return [lexicon.score(answer) for answer in entries if len(answer) > 6 and answer not in theme]


def test_a_themed_design_has_room_for_lively_long_answers(themed, design):
    theme = "STRAWBERRY BLACKBERRY PASSIONFRUIT BLACKCURRANT"
    scores = long_scores(design(themed(theme), first_only=False, steps=500_000).grid, theme.split())
    assert sum(score >= 80 for score in scores) >= max(3, len(scores) / 2)


def test_a_themeless_starts_from_a_sparkling_seed_and_has_a_stack(themed, design):
    grid = design(themed(), steps=600_000).grid
    assert max(long_scores(grid)) >= 90
    slots = [entry.slot for entry in grid.entries if entry.slot.length >= 9]
    assert any(
        one.direction is other.direction and abs(one.row - other.row + one.col - other.col) == 1
        for one in slots
        for other in slots
        if one.row == other.row or one.col == other.col
    )


def test_the_users_seeds_need_no_partners(themed, design):
    seeds = "SIDEHUSTLE DADJOKES HOTTAKE"
    assert design(themed(seeds)).status is Status.IMPOSSIBLE
    grid = design(themed(seeds, is_themeless=True), steps=900_000).grid
    assert set(seeds.split()) <= {entry.answer for entry in grid.entries}
    assert len(grid.entries) <= 72
