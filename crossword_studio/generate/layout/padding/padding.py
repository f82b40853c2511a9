"""The strategy with filler words: dictionary padding, or the numbers of a number puzzle."""

from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.methods import wants_packing
from crossword_studio.generate.layout.problem.problem import Layout
from crossword_studio.generate.layout.strategy import PATIENCE, Strategy

SURE_DENSITY = 0.8  # patterns up to this dense are usually easy to fill
MAX_PACKED_SQUARES = 40 * 40  # a larger pattern nearly always has a corner that cannot be filled
PATTERNS_PER_ROUND = 3  # more gives one placement of the theme more chances, and tries fewer others
STEPS_PER_SQUARE = 15  # in the first round of annealing; each idle round is longer
MAX_IDLE_ROUNDS = 12  # without a gain; more keeps the user waiting on a target that is out of reach
SPARE_BUDGET = 0.15  # the share that may go on alternatives


def pad_layout(run: LayoutRun, start: Layout | None = None) -> None:
    run.on_threads(lambda own: _Padding(own).pad(start))


class _Padding(Strategy):
    """One thread's rounds of annealing with filler words, and of dense packing if it is wanted."""

    def pad(self, start: Layout | None) -> None:
        problem = self.problem
        self.improver.stage = "Placing" if problem.clues else "Padding"
        if start and start.slots:
            self.canvas.load(start)
        if len(problem.sizes) > 1:
            self.grow()
        self._packer = None
        is_small = problem.squares(self.canvas.size) <= MAX_PACKED_SQUARES
        if wants_packing(problem.request.options) and problem.has_fillers and is_small:
            from crossword_studio.generate.layout.padding.dense import DensePacker

            self._packer = DensePacker(self.run, self.canvas, self.improver.random)
        idle = 0
        while idle < MAX_IDLE_ROUNDS and self.run.may_run():
            before = self.top.best_or_none
            layout = self._round(effort=1 + idle**2)
            self.top.add(layout)
            if problem.is_met_by(self.top.best):
                self._offer_more()
                return
            if problem.request.first_only and self._lacks_only_nice_words(self.top.best):
                return
            idle = 0 if self.gained(layout, before) else idle + 1
            if idle % 3 == 2:
                self.canvas.clear()

    def _lacks_only_nice_words(self, layout: Layout) -> bool:
        problem = self.problem
        return (
            problem.has_musts(layout) and 0 < problem.letters_wanted(layout.size) <= layout.letters
        )

    def _round(self, effort: int) -> Layout:
        problem = self.problem
        squares = problem.squares(self.canvas.size)
        wanted = problem.letters_wanted(self.canvas.size)
        if self._packer is None:
            return self.improver.anneal(effort * STEPS_PER_SQUARE * squares, problem.is_met_by)
        best = loose = self.improver.anneal(STEPS_PER_SQUARE * squares, problem.is_met_by)
        aim = wanted
        for _ in range(PATTERNS_PER_ROUND):
            if best.letters >= wanted or not self.run.may_run():
                break
            if packed := self._packer.pack(best, aim):
                best = max(best, packed, key=problem.rank)
                self.top.update_best(best)
                self.run.report(self.canvas, "Packing")
            else:  # the target may be out of reach, and something near it is still welcome
                aim = max(min(aim, int(SURE_DENSITY * squares) + 1), (aim + best.letters) // 2)
        self.canvas.load(best)
        if best is loose:
            self.canvas.clear()  # the theme words lie where no pattern suits them
        return best

    def _offer_more(self) -> None:
        """If the goal was easy, meet it a few more times to give the user a choice."""
        for _ in range(0 if self.problem.request.first_only else PATIENCE):
            if self.run.budget.share_spent > SPARE_BUDGET or not self.run.may_run():
                return
            self.canvas.clear()
            if self.problem.is_met_by(layout := self._round(effort=1)):
                self.top.add(layout)
