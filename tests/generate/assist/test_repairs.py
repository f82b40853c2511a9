import random
from dataclasses import replace

import pytest

from crossword_studio.generate.assist.repair.changes import (
    KEEPING_LETTERS,
    ChangeKind,
)
from crossword_studio.generate.assist.repair.conflicts import Conflict, find_conflict
from crossword_studio.generate.assist.repair.diagnose import diagnose
from crossword_studio.generate.assist.repair.explain import explain
from crossword_studio.generate.assist.repair.legality import LegalityCheck
from crossword_studio.generate.assist.repair.search import find_repairs
from crossword_studio.generate.assist.repair.theme_changes import theme_changes
from crossword_studio.generate.assist.repair.word_changes import letter_changes
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.generate.solver.solver import Verdict
from crossword_studio.model.grid import BLOCK, Direction, Slot
from crossword_studio.model.puzzle import Style
from tests.breaking import block_changes, one_pair_away, repair_faults, with_some_words
from tests.checker import fill_faults

SQUARE = "CAT ORE WED COW ARE TED"
NINE = "...#...../...#...../........./#....#.../##.....##/...#....#/........./.....#.../.....#..."


def conflict_in(request):
    solver = FillProblem.of(request).solver()
    return solver, find_conflict(solver, Budget(Monitor()), 10_000)


def reason(request):
    return explain(*conflict_in(request), Budget(Monitor())).message


def repairs(request, kinds=tuple(ChangeKind), steps=60_000):
    return find_repairs(
        request, conflict_in(request)[1], Budget(Monitor(), step_limit=steps), kinds
    )


@pytest.mark.parametrize(
    ("rows", "words", "fields", "expected"),
    [
        ("Q../###/###", SQUARE, {}, "No word in the list fits 1-Across (Q??)."),
        ("..../####", SQUARE, {}, "1-Across needs 4 letters, and no listed word has that many."),
        ("C../###", {"CAT": 30}, {}, "the only match, CAT, scores 30, and the minimum is 50."),
        ("C../###", "CAT", {"rejected": frozenset({"CAT"})}, "CAT, has been rejected."),
        ("C../###/CAT", "CAT", {}, "CAT, is already at 2-Across."),
        ("C../###/C..", "CAT", {}, "would need the same word"),
        (
            "C../##./##D",
            "CAT RED MAD",
            {},
            "1-Across (C??) can only be CAT, so it needs T where it crosses 2-Down (??D)",
        ),
        ("C../##./##D", {"CAT": 60, "RED": 60, "TED": 20}, {}, "below the minimum score"),
        (
            "C../##./F..",
            "CAT TOP OLD FED",
            {},
            "No words fit 1-Across, 3-Across and 2-Down together.",
        ),
    ],
)
def test_the_reason_is_given_in_plain_words(ask, rows, words, fields, expected):
    assert expected in reason(ask(rows, words, **fields))


def test_every_slot_of_a_conflict_is_needed(ask):
    solver, conflict = conflict_in(ask("J..../...../..Z../...../....V/#####/....."))
    assert conflict.is_proved and 2 < len(conflict.slots) < len(solver.slots)
    solver.begin(only=conflict.slots)
    assert solver.solve(50_000) is Verdict.IMPOSSIBLE
    for spared in conflict.slots:
        solver.begin(only=[slot for slot in conflict.slots if slot != spared])
        assert solver.solve(50_000) is Verdict.FILLED


@pytest.mark.parametrize("kind", ["add", "remove", "move"])
def test_grids_broken_by_one_pair_are_repaired_by_one(ask, lexicon, kind):
    chance, solver = random.Random(1), FillProblem.of(ask(NINE)).solver()
    assert solver.solve(100_000) is Verdict.FILLED
    fill, cases = solver.filled_grid().to_strings(), []
    for _ in range(200):
        for rows in one_pair_away(with_some_words(NINE.split("/"), fill, 0.3, chance), kind)[:6]:
            cases += [] if FillProblem.of(ask("/".join(rows))).solver().propagate() else [rows]
        if len(cases) >= 3:
            break
    assert len(cases) >= 3
    for start in cases[:3]:
        repair = next(repairs(ask("/".join(start)), [ChangeKind.BLOCKS], steps=300_000))
        assert not repair_faults(start, repair.grid.to_strings(), lexicon)
        assert max(block_changes(start, repair.grid.to_strings())) <= 2


