"""Complete backtracking search, with conflict-directed backjumping and restarts.

A choice is a word for a slot or, while the slot has many words, a letter for one of its squares.
At a dead end the trail is undone as far as the latest choice that is to blame, and that choice is
ruled out. When no choice is to blame, the blamed slots are proved to have no fill.
"""

from crossword_studio.generate.runtime.kernel import kernel, routine
from crossword_studio.generate.solver.costs import BELOW_MINIMUM, affordable_end, word_cost
from crossword_studio.generate.solver.domains import digit_at
from crossword_studio.generate.solver.heuristics import choose_lane, choose_slot, choose_word
from crossword_studio.generate.solver.propagation import (
    blame,
    clear_queue,
    enqueue,
    narrow,
    propagate,
    remember,
    remember_domain,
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
    NO_CEILING,
    NONE,
    OUT_OF_ROOM,
    UNDECIDED,
    WORD_CHOICE,
    Record,
    State,
    Words,
    widen,
)

_WORDS_TRIED_WHOLE = 5  # once a search has had to restart, longer lists are split by a letter
_BUMP_GROWTH = 1.003
_HEAVIEST_BUMP = 1e12  # weights are scaled back before they can overflow
_FIRST_PATIENCE = 80  # dead ends without headway before the first restart
_PATIENCE_GROWTH = 1.1
_LIST_GROWTH = 1.2  # each restart lists more slots, and so propagates harder
_LONGEST_LIST = 2000


@routine
def reset(state: State, words: Words) -> None:
    """Start on the active slots afresh, from their lanes' `start` sets. Weights are kept."""
    run = state.run[0]
    clear_queue(state)
    _absolve(state)
    run.changes = run.pooled = run.depth = run.cost = 0
    run.settled = run.most_settled = run.setbacks = run.restarts = 0
    run.forced, run.is_refuted = NONE, False
    for index in state.active[: run.actives]:
        slot = state.slots[index]
        write_word(state, words, index, NONE)
        slot.usable_end = slot.end_id
        if not run.is_lenient:
            slot.usable_end = affordable_end(words, slot, BELOW_MINIMUM - 1)
        slot.size, slot.list_at = slot.usable_end - slot.first_id, NONE
        slot.best, slot.last_lane = slot.first_id, slot.first_lane
        if slot.size:
            run.cost += word_cost(words, slot, slot.best)
        for lane in range(slot.first_lane, slot.first_lane + slot.lanes):
            state.sets[lane] = state.lanes[lane].start
        enqueue(state, index)


@routine
def _absolve(state: State) -> None:
    for index in state.blamed[: state.run[0].blamed]:
        state.slots[index].blamed = False
    state.run[0].blamed = 0


@routine
def _undo(state: State, words: Words) -> Record:
    """Undo the latest change, and pass any blame for it on to its cause."""
    run = state.run[0]
    run.changes -= 1
    change = state.trail[run.changes]
    slot = state.slots[change.slot]
    if slot.blamed and change.cause != NONE:
        blame(state, change.cause)
    if change.kind == LETTERS:
        state.sets[change.subject] = state.sets[state.lanes[change.subject].twin] = change.before
    elif change.kind == DOMAIN:
        if change.subject == NONE and slot.list_at != NONE:
            run.pooled = slot.list_at
        slot.list_at, slot.size = change.subject, change.before
        set_best(state, words, slot, change.best)
        if slot.word != NONE:
            # Words that had no part in the trouble come straight back, so solved corners last.
            slot.favourite = NONE if slot.blamed or run.ceiling != NO_CEILING else slot.word
            write_word(state, words, change.slot, NONE)
            run.settled -= 1
    elif change.kind != BECAUSE:
        run.depth -= 1
    return change


@routine
def _choose(state: State, words: Words, index: int) -> None:
    run, slot = state.run[0], state.slots[index]
    listed = state.pool[slot.list_at :]
    place = choose_word(state, words, slot)
    word = widen(listed[place])
    lane = NONE
    if slot.size > _WORDS_TRIED_WHOLE and run.restarts and word != slot.favourite:
        lane = choose_lane(state, slot)
    letter = 0 if lane == NONE else 1 << digit_at(words, slot, state.lanes[lane], word)
    if not letter & state.sets[lane]:
        remember(state, WORD_CHOICE, index, NONE, word, NONE)
        remember_domain(state, index)
        listed[place], listed[0] = listed[0], word
        slot.size = 1
    else:
        remember(state, LETTER_CHOICE, index, NONE, lane, letter)
        narrow(state, words, lane, letter)
    run.depth += 1
    enqueue(state, index)


