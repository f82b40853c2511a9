"""One thread's tools for making a layout better at the size it has."""

import math
from collections.abc import Callable
from functools import cached_property

import numpy as np

from crossword_studio.generate.layout.beam.crossing_index import Hooks, index_hooks
from crossword_studio.generate.layout.beam.search import Beam
from crossword_studio.generate.layout.board.run import SLICE_STEPS, Stage
from crossword_studio.generate.layout.board.spans import new_spans
from crossword_studio.generate.layout.problem.problem import Layout
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import MUST, NICE
from crossword_studio.generate.layout.ruin_recreate.annealing import (
    BEST_MERIT,
    BEST_PIECES,
    REMOVALS,
    new_record,
    weave,
)
from crossword_studio.generate.layout.ruin_recreate.recreate import Loom
from crossword_studio.generate.layout.ruin_recreate.trial import new_draft
from crossword_studio.generate.layout.tuning import annealing_for, appeal_for, should_fit
from crossword_studio.generate.runtime.rng import new_random_state

Goal = Callable[[Layout], bool]
MAX_WORDS_TO_REWORK = 150  # beyond this, scanning the whole grid for one patch does not pay
MAX_PATCH = 30  # a patch is some share of this many words
WHIM = 0.06  # the random liking for each word, so that no two beam searches agree
URGENCY = 0.3  # the liking gained by a word that was left out, though it should fit
MUST_WIDTH, MUST_WIDENING = 50, 3  # a beam of must words alone is short, so it can be wide
REPACK_SHARE = 0.1  # of the slices of annealing


class Improver:
    def __init__(self, stage: Stage, size: Size) -> None:
        self.stage, self.job = stage, stage.job
        self.canvas = stage.new_canvas(size)
        self.doing = "Placing"
        seed = self.job.request.seed
        self.random = new_random_state(seed, stage.stream)
        self._chance = np.random.default_rng([seed % 2**64, stage.stream])
        self._draft, self._spans = new_draft(), new_spans()
        self._urgency = np.zeros(len(self.job.tiers))  # grows for words that keep missing out

    @cached_property
    def _hooks(self) -> Hooks:
        return index_hooks(self.job.words)

    def build(self, width: int) -> Layout:
        """Fill what is empty by beam search."""
        appeal = appeal_for(self.job, self.canvas.size) + self._urgency
        appeal += WHIM * self._chance.normal(size=len(appeal))
        beam = Beam(self.stage, self.canvas, self._hooks, self.doing)
        tiers = self.job.words.tiers
        if self._musts_are_at_risk():
            beam.extend(tiers == MUST, appeal, MUST_WIDENING * width + MUST_WIDTH)
        beam.extend(tiers <= NICE, appeal, width)
        missed = should_fit(self.job, self.canvas.size) & (self.canvas.board.spots < 0)
        self._urgency = 0.9 * self._urgency + URGENCY * missed
        layout = self.canvas.layout()
        self.stage.gallery.note(layout)
        return layout

    def _musts_are_at_risk(self) -> bool:
        """Until a layout holds them all, they get the grid to themselves first."""
        best = self.stage.gallery.best
        return all(self.job.wanted) and not (best and self.job.has_musts(best))

    def rework(self, layout: Layout, width: int, steps: int, goal: Goal) -> Layout:
        """Tear out a large patch and build it again, over and over. Returns the best layout."""
        stage = self.stage
        self.canvas.load(layout)
        best, last_step = layout, stage.steps + steps
        if not 2 < len(layout.slots) <= MAX_WORDS_TO_REWORK:
            return self.anneal(steps, goal)
        while stage.steps < last_step and not goal(best) and stage.running():
            self._tear_patch(layout)
            rebuilt = self.build(width)
            if rebuilt.holding >= layout.holding:
                layout, best = rebuilt, max(best, rebuilt, key=self.job.rank)
            else:
                self.canvas.load(layout)
        return best

    def _tear_patch(self, layout: Layout) -> None:
        centre = self._chance.random(2) * layout.size
        middles = np.array([slot.cells[slot.length // 2] for slot in layout.slots.values()])
        distances = np.hypot(*(middles - centre).T) + 2 * self._chance.random(len(middles))
        count = max(2, int(min(len(middles), MAX_PATCH) * self._chance.uniform(0.3, 0.8)))
        self.canvas.tear_out(np.array(list(layout.slots))[np.argsort(distances)[:count]].tolist())

    def anneal(self, steps: int, goal: Goal) -> Layout:
        """Cool over `steps`, or the rest of the budget if that is less, and end on the best."""
        stage, canvas = self.stage, self.canvas
        tuning = annealing_for(self.job, canvas.size)
        loom = Loom(self._draft, self._spans, tuning.worth, self.random, tuning.taste)
        first_step, spent = stage.steps, stage.spent
        best = canvas.layout()
        stage.gallery.note(best)
        record = new_record(canvas.board, best.pieces, sum(self.job.wanted))
        batch = SLICE_STEPS // (8 if self.job.has_fillers else 1)  # a dictionary slows each step
        progress = 0.0
        while progress < 1 and not goal(best) and stage.running():
            merit = record.counts[BEST_MERIT]
            heat = tuning.hot * math.pow(tuning.cold / tuning.hot, progress)
            weave(canvas.board, canvas.words, loom, record, heat, batch)
            stage.steps += batch
            canvas.removals += int(record.counts[REMOVALS])
            canvas.film()
            if record.counts[BEST_MERIT] > merit:
                best = canvas.layout_of(record.best_owners, int(record.counts[BEST_PIECES]))
                stage.gallery.note(best)
            stage.report(canvas, self.doing)
            if self._chance.random() < REPACK_SHARE:
                self._repack()
            progress = max(
                (stage.steps - first_step) / steps, (stage.spent - spent) / max(1e-9, 1 - spent)
            )
        canvas.load(best)
        return best

    def _repack(self) -> None:
        """Move empty lines from one edge to the other, where words may be able to use them."""
        if self.job.frame.is_blank:
            top, bottom, left, right = self.canvas.margins()
            rows, cols = self._chance.integers([-top, -left], [bottom + 1, right + 1]).tolist()
            self.canvas.slide(rows, cols)

    def crop(self, size: Size) -> None:
        """Keep the window of this size that cuts the fewest words."""
        canvas = self.canvas
        slots = canvas.layout().slots
        slides = self.job.frame.is_blank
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
        canvas.tear_out(cut_by((top, left)))
        canvas.slide(-top, -left)
        canvas.resize(size)
