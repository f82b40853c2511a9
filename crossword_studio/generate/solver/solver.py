"""One grid's search, for any generator to drive. It belongs to one thread.

    solver = Solver(grid, WordRules(lexicon, min_score=50), seed=1)
    if solver.solve(steps=2000) is Verdict.FILLED:
        filled = solver.filled_grid()

`begin` sets a new problem on the same grid, and keeps the failure weights.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.runtime.linked_words import suited_words
from crossword_studio.generate.runtime.rng import new_random_state
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver import state as records
from crossword_studio.generate.solver.costs import cost_tables, score_preference
from crossword_studio.generate.solver.encoding import (
    find_slots,
    hold_letters,
    lay_lanes,
    write_letters,
)
from crossword_studio.generate.solver.grid_arrays import (
    answers_in,
    encode_grid,
    letters_left,
    linked_slots,
    pencil_in,
    rebuses_in,
)
from crossword_studio.generate.solver.lexicon_arrays import arrays_of, banned_ids, code_points
from crossword_studio.generate.solver.marginals import estimate_marginals
from crossword_studio.generate.solver.search import advance
from crossword_studio.generate.solver.simd import SET_BITS
from crossword_studio.generate.solver.state import NO_COST_BOUND, NONE, Fill, SolverState
from crossword_studio.model.grid import BLANK, BLOCK_SIGN, MAX_SIDE, Direction, Grid, Position, Slot

SLICE_WORK = 2_000_000  # up to about 20 ms; less obeys Stop sooner, and spends more time in Python
_UNLIMITED = 1 << 60
# A search starts by listing only domains this small. Listing more prunes more, and makes each step
# slower.
_QUICK_LIST = 200
# A long list is not revised for losing less than this share of its words. More saves revisions, and
# finds dead ends later.
_NEGLIGIBLE = 0.07
_THOROUGH_LIST = 5000  # a slot with more words than this rules out hardly a letter
# In `uses`; fewer give more false alarms, and more miss the processor's cache.
_BUCKETS_PER_SLOT = 256
_HARD_RESTARTS = 2  # fewer helps hard grids sooner, and slows the middling ones
_HARD_LIST = 1000  # in place of _QUICK_LIST
# Iterative broadening. A search under each cutoff is several times as long as the one before, so
# the ones that find nothing add little to the last, which is complete.
_CUTOFFS = (1.5, 0.7, 0.5, 0.33, 0.2, 0.08)
_DIRECTIONS = (Direction.ACROSS, Direction.DOWN)


class Verdict(IntEnum):
    """How a search stands. An undecided one can be resumed."""

    UNDECIDED = records.UNDECIDED
    FILLED = records.FILLED
    IMPOSSIBLE = records.IMPOSSIBLE  # proved


class Solver:
    """The constraint solver for one grid. It owns the arrays that search.py's kernels change."""

    def __init__(
        self,
        grid: Grid | Sequence[str],
        rules: WordRules,
        seed: int = 0,
        stream: int = 0,
        greed: float = 0.15,
    ) -> None:
        """Every letter in the grid, pencilled or not, is given. Rows of text also serve.

        `greed` trades speed for score in the first fill: 0 ignores scores, 1 is keen on them.
        """
        self.rules = rules
        self._afresh = True
        self._source = grid
        words, self._offsets = arrays_of(rules.lexicon)
        costs, surcharges = cost_tables(rules)
        self.words = words._replace(
            allowed_flags=rules.allowed_flags, costs=costs, surcharges=surcharges
        )
        self._arrays = arrays = encode_grid(grid)
        slots = np.zeros(len(arrays.bars), records.SLOT)
        count, lane_count, most_words = find_slots(arrays, self._offsets, rules.min_score, slots)
        slots, lanes = slots[:count], np.zeros(lane_count, records.LANE)
        lay_lanes(arrays, self._offsets, slots, lanes)
        self._given = self._answers_in_use = answers_in(arrays, slots[slots["is_given"]], lanes)
        self._held = BLANK * len(arrays.bars)
        self._rebuses = rebuses_in(arrays)
        self.state = SolverState(
            counters=np.zeros(1, records.COUNTERS),
            slots=slots,
            lanes=lanes,
            sets=lanes["start"].copy(),
            active=np.empty(count, np.int64),
            queue=np.empty(count, np.int64),
            blamed=np.empty(count, np.int64),
            trail=np.empty(0, records.CHANGE),
            pool=np.empty(0, np.int32),
            bits=np.empty(most_words // 32 + 2, np.uint64),
            odds=np.empty(2 * MAX_SIDE * SET_BITS, np.float32),
            merits=np.empty(most_words, np.float64),
            marginals=np.empty((0, SET_BITS), np.float32),
            preference=score_preference(greed, liveliness=0),  # seeking assets can wait for a fill
            banned=banned_ids(rules, self._given),
            suited=self._suited(slots),
            taken_keys=rules.taken_keys(self._given),
            taken_runs=rules.taken_runs(self._given),
            rebus_keys=rules.taken_keys(self._rebuses),
            uses=np.zeros(_BUCKETS_PER_SLOT << count.bit_length(), np.int8),
            events=np.empty(2 * records.MAX_EVENTS, np.int32),
            random=new_random_state(seed, stream),
        )
        self.counters = counters = self.state.counters[0]
        counters["run_size"] = rules.run_size
        counters["checks_keys"] = not rules.allow_near_duplicates
        counters["alphabet"], counters["weight_step"] = len(rules.lexicon.alphabet), 1
        counters["most_words"] = most_words
        # Every letter may leave every square singly, and each time a slot be revised.
        counters["step_changes"] = 4 * SET_BITS * len(arrays.bars) + 4 * count
        self._begin_search(lenient=False)
        self.make_room()
        for length, score in rules.length_min_scores.items():
            slots["min_score"][slots["squares"] == length] = score
        for slot, score in rules.slot_min_scores.items():
            if slot in self.index_of:
                slots["min_score"][self.index_of[slot]] = score

    def _suited(self, slots: records.Records) -> NDArray[np.uint64]:
        bitsets = bytearray()
        for index, slot in linked_slots(self._source).items():
            if not slots[index]["is_given"]:
                slots[index]["first_suited"] = len(bitsets) // 8
                suits = suited_words(self.rules.lexicon, self.grid, slot)
                bitsets += np.packbits(suits, bitorder="little").tobytes()
                bitsets += bytes(-len(bitsets) % 8)
        return np.frombuffer(bitsets, np.uint64)

    # Setting a problem, and searching.

    def begin(
        self,
        only: Iterable[Slot] | None = None,
        letters: Mapping[Position, str] | None = None,
        answers: Mapping[Slot, str] | None = None,
        lenient: bool = False,
    ) -> None:
        """Start again, on some of the slots, or with more letters held in empty squares.

        Held letters, unlike given ones, must make listed words, except in the slots of `answers`,
        which names what they spell there. `lenient` lifts minimum scores.
        """
        slots = self.state.slots
        wanted = np.full(len(slots), only is None)
        wanted[[self.index_of[slot] for slot in only or ()]] = True
        wanted[[self.index_of[slot] for slot in answers or ()]] = False
        slots["active"] = wanted & ~slots["is_given"]
        slots["saved_word"] = NONE
        signs = [BLANK] * len(self._arrays.bars)
        for (row, col), letter in (letters or {}).items():
            signs[row * self._arrays.width + col] = letter
        self._held = "".join(signs)
        hold_letters(self._offsets, self.state.lanes, code_points(self._held))
        answers_in_use = (*self._given, *(answers or {}).values())
        if answers_in_use != self._answers_in_use:
            self.state = self.state._replace(
                banned=banned_ids(self.rules, answers_in_use),
                taken_keys=self.rules.taken_keys(answers_in_use),
                taken_runs=self.rules.taken_runs(answers_in_use),
            )
            self._answers_in_use = answers_in_use
        self._begin_search(lenient)

    def prefer(self, fill: Fill) -> None:
        """After `begin`: try these words first."""
        self.state.slots["saved_word"] = fill

    def solve(self, steps: int = _UNLIMITED, work: int = _UNLIMITED) -> Verdict:
        """Search on, for at most so many steps. Give `work=SLICE_WORK` to stay responsive."""
        while True:
            before = self.steps
            verdict = advance(self.state, self.words, self._afresh, steps, work)
            self._afresh = False
            if verdict == records.OUT_OF_ROOM:
                self.make_room()
            elif verdict == records.IMPOSSIBLE and self.counters["cutoff"]:
                lower = (each for each in _CUTOFFS if each < self.counters["cutoff"])
                self.counters["cutoff"], self._afresh = next(lower, 0), True
            else:
                return Verdict(verdict)
            steps -= self.steps - before

    def treat_as_hard(self) -> None:
        """Start again in a way that finds a scarce fill sooner, and a proof later."""
        counters = self.counters
        counters["list_below"] = _HARD_LIST
        marginals = np.empty((len(self.state.lanes), SET_BITS), np.float32)
        self.state, self._afresh = self.state._replace(marginals=marginals), True
        if self.solve(0) is Verdict.UNDECIDED:
            estimate_marginals(self.state, self.words)
            counters["cutoff"] = _CUTOFFS[0]
        counters["has_marginals"] = True

    def adopt(self, fill: Fill) -> None:
        """Try the words of a partial fill first, when their slots next come up."""
        np.copyto(self.state.slots["saved_word"], fill, "unsafe", fill != NONE)

    def propagate(self) -> bool:
        """After `begin`: draw the conclusions that need no guess. False if there is no fill."""
        counters = self.counters
        counters["list_below"], counters["negligible"] = _THOROUGH_LIST, 0
        verdict = self.solve(0)
        counters["list_below"], counters["negligible"] = _QUICK_LIST, _NEGLIGIBLE
        return verdict is not Verdict.IMPOSSIBLE

    def make_room(self) -> None:
        """Give the trail and the pool space for what they hold and two of the largest steps."""
        state, counters = self.state, self.counters
        changes, pooled = int(counters["changes"]), int(counters["pooled"])
        most_words = int(counters["most_words"])
        lists = len(state.slots) * min(2 * int(counters["list_below"]), most_words) + 2 * most_words
        trail = np.empty(2 * (changes + int(counters["step_changes"])), records.CHANGE)
        pool = np.empty(2 * (pooled + lists) + len(state.lanes), np.int32)
        trail[:changes], pool[:pooled] = state.trail[:changes], state.pool[:pooled]
        self.state = state._replace(trail=trail, pool=pool)

    # What the search has found.

    @property
    def steps(self) -> int:
        return int(self.counters["steps"])

    @property
    def backtracks(self) -> int:
        return int(self.counters["failures"])

    @property
    def has_turned_hard(self) -> bool:
        """Whether it is time for `treat_as_hard`."""
        return self.counters["restarts"] >= _HARD_RESTARTS and not self.counters["has_marginals"]

    def fill(self) -> Fill:
        return self.state.slots["word"].copy()

    def enclosed_words(self) -> Fill:
        """The part of the present fill whose crossings all have their words too."""
        fill, lanes = self.fill(), self.state.lanes
        crossed = lanes[lanes["crossing_lane"] != NONE]
        is_open = self.state.slots["active"] & (fill == NONE)
        fill[crossed["slot"][is_open[crossed["crossing_slot"]]]] = NONE
        return fill

    def letters(self, fill: Fill | None = None) -> dict[Position, str]:
        """The letters that a fill, by default the present one, puts in empty squares."""
        arrays = self._arrays
        empty = np.flatnonzero(arrays.signs[arrays.starts[:-1]] == ord(BLANK)).tolist()
        signs = self.signs(fill)
        return {divmod(at, arrays.width): signs[at] for at in empty if signs[at] != BLANK}

    def signs(self, fill: Fill | None = None) -> str:
        """A character for each square: the letter that a fill has there, or BLANK."""
        signs = code_points(self._held)
        chosen = self.fill() if fill is None else fill
        slots, lanes = self.state.slots, self.state.lanes
        write_letters(self._offsets, self.words.letters, slots, lanes, chosen, signs)
        return signs.tobytes().decode("utf-32-le")

    def filled_grid(self, fill: Fill | None = None) -> Grid:
        return pencil_in(self.grid, self.signs(fill))

    def extent(self, fill: Fill | None = None) -> tuple[int, int, float]:
        """How many entries have their word, out of how many, and the share of squares lettered."""
        slots, arrays = self.state.slots, self._arrays
        chosen = self.fill() if fill is None else fill
        missing = np.count_nonzero(slots["active"] & (chosen == NONE))
        firsts = arrays.signs[arrays.starts[:-1]]
        is_written = code_points(self.signs(chosen)) != ord(BLANK)
        lettered = np.count_nonzero(
            is_written | (firsts != ord(BLANK)) & (firsts != ord(BLOCK_SIGN))
        )
        return int(len(slots) - missing), len(slots), int(lettered) / len(firsts)

    def record_events(self) -> Fill:
        """Start a new log for `events`, and return the fill that it starts from."""
        self.counters["events"] = 0
        return self.fill()

    def events(self) -> list[list[int]]:
        """The first few changes since: each a slot's index, and its new word or NONE."""
        return self.state.events[: self.counters["events"]].reshape(-1, 2).tolist()

    def conflict(self) -> list[Slot]:
        """After IMPOSSIBLE: slots that have no fill even by themselves. Not always the fewest."""
        blamed = self.state.blamed[: self.counters["blamed"]]
        return [self.slots[index] for index in sorted(blamed)]

    def failure_weights(self) -> dict[Position, float]:
        """For each empty crossing, its share of the dead ends so far, recent ones counting more."""
        lanes = self.state.lanes[self.state.lanes["crossing_lane"] != NONE]
        weights = np.bincount(lanes["square"], lanes["weight"] - lanes["first_weight"])
        shares = (weights / (weights.sum() or 1)).tolist()
        return {divmod(at, self._arrays.width): shares[at] for at in lanes["square"].tolist()}

    def sizes(self) -> dict[Slot, int]:
        """After `propagate`: the words left for each slot being solved. Thousands are estimates."""
        slots = self.state.slots
        rows = zip(self.slots, slots["size"].tolist(), slots["active"], strict=True)
        return {slot: size for slot, size, active in rows if active}

    def candidates(self, slot: Slot) -> NDArray[np.int64]:
        """After `propagate` returns True: the ids of the words left for a slot, best first."""
        state, index = self.state, self.index_of[slot]
        record = state.slots[index]
        if not record["active"]:
            return np.zeros(0, np.int64)
        if record["list_at"] == NONE:
            state.queue[0] = self.counters["forced"] = index
            record["queued"], self.counters["queued"] = True, 1
            if not self.propagate():
                return np.zeros(0, np.int64)
        ids = np.sort(state.pool[record["list_at"] :][: record["size"]]).astype(np.int64)
        others = np.delete(self.fill(), index)
        placed = map(self.rules.lexicon.answer, others[others != NONE].tolist())
        rebuses = self._rebuses if record["length"] > record["squares"] else ()
        return ids[~self.rules.repeats(ids, [*self._answers_in_use, *placed], rebuses)]

    def letter_sets(self) -> dict[Position, str]:
        """After `propagate` returns True: the letters left for each empty square being solved."""
        return letters_left(self.state, self.rules.lexicon, self._arrays)

    # The grid.

    @cached_property
    def grid(self) -> Grid:
        return self._source if isinstance(self._source, Grid) else Grid.from_strings(self._source)

    @cached_property
    def slots(self) -> tuple[Slot, ...]:
        """In the order of Grid.entries, and of a Fill."""
        fields = (self.state.slots[name].tolist() for name in ("row", "col", "is_down", "squares"))
        slots = (Slot(r, c, _DIRECTIONS[down], n) for r, c, down, n in zip(*fields, strict=True))
        linked = linked_slots(self._source)
        return tuple(linked.get(index, slot) for index, slot in enumerate(slots))

    @cached_property
    def index_of(self) -> Mapping[Slot, int]:
        return {slot: index for index, slot in enumerate(self.slots)}

    def slots_touching(self, squares: Collection[Position]) -> list[Slot]:
        lanes = self.state.lanes
        wanted = np.zeros(len(self._arrays.bars) + 1, np.bool_)  # the last stands for NONE
        wanted[[row * self._arrays.width + col for row, col in squares]] = True
        return [self.slots[index] for index in np.unique(lanes["slot"][wanted[lanes["square"]]])]

    def lone_squares(self) -> list[Position]:
        """The empty squares that are in no entry."""
        arrays = self._arrays
        is_lone = np.append(arrays.signs[arrays.starts[:-1]] == ord(BLANK), False)
        is_lone[self.state.lanes["square"]] = False
        return [divmod(at, arrays.width) for at in is_lone.nonzero()[0].tolist()]

    def has_words_below_minimum(self) -> bool:
        """Whether being lenient would give any slot more words."""
        slots = self.state.slots
        slots = slots[slots["active"] & (slots["end_id"] > slots["first_id"])]
        return bool((self.words.scores[slots["end_id"] - 1] < slots["min_score"]).any())

    def _begin_search(self, lenient: bool) -> None:
        counters = self.counters
        counters["is_lenient"] = lenient
        counters["list_below"], counters["negligible"] = _QUICK_LIST, _NEGLIGIBLE
        counters["cutoff"], counters["has_marginals"] = 0, False
        counters["cost_bound"], counters["tabu_word"] = NO_COST_BOUND, NONE
        self._afresh = True
