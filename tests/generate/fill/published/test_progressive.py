import random
from itertools import product

import pytest

from crossword_studio.generate.layout.published.progressive_patterns import STRATEGIES
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Status
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Direction, Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from tests.checker import fill_faults, layout_faults, runs
from tests.generate.fill.support import every_fill, puzzle_of, random_case
from tests.generate.support import Watcher, played, run

BLANK = ["." * 8] * 8
ARABIC = "ابتدرسعلمنهوي"


def lay_out(lexicon, options=None, rows=BLANK, theme=(), **fields):
    puzzle = Puzzle(Grid.from_strings(rows), Style.FREEFORM, theme=tuple(map(ThemeWord, theme)))
    fields = {"first_only": True} | fields
    return run(Task.LAYOUT, "progressive", puzzle, lexicon, options, **fields)


def downs(rows):
    return [run for col in zip(*rows, strict=True) for run in "".join(col).split("#")]


def arabic_words():
    chance = random.Random(1)
    return {"".join(chance.choices(ARABIC, k=n)) for n in range(2, 6) for _ in range(20 * n**2)}


def test_a_fill_is_all_words_and_impossible_is_true():
    filled = fillable = 0
    for seed in range(80):
        rows, scores = random_case(seed)
        words = {word for word, score in scores.items() if score >= 50}
        lexicon, has_fill = Lexicon.from_scores(scores), any(True for _ in every_fill(rows, words))
        outcome = run(
            Task.FILL, "progressive", rows, lexicon, steps=3000, allow_near_duplicates=True
        )
        assert not (has_fill and outcome.status is Status.IMPOSSIBLE)
        assert (outcome.grid is not None) == (outcome.status is Status.DONE)
        if outcome.grid:
            assert not fill_faults(rows, outcome.grid.to_strings(), words)
        filled, fillable = filled + bool(outcome.grid), fillable + has_fill
    assert filled >= 0.95 * fillable > 0


def test_purely_random_mutation_fills_a_small_grid(english):
    rows = ["..."] * 3
    outcome = run(Task.FILL, "progressive", rows, english, {"mutation": "random"})
    assert not fill_faults(rows, outcome.grid.to_strings(), english)


def test_scrambled_down_answers_are_only_on_request_and_are_clued():
    rows, lexicon = ["A.", ".."], Lexicon.from_words(["AB", "CD", "CA", "BD"])
    puzzle = puzzle_of(rows)
    assert run(Task.FILL, "progressive", puzzle, lexicon, steps=2000).grid is None
    outcome = run(Task.FILL, "progressive", puzzle, lexicon, {"scrambled": True}, steps=2000)
    assert (outcome.status, outcome.grid.to_strings()) == (Status.DONE, ["AB", "CD"])
    assert outcome.clues == {"AC": "Anagram of CA"}

    puzzle = puzzle_of(rows, rejected=frozenset({"AC"}))
    assert not run(Task.FILL, "progressive", puzzle, lexicon, {"scrambled": True}, steps=2000).grid


@pytest.mark.parametrize(("strategy", "longest"), list(product(STRATEGIES, (2, 3, 5))))
def test_a_strategy_keeps_to_the_longest_down_word(strategy, longest):
    lengths = {Direction.ACROSS: list(range(13)), Direction.DOWN: list(range(longest + 1))}
    white = STRATEGIES[strategy]((20, 12), lengths, random.Random(longest))
    rows = ["".join(".#"[(r, c) not in white] for c in range(12)) for r in range(20)]
    assert max(map(len, downs(rows))) == longest


@pytest.mark.parametrize(("strategy", "seed"), list(product(STRATEGIES, range(3))))
def test_a_layout_is_connected_words(english, strategy, seed):
    outcome = lay_out(english, {"strategy": strategy, "max-down": 3 + seed}, seed=seed)
    rows = outcome.grid.to_strings()
    assert outcome.status is Status.DONE
    assert not layout_faults(rows, english, BLANK)
    assert max(map(len, downs(rows))) <= 3 + seed
    assert all(cell.pencilled for _, cell in outcome.grid.items())


def test_the_densest_of_several_patterns_is_kept(english):
    assert lay_out(english, first_only=False).grid.density > max(0.6, lay_out(english).grid.density)


def test_arabic_as_the_list_or_as_the_theme(english):
    words = arabic_words()
    for outcome in (lay_out(Lexicon.from_words(words)), lay_out(english, theme=sorted(words))):
        assert not layout_faults(outcome.grid.to_strings(), words)
        assert len(outcome.grid.entries) >= 8


def test_every_number_is_the_answer_to_its_clue(english):
    outcome = lay_out(english, {"numeric": True})
    rows = outcome.grid.to_strings()
    assert not layout_faults(rows, outcome.clues)
    for answer in runs(rows):
        low, high = map(int, outcome.clues[answer].split("×"))
        assert low * high == int(answer)


def test_theme_words_and_the_users_squares_stay(english):
    start = ["." * 10] * 4 + ["..HORSE..."] + ["." * 10] * 4 + ["##......##"]
    theme = ["OCTOPUS", "QUOKKA", "HIPPOPOTAMUS"]
    outcome = lay_out(english, rows=start, theme=theme, first_only=False, steps=60_000)
    rows = outcome.grid.to_strings()
    assert not layout_faults(rows, {*theme, *(w for w in runs(rows) if w in english)}, start)
    assert {"OCTOPUS", "QUOKKA", "HORSE"} <= set(runs(rows))
    assert (outcome.status, list(outcome.unplaced)) == (Status.PARTIAL, ["HIPPOPOTAMUS"])


def test_a_typed_non_word_is_never_done(english):
    outcome = lay_out(english, rows=["QZXJ....", *BLANK[1:]])
    assert outcome.status is Status.PARTIAL
    assert any("QZXJ" in problem.message for problem in outcome.problems)


def test_a_density_out_of_reach_is_partial(english):
    outcome = lay_out(english, {"density": 95}, first_only=False, steps=20_000)
    assert outcome.status is Status.PARTIAL


def test_a_list_with_nothing_that_fits_gives_no_grid():
    assert lay_out(Lexicon.from_words(["ABCDEFGHIJKL"])).grid is None


def test_a_layout_animates_and_watching_changes_nothing(english):
    watcher = Watcher()
    assert lay_out(english, monitor=watcher) == lay_out(english)
    first = played(watcher.scenes[0], freeform=True)
    assert all(word in english for row in first for word in row.split("#") if len(word) > 1)
    assert len(watcher.scenes) > 1
