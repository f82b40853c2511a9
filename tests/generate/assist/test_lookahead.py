import itertools
import random
from dataclasses import replace

import pytest

from crossword_studio.generate.assist.lookahead.listing import Listing
from crossword_studio.generate.assist.lookahead.search import look_ahead
from crossword_studio.generate.assist.lookahead.state import Fillability, LookAheadState
from crossword_studio.generate.assist.replace.free_squares import (
    loosened,
    with_grid,
    with_theme_inked,
)
from crossword_studio.generate.assist.replace.refill import refill_without
from crossword_studio.generate.monitor import Monitor
from crossword_studio.model import editing
from crossword_studio.model.grid import Cell, Direction, Slot
from crossword_studio.model.puzzle import Style, ThemeWord
from crossword_studio.model.symmetry import Symmetry
from tests.checker import fill_faults, runs

SQUARE = "CAT ORE WED COW ARE TED BAT BOW"
TOP = Slot(0, 0, Direction.ACROSS, 3)


def seen(request, slot=TOP, **fields):
    return list(look_ahead(LookAheadState(request, slot, **fields), Monitor()))[-1]


def answers(state, fillability=None):
    words = [w for w in state.rows if fillability in (None, state.proof_of(w).fillability)]
    return [state.request.lexicon.answer(word) for word in words]


def tops_of_every_fill(words):
    squares = (rows for rows in itertools.permutations(words, 3))
    return {rows[0] for rows in squares if not fill_faults(["..."] * 3, list(rows), words)}


@pytest.mark.parametrize("seed", range(8))
def test_ticks_and_crosses_agree_with_brute_force(ask, seed):
    spellings = ["".join(each) for each in itertools.product("ABC", repeat=3)]
    words = random.Random(seed).sample(spellings, 9 + seed)
    state, possible = seen(ask(".../.../...", " ".join(words))), tops_of_every_fill(words)
    assert set(answers(state, Fillability.FILLABLE)) == possible
    assert answers(state)[: len(possible)] == answers(state, Fillability.FILLABLE)
    assert not answers(state, Fillability.UNKNOWN)
    assert state.proof.fillability is (Fillability.FILLABLE if possible else Fillability.IMPOSSIBLE)


def test_a_word_that_fits_its_slot_but_not_the_grid_is_left_out(ask):
    state = seen(ask(".A./O../...", f"{SQUARE} ZAP"))
    assert sorted(answers(state)) == ["BAT", "CAT"]
    assert state.propagation.letters[0, 0] == "BC"
    assert state.propagation.letters[2, 2] == "D"
    assert state.propagation.sizes[TOP] == 2


def test_each_tick_has_a_sound_fill(ask, lexicon):
    start = ["#....", ".....", ".....", ".....", "....#"]
    state = seen(ask("/".join(start)), Slot(0, 1, Direction.ACROSS, 4))
    ticked = {w: p for w, p in state.proofs.items() if p.fillability is Fillability.FILLABLE}
    assert len(ticked) >= 20
    for word, proof in ticked.items():
        signs = proof.fill.replace(".", "#")
        rows = [signs[at : at + 5] for at in range(0, 25, 5)]
        assert rows[0] == f"#{lexicon.answer(word)}"
        assert not fill_faults(start, rows, lexicon)


def test_a_finished_outlook_leaves_nothing_to_do(ask):
    state = seen(ask(".A./O../...", SQUARE))
    assert not list(look_ahead(state, Monitor()))


def test_minimum_scores_and_rejections_apply(ask):
    scores = {**dict.fromkeys(SQUARE.split(), 60), "BAT": 40}
    assert answers(seen(ask(".A./O../...", scores))) == ["CAT"]
    assert answers(seen(ask(".A./O../...", scores, slot_min_scores={TOP: 40}))) == ["CAT", "BAT"]
    assert answers(seen(ask(".A./O../...", SQUARE, rejected=frozenset({"COW"})))) == ["BAT"]


@pytest.mark.parametrize(
    ("text", "expected"), [("b", ["BAT"]), ("at", ["BAT", "CAT"]), ("c*", ["CAT"]), ("?a", [])]
)
def test_filter_takes_a_substring_or_a_pattern(ask, text, expected):
    assert sorted(answers(seen(ask(".A./O../...", SQUARE), listing=Listing(text)))) == expected


def test_a_bad_filter_is_explained(ask):
    assert "[" in seen(ask(".A./O../...", SQUARE), listing=Listing("[a")).filter_fault


