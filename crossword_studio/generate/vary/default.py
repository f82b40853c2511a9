"""The default variations: walks that refill regions until no unlocked answer is left."""

import random
from typing import NamedTuple

from crossword_studio.generate.events import Progress
from crossword_studio.generate.fill import default as default_fill
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.scenes import DiffRecorder
from crossword_studio.generate.vary.problem import MOST_RESULTS, NOTHING_FREE, Letters, VaryProblem
from crossword_studio.generate.vary.region_refill import RegionRefill, cost_of
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Entry
from crossword_studio.model.problem import Problem
from crossword_studio.model.prose import joined

_POLISH_STEPS = 800  # for each entry of each variation
_NEW_WALKS_UNTIL = 0.5  # of the run; the rest is for bringing the best up to the start's standard
_STREAMS_PER_WALK = 1 << 20  # each region has a random stream, and no two walks may share one
_NAMED_ENTRIES = 6  # in a message


class _Merit(NamedTuple):
    """Lower is better."""

    wanted_left: int
    left: int
    cost: int


def generate(request: Request, monitor: Monitor) -> Outcome:
    problem = VaryProblem(request)
    return (
        _VaryRun(problem, Budget.of(request, monitor)).outcome() if problem.start else NOTHING_FREE
    )


def prepare(lexicon: Lexicon) -> None:
    default_fill.prepare(lexicon)


def warm_up() -> None:
    default_fill.warm_up()


class _VaryRun:
    """Makes several variations that differ from each other, and improves the best."""

    def __init__(self, problem: VaryProblem, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        self._walks: list[RegionRefill] = []
        self._stage = ""
        self._recorder = DiffRecorder(budget.monitor, problem.blank, problem.start)

    def outcome(self) -> Outcome:
        problem, budget = self._problem, self._budget
        goal, first = cost_of(problem, problem.start), self._walk()
        if first.letters == problem.start:
            if first.is_proved and first.stuck.issuperset(problem.entries):
                reason = Problem("No answer here can be replaced. Select more, or unlock a word.")
                return Outcome(Status.IMPOSSIBLE, problems=(reason,), steps=budget.steps)
            return problem.outcome([], budget.steps, _no_variation(first))
        if not problem.request.first_only:
            while len(self._walks) < MOST_RESULTS and budget.may_run(_NEW_WALKS_UNTIL):
                self._walk()
            self._polish(min(self._walks, key=self._merit), budget.steps_left(), goal)
        best, *others = sorted(self._walks, key=self._merit)
        fills = [
            best.letters,
            *(w.letters for w in others if len(self._left(w)) <= len(self._left(best))),
        ]
        outcome = problem.outcome(fills, budget.steps, *_leftovers(self._left(best), best))
        budget.monitor.best = outcome.grid
        return outcome

    def _walk(self) -> RegionRefill:
        problem, budget = self._problem, self._budget
        stream = len(self._walks) * _STREAMS_PER_WALK
        self._walks.append(
            walk := RegionRefill(problem, budget, stream, self._tabu_answers(), self._show)
        )
        self._recorder = DiffRecorder(budget.monitor, problem.blank, problem.start)
        self._stage = f"Variation {len(self._walks)}"
        walk.replace_answers()
        self._recorder.flush()
        self._polish(walk, _POLISH_STEPS * len(problem.entries))
        budget.monitor.best = problem.draw(min(self._walks, key=self._merit).letters)
        return walk

    def _polish(self, walk: RegionRefill, steps: int, goal: int = 0) -> None:
        self._recorder = DiffRecorder(self._budget.monitor, self._problem.blank, walk.letters)
        self._stage = "Improving"
        walk.polish(steps, goal)
        self._recorder.flush()

    def _tabu_answers(self) -> list[str]:
        """A new answer of each variation so far. The next does without them, and so differs."""
        problem, chance, tabu = self._problem, random.Random(self._problem.request.seed), []
        for walk in self._walks:
            answers = {problem.spell(entry, walk.letters) for entry in problem.entries}
            if new := sorted(answers - problem.answers):
                tabu.append(chance.choice(new))
        return tabu

    def _show(self, letters: Letters) -> None:
        problem, monitor = self._problem, self._budget.monitor
        self._recorder.move(letters)
        total = len(problem.entries)
        replaced = total - len(self._walks[-1].stale)
        monitor.progress = Progress(replaced, total, problem.density, 0, self._stage)

    def _left(self, walk: RegionRefill) -> list[Entry]:
        wanted = set(self._problem.wanted)
        return [entry for entry in walk.stale if entry in wanted]

    def _merit(self, walk: RegionRefill) -> _Merit:
        return _Merit(len(self._left(walk)), len(walk.stale), walk.cost)


def _no_variation(walk: RegionRefill) -> Problem:
    if walk.stuck.issuperset(walk.stale):
        return Problem("No other fill was found. Try a larger word list or a lower minimum score.")
    return Problem("No other fill was found in the time. Allow more, or lower the minimum score.")


def _leftovers(entries: list[Entry], walk: RegionRefill) -> list[Problem]:
    if not entries:
        return []
    labels = joined([entry.label for entry in entries], most=_NAMED_ENTRIES)
    why = "fits" if walk.stuck.issuperset(entries) else "was found in the time for"
    cells = dict.fromkeys(at for entry in entries for at in entry.slot.cells)
    return [Problem(f"No new answer {why} {labels}.", tuple(cells))]