@routine
def _rule_out(state: State, words: Words, choice: Record) -> None:
    """Take the opposite of a choice just undone, for the reasons now blamed."""
    kind, index, subject, letter = choice.kind, choice.slot, choice.subject, choice.before
    slot = state.slots[index]
    for cause in state.blamed[: state.run[0].blamed]:
        remember(state, BECAUSE, index, cause, NONE, NONE)
    _absolve(state)
    if kind == LETTER_CHOICE:
        narrow(state, words, subject, widen(state.sets[subject]) & ~widen(letter))
    else:
        remember_domain(state, index)
        slot.size -= 1
        listed = state.pool[slot.list_at :]
        listed[0], listed[slot.size] = listed[slot.size], subject
    enqueue(state, index)


@routine
def backjump(state: State, words: Words) -> None:
    """Rule out the latest choice that is to blame. Under a ceiling on cost, every choice is."""
    run = state.run[0]
    while run.changes:
        change = _undo(state, words)
        is_choice = change.kind in (WORD_CHOICE, LETTER_CHOICE)
        if is_choice and (state.slots[change.slot].blamed or run.ceiling != NO_CEILING):
            _rule_out(state, words, change)
            return
    run.is_refuted = True


@routine
def _weigh_failure(state: State, index: int) -> None:
    """Recent dead ends count for more than old ones."""
    run = state.run[0]
    lane = state.lanes[state.slots[index].last_lane]
    if lane.twin != NONE:
        lane.weight += run.bump
        state.lanes[lane.twin].weight += run.bump
    run.bump *= _BUMP_GROWTH
    if run.bump > _HEAVIEST_BUMP:
        for each in state.lanes:
            each.weight = each.first_weight + each.weight / _HEAVIEST_BUMP
        run.bump = 1


@routine
def _is_stuck(run: Record) -> bool:
    """Patience grows without limit, which keeps the search complete."""
    patience = _FIRST_PATIENCE * _PATIENCE_GROWTH**run.restarts
    return run.setbacks > patience and run.depth > 0 and run.ceiling == NO_CEILING


@routine
def _restart(state: State, words: Words) -> None:
    run = state.run[0]
    while run.depth:
        _undo(state, words)
    _absolve(state)
    run.restarts += 1
    run.setbacks = run.most_settled = 0
    run.list_below = min(int(run.list_below * _LIST_GROWTH), _LONGEST_LIST)


@routine
def _retreat(state: State, words: Words, failed: int) -> None:
    run = state.run[0]
    run.failures += 1
    run.setbacks += 1
    _weigh_failure(state, failed)
    if _is_stuck(run):
        _restart(state, words)
    else:
        backjump(state, words)


@routine
def _has_room(state: State) -> bool:
    """Whether the trail and the pool can take the largest step. Solver.make_room sees to it."""
    run = state.run[0]
    new_lists = run.actives * min(2 * run.list_below, run.most_words) + run.most_words
    has_trail = run.changes + run.step_changes <= len(state.trail)
    return has_trail and run.pooled + new_lists + run.most_words + len(state.lanes) <= len(
        state.pool
    )


@routine
def explore(state: State, words: Words, last_step: int, last_work: int) -> int:
    """Search until there is a verdict or a counter reaches its limit. It can be resumed."""
    run = state.run[0]
    while not run.is_refuted:
        if not _has_room(state):
            return OUT_OF_ROOM
        if run.work >= last_work:
            return UNDECIDED
        failed = propagate(state, words)
        run.forced = NONE
        if failed != NONE:
            run.steps += 1
            _retreat(state, words, failed)
            if run.steps >= last_step and not run.is_refuted:
                return UNDECIDED
            continue
        if run.settled == run.actives:
            return FILLED
        if run.steps >= last_step:
            return UNDECIDED
        if run.settled > run.most_settled:
            run.most_settled, run.setbacks = run.settled, 0
        index = choose_slot(state)
        if state.slots[index].list_at == NONE:
            run.forced = index
            enqueue(state, index)
        else:
            run.steps += 1
            _choose(state, words, index)
    return IMPOSSIBLE


@kernel
def advance(state: State, words: Words, afresh: bool, steps: int, work: int) -> int:
    """One slice of search."""
    run = state.run[0]
    if afresh:
        run.actives = 0
        for index in range(len(state.slots)):
            if state.slots[index].active:
                state.active[run.actives] = index
                run.actives += 1
            else:
                write_word(state, words, index, NONE)
        reset(state, words)
    return explore(state, words, run.steps + steps, run.work + work)
