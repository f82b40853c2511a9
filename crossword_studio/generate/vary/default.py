"""The default variations: walks that refill regions until no unlocked answer is left."""

import random
from typing import NamedTuple

from crossword_studio.generate.events import Progress
from crossword_studio.generate.fill import default as default_fill
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.generate.runtime.scenes import Reel
from crossword_studio.generate.solver.budget import Budget
from crossword_studio.generate.vary.problem import MOST_RESULTS, NOTHING_FREE, Letters, Subject
from crossword_studio.generate.vary.region_refill import Refiller, cost_of
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Entry
from crossword_studio.model.problem import Problem

_POLISH_STEPS = 800  # for each entry of each variation
_NEW_WALKS_UNTIL = 0.5  # of the run; the rest is for bringing the best up to the start's standard
_STREAMS_PER_WALK = 1 << 20
_NAMED_ENTRIES = 6


class _Merit(NamedTuple):
    """Lower is better."""

    wanted_left: int
    left: int
    cost: int


def generate(request: Request, monitor: Monitor) -> Outcome:
    subject = Subject(request)
    return _Run(subject, Budget(request, monitor)).outcome() if subject.start else NOTHING_FREE


def prepare(lexicon: Lexicon) -> None:
    default_fill.prepare(lexicon)


def warm_up() -> None:
    default_fill.warm_up()


class _Run:
    def __init__(self, subject: Subject, budget: Budget) -> None:
        self._subject, self._budget = subject, budget
        self._walks: list[Refiller] = []
        self._reel = Reel(budget.monitor, subject.blank, subject.start)

    def outcome(self) -> Outcome:
        subject, budget = self._subject, self._budget
        goal, first = cost_of(subject, subject.start), self._walk()
        if first.letters == subject.start:
            if first.is_proved and first.stuck.issuperset(subject.entries):
                problem = Problem("No answer here can be replaced. Select more, or unlock a word.")
                return Outcome(Status.IMPOSSIBLE, problems=(problem,), steps=budget.steps)
            return subject.outcome([], budget.steps, _no_variation(first))
        if not budget.request.first_only:
            while len(self._walks) < MOST_RESULTS and budget.may_run(_NEW_WALKS_UNTIL):
                self._walk()
            self._polish(min(self._walks, key=self._merit), budget.steps_left(1.0), goal)
        best, *others = sorted(self._walks, key=self._merit)
        fills = [
            best.letters,
            *(w.letters for w in others if len(self._left(w)) <= len(self._left(best))),
        ]
        outcome = subject.outcome(fills, budget.steps, *_leftovers(self._left(best), best))
        budget.monitor.best = outcome.grid
        return outcome

    def _walk(self) -> Refiller:
        subject, budget = self._subject, self._budget
        stream = len(self._walks) * _STREAMS_PER_WALK
        self._walks.append(walk := Refiller(subject, budget, stream, self._tokens(), self._show))
        self._reel = Reel(budget.monitor, subject.blank, subject.start)
        budget.stage = f"Variation {len(self._walks)}"
        walk.replace_answers()
        self._reel.cut()
        self._polish(walk, _POLISH_STEPS * len(subject.entries))
        budget.monitor.best = subject.draw(min(self._walks, key=self._merit).letters)
        return walk

    def _polish(self, walk: Refiller, steps: int, goal: int = 0) -> None:
        self._reel = Reel(self._budget.monitor, self._subject.blank, walk.letters)
        self._budget.stage = "Improving"
        walk.polish(steps, goal)
        self._reel.cut()

    def _tokens(self) -> list[str]:
        """A new answer of each variation so far. The next does without them, and so differs."""
        subject, chance, tokens = self._subject, random.Random(self._budget.request.seed), []
        for walk in self._walks:
            answers = {subject.spell(entry, walk.letters) for entry in subject.entries}
            if new := sorted(answers - subject.answers):
                tokens.append(chance.choice(new))
        return tokens

    def _show(self, letters: Letters) -> None:
        subject, monitor = self._subject, self._budget.monitor
        self._reel.move(letters)
        total = len(subject.entries)
        replaced = total - len(self._walks[-1].stale)
        monitor.progress = Progress(replaced, total, subject.density, 0, self._budget.stage)

    def _left(self, walk: Refiller) -> list[Entry]:
        wanted = set(self._subject.wanted)
        return [entry for entry in walk.stale if entry in wanted]

    def _merit(self, walk: Refiller) -> _Merit:
        return _Merit(len(self._left(walk)), len(walk.stale), walk.cost)


def _no_variation(walk: Refiller) -> Problem:
    if walk.stuck.issuperset(walk.stale):
        return Problem("No other fill was found. Try a larger word list or a lower minimum score.")
    return Problem("No other fill was found in the time. Allow more, or lower the minimum score.")


def _leftovers(entries: list[Entry], walk: Refiller) -> list[Problem]:
    if not entries:
        return []
    labels = ", ".join(entry.label for entry in entries[:_NAMED_ENTRIES])
    if len(entries) > _NAMED_ENTRIES:
        labels += f" and {len(entries) - _NAMED_ENTRIES} more"
    why = "fits" if walk.stuck.issuperset(entries) else "was found in the time for"
    cells = dict.fromkeys(at for entry in entries for at in entry.slot.cells)
    return [Problem(f"No new answer {why} {labels}.", tuple(cells))]
