"""The four generators as plain calls, for the command line and for scripts."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from crossword_studio.clues.drafting import Variety, draft_again, with_listed_drafts
from crossword_studio.errors import InputError
from crossword_studio.generate.method import Method, Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import USUAL_LIVELINESS, Outcome, Request, Status
from crossword_studio.generate.registry import find_method
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.sources import load_lists_and_clues
from crossword_studio.model.clue import ClueLevel
from crossword_studio.model.clued_answers import lost_by
from crossword_studio.model.grid import MAX_SIDE, Grid
from crossword_studio.model.languages import language_code
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE, SHARED_LETTERS_RANGE, Puzzle, Spelling
from crossword_studio.model.rules import HIGHEST_WORD_LIMIT
from crossword_studio.storage import notices
from crossword_studio.workflow.explaining import run_explaining
from crossword_studio.workflow.generating import RunResult, adopt
from crossword_studio.workflow.language_choice import (
    has_english_fill,
    lettering_warning,
    with_language,
)
from crossword_studio.workflow.repairing import fill_repairing
from crossword_studio.workflow.requests import ALL_THREADS, USUAL_TIME, build_request, lexicon_for

MAX_THREADS = 256
MAX_STEPS = 10**15  # kernels count in 64 bits
_NAMED_ANSWERS = 5


class UnsuitablePuzzleError(InputError):
    """The method refused the puzzle. Only the caller knows which files that came from."""


@dataclass(frozen=True, kw_only=True)
class Search:
    """How to generate. None means the default."""

    word_lists: Sequence[str | Path] = ()  # replace the built-in list; the first one's scores win
    min_score: int | None = None
    method: str | None = None
    options: Mapping[str, object] = field(default_factory=dict)
    seed: int = 0
    seconds: float | None = None
    steps: int | None = None
    threads: int | None = None
    first: bool = False
    cluable: bool = False
    repair: bool = False  # a fill may change blocks or a slot's minimum score, if it must
    clue_level: str | None = None  # easy, medium or hard
    clue_book: bool | None = None  # whether drafts may come from the model-written book
    liveliness: int = USUAL_LIVELINESS
    classroom: bool = False
    length_min_scores: Mapping[int, int] = field(default_factory=dict)  # these replace min_score
    max_shared_letters: int | None = None
    language: str | None = None  # a code, such as "de", or an English name
    spelling: str | None = None  # us or uk

    def __post_init__(self) -> None:
        for score in (self.min_score, *self.length_min_scores.values()):
            _check_range("the minimum score", score, 0, 100)
        for length in self.length_min_scores:
            _check_range("a word's length", length, 1, MAX_SIDE)
        _check_range("liveliness", self.liveliness, 0, 100)
        _check_range("the most shared letters", self.max_shared_letters, *SHARED_LETTERS_RANGE)
        if self.clue_level not in (None, *ClueLevel):
            raise InputError(f"'{self.clue_level}' is not one of {', '.join(ClueLevel)}")
        if self.language:
            language_code(self.language)
        if self.spelling not in (None, *Spelling):
            raise InputError(f"'{self.spelling}' is not one of {', '.join(Spelling)}")
        if self.seconds is not None and not self.seconds > 0:
            raise InputError(f"the time must be more than 0 seconds, not {self.seconds}")
        _check_range("the number of steps", self.steps, 1, MAX_STEPS)
        _check_range("threads", self.threads, 1, MAX_THREADS)


def _check_range(name: str, value: int | None, lowest: int, highest: int) -> None:
    if value is not None and not lowest <= value <= highest:
        raise InputError(f"{name} must be {lowest} to {highest:,}, not {value}")


def generate(
    task: Task,
    puzzle: Puzzle,
    search: Search,
    may_resize: bool = False,
    monitor: Monitor | None = None,
) -> RunResult:
    method = find_method(task, search.method)
    options = method.settle(search.options)
    puzzle = with_language(puzzle, search.language, Variety(search.seed))
    if warning := lettering_warning(puzzle):
        notices.post(warning)
    lexicon, listed_clues = _words_for(puzzle, search)
    puzzle = _with_choices(puzzle, search)
    if task is Task.DESIGN:
        puzzle = with_word_limit(puzzle, options.get("max-words") or None)
    if task is Task.FILL and puzzle.grid.is_full:
        clued = adopt(puzzle, puzzle.grid, variety=Variety(search.seed))
        return RunResult(
            Outcome(Status.DONE, puzzle.grid), with_listed_drafts(clued, listed_clues), 0.0
        )
    # A fill keeps every letter that it is given, pencilled or not.
    grid = puzzle.grid.inked() if task is Task.FILL else puzzle.grid
    # Asked for any fill from the user's own list, judge nothing but exact repeats.
    list_as_given = search.first and bool(search.word_lists)
    request = build_request(
        method,
        replace(puzzle, grid=grid, min_score=_min_score(puzzle, search)),
        lexicon,
        seed=search.seed,
        seconds=search.seconds or USUAL_TIME,
        steps=search.steps,
        threads=search.threads or ALL_THREADS,
        first_only=search.first,
        cluable_only=search.cluable,
        classroom=search.classroom,
        liveliness=search.liveliness,
        allow_offensive=list_as_given,
        allow_near_duplicates=list_as_given,
        may_resize=may_resize,
        replaces_clued=True,  # as the command line has always promised of pencilled squares
        options=options,
    )
    result = _search(method, request, monitor or Monitor(), search.repair)
    if result.puzzle is None:
        return result
    if task is not Task.VARY and (lost := lost_by(puzzle, result.puzzle.grid)):
        names = joined([entry.answer for entry in lost], most=_NAMED_ANSWERS)
        notices.post(f"answers that you clued have left the grid; their clues are spare: {names}")
    if has_english_fill(result.puzzle, lexicon):
        notices.post("the fill is from the built-in list, which is English; name another with -w")
    # What was changed only for this search is not saved with the puzzle.
    made = result.puzzle
    if task is Task.FILL:
        made = replace(made, grid=_pencilled_again(made.grid, puzzle.grid))
    if search.min_score is None:
        made = replace(made, min_score=puzzle.min_score)
    return replace(result, puzzle=with_listed_drafts(made, listed_clues))


def with_word_limit(puzzle: Puzzle, max_words: int | None) -> Puzzle:
    """None leaves the puzzle's own."""
    _check_range("the word limit", max_words, 1, HIGHEST_WORD_LIMIT)
    return replace(puzzle, max_words=max_words or puzzle.max_words)


