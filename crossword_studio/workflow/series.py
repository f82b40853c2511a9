"""Many different puzzles from one start: a book's worth, or the versions of a worksheet.

Each puzzle is an ordinary run, with the answers of the earlier ones rejected. Short answers are
too few for that, so they may return after a while, as long as each has a clue that is still unused.
"""

import zlib
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace

from crossword_studio.clues.draft import DraftKind
from crossword_studio.clues.drafting import Variety, draft_missing, drafts_for
from crossword_studio.errors import InputError
from crossword_studio.generate.method import Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Status
from crossword_studio.model.grid import Entry
from crossword_studio.model.problem import Problem
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.workflow.batch import Search, generate
from crossword_studio.workflow.generating import RunResult, adopt
from crossword_studio.workflow.progress import Advance, ignore_progress

MOST_IN_A_SERIES = 1000
_SEED_STRIDE = 7919  # so that the series of neighbouring seeds share no puzzle
_TRIES = 7  # for one puzzle
_TRIES_FOR_A_WHOLE_ONE = 3  # where the first puzzle lacked nothing
_NAMED_ANSWERS = 5
_WRITTEN = (DraftKind.BOOK, DraftKind.OWN, DraftKind.IMPORTED)
_GOOD_WORDINGS = 2  # of an answer that has only a dictionary's drafts
# From strictest to loosest: the shortest answer that never returns, and for how many puzzles a
# shorter one rests. A series moves down when a search fails, and past the last it rejects nothing.
_STRICTNESS = ((5, 4), (7, 1), (9, 0))

Make = Callable[[Puzzle, int], RunResult]  # one run, from a start and a seed


def series_task(puzzle: Puzzle, usual: Task) -> Task:
    """A grid that is all in ink leaves nothing to generate, so it is varied."""
    is_settled = puzzle.grid.is_full and not any(c.pencilled for _, c in puzzle.grid.items())
    return Task.VARY if is_settled and puzzle.style is not Style.FREEFORM else usual


def generate_several(
    task: Task,
    start: Puzzle,
    search: Search,
    count: int,
    may_resize: bool = False,
    monitor: Monitor | None = None,
    advance: Advance = ignore_progress,
) -> Iterator[RunResult]:
    """For the command line and the API. The time limit is for each puzzle."""
    watched = monitor or Monitor()

    def make(puzzle: Puzzle, seed: int) -> RunResult:
        return generate(task, puzzle, replace(search, seed=seed), may_resize, watched)

    results = generate_series(task, start, count, make, search.seed, watched)
    advance("Making puzzle", 1, count)
    for done, result in enumerate(results, 1):
        yield result
        advance("Making puzzle", min(done + 1, count), count)


def generate_series(
    task: Task, start: Puzzle, count: int, make: Make, seed: int, monitor: Monitor
) -> Iterator[RunResult]:
    """Each puzzle as it is made. If no more can be, the last result has no puzzle and says why."""
    if not 1 <= count <= MOST_IN_A_SERIES:
        raise InputError(f"the count must be 1 to {MOST_IN_A_SERIES:,}, not {count}")
    series = _Series(start, make, seed, monitor)
    result = series.run()
    if count > 1 and task is Task.LAYOUT and not monitor.stopped and series.share_words(result):
        result = series.run()
    if result.puzzle is None:
        yield result
        return
    yield series.record(result.puzzle, result)
    for _ in range(count - 1):
        if monitor.stopped:
            return
        result = series.next_result()
        # What a stopped search had reached is no match for the others.
        if monitor.stopped:
            return
        if result.puzzle is None:
            yield result
            return
        yield series.record(result.puzzle, result)


