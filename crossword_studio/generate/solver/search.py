"""Complete backtracking search, with conflict-directed backjumping, restarts and phase saving.

A choice is a word for a slot or, while the slot has many words, a letter for one of its squares.
The *trail* records every change and the slot that caused it. At a dead end, the *blamed* slots are
the conflict set: the trail is undone as far as the latest choice in a blamed slot, and that choice
is ruled out. When there is no such choice, the blamed slots are proved to have no fill.

Under a *cutoff*, each choice also drops its slot's unlikely words. Nothing is then proved, and
`Solver.solve` starts again with a lower cutoff.
"""

from crossword_studio.generate.runtime.bits import as_int
from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.solver.costs import (
    BELOW_MINIMUM,
    affordable_end,
    score_cost,
    surcharge,
)
from crossword_studio.generate.solver.domains import digit_at
from crossword_studio.generate.solver.heuristics import (
    choose_lane,
    choose_slot,
    choose_word,
    drop_unlikely_words,
)
from crossword_studio.generate.solver.propagation import (
    blame,
    clear_queue,
    enqueue,
    narrow,
    propagate,
    push_domain,
    push_trail,
    set_best,
)
from crossword_studio.generate.solver.repeats import write_word
from crossword_studio.generate.solver.state import (
    BECAUSE,
    DOMAIN,
    FILLED,
    IMPOSSIBLE,
    LETTER_CHOICE,
    LETTERS,
    NO_COST_BOUND,
    NONE,
    OUT_OF_ROOM,
    UNDECIDED,
    WORD_CHOICE,
    Record,
    SolverState,
    SolverWords,
)

# Once a search has had to restart, a longer list is split by a letter. Refuting a letter rules out
# many words at once, but takes more choices to reach a fill.
_WORDS_TRIED_WHOLE = 5
# Each dead end weighs this much more than the last, so old ones fade. More turns the search sooner
# to where it fails now, and forgets sooner where it failed before.
_WEIGHT_STEP_GROWTH = 1.003
_MAX_WEIGHT_STEP = 1e12  # weights are scaled back before they can overflow
# The restart policy. Start again after this many dead ends with no more slots settled than before.
# Fewer escapes a bad start sooner, and throws away more work on a hard proof.
_FIRST_RESTART_LIMIT = 80
# For each restart; more reaches long proofs sooner, with fewer fresh starts.
_RESTART_LIMIT_GROWTH = 1.1
_LIST_GROWTH = 1.2  # each restart lists more slots, and so propagates harder
_LONGEST_LIST = 2000  # listing larger domains costs more time than their pruning saves


@routine
def reset(state: SolverState, words: SolverWords) -> None:
    """Start on the active slots afresh, from their lanes' `start` sets. Weights are kept."""
    counters = state.counters[0]
    clear_queue(state)
    _clear_conflict(state)
    counters.changes = counters.pooled = counters.depth = counters.cost = 0
    counters.settled = counters.most_settled = counters.stalled_failures = counters.restarts = 0
    counters.forced, counters.is_refuted = NONE, False
    for index in state.active[: counters.actives]:
        slot = state.slots[index]
        write_word(state, words, index, NONE)
        slot.usable_end = slot.end_id
        if not counters.is_lenient:
            slot.usable_end = affordable_end(words, slot, BELOW_MINIMUM - 1)
        slot.size, slot.list_at = slot.usable_end - slot.first_id, NONE
        slot.best, slot.last_lane = slot.first_id, slot.first_lane
        if slot.size:
            counters.cost += score_cost(words, slot, slot.best)
        for lane in range(slot.first_lane, slot.first_lane + slot.lanes):
            state.sets[lane] = state.lanes[lane].start
        enqueue(state, index)


@routine
def _clear_conflict(state: SolverState) -> None:
    for index in state.blamed[: state.counters[0].blamed]:
        state.slots[index].blamed = False
    state.counters[0].blamed = 0


@routine
def _undo(state: SolverState, words: SolverWords) -> Record:
    """Undo the latest change, and pass any blame for it on to its cause."""
    counters = state.counters[0]
    counters.changes -= 1
    change = state.trail[counters.changes]
    slot = state.slots[change.slot]
    if slot.blamed and change.cause != NONE:
        blame(state, change.cause)
    if change.kind == LETTERS:
        state.sets[change.subject] = state.sets[state.lanes[change.subject].crossing_lane] = (
            change.before
        )
    elif change.kind == DOMAIN:
        if change.subject == NONE and slot.list_at != NONE:
            counters.pooled = slot.list_at
        slot.list_at, slot.size = change.subject, change.before
        set_best(state, words, slot, change.best)
        if slot.word != NONE:
            # Phase saving: blameless words come straight back, so solved corners last.
            is_kept = not slot.blamed and counters.cost_bound == NO_COST_BOUND
            slot.saved_word = slot.word if is_kept else NONE
            counters.cost -= surcharge(words, slot.word)
            write_word(state, words, change.slot, NONE)
            counters.settled -= 1
    elif change.kind != BECAUSE:
        counters.depth -= 1
    return change


