"""Runs one generator at a time on a worker, and records its result as one undo step."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Unpack

from PySide6.QtCore import QObject, Signal, Slot

from crossword_studio.clues.drafting import Variety
from crossword_studio.generate.method import Method, Task, load_kernels
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome
from crossword_studio.model.clued_answers import lost_by
from crossword_studio.model.grid import Direction, Entry, Grid
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.ui.document import Document
from crossword_studio.ui.generation.preferences import MAX_SEED, Preferences
from crossword_studio.ui.tasks import Job, Tasks
from crossword_studio.ui.words import Words
from crossword_studio.workflow import generating
from crossword_studio.workflow.explaining import run_explaining
from crossword_studio.workflow.generating import RunResult, kept_entries
from crossword_studio.workflow.precompile import Precompiler
from crossword_studio.workflow.requests import RequestFields, build_request, lexicon_for

_JOB = "generate"


@dataclass
class Run:
    """One press of Generate, as the panels that watch it see it."""

    name: str  # of its undo step
    method: Method
    puzzle: Puzzle  # as it stood at the start
    seed: int
    seconds: float  # the time limit
    monitor: Monitor
    modules: tuple[str, ...]  # whose kernels it needs
    merge_key: object = None
    kept: Sequence[Entry] = ()  # the clued answers that it leaves alone
    lost: Sequence[Entry] = ()  # those that its result replaced
    replaces_clued: bool = False
    again_replacing: Callable[[], None] = lambda: None  # the same request, without keeping those
    result: RunResult | None = None  # None if it was cancelled or failed

    @property
    def is_searching(self) -> bool:
        """Before that, its kernels are being prepared."""
        return self.monitor.has_begun


class Runner(QObject):
    """Clues and titles may be edited during a run. Any other change cancels it."""

    starting = Signal()  # the last chance to add to the puzzle
    started = Signal(Run)
    ended = Signal(Run)

    def __init__(
        self, document: Document, tasks: Tasks, words: Words, preferences: Preferences
    ) -> None:
        super().__init__(document)
        self.preferences = preferences
        self.watched = True
        self.run: Run | None = None
        self.recent_clues: frozenset[str] = frozenset()  # of the user's other puzzles
        self.precompiler = Precompiler()
        self._document, self._tasks, self._words = document, tasks, words
        document.replaced.connect(self.cancel)
        document.replaced.connect(preferences.forget_puzzle)
        document.changed.connect(self._cancel_if_stale)

    @property
    def running(self) -> bool:
        return self.run is not None

    @property
    def variety(self) -> Variety:
        """For drafts that are made outside a run."""
        return Variety(random.randrange(MAX_SEED), self.recent_clues)

    def start(
        self,
        task: Task | None = None,
        name: str = "Generate",
        merge_key: object = None,
        method: Method | None = None,
        **changes: Unpack[RequestFields],
    ) -> None:
        """Run a method, or the user's for the task. `changes` replace fields of the Request."""
        self.cancel()
        self.starting.emit()
        self._document.commit_pending()
        puzzle = self._document.puzzle
        replaces_clued = changes.get("replaces_clued", False)
        replacing = changes | RequestFields(replaces_clued=True)
        again_replacing = partial(self.start, task, name, merge_key, method, **replacing)
        task = task or self.preferences.task_for(puzzle, replaces_clued)
        method = method or self.preferences.method_for(task)
        fields = self.preferences.request_fields(method) | changes
        fields["recent_clues"] = self.recent_clues
        run = self.run = Run(
            name,
            method,
            puzzle,
            fields["seed"],
            fields["seconds"],
            Monitor(self.watched),
            method.modules(fields["options"]),
            merge_key,
            () if replaces_clued else kept_entries(method.task, puzzle, fields.get("region")),
            replaces_clued=replaces_clued,
            again_replacing=again_replacing,
        )
        self._tasks.start(
            partial(self._search, run, fields),
            partial(self._finish, run, puzzle),
            failed=self._fail,
            key=_JOB,
            monitor=run.monitor,
        )
        self.started.emit(run)

    def stop(self) -> None:
        """End the search, keeping the best that it has found."""
        if self.run is not None and self.run.is_searching:
            self.run.monitor.stop()
        else:
            self.cancel()

    @Slot()
    def cancel(self) -> None:
        """End the search, keeping nothing."""
        self._tasks.cancel(_JOB)
        run, self.run = self.run, None
        if run is not None:
            self.ended.emit(run)

    def take(self, name: str, grid: Grid, outcome: Outcome | None = None) -> None:
        """Put a generated grid in the puzzle, once its clues are drafted."""
        self.cancel()
        self._document.commit_pending()
        puzzle = self._document.puzzle

        def record(adopted: Puzzle) -> None:
            if self._document.puzzle is puzzle:
                self._document.edit(name, adopted)
            elif self._document.grid == puzzle.grid:
                self.take(name, grid, outcome)

        self._tasks.start(lambda _: self._adopted(puzzle, grid, outcome), record, key=_JOB)

    def _adopted(self, puzzle: Puzzle, grid: Grid, outcome: Outcome | None) -> Puzzle:
        adopted = generating.adopt(puzzle, grid, outcome, self.variety)
        _index(adopted.grid)
        return adopted

    def _search(self, run: Run, fields: RequestFields, job: Job) -> RunResult | None:
        for module in run.modules:
            if not self.precompiler.wait(module, lambda: job.cancelled):
                return None
            load_kernels(module)
        lexicon = self._words.lexicon_if_loaded(run.puzzle)
        if lexicon is None:
            lexicon = lexicon_for(run.puzzle)
        request = build_request(run.method, run.puzzle, lexicon, **fields)
        result = run_explaining(run.method, request, run.monitor)
        if result.puzzle is not None:
            _index(result.puzzle.grid)
        return result

    def _finish(self, run: Run, basis: Puzzle, result: RunResult | None) -> None:
        self._document.commit_pending()
        if self.run is not run:
            return
        latest = self._document.puzzle
        if result is not None and result.puzzle is not None and latest is not basis:
            grid, old = result.puzzle.grid, result
            self._tasks.start(
                lambda _: replace(old, puzzle=self._adopted(latest, grid, old.outcome)),
                partial(self._finish, run, latest),
                failed=self._fail,
                key=_JOB,
            )
            return
        self.run, run.result = None, result
        if result is not None and result.puzzle is not None:
            run.lost = lost_by(latest, result.puzzle.grid)
            self._document.edit(run.name, result.puzzle, run.merge_key)
        self.ended.emit(run)

    def _fail(self, error: Exception) -> None:
        self.cancel()
        self._tasks.fail(error)

    @Slot()
    def _cancel_if_stale(self) -> None:
        if self.run is not None and _inputs(self.run.puzzle) != _inputs(self._document.puzzle):
            self.cancel()


def _index(grid: Grid) -> object:
    """A grid keeps what the panels ask of it. For a large one, a worker should ask first."""
    return grid.is_full, grid.numbers, grid.entry_at((0, 0), Direction.ACROSS)


def _inputs(puzzle: Puzzle) -> tuple[object, ...]:
    """What a generator's result depends on."""
    theme = [(puzzle.answer_of(w), w.must, w.is_revealer, w.marks.joined) for w in puzzle.theme]
    kind = (puzzle.style, puzzle.symmetry, puzzle.is_themeless, puzzle.spelling)
    return (puzzle.grid, kind, puzzle.rejected, theme)
