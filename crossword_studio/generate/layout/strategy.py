"""The plan of the default search, which each thread follows with its own random numbers.

A round builds a layout by beam search, anneals it, and reworks patches of the best so far. Each
round has a wider beam than the last. With a size to choose, the grid first grows until no more
words go in, and then loses one line after another for as long as they all still fit.
"""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor

from crossword_studio.generate.layout.board.run import SLICE_STEPS, Stage
from crossword_studio.generate.layout.improver import Goal, Improver
from crossword_studio.generate.layout.problem.problem import Layout

PATIENCE = 5  # rounds without a gain, after which the search is over
ROOMY_LOAD = 0.5  # letters of the list for each square of a grid that takes them all easily
EASY_LOAD = 0.55  # down to here, a large grid loses several lines at a time
QUICK_STEPS_PER_WORD = 50  # of annealing that only has to find places for a few last words
MAX_WIDTH = 60_000
WIDENING = 12
BEAM_SHARE = 0.85  # of the budget that is left, at most, for one beam search
NARROW = 20  # a beam this narrow is only a first look
MAX_PATCH_WIDTH = 100
PATCH_WIDTH = 0.1  # of the round's beam
ANNEALING, REWORKING = 0.03, 0.15  # their steps, for each step of the round's beam search


def lay_out(stage: Stage) -> None:
    on_every_thread(stage, lambda own: Search(own).run())


def on_every_thread(stage: Stage, work: Callable[[Stage], None]) -> None:
    threads = max(1, stage.job.request.threads)
    with ThreadPoolExecutor(threads) as pool:
        others = [pool.submit(work, stage.fork(stream)) for stream in range(1, threads)]
        work(stage)
        for other in others:
            other.result()


class Search:
    def __init__(self, stage: Stage) -> None:
        self.stage, self.job, self.gallery = stage, stage.job, stage.gallery
        self.tools = Improver(stage, self.job.size_for(ROOMY_LOAD))
        self.canvas = self.tools.canvas
        theme = sum(self.job.wanted)
        self._quick_steps = QUICK_STEPS_PER_WORD * (theme + 20)
        self._full_width = min(MAX_WIDTH, max(8, theme**4 // 8))  # few words have few layouts

    def run(self) -> None:
        if len(self.job.sizes) > 1 and self.grow():
            self._shrink()
        else:
            self._rounds(lambda layout: False)

    def gained(self, layout: Layout, before: Layout | None) -> bool:
        """More crossings alone are no gain."""
        return before is None or self.job.rank(layout)[:-1] > self.job.rank(before)[:-1]

    def grow(self) -> bool:
        """Enlarge the grid until more room stops helping. False if the room runs out first."""
        job, canvas, idle = self.job, self.canvas, 0
        while True:
            before = self.gallery.best
            if not job.has_fillers and (idle or job.load(canvas.size) > ROOMY_LOAD):
                canvas.clear()
                self.tools.build(1)
            layout = self.tools.anneal(self._quick_steps, job.has_whole_theme)
            self.gallery.hang(layout)
            idle = 0 if before is None or layout.holding > before.holding else idle + 1
            if job.has_whole_theme(layout) or idle == PATIENCE or not self.stage.running():
                canvas.load(self.gallery.champion)
                return True
            if canvas.size == job.sizes[-1]:
                return False
            index = job.sizes.index(canvas.size)
            canvas.resize(job.sizes[min(len(job.sizes) - 1, index + 1 + index // 12)])

    def _shrink(self) -> None:
        self.tools.doing = "Shrinking"
        while self.stage.running() and not self.job.request.first_only:
            best = self.gallery.champion
            self.canvas.load(best)
            smaller = self.job.sizes[: self.job.sizes.index(best.size)]
            longest = max((slot.length for slot in best.slots.values()), default=0)
            if not smaller or max(smaller[-1]) < longest:
                self._rounds(lambda layout: False)
                return

            def is_beaten(_: Layout, best: Layout = best) -> bool:
                return self.gained(self.gallery.champion, best)  # by any thread

            leap = smaller[-1 - len(smaller) // 20]
            is_easy = self.job.load(leap) < EASY_LOAD and max(leap) >= longest
            self.tools.crop(leap if is_easy else smaller[-1])
            self.tools.anneal(self._quick_steps, is_beaten)
            self._rounds(is_beaten)
            self.gallery.hang(self.gallery.champion)
            if not is_beaten(best):
                return

    def _rounds(self, goal: Goal) -> None:
        """Widen until the goal is met, the budget ends, or more rounds have stopped paying."""
        stage, tools, job = self.stage, self.tools, self.job
        best = self.canvas.layout()
        width, idle = 1, 0
        while idle < PATIENCE and not goal(best) and stage.running():
            first_step, spent = stage.steps, stage.spent
            self.canvas.clear()
            tools.build(width)
            steps, share = stage.steps - first_step + SLICE_STEPS, stage.spent - spent
            layout = tools.anneal(max(int(ANNEALING * steps), self._quick_steps // 2), goal)
            self.gallery.hang(layout)
            if job.request.first_only and (job.has_musts(layout) or best.slots):
                return
            before, best = best, max(best, layout, key=job.rank)
            affordable = int(width * BEAM_SHARE * (1 - stage.spent) / max(share, 1e-9))
            if width > NARROW or affordable < width:
                patch_width = min(MAX_PATCH_WIDTH, 1 + int(width * PATCH_WIDTH))
                best = tools.rework(best, patch_width, int(REWORKING * steps), goal)
                self.gallery.hang(best)
            is_enough = width == self._full_width or (width > NARROW and job.is_met_by(best))
            idle = 0 if self.gained(best, before) else idle + is_enough
            width = max(
                1, min(width if is_enough else width * WIDENING, self._full_width, affordable)
            )
