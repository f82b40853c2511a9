"""The search against brute force."""

import itertools
import random

import pytest

from crossword_studio.generate.protocol import Status
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.sources import builtin_lexicon
from tests.checker import fill_faults, runs
from tests.generate.fill.support import every_fill, fill, puzzle_of, random_case

MANY_LETTERS = "".join(map(chr, range(0x4E00, 0x4E00 + 100)))


def _generated_faults(rows, filled, words):
    """Given answers may repeat each other: that is the user's doing."""
    given = [run for run in runs(rows) if "." not in run]
    allowed = {f"{run} is repeated" for run in given if given.count(run) > 1}
    return set(fill_faults(rows, filled, words)) - allowed


@pytest.mark.parametrize("letters", ["ABC", MANY_LETTERS[3] + MANY_LETTERS[35] + MANY_LETTERS[68]])
def test_the_verdict_is_that_of_brute_force(letters):
    statuses = []
    for seed in range(200):
        rows, words = random_case(seed, letters)
        # A word that fits nowhere sets the size of the alphabet.
        lexicon = Lexicon.from_scores(words | ({} if letters == "ABC" else {MANY_LETTERS: 50}))
        outcome = fill(puzzle_of(rows, min_score=0), lexicon, seed=seed, allow_near_duplicates=True)
        exists = next(every_fill(rows, words), None) is not None
        assert outcome.status is (Status.DONE if exists else Status.IMPOSSIBLE), seed
        if exists:
            assert not _generated_faults(rows, outcome.grid.to_strings(), words), seed
        statuses.append(outcome.status)
    assert 40 < statuses.count(Status.DONE) < 160


def _has_square(words, side):
    """Row by row on prefixes: quick enough for lists on which the solver must restart."""
    prefixes = {word[:n] for word in words for n in range(side + 1)}
    following = {p: [c for c in "ABCDEFGH" if p + c in prefixes] for p in prefixes}

    def extend(rows, columns):
        if len(rows) == side:
            return len({*rows, *columns}) == 2 * side
        starts = [""]
        for column in columns:
            starts = [s + c for s in starts for c in following[column] if s + c in prefixes]
        return any(
            extend([*rows, row], [a + b for a, b in zip(columns, row, strict=True)])
            for row in starts
        )

    return extend([], [""] * side)


@pytest.mark.parametrize("is_hard", [False, True])
def test_restarts_letter_choices_and_cutoffs_lose_no_fill(is_hard):
    verdicts, restarts = set(), 0
    for seed in range(24):
        chance = random.Random(seed)
        words = {"".join(chance.choices("ABCDEFGH", k=4)) for _ in range(50 + 3 * seed)}
        words = {word + chance.choice("ABCDEFGH") for word in words for _ in range(2)}
        words |= {"".join(chance.choices("ABCDEF", k=5)) for _ in range(60)}
        solver = Solver(["....."] * 5, WordRules(Lexicon.from_words(words)), seed)
        if is_hard:
            solver.treat_as_hard()
        verdict = solver.solve()
        assert (verdict is Verdict.FILLED) == _has_square(words, 5), seed
        verdicts.add(verdict)
        restarts += solver.counters["restarts"]
    assert Verdict.IMPOSSIBLE in verdicts
    assert restarts > 0


def test_a_planted_fill_is_found_among_many_decoys():
    restarts = 0
    for seed in range(20):
        chance = random.Random(seed)
        square = ["".join(chance.choices("ABCDEF", k=6)) for _ in range(6)]
        decoys = {"".join(chance.choices("ABCDEF", k=6)) for _ in range(450)}
        words = decoys | set(runs(square))
        solver = Solver(["......"] * 6, WordRules(Lexicon.from_words(words)), seed)
        assert solver.solve() is Verdict.FILLED, seed
        assert not fill_faults(["......"] * 6, solver.filled_grid().to_strings(), words)
        restarts += solver.counters["restarts"]
    assert restarts > 10


def test_a_hard_grid_is_filled_in_fewer_steps_than_by_the_plain_search():
    def is_filled(seed, is_hard):
        solver = Solver(["......"] * 6, WordRules(builtin_lexicon(), min_score=60), seed)
        if is_hard:
            solver.treat_as_hard()
        return solver.solve(steps=3000) is Verdict.FILLED

    plain, hard = (sum(is_filled(seed, is_hard) for seed in range(8)) for is_hard in (False, True))
    assert hard >= plain + 3


def test_only_the_words_of_a_solved_corner_are_enclosed():
    rows, lexicon = ["..#..", "..#.."], Lexicon.from_words(["AB", "CD", "AC", "BD"])
    solver = Solver(rows, WordRules(lexicon))
    solved = [0 if slot.col < 2 or slot.row == 1 else -1 for slot in solver.slots]
    solver.state.slots["word"] = solved
    assert (solver.enclosed_words() == 0).tolist() == [slot.col < 2 for slot in solver.slots]


def test_a_conflict_has_no_fill_by_itself():
    smaller = 0
    for seed in range(200):
        rows, words = random_case(seed, size=5)
        solver = Solver(rows, WordRules(Lexicon.from_words(words), allow_near_duplicates=True))
        if solver.solve() is Verdict.IMPOSSIBLE:
            conflict = solver.conflict()
            smaller += len(conflict) < len(solver.slots)
            solver.begin(only=conflict)
            assert solver.solve() is Verdict.IMPOSSIBLE, seed
    assert smaller > 20


def test_the_fallback_has_the_fewest_low_entries_of_any_fill():
    partial = 0
    for seed in range(150):
        rows, words = random_case(seed, size=3)
        lows = [sum(words[word] < 55 for word in found) for found in every_fill(rows, words)]
        if lows:
            puzzle = puzzle_of(rows, min_score=55)
            outcome = fill(puzzle, Lexicon.from_scores(words), allow_near_duplicates=True)
            assert len(outcome.problems) == min(lows), seed
            assert outcome.status is (Status.PARTIAL if min(lows) else Status.DONE)
            partial += min(lows) > 0
    assert partial > 20


def test_too_few_steps_is_a_timeout_and_not_a_proof(english):
    outcome = fill(["......."] * 7, english, steps=300)
    assert (outcome.status, outcome.grid) == (Status.TIMEOUT, None)


def test_too_few_words_for_the_slots_is_proved():
    words = map("".join, itertools.product("AB", repeat=2))
    outcome = fill(["..#..#..#..#.."], Lexicon.from_words(words))
    assert outcome.status is Status.IMPOSSIBLE
