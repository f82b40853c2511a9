"""One progressive search of one pattern, in slices. The algorithm is in progressive_kernel.py."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill.published.board_map import BoardMap
from crossword_studio.generate.fill.published.progressive_kernel import (
    BEST,
    FIRST_QUEUED,
    PARENT,
    TALLY,
    UNKNOWN_COST,
    VACANT,
    Anagrams,
    ProgressiveState,
    Queue,
    evolve,
)
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.rng import new_random_state
from crossword_studio.generate.runtime.scenes import DiffRecorder
from crossword_studio.generate.solver.state import NONE
from crossword_studio.model.grid import Direction, Entry, Position, Slot

_SLICE_STEPS = 200  # a few milliseconds
_SCENE_GENERATIONS = 40  # the most to record in a slice, since recording each one is slow
_SEEN = 1 << 14  # digests of solutions; a larger table remembers further back
_FREQUENT_LETTERS = 8  # a row word of one square is one of these, unless its down word is known


class Solution(NamedTuple):
    """The best grid of a search. It is a fill only if it has no faults."""

    letters: dict[Position, str]
    rows: dict[Slot, int]  # word ids
    faults: list[Entry]  # the entries that are neither words nor allowed anagrams
    anagrams: dict[str, str]  # a scrambled answer -> its word


class ProgressiveSearch:
    """Sets up the kernel's queue for a pattern, runs it, and records scenes of it."""

    def __init__(
        self, board_map: BoardMap, request: Request, budget: Budget, rows: Mapping[Slot, int]
    ) -> None:
        """It starts from these row words, and draws the others."""
        self._board_map, self._budget, self._first_only = board_map, budget, request.first_only
        board, options, seed = board_map.board, request.options, request.seed
        board.letters[:] = NONE
        board.words[:] = [rows.get(entry.slot, NONE) for entry in board_map.entries]
        chance = np.random.default_rng([seed % 2**63, budget.steps])
        frequent = np.argsort(-board_map.sets.letter_shares(), kind="stable")[:_FREQUENT_LETTERS]
        self._spare_letters = chance.choice(frequent, len(board_map.squares))
        places = FIRST_QUEUED + options["queue"]
        self._state = ProgressiveState(
            tally=np.zeros(1, TALLY),
            is_guided=options["mutation"] == "guided",
            mutations=options["mutations"],
            rows=np.flatnonzero(~board.slots["is_down"]),
            scrambled=np.zeros_like(board.words),
            seen=np.zeros(_SEEN, np.uint64),
            choices=np.zeros((2, len(board.matches)), np.uint64),
            queue=Queue(
                np.full(places, VACANT),
                np.zeros((places, len(board.letters)), np.int64),
                np.zeros((places, len(board.words)), np.int64),
                np.zeros((places, len(board.words)), np.int64),
            ),
            anagrams=_anagrams(board_map, self._spare_letters, options["scrambled"]),
            random=new_random_state(seed, budget.steps),
        )

    def run(self, patience: int, until: float = 1.0) -> Solution:
        """The best solution, once it has no cost or `patience` mutations bring no better one."""
        budget, state, monitor = self._budget, self._state, self._budget.monitor
        costs, tally = state.queue.costs, state.tally[0]
        evolve(self._board_map.board, state, 0, patience)
        budget.spend(1)
        if monitor.wants_scene:
            first_rows = DiffRecorder(monitor, self._board_map.grid, {})
            first_rows.move(self._letters(PARENT))
            first_rows.flush()
        while costs[BEST] and tally["idle"] < patience and budget.may_run(until):
            if self._first_only and NONE not in state.queue.words[BEST]:
                break
            before = int(tally["steps"])
            self._advance(-(-budget.capped(_SLICE_STEPS) // state.mutations), patience)
            budget.spend(tally["steps"] - before)
            stage = f"Replacing row words, at cost {costs[BEST] / UNKNOWN_COST:g}"
            monitor.progress = self._board_map.progress(0, stage)
        return self._best()

    def _advance(self, generations: int, patience: int) -> None:
        board, monitor = self._board_map.board, self._budget.monitor
        if monitor.wants_scene:
            recorder = DiffRecorder(monitor, self._board_map.grid, self._letters(PARENT))
            recorded = 0
            while recorded < min(generations, _SCENE_GENERATIONS):
                evolve(board, self._state, 1, patience)
                recorded += 1
                if recorder.move(self._letters(PARENT)):
                    break
            recorder.flush()
            generations -= recorded
        evolve(board, self._state, generations, patience)

    def _letters(self, place: int) -> dict[Position, str]:
        board, queue = self._board_map.board, self._state.queue
        codes = queue.letters[place].copy()
        lanes = board.lanes[codes[board.lanes["square"]] == NONE]
        codes[lanes["square"]] = self._spare_letters[lanes["square"]]
        is_known = (queue.words[place] != NONE) & (queue.scrambled[place] == 0)
        lanes = lanes[is_known[lanes["slot"]]]
        slots, words = board.slots[lanes["slot"]], queue.words[place, lanes["slot"]]
        starts = slots["first_letter"] + (words - slots["first_id"]) * slots["length"]
        codes[lanes["square"]] = board.spellings[starts + lanes["position"]]
        return self._board_map.letters(codes)

    def _best(self) -> Solution:
        board_map, queue, rules = self._board_map, self._state.queue, self._board_map.sets.rules
        best = Solution(self._letters(BEST), {}, [], {})
        answers = {
            entry: "".join(
                best.letters.get(at) or board_map.grid[at].text for at in entry.slot.cells
            )
            for entry in board_map.grid.entries
        }
        uses = Counter(answers.values())
        found = zip(
            board_map.entries, queue.words[BEST].tolist(), queue.scrambled[BEST], strict=True
        )
        for entry, word, is_scrambled in found:
            text = answers[entry]
            # Scrambled letters can spell what the puzzle must not have.
            is_barred = is_scrambled and (
                uses[text] > 1 or rules.forbids_unlisted(text) or text == rules.lexicon.answer(word)
            )
            if word == NONE or is_barred:
                best.faults.append(entry)
            elif is_scrambled:
                best.anagrams[text] = rules.lexicon.answer(word)
            elif entry.slot.direction is Direction.ACROSS:
                best.rows[entry.slot] = word
        return best


def anagram_clues(solution: Solution) -> dict[str, str]:
    return {answer: f"Anagram of {word}" for answer, word in solution.anagrams.items()}


def _anagrams(board_map: BoardMap, spare_letters: NDArray[np.int64], is_allowed: bool) -> Anagrams:
    board, sets, alphabet = board_map.board, board_map.sets, board_map.sets.lexicon.alphabet
    values = np.random.default_rng(0).integers(1 << 56, size=board.alphabet, dtype=np.uint64)
    fixed, end_ids = np.zeros(len(board.slots), np.uint64), np.zeros(len(board.slots), np.int64)
    signatures, words = [np.zeros(0, np.uint64)], [np.zeros(0, np.int64)]
    downs = np.flatnonzero(board.slots["is_down"] & (board.slots["limbs"] > 0) & is_allowed)
    for length in np.unique(board.slots["length"][downs]).tolist():
        places = np.flatnonzero(sets.usable(length, 0))
        signatures.append(values[sets.lexicon.words.of_length(length)[places]].sum(axis=1))
        words.append(sets.ids(length).start + places)
    for down in downs.tolist():
        entry = board_map.entries[down]
        given = [alphabet.find(sign) for at in entry.slot.cells for sign in board_map.grid[at].text]
        if min(given, default=0) >= 0:
            ids = sets.ids(len(entry.answer))
            scores = sets.lexicon.words.scores[ids.start : ids.stop]
            end_ids[down] = ids.start + np.count_nonzero(scores >= sets.rules.minimum(entry.slot))
            fixed[down] = values[given].sum()
    unchecked = board.lanes[board.lanes["crossing_lane"] == NONE]
    np.add.at(fixed, unchecked["slot"], values[spare_letters[unchecked["square"]]])
    distinct, firsts = np.unique(np.concatenate(signatures), return_index=True)
    return Anagrams(values, distinct, np.concatenate(words)[firsts], fixed, end_ids)
