"""The plan of the default search, which each thread follows with its own random numbers.

A round builds a layout by beam search, anneals it, and reworks patches of the best so far. Each
round has a wider beam than the last. With a size to choose, the grid first grows until no more
words go in, and then loses one line after another for as long as they all still fit.

Once every word is in, the rest of the time goes to rounds that seek crossings, in a grid that may
be a little larger than the smallest found.
"""

from crossword_studio.generate.layout.board.run import SLICE_STEPS, LayoutRun
from crossword_studio.generate.layout.improver import Goal, Improver
from crossword_studio.generate.layout.problem.problem import Layout
from crossword_studio.generate.layout.problem.sizes import Size

PATIENCE = 5  # rounds without a gain, after which the search is over
ROOMY_LOAD = 0.5  # letters of the list for each square of a grid that takes them all easily
EASY_LOAD = 0.55  # down to here, a large grid loses several lines at a time
QUICK_STEPS_PER_WORD = 50  # of annealing that only has to find places for a few last words
MAX_WIDTH = 60_000  # of a beam; a wider one places more words, in proportionally more time
WIDENING = 12  # from round to round; more wastes less on narrow beams, but gauges the time worse
BEAM_SHARE = 0.85  # of the budget that is left, at most, for one beam search
NARROW = 20  # a beam this narrow is only a first look
MAX_PATCH_WIDTH = 100  # a wider beam rebuilds each patch better, and tries fewer patches
PATCH_WIDTH = 0.1  # of the round's beam
ANNEALING, REWORKING = 0.03, 0.15  # their steps, for each step of the round's beam search
SHRINKING_SHARE = 0.25  # of the budget; more may save a line, and leaves less time for crossings


def lay_out(run: LayoutRun) -> None:
    run.on_threads(lambda own: Strategy(own).search())
    if run.problem.may_seek_crossings and run.problem.has_whole_theme(run.top.best):
        size = run.top.best.size
        run.seek_crossings()
        run.on_threads(lambda own: Strategy(own).interlock(size))


class Strategy:
    """One thread's search: it decides when to grow, shrink, build, anneal and rework."""

    def __init__(self, run: LayoutRun) -> None:
        self.run, self.problem, self.top = run, run.problem, run.top
        self.improver = Improver(run, self.problem.size_for(ROOMY_LOAD))
        self.canvas = self.improver.canvas
        theme = sum(self.problem.wanted)
        self._quick_steps = QUICK_STEPS_PER_WORD * (theme + 20)
        self._full_width = min(MAX_WIDTH, max(8, theme**4 // 8))  # few words have few layouts

    def search(self) -> None:
        if len(self.problem.sizes) > 1 and self.grow():
            self._shrink()
        else:
            self._rounds(self._is_ready_for_crossings)

    def interlock(self, smallest: Size) -> None:
        self.improver.stage = "Adding crossings"
        sizes, spare = self.problem.sizes, self.problem.option("spare-lines")
        self.canvas.load(self.top.best)
        self.canvas.resize(sizes[sizes.index(smallest) :][: spare + 1][-1])
        self._rounds(lambda layout: False)

    def _is_ready_for_crossings(self, _: Layout) -> bool:
        best = self.top.best_or_none
        return bool(self.problem.may_seek_crossings and best and self.problem.has_whole_theme(best))

    def gained(self, layout: Layout, before: Layout | None) -> bool:
        """The last part of the rank only breaks ties."""
        return before is None or self.problem.rank(layout)[:-1] > self.problem.rank(before)[:-1]

    def grow(self) -> bool:
        """Enlarge the grid until more room stops helping. False if the room runs out first."""
        problem, canvas, idle = self.problem, self.canvas, 0
        while True:
            before = self.top.best_or_none
            if not problem.has_fillers and (idle or problem.load(canvas.size) > ROOMY_LOAD):
                canvas.clear()
                self.improver.build(1)
            layout = self.improver.anneal(self._quick_steps, problem.has_whole_theme)
            self.top.add(layout)
            idle = 0 if before is None or layout.essentials > before.essentials else idle + 1
            if problem.has_whole_theme(layout) or idle == PATIENCE or not self.run.may_run():
                canvas.load(self.top.best)
                return True
            if canvas.size == problem.sizes[-1]:
                return False
            index = problem.sizes.index(canvas.size)
            canvas.resize(problem.sizes[min(len(problem.sizes) - 1, index + 1 + index // 12)])

    def _is_met_by(self, layout: Layout) -> bool:
        return not self.problem.seeks_crossings and self.problem.is_met_by(layout)

    def _shrink(self) -> None:
        self.improver.stage = "Shrinking"
        until = SHRINKING_SHARE if self._is_ready_for_crossings(self.top.best) else 1.0
        while self.run.may_run(until) and not self.problem.request.first_only:
            best = self.top.best
            self.canvas.load(best)
            smaller = self.problem.sizes[: self.problem.sizes.index(best.size)]
            longest = max((slot.length for slot in best.slots.values()), default=0)
            if not smaller or max(smaller[-1]) < longest:
                self._rounds(self._is_ready_for_crossings)
                return

            def is_beaten(_: Layout, best: Layout = best) -> bool:
                return self.gained(self.top.best, best)  # by any thread

            leap = smaller[-1 - len(smaller) // 20]
            is_easy = self.problem.load(leap) < EASY_LOAD and max(leap) >= longest
            self.improver.crop(leap if is_easy else smaller[-1])
            self.improver.anneal(self._quick_steps, is_beaten)
            self._rounds(is_beaten, until)
            self.top.add(self.top.best)
            if not is_beaten(best):
                return

    def _rounds(self, goal: Goal, until: float = 1.0) -> None:
        """Widen until the goal is met, the budget ends, or more rounds have stopped paying."""
        run, improver, problem = self.run, self.improver, self.problem
        best = self.canvas.layout()
        width, idle = 1, 0
        while idle < PATIENCE and not goal(best) and run.may_run(until):
            first_step, spent = run.budget.steps, run.budget.share_spent
            self.canvas.clear()
            improver.build(width)
            steps = run.budget.steps - first_step + SLICE_STEPS
            share = run.budget.share_spent - spent
            layout = improver.anneal(max(int(ANNEALING * steps), self._quick_steps // 2), goal)
            self.top.add(layout)
            if problem.request.first_only and (problem.has_musts(layout) or best.slots):
                return
            before, best = best, max(best, layout, key=problem.rank)
            affordable = int(
                width * BEAM_SHARE * (until - run.budget.share_spent) / max(share, 1e-9)
            )
            if width > NARROW or affordable < width:
                patch_width = min(MAX_PATCH_WIDTH, 1 + int(width * PATCH_WIDTH))
                best = improver.rework(best, patch_width, int(REWORKING * steps), goal)
                self.top.add(best)
            is_enough = width == self._full_width or (width > NARROW and self._is_met_by(best))
            idle = 0 if self.gained(best, before) else idle + is_enough
            width = max(
                1, min(width if is_enough else width * WIDENING, self._full_width, affordable)
            )