class _Series:
    """What the puzzles so far have used."""

    def __init__(self, start: Puzzle, make: Make, seed: int, monitor: Monitor) -> None:
        self._start, self._make, self._seed, self._monitor = start, make, seed, monitor
        self._strictness = 0
        self._began_well = False
        self._answers: list[set[str]] = []  # of each puzzle
        self._grids: set[tuple[str, ...]] = set()
        self._clues: set[str] = set()
        self._uses: Counter[str] = Counter()
        self._spent: set[str] = set()  # answers that have no good clue left
        self._shared: list[ThemeWord] = []  # the words that take turns
        self._share = 0  # how many of them a puzzle is offered

    def run(self) -> RunResult:
        start = self._start
        avoided = self._avoided() - start.theme_by_answer.keys()
        start = replace(start, rejected=start.rejected | avoided, theme=self._next_theme())
        result = self._make(start, self._seed)
        self._seed += _SEED_STRIDE
        return result

    def share_words(self, trial: RunResult) -> bool:
        """If the words proved far too many for one grid, let them take turns from now on."""
        words, unplaced = self._start.theme_by_answer, trial.outcome.unplaced
        placed = len(words) - len(unplaced)
        if trial.puzzle is None or not 0 < placed <= 2 * len(unplaced):
            return False
        musts_fit = not any(word.must for answer, word in words.items() if answer in unplaced)
        self._shared = [word for word in words.values() if not (word.must and musts_fit)]
        self._shared.sort(key=lambda word: zlib.crc32(f"{self._seed}{word.text}".encode()))
        self._share = placed - (len(words) - len(self._shared))
        return bool(self._share)

    def next_result(self) -> RunResult:
        flawed: list[RunResult] = []
        for _ in range(_TRIES):
            result = self.run()
            if new := self._unseen(result):
                if new.outcome.status is Status.DONE or not self._began_well:
                    return new
                flawed.append(new)
                if len(flawed) == _TRIES_FOR_A_WHOLE_ONE:
                    break
            has_failed, is_loosest = result.puzzle is None, self._strictness == len(_STRICTNESS)
            if self._monitor.stopped or (has_failed and is_loosest):
                break
            self._strictness += has_failed
        if flawed:
            return min(flawed, key=lambda each: len(each.outcome.unplaced))
        problem = Problem("No further puzzle was found that differs from the others.")
        return RunResult(Outcome(Status.TIMEOUT, problems=(problem,)), None, result.search_seconds)

    def record(self, made: Puzzle, result: RunResult) -> RunResult:
        """The result with clues that are new to the series, and the start's rejected words."""
        puzzle, repeated = self._with_new_clues(replace(made, rejected=self._start.rejected))
        answers = {entry.answer for entry in puzzle.grid.entries}
        self._began_well |= not self._answers and result.outcome.status is Status.DONE
        self._answers.append(answers)
        self._grids.add(tuple(puzzle.grid.to_strings()))
        self._clues.update(clue.text for clue in puzzle.clues.values())
        self._uses.update(answers)
        self._spent.update(answer for answer in answers if self._is_spent(answer, puzzle))
        outcome = result.outcome
        if self._share:  # the words that it left out will have their turn
            placed = tuple(word for word in puzzle.theme if puzzle.answer_of(word) in answers)
            puzzle, outcome = replace(puzzle, theme=placed), replace(outcome, unplaced={})
        if repeated:
            names = joined([entry.answer for entry in repeated], most=_NAMED_ANSWERS)
            problem = Problem(f"No new clue was left for {names}.")
            outcome = replace(outcome, problems=(*outcome.problems, problem))
        return replace(result, puzzle=puzzle, outcome=outcome)

    def _avoided(self) -> set[str]:
        if self._strictness == len(_STRICTNESS):
            return set()
        shortest, rest = _STRICTNESS[self._strictness]
        resting = self._answers[max(0, len(self._answers) - rest) :]
        return self._spent.union((each for each in self._uses if len(each) >= shortest), *resting)

    def _next_theme(self) -> tuple[ThemeWord, ...]:
        if not self._share:
            return self._start.theme
        start, shared = self._start, set(self._shared)
        # Words that are offered go to the back, so that those that never fit block no others.
        self._shared.sort(key=lambda word: self._uses[start.answer_of(word)])
        offered, waiting = self._shared[: self._share], self._shared[self._share :]
        self._shared = waiting + offered
        always = (word for word in start.theme_by_answer.values() if word not in shared)
        return (*always, *(replace(word, must=False) for word in offered))

    def _unseen(self, result: RunResult) -> RunResult | None:
        """The result, or an alternative with as many words, unless the series has it already."""
        if result.puzzle is None:
            return None
        best = result.puzzle.grid
        if tuple(best.to_strings()) not in self._grids:
            return result
        for grid in result.outcome.alternatives:
            is_as_good = len(grid.entries) >= len(best.entries)
            if is_as_good and tuple(grid.to_strings()) not in self._grids:
                outcome = replace(result.outcome, grid=grid, alternatives=())
                return replace(result, outcome=outcome, puzzle=adopt(result.puzzle, grid, outcome))
        return None

    def _with_new_clues(self, puzzle: Puzzle) -> tuple[Puzzle, list[Entry]]:
        """Also the entries that have to repeat a draft. The user's own clues always stay."""
        used = frozenset(self._clues)
        new = {s: c for s, c in puzzle.clues.items() if not (c.is_draft and c.text in used)}
        drafted = draft_missing(replace(puzzle, clues=new), Variety(self._seed, used_clues=used))
        puzzle = replace(puzzle, clues={**puzzle.clues, **drafted.clues})
        clues = ((entry, puzzle.clues.get(entry.slot)) for entry in puzzle.grid.entries)
        return puzzle, [e for e, clue in clues if clue and clue.is_draft and clue.text in used]

    def _is_spent(self, answer: str, puzzle: Puzzle) -> bool:
        """Where an answer has written clues, a dictionary's wording does not count as another."""
        drafts = drafts_for(answer, puzzle)
        good = [draft for draft in drafts if draft.kind in _WRITTEN] or drafts[:_GOOD_WORDINGS]
        return bool(good) and all(draft.text in self._clues for draft in good)