def _words_for(puzzle: Puzzle, search: Search) -> tuple[Lexicon, Mapping[str, str]]:
    """The words, and the clues that came with them."""
    if search.word_lists:
        return load_lists_and_clues(map(Path, search.word_lists), puzzle.lettering)
    return lexicon_for(puzzle), {}


def _with_choices(puzzle: Puzzle, search: Search) -> Puzzle:
    """Those that are saved with the puzzle. Drafts made under other choices are made again."""
    chosen = replace(
        puzzle,
        clue_level=ClueLevel(search.clue_level) if search.clue_level else puzzle.clue_level,
        uses_clue_book=puzzle.uses_clue_book if search.clue_book is None else search.clue_book,
        length_min_scores={**puzzle.length_min_scores, **search.length_min_scores},
        max_shared_letters=search.max_shared_letters or puzzle.max_shared_letters,
        spelling=Spelling(search.spelling) if search.spelling else puzzle.spelling,
    )
    old, new = ((p.level, p.uses_clue_book, p.spelling_in_use) for p in (puzzle, chosen))
    return chosen if old == new else draft_again(chosen, Variety(search.seed))


def _search(method: Method, request: Request, monitor: Monitor, repair: bool) -> RunResult:
    try:
        if repair and method.task is Task.FILL:
            return fill_repairing(method, request, monitor)
        return run_explaining(method, request, monitor)
    except InputError as error:
        raise UnsuitablePuzzleError(str(error)) from None


def _pencilled_again(filled: Grid, start: Grid) -> Grid:
    filled = filled.with_bars(filled.bars.intersection(start.pencilled_bars), pencilled=True)
    return filled.with_cells(
        {
            at: cell
            for at, cell in start.items()
            if cell.pencilled and filled[at] == cell._replace(pencilled=False)
        }
    )


def _min_score(puzzle: Puzzle, search: Search) -> int:
    if search.min_score is not None:
        return search.min_score
    # Other people's lists have scales of their own, on which our default means nothing.
    return 0 if search.word_lists and puzzle.min_score == ACCEPTABLE_SCORE else puzzle.min_score