def test_a_minimum_is_lowered_no_further_than_it_must_be(ask):
    request = ask("C../O../...", {**dict.fromkeys(SQUARE.split(), 60), "TED": 42})
    repair = next(repairs(request, KEEPING_LETTERS))
    assert repair.description == "Lower the minimum score for 3-Down to 42"
    repaired = repair.applied_to(request.puzzle)
    assert repaired.slot_min_scores == {Slot(0, 2, Direction.DOWN, 3): 42}
    assert repaired.grid.to_strings() == ["CAT", "ORE", "WED"]


def test_theme_answers_are_swapped(ask):
    repair = next(repairs(ask("WED/.../CAT", SQUARE), [ChangeKind.THEME]))
    assert repair.description == "Swap WED and CAT"
    assert repair.grid.to_strings() == ["CAT", "ORE", "WED"]


def test_theme_answers_are_shifted_with_their_blocks(ask):
    words = "BAT CAB"
    request = ask("BAT#/..../..../#CAB", words)
    conflict = Conflict(tuple(entry.slot for entry in request.puzzle.grid.entries), True)
    shifts = {
        change.description: change.applied_to(request.puzzle).grid.to_strings()
        for change in theme_changes(request.puzzle, conflict)
    }
    moved = ["#BAT", "....", "....", "CAB#"]
    assert shifts["Shift BAT one square right, and CAB to match"] == moved


def test_two_faults_get_two_changes(ask, lexicon):
    start = NINE.replace("...#.....", "QX.#.....", 1)[:-3] + "ZJ."
    repair = next(repairs(ask(start), [ChangeKind.LETTERS]))
    assert len(repair.changes) == 2
    assert not fill_faults(NINE.split("/"), repair.grid.to_strings(), lexicon)


def test_no_repair_is_made_up(ask):
    assert not list(repairs(ask("Q../.../...", SQUARE), KEEPING_LETTERS))


def test_the_legality_check_refuses_new_faults_and_spoilt_answers(ask, lexicon):
    def warnings(rows, *blocks, **fields):
        puzzle = ask(rows, **fields).puzzle
        changed = replace(puzzle, grid=puzzle.grid.with_cells(dict.fromkeys(blocks, BLOCK)))
        return LegalityCheck(puzzle, WordRules(lexicon, puzzle.min_score)).warnings(changed)

    blank = "/".join(["....."] * 5)
    assert warnings(blank, (0, 0), (4, 4)) == []
    assert warnings(blank, (0, 1), (4, 3)) is None
    assert warnings("ZZXQ." + blank[5:], (0, 4), (4, 0)) == ["ZZXQ becomes an answer as typed"]
    assert warnings("CATS." + blank[5:], (0, 4), (4, 0), rejected=frozenset({"CATS"})) is None
    lattice = "...../.#.#./...../.#.#./....."
    assert warnings(lattice, (0, 2), (4, 2), style=Style.BRITISH) is None


def test_letters_typed_across_a_conflict_can_be_rubbed_out_together(ask):
    puzzle = ask("QZ./.../...", SQUARE).puzzle
    conflict = Conflict((puzzle.grid.entry_at((0, 0), Direction.DOWN).slot,), True)
    offered = [change.description for change in letter_changes(puzzle, conflict)]
    assert offered[-1] == "Rub out the 2 letters typed in 1-Across"


def test_a_repair_keeps_the_pencilled_words_that_can_stay(ask):
    request = ask("Qat/###/ted", {"CAT": 90, "ORE": 90, "WED": 90, "TED": 50})
    *_, diagnosis = diagnose(request, Monitor(), 10, 1000)
    assert ["CAT", "###", "TED"] in [repair.grid.to_strings() for repair in diagnosis.repairs]