@routine
def _choose(state: SolverState, words: SolverWords, index: int) -> None:
    counters, slot = state.counters[0], state.slots[index]
    listed = state.pool[slot.list_at :]
    place = choose_word(state, words, slot)
    word = as_int(listed[place])
    if counters.cutoff and word != slot.saved_word:
        place = drop_unlikely_words(state, index, place)
    lane = NONE
    if slot.size > _WORDS_TRIED_WHOLE and counters.restarts and word != slot.saved_word:
        lane = choose_lane(state, slot)
    letter = 0 if lane == NONE else 1 << digit_at(words, slot, state.lanes[lane], word)
    if not letter & state.sets[lane]:
        push_trail(state, WORD_CHOICE, index, NONE, word, NONE)
        push_domain(state, index)
        listed[place], listed[0] = listed[0], word
        slot.size = 1
    else:
        push_trail(state, LETTER_CHOICE, index, NONE, lane, letter)
        narrow(state, words, lane, letter)
    counters.depth += 1
    enqueue(state, index)


@routine
def _rule_out(state: SolverState, words: SolverWords, choice: Record) -> None:
    """Take the opposite of a choice just undone, for the reasons now blamed."""
    kind, index, subject, letter = choice.kind, choice.slot, choice.subject, choice.before
    slot = state.slots[index]
    for cause in state.blamed[: state.counters[0].blamed]:
        push_trail(state, BECAUSE, index, cause, NONE, NONE)
    _clear_conflict(state)
    if kind == LETTER_CHOICE:
        narrow(state, words, subject, as_int(state.sets[subject]) & ~as_int(letter))
    else:
        push_domain(state, index)
        slot.size -= 1
        listed = state.pool[slot.list_at :]
        listed[0], listed[slot.size] = listed[slot.size], subject
    enqueue(state, index)


@routine
def backjump(state: SolverState, words: SolverWords) -> None:
    """Rule out the latest choice that is to blame. Under a cost bound, every choice is."""
    counters = state.counters[0]
    while counters.changes:
        change = _undo(state, words)
        is_choice = change.kind in (WORD_CHOICE, LETTER_CHOICE)
        if is_choice and (state.slots[change.slot].blamed or counters.cost_bound != NO_COST_BOUND):
            _rule_out(state, words, change)
            return
    counters.is_refuted = True


@routine
def _weigh_failure(state: SolverState, index: int) -> None:
    """Recent dead ends count for more than old ones."""
    counters = state.counters[0]
    lane = state.lanes[state.slots[index].last_lane]
    if lane.crossing_lane != NONE:
        lane.weight += counters.weight_step
        state.lanes[lane.crossing_lane].weight += counters.weight_step
    counters.weight_step *= _WEIGHT_STEP_GROWTH
    if counters.weight_step > _MAX_WEIGHT_STEP:
        for each in state.lanes:
            each.weight = each.first_weight + each.weight / _MAX_WEIGHT_STEP
        counters.weight_step = 1


@routine
def _should_restart(counters: Record) -> bool:
    """The limit grows without end, which keeps the search complete."""
    restart_limit = _FIRST_RESTART_LIMIT * _RESTART_LIMIT_GROWTH**counters.restarts
    return (
        counters.stalled_failures > restart_limit
        and counters.depth > 0
        and counters.cost_bound == NO_COST_BOUND
    )


@routine
def _restart(state: SolverState, words: SolverWords) -> None:
    counters = state.counters[0]
    while counters.depth:
        _undo(state, words)
    _clear_conflict(state)
    counters.restarts += 1
    counters.stalled_failures = counters.most_settled = 0
    counters.list_below = min(int(counters.list_below * _LIST_GROWTH), _LONGEST_LIST)


@routine
def _handle_failure(state: SolverState, words: SolverWords, failed: int) -> None:
    counters = state.counters[0]
    counters.failures += 1
    counters.stalled_failures += 1
    _weigh_failure(state, failed)
    if _should_restart(counters):
        _restart(state, words)
    else:
        backjump(state, words)


@routine
def _has_room(state: SolverState) -> bool:
    """Whether the trail and the pool can take the largest step. Solver.make_room sees to it."""
    counters = state.counters[0]
    new_lists = (
        counters.actives * min(2 * counters.list_below, counters.most_words) + counters.most_words
    )
    has_trail = counters.changes + counters.step_changes <= len(state.trail)
    return has_trail and counters.pooled + new_lists + counters.most_words + len(
        state.lanes
    ) <= len(state.pool)


@routine
def explore(state: SolverState, words: SolverWords, last_step: int, last_work: int) -> int:
    """Search until there is a verdict or a counter reaches its limit. It can be resumed."""
    counters = state.counters[0]
    while not counters.is_refuted:
        if not _has_room(state):
            return OUT_OF_ROOM
        if counters.work >= last_work:
            return UNDECIDED
        failed = propagate(state, words)
        counters.forced = NONE
        if failed != NONE:
            counters.steps += 1
            _handle_failure(state, words, failed)
            if counters.steps >= last_step and not counters.is_refuted:
                return UNDECIDED
            continue
        if counters.settled == counters.actives:
            return FILLED
        if counters.steps >= last_step:
            return UNDECIDED
        if counters.settled > counters.most_settled:
            counters.most_settled, counters.stalled_failures = counters.settled, 0
        index = choose_slot(state)
        if state.slots[index].list_at == NONE:
            counters.forced = index
            enqueue(state, index)
        else:
            counters.steps += 1
            _choose(state, words, index)
    return IMPOSSIBLE


@kernel
def advance(state: SolverState, words: SolverWords, afresh: bool, steps: int, work: int) -> int:
    """One slice of search."""
    counters = state.counters[0]
    if afresh:
        counters.actives = 0
        for index in range(len(state.slots)):
            if state.slots[index].active:
                state.active[counters.actives] = index
                counters.actives += 1
            else:
                write_word(state, words, index, NONE)
        reset(state, words)
    return explore(state, words, counters.steps + steps, counters.work + work)
