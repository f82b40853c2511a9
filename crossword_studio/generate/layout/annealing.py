"""The default search: rounds of annealed ruin and recreate, on every thread.

With a size to choose, it grows the grid until no more words go in, and then takes away one
line after another for as long as the displaced words can be worked back in.
"""

import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from crossword_studio.generate.layout.draft import new_draft
from crossword_studio.generate.layout.job import Layout
from crossword_studio.generate.layout.regrow import Loom
from crossword_studio.generate.layout.sizes import Size
from crossword_studio.generate.layout.spans import new_spans
from crossword_studio.generate.layout.stage import Stage
from crossword_studio.generate.layout.tuning import Tuning, tuning_for, word_worth
from crossword_studio.generate.layout.vocabulary import FILLER
from crossword_studio.generate.layout.weave import (
    BEST_MERIT,
    BEST_PIECES,
    REMOVALS,
    new_record,
    weave,
)
from crossword_studio.generate.rng import new_random_state

SLICE_STEPS = 256  # a few milliseconds
PATIENCE = 6  # rounds without a gain, after which the search is over
ROOMY_DENSITY = 0.45  # letters of the list for each square of a grid that takes them all easily
QUICK_STEPS_PER_WORD = 100  # a round that only has to find some place for each word
POLISH_STEPS_PER_WORD = 400  # for more crossings, once the goal is met


def lay_out(stage: Stage) -> None:
    _on_every_thread(stage, _Search.run)


def pad_layout(stage: Stage, start: Layout | None) -> None:
    _on_every_thread(stage, lambda search: search.pad(start))


def _on_every_thread(stage: Stage, work: Callable[["_Search"], None]) -> None:
    searches = [_Search(stage)]
    searches += [_Search(stage.fork(stream)) for stream in range(1, stage.job.request.threads)]
    with ThreadPoolExecutor(len(searches)) as pool:
        helpers = [pool.submit(work, search) for search in searches[1:]]
        work(searches[0])
        for helper in helpers:
            helper.result()


