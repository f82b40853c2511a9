"""The plan for a job with filler words: dictionary padding, or the numbers of a number puzzle."""

from crossword_studio.generate.layout.board.run import Stage
from crossword_studio.generate.layout.methods import wants_packing
from crossword_studio.generate.layout.problem.problem import Layout
from crossword_studio.generate.layout.strategy import PATIENCE, Search, on_every_thread

SURE_DENSITY = 0.8  # patterns up to this dense are usually easy to fill
MAX_PACKED_SQUARES = 40 * 40  # a larger pattern nearly always has a corner that cannot be filled
PATTERNS_PER_ROUND = 3
STEPS_PER_SQUARE = 15  # in the first round of annealing; each idle round is longer
MAX_IDLE_ROUNDS = 12
SPARE_BUDGET = 0.15  # the share that may go on alternatives


def pad_layout(stage: Stage, start: Layout | None = None) -> None:
    on_every_thread(stage, lambda own: _Padding(own).pad(start))


class _Padding(Search):
    def pad(self, start: Layout | None) -> None:
        job = self.job
        self.tools.doing = "Placing" if job.clues else "Padding"
        if start and start.slots:
            self.canvas.load(start)
        if len(job.sizes) > 1:
            self.grow()
        self._packer = None
        is_small = job.squares(self.canvas.size) <= MAX_PACKED_SQUARES
        if wants_packing(job.request.options) and job.has_fillers and is_small:
            from crossword_studio.generate.layout.padding.dense import Packer

            self._packer = Packer(self.stage, self.canvas, self.tools.random)
        idle = 0
        while idle < MAX_IDLE_ROUNDS and self.stage.running():
            before = self.gallery.best
            layout = self._round(effort=1 + idle**2)
            self.gallery.hang(layout)
            if job.is_met_by(self.gallery.champion):
                self._offer_more()
                return
            if job.request.first_only and self._lacks_only_nice_words(self.gallery.champion):
                return
            idle = 0 if self.gained(layout, before) else idle + 1
            if idle % 3 == 2:
                self.canvas.clear()

    def _lacks_only_nice_words(self, layout: Layout) -> bool:
        job = self.job
        return job.has_musts(layout) and 0 < job.letters_wanted(layout.size) <= layout.letters

    def _round(self, effort: int) -> Layout:
        job = self.job
        squares, wanted = job.squares(self.canvas.size), job.letters_wanted(self.canvas.size)
        if self._packer is None:
            return self.tools.anneal(effort * STEPS_PER_SQUARE * squares, job.is_met_by)
        best = loose = self.tools.anneal(STEPS_PER_SQUARE * squares, job.is_met_by)
        aim = wanted
        for _ in range(PATTERNS_PER_ROUND):
            if best.letters >= wanted or not self.stage.running():
                break
            if packed := self._packer.pack(best, aim):
                best = max(best, packed, key=job.rank)
                self.gallery.note(best)
                self.stage.report(self.canvas, "Packing")
            else:  # the target may be out of reach, and something near it is still welcome
                aim = max(min(aim, int(SURE_DENSITY * squares) + 1), (aim + best.letters) // 2)
        self.canvas.load(best)
        if best is loose:
            self.canvas.clear()  # the theme words lie where no pattern suits them
        return best

    def _offer_more(self) -> None:
        """If the goal was easy, meet it a few more times to give the user a choice."""
        for _ in range(0 if self.job.request.first_only else PATIENCE):
            if self.stage.spent > SPARE_BUDGET or not self.stage.running():
                return
            self.canvas.clear()
            if self.job.is_met_by(layout := self._round(effort=1)):
                self.gallery.hang(layout)
