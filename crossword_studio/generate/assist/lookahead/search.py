"""Looks ahead from a grid: quick conclusions first, then rounds of ever longer searches."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from crossword_studio.errors import InputError
from crossword_studio.generate.assist.lookahead.candidates import (
    inked_pattern,
    is_preferred,
    matches,
    ranked,
)
from crossword_studio.generate.assist.lookahead.listing import listed
from crossword_studio.generate.assist.lookahead.state import (
    Candidates,
    DeadArea,
    Fillability,
    LookAheadState,
    Proof,
    Propagation,
    slots_in,
)
from crossword_studio.generate.assist.replace.free_squares import is_inked, opened, with_grid
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.model.grid import BLANK, Grid, Position, Slot
from crossword_studio.model.puzzle import Style
from crossword_studio.model.rules import pattern_is_unfinished


def look_ahead(
    state: LookAheadState,
    monitor: Monitor,
    kernels_ready: Callable[[bool], bool] = lambda wait: True,
) -> Iterator[LookAheadState]:
    """Yield the state each time more is known, until the searches are spent or stopped.

    `kernels_ready` tells whether the filler can be used, having waited for it if asked to.
    """
    request, slot = state.request, state.slot
    if state.has_pattern is None:
        # A designed pattern counts, though its blocks are still in pencil.
        puzzle = replace(request.puzzle, grid=request.puzzle.grid.inked())
        is_open = puzzle.style is Style.FREEFORM or pattern_is_unfinished(puzzle)
        state = replace(state, has_pattern=not is_open)
    if not state.has_pattern:
        state = replace(state, proof=Proof(Fillability.NO_PATTERN), propagation=Propagation())
        candidates = state.candidates or (slot and _unsearched(request, slot))
        yield _with_candidates(state, candidates) if candidates else state
        return
    if state.propagation is None and _is_finished(request):
        propagation = Propagation(unlisted=_unlisted_answers(request))
        yield (state := replace(state, proof=Proof(Fillability.FULL), propagation=propagation))
    if state.proof.fillability is Fillability.FULL and slot is None:
        return
    if slot and not kernels_ready(False):
        yield _with_candidates(state, _matched(request, slot, state.dead))
    if kernels_ready(True):
        yield from _search_around_dead_areas(state, monitor)


def _search_around_dead_areas(state: LookAheadState, monitor: Monitor) -> Iterator[LookAheadState]:
    from crossword_studio.generate.assist.lookahead.proofs import without_dead_areas

    while True:
        for latest in _search(state, monitor):
            yield (state := latest)
        if state.live_proof.fillability is not Fillability.IMPOSSIBLE:
            return
        known, state = slots_in(state.dead), without_dead_areas(state, monitor)
        if not monitor.running() or slots_in(state.dead) == known:
            return


def _search(state: LookAheadState, monitor: Monitor) -> Iterator[LookAheadState]:
    from crossword_studio.generate.assist.lookahead import proofs

    request, slot = state.request, state.slot
    if slot and (state.shown is None or not state.candidates):
        candidates = state.candidates or _matched(request, slot, state.dead)
        if (
            not state.candidates
            and (ids := proofs.propagated_candidates(candidates, slot)) is not None
        ):
            candidates = replace(
                candidates, ids=ranked(candidates.request, slot, ids), is_propagated=True
            )
        yield (state := _with_candidates(state, candidates))
    if not monitor.running():
        return
    if state.propagation is None:
        propagation = replace(proofs.propagate_grid(state), unlisted=_unlisted_answers(request))
        yield (state := replace(state, propagation=propagation))
    yield from proofs.prove(state, monitor)


def _unlisted_answers(request: Request) -> int:
    grid, theme = request.puzzle.grid, request.puzzle.theme_by_answer
    answers = [entry.answer for entry in grid.entries if is_inked(grid, entry)]
    return sum(answer not in theme and answer not in request.lexicon for answer in answers)


def _is_finished(request: Request) -> bool:
    """Full, and with no pencilled word that typing has broken or the rules now refuse."""
    grid, rules = request.puzzle.grid, WordRules.of(request)
    return grid.is_full and all(
        is_inked(grid, entry) or rules.allows(entry.answer, entry.slot) for entry in grid.entries
    )


def _matched(request: Request, slot: Slot, dead: tuple[DeadArea, ...]) -> Candidates:
    """Another word in place of one of the user's may mend the dead areas that it reaches."""
    grid, before = opened(request, slot), request.puzzle.grid
    left_out = tuple(area for area in dead if all(grid[at] == before[at] for at in area.squares))
    request = with_grid(request, grid)
    ids = ranked(request, slot, matches(request, slot, inked_pattern(grid, slot)))
    return Candidates(request, ids, False, is_alternative=grid is not before, left_out=left_out)


def _unsearched(request: Request, slot: Slot) -> Candidates:
    """With no pattern to fill, other words stay as they are, pencilled or not."""
    grid, entry = request.puzzle.grid, request.puzzle.grid.entry_in(slot)
    is_freeform = request.puzzle.style is Style.FREEFORM
    loose = [
        at
        for at in slot.cells
        if entry.is_complete and len(grid[at].text) == 1 and not grid[at].locks
        if not _is_needed_across(grid, slot, at, is_freeform)
    ]
    pattern = "".join(BLANK if at in loose else grid[at].text or BLANK for at in slot.cells)
    ids = matches(request, slot, pattern)
    is_other = ids != request.lexicon.find(entry.answer)
    present_first = np.lexsort((~is_preferred(request, ids), is_other))
    return Candidates(request, ids[present_first], False, entry.is_complete)


def _is_needed_across(grid: Grid, slot: Slot, square: Position, is_freeform: bool) -> bool:
    """Whether a word crosses here. In a freeform grid, a word need not be closed off by blocks."""
    crossing = grid.crossing(slot, square)
    if crossing is None or not is_freeform:
        return crossing is not None and crossing.is_complete
    cells = crossing.slot.cells
    place = cells.index(square)
    return any(grid[at].text for at in cells[max(0, place - 1) : place + 2] if at != square)


def _with_candidates(state: LookAheadState, candidates: Candidates) -> LookAheadState:
    assert state.slot is not None
    try:
        shown, fault = listed(candidates.request, state.slot, candidates.ids, state.listing), ""
    except InputError as error:
        shown, fault = candidates.ids[:0], str(error)
    return replace(state, candidates=candidates, shown=shown, filter_fault=fault)