class _Search:
    def __init__(self, stage: Stage) -> None:
        self.stage, self.job, self.gallery = stage, stage.job, stage.gallery
        self.random = new_random_state(self.job.request.seed, stage.stream)
        self.chance = np.random.default_rng([self.job.request.seed % 2**64, stage.stream])
        self.draft, self.spans = new_draft(), new_spans()
        self.canvas = stage.new_canvas(self._roomy_size())

    def run(self) -> None:
        if len(self.job.sizes) == 1:
            self._improve("Improving")
            return
        self._grow()
        best = self._best()
        if best.size == self.job.sizes[-1] and not self._is_complete(best):
            self._improve("Improving", afresh=False)
        self._shrink()

    def pad(self, start: Layout | None) -> None:
        if start and start.slots:
            self.canvas.load(start)
        if len(self.job.sizes) > 1:
            self._grow()
            self.canvas.load(self._best())
        self._improve("Padding", afresh=False)

    def _best(self) -> Layout:
        assert self.gallery.best is not None
        return self.gallery.best

    def _is_complete(self, layout: Layout) -> bool:
        return layout.pieces <= 1 and layout.placed[:FILLER] == self.job.wanted

    def _roomy_size(self) -> Size:
        lengths = self.job.words.lengths[: sum(self.job.wanted)]
        area = lengths.sum() / ROOMY_DENSITY if len(lengths) else 100
        longest = lengths.max(initial=0)
        roomy = (s for s in self.job.sizes if s[0] * s[1] >= area and max(s) >= longest)
        return next(roomy, self.job.sizes[-1])

    def _improve(self, doing: str, afresh: bool = True) -> None:
        """Rounds at one size, until they stop paying."""
        idle = 0
        while idle < PATIENCE and self.stage.running():
            before = self.gallery.best
            tuning = tuning_for(self.job, self.canvas.size)
            layout = self._round(tuning, tuning.round_steps, doing, self.job.is_met_by)
            if self.job.is_met_by(layout):
                if self.job.request.first_only:
                    return
                if not self.job.has_fillers:
                    self._polish()
            gained = before is None or self.job.rank(layout)[:-1] > self.job.rank(before)[:-1]
            idle = 0 if gained else idle + 1
            if self.stage.running() and (afresh or self.job.is_met_by(layout)):
                self.canvas.clear()

    def _polish(self) -> None:
        steps = POLISH_STEPS_PER_WORD * len(self.canvas.placed())
        tuning = tuning_for(self.job, self.canvas.size)
        self._round(tuning, steps, "Adding crossings", lambda layout: False)

    def _grow(self) -> None:
        """Enlarge the grid until every word is in, or more room has stopped helping."""
        sizes, idle = self.job.sizes, 0
        steps = QUICK_STEPS_PER_WORD * (sum(self.job.wanted) + 20)
        while True:
            before = self.gallery.best
            tuning = tuning_for(self.job, self.canvas.size, to_fit_all=True)
            layout = self._round(tuning, steps, "Placing", self._is_complete)
            idle = (
                0
                if before is None or _holds_more(self.job.rank(layout), self.job.rank(before))
                else idle + 1
            )
            at_limit = self.canvas.size == sizes[-1]
            if (
                self._is_complete(layout)
                or at_limit
                or idle == PATIENCE
                or not self.stage.running()
            ):
                return
            index = sizes.index(self.canvas.size)
            self.canvas.resize(sizes[min(len(sizes) - 1, index + 1 + index // 10)])

    def _shrink(self) -> None:
        sizes, idle = self.job.sizes, 0
        while idle < PATIENCE and self.stage.running() and not self.job.request.first_only:
            best = self._best()
            index = sizes.index(best.size)
            longest = max((slot.length for slot in best.slots.values()), default=0)
            if index == 0 or max(sizes[index - 1]) < longest:
                self.canvas.load(best)
                self._improve("Improving", afresh=True)
                return
            if idle % 2 == 0:
                self.canvas.load(best)
                self._crop(sizes[index - 1])
            held = self.job.rank(best)

            def is_over(
                layout: Layout, best: Layout = best, held: tuple[float, ...] = held
            ) -> bool:
                overtaken = self._best().size != best.size
                return overtaken or not _holds_more(held, self.job.rank(layout))

            tuning = tuning_for(self.job, self.canvas.size, to_fit_all=True)
            self._round(tuning, tuning.round_steps, "Shrinking", is_over)
            idle = 0 if self._best().size != best.size else idle + 1

    def _crop(self, size: Size) -> None:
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

    def _round(
        self, tuning: Tuning, steps: int, doing: str, is_over: Callable[[Layout], bool]
    ) -> Layout:
        """Cool over `steps`, or over the rest of the budget if that is less. Returns the best."""
        stage, canvas = self.stage, self.canvas
        worth = word_worth(self.job, tuning)
        loom = Loom(self.draft, self.spans, worth, self.random, tuning.taste)
        first_step, spent = stage.steps, stage.spent
        best = canvas.layout()
        self.gallery.note(best)
        record = new_record(canvas.board, best.pieces, sum(self.job.wanted))
        progress = 0.0
        while progress < 1 and not is_over(best) and stage.running():
            merit = record.counts[BEST_MERIT]
            heat = tuning.hot * math.pow(tuning.cold / tuning.hot, progress)
            weave(canvas.board, canvas.words, loom, record, heat, SLICE_STEPS)
            stage.steps += SLICE_STEPS
            canvas.removals += int(record.counts[REMOVALS])
            canvas.film()
            if record.counts[BEST_MERIT] > merit:
                best = canvas.layout_of(record.best_owners, int(record.counts[BEST_PIECES]))
                self.gallery.note(best)
            stage.report(canvas, doing)
            self._repack()
            progress = max(
                (stage.steps - first_step) / steps, (stage.spent - spent) / max(1e-9, 1 - spent)
            )
        self.gallery.hang(best)
        return best

    def _repack(self) -> None:
        """Move an empty line from one edge to the other, where words may be able to use it."""
        if self.job.frame.is_blank and self.stage.steps % (4 * SLICE_STEPS) == 0:
            top, bottom, left, right = self.canvas.margins()
            rows, cols = self.chance.integers([-top, -left], [bottom + 1, right + 1]).tolist()
            self.canvas.slide(rows, cols)


def _holds_more(rank: tuple[float, ...], other: tuple[float, ...]) -> bool:
    """Compare by pieces and theme words alone."""
    return rank[:3] > other[:3]
