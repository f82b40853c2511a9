"""The default method's three searches, each of which improves a layout at the size it has."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from crossword_studio.generate.layout.beam.crossing_index import CrossingIndex, build_crossing_index
from crossword_studio.generate.layout.beam.search import Beam
from crossword_studio.generate.layout.board.run import SLICE_STEPS, LayoutRun
from crossword_studio.generate.layout.board.spans import new_spans
from crossword_studio.generate.layout.problem.problem import Layout
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import MUST, NICE
from crossword_studio.generate.layout.ruin_recreate.annealing import (
    BEST_MERIT,
    BEST_PIECES,
    REMOVALS,
    new_record,
    ruin_and_recreate,
)
from crossword_studio.generate.layout.ruin_recreate.recreate import Workspace
from crossword_studio.generate.layout.ruin_recreate.trial import new_trial
from crossword_studio.generate.layout.tuning import annealing_for, should_fit, word_bonuses
from crossword_studio.generate.runtime.rng import new_random_state

Goal = Callable[[Layout], bool]
MAX_WORDS_TO_REWORK = 150  # beyond this, scanning the whole grid for one patch does not pay
MAX_PATCH = 30  # a patch is some share of this many words
BONUS_NOISE = 0.06  # in each word's bonus; more makes beam searches differ more, and judge worse
URGENCY = 0.3  # the bonus gained by a word that was left out, though it should fit
MUST_WIDTH, MUST_WIDENING = 50, 3  # a beam of must words alone is short, so it can be wide
REPACK_SHARE = 0.1  # of the slices of annealing


class Improver:
    """One thread's canvas, with `build` (beam search), `anneal` and `rework` to change it."""

    def __init__(self, run: LayoutRun, size: Size) -> None:
        self.run, self.problem = run, run.problem
        self.canvas = run.new_canvas(size)
        self.stage = "Placing"
        seed = self.problem.request.seed
        self.random = new_random_state(seed, run.thread)
        self._chance = np.random.default_rng([seed % 2**64, run.thread])
        self._trial, self._spans = new_trial(), new_spans()
        self._urgency = np.zeros(len(self.problem.tiers))  # grows for words that keep missing out

    @cached_property
    def _crossing_index(self) -> CrossingIndex:
        return build_crossing_index(self.problem.words)

    def build(self, width: int) -> Layout:
        """Fill what is empty by beam search."""
        bonuses = word_bonuses(self.problem, self.canvas.size) + self._urgency
        bonuses += BONUS_NOISE * self._chance.normal(size=len(bonuses))
        beam = Beam(self.run, self.canvas, self._crossing_index, self.stage)
        tiers = self.problem.words.tiers
        if self._musts_are_at_risk():
            beam.extend(tiers == MUST, bonuses, MUST_WIDENING * width + MUST_WIDTH)
        beam.extend(tiers <= NICE, bonuses, width)
        missed = should_fit(self.problem, self.canvas.size) & (self.canvas.board.spots < 0)
        self._urgency = 0.9 * self._urgency + URGENCY * missed
        layout = self.canvas.layout()
        self.run.top.update_best(layout)
        return layout

    def _musts_are_at_risk(self) -> bool:
        """Until a layout holds them all, they get the grid to themselves first."""
        best = self.run.top.best_or_none
        return all(self.problem.wanted) and not (best and self.problem.has_musts(best))

    def rework(self, layout: Layout, width: int, steps: int, goal: Goal) -> Layout:
        """Remove a large patch and build it again, over and over. Returns the best layout."""
        run = self.run
        self.canvas.load(layout)
        best, last_step = layout, run.budget.steps + steps
        if not 2 < len(layout.slots) <= MAX_WORDS_TO_REWORK:
            return self.anneal(steps, goal)
        while run.budget.steps < last_step and not goal(best) and run.may_run():
            self._remove_patch(layout)
            rebuilt = self.build(width)
            is_looser = self.problem.seeks_crossings and rebuilt.interlock < layout.interlock
            if rebuilt.essentials >= layout.essentials and not is_looser:
                layout, best = rebuilt, max(best, rebuilt, key=self.problem.rank)
            else:
                self.canvas.load(layout)
        return best

    def _remove_patch(self, layout: Layout) -> None:
        centre = self._chance.random(2) * layout.size
        middles = np.array([slot.cells[slot.length // 2] for slot in layout.slots.values()])
        distances = np.hypot(*(middles - centre).T) + 2 * self._chance.random(len(middles))
        count = max(2, int(min(len(middles), MAX_PATCH) * self._chance.uniform(0.3, 0.8)))
        self.canvas.remove_words(
            np.array(list(layout.slots))[np.argsort(distances)[:count]].tolist()
        )

    def anneal(self, steps: int, goal: Goal) -> Layout:
        """Cool over `steps`, or the rest of the budget if that is less, and end on the best."""
        run, canvas = self.run, self.canvas
        tuning = annealing_for(self.problem, canvas.size)
        work = Workspace(self._trial, self._spans, tuning.worth, self.random, tuning.weights)
        first_step, spent = run.budget.steps, run.budget.share_spent
        best = canvas.layout()
        run.top.update_best(best)
        record = new_record(canvas.board, best.pieces, sum(self.problem.wanted))
        batch = SLICE_STEPS // (
            8 if self.problem.has_fillers else 1
        )  # a dictionary slows each step
        progress = 0.0
        while progress < 1 and not goal(best) and run.may_run():
            merit = record.counts[BEST_MERIT]
            temperature = tuning.hot * math.pow(tuning.cold / tuning.hot, progress)
            ruin_and_recreate(canvas.board, canvas.words, work, record, temperature, batch)
            run.budget.spend(batch)
            canvas.removals += int(record.counts[REMOVALS])
            canvas.flush_events()
            if record.counts[BEST_MERIT] > merit:
                best = canvas.layout_of(record.best_owners, int(record.counts[BEST_PIECES]))
                run.top.update_best(best)
            run.report(canvas, self.stage)
            if self._chance.random() < REPACK_SHARE:
                self._repack()
            share_of_steps = (run.budget.steps - first_step) / steps
            share_of_rest = (run.budget.share_spent - spent) / max(1e-9, 1 - spent)
            progress = max(share_of_steps, share_of_rest)
        canvas.load(best)
        return best

    def _repack(self) -> None:
        """Move empty lines from one edge to the other, where words may be able to use them."""
        if self.problem.givens.is_blank:
            top, bottom, left, right = self.canvas.margins()
            rows, cols = self._chance.integers([-top, -left], [bottom + 1, right + 1]).tolist()
            self.canvas.slide(rows, cols)

    def crop(self, size: Size) -> None:
        """Keep the window of this size that cuts the fewest words."""
        canvas = self.canvas
        slots = canvas.layout().slots
        slides = self.problem.givens.is_blank
        spare = [(old - new) * slides for old, new in zip(canvas.size, size, strict=True)]

        def cut_by(corner: tuple[int, int]) -> list[int]:
            top, left = corner
            return [
                word
                for word, slot in slots.items()
                for row, col in slot.cells[:: slot.length - 1]
                if not (0 <= row - top < size[0] and 0 <= col - left < size[1])
            ]

        corners = [(top, left) for top in range(spare[0] + 1) for left in range(spare[1] + 1)]
        top, left = min(corners, key=lambda corner: len(cut_by(corner)))
        canvas.remove_words(cut_by((top, left)))
        canvas.slide(-top, -left)
        canvas.resize(size)