@pytest.mark.parametrize("rows", ["cat/ore/wed", "CAT/ORE/WED"])
def test_a_full_grid_offers_alternatives_with_what_they_change(ask, rows):
    state = seen(ask(rows, SQUARE))
    assert state.proof.fillability is Fillability.FULL
    changes = {state.request.lexicon.answer(w): p.changes for w, p in state.proofs.items()}
    assert answers(state)[0] == "CAT"
    assert changes["BAT"] == {}
    assert changes["COW"] == {(1, 0): "A", (2, 0): "T"}


def test_a_locked_word_has_no_alternatives(ask):
    request = ask("CAT/ore/wed", SQUARE)
    locked = editing.lock(request.puzzle.grid, TOP, Symmetry.NONE)
    assert set(answers(seen(with_grid(request, locked)))) <= {"CAT"}


def test_pencilled_letters_do_not_make_a_grid_impossible(ask):
    assert seen(ask("zzz/O../...", SQUARE)).proof.fillability is Fillability.FILLABLE


def test_a_pencilled_theme_answer_stays(ask):
    request = ask("cat/ore/wed", SQUARE, theme=(ThemeWord("cow"),))
    state = seen(replace(request, puzzle=with_theme_inked(request.puzzle)))
    assert answers(state) == ["CAT"]


def test_candidates_run_through_a_rebus(ask):
    request = ask(".A./O../...", "SCAT ORE WED SCOW ARE TED CAT")
    grid = request.puzzle.grid.with_cells({(0, 0): Cell(text="SC")})
    assert answers(seen(with_grid(request, grid)), Fillability.FILLABLE) == ["SCAT"]


def test_a_blank_grid_is_matched_and_not_searched(ask):
    request = ask("/".join(["QU" + "." * 13] + ["." * 15] * 14))
    state = LookAheadState(request, Slot(0, 0, Direction.ACROSS, 15))
    (found,) = look_ahead(state, Monitor(), lambda wait: pytest.fail("no kernel is needed"))
    assert found.proof.fillability is Fillability.NO_PATTERN
    assert answers(found) and all(word.startswith("QU") for word in answers(found))


def test_a_freeform_word_keeps_its_crossing_letters(ask):
    request = ask("cat/o##/w##", f"{SQUARE} CUP", style=Style.FREEFORM)
    assert sorted(answers(seen(request))) == ["CAT", "CUP"]


def test_matches_are_offered_while_the_kernels_are_not_ready(ask):
    state = LookAheadState(ask("..T/.../...", f"{SQUARE} ZIT"), TOP)
    (found,) = look_ahead(state, Monitor(), lambda wait: False)
    assert sorted(answers(found)) == ["BAT", "CAT", "ZIT"]


@pytest.mark.parametrize("rows", ["cat/ore/wed", "CAT/ore/wed", "CAT/ORE/WED"])
def test_rejecting_a_word_changes_as_little_as_it_can(ask, rows):
    request = ask(rows, f"{SQUARE} BAD DED", rejected=frozenset({"CAT"}))
    assert refill_without(request, TOP, Monitor()) == {(0, 0): "B"}


def test_a_rejected_word_may_have_no_replacement(ask):
    request = ask("cat/ore/wed", "CAT ORE WED COW ARE TED", rejected=frozenset({"CAT"}))
    assert refill_without(request, TOP, Monitor()) is None


def test_refills_of_a_real_grid_are_sound(ask, lexicon):
    start = ["#....", ".....", ".....", ".....", "....#"]
    signs = seen(ask("/".join(start)), None).proof.fill.replace(".", "#").lower()
    request = ask("/".join(signs[at : at + 5] for at in range(0, 25, 5)))
    for entry in request.puzzle.grid.entries[:3]:
        puzzle = replace(request.puzzle, rejected=frozenset({entry.answer}))
        letters = refill_without(replace(request, puzzle=puzzle), entry.slot, Monitor())
        rows = puzzle.grid.with_pencilled(letters).to_strings()
        assert entry.answer not in runs(rows)
        assert not fill_faults(start, rows, lexicon)


def test_a_long_typed_answer_is_never_loosened(ask):
    request = ask("CROSSWORD/ARE######/TEA######", "CROSSWORD ARE TEA CAT RRE OEA")
    grid = loosened(request, Slot(0, 0, Direction.DOWN, 3))
    assert grid.without_pencil().to_strings() == ["CROSSWORD", "...######", "...######"]
