"""What the workbench's searches share: their request, and waiting for the filler's kernels."""

from collections.abc import Callable

from crossword_studio.generate.assist.replace.free_squares import with_theme_inked
from crossword_studio.generate.assist.slots import by_square
from crossword_studio.generate.method import Task
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.registry import find_method
from crossword_studio.generate.runtime.coding import coded_request
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.model.grid import Position, Slot
from crossword_studio.model.stand_ins import coded, spelled_out
from crossword_studio.model.text import letters_of
from crossword_studio.ui.context import Context
from crossword_studio.ui.tasks import Job
from crossword_studio.workflow.requests import RequestFields, build_request

_FILLER = find_method(Task.FILL)


def request_for(context: Context) -> Request | None:
    """The puzzle under the user's options, coded. None until the word list has loaded."""
    build = request_builder(context)
    return build() if build else None


def request_builder(context: Context) -> Callable[[], Request] | None:
    """It keeps the puzzle and the options as they are now, so a worker may call it."""
    puzzle = context.document.puzzle
    lexicon = context.words.lexicon_if_loaded(puzzle)
    if lexicon is None:
        return None
    fields = context.runner.preferences.word_fields() | RequestFields(threads=1)
    return lambda: coded_request(
        build_request(_FILLER, with_theme_inked(puzzle), lexicon, **fields)
    )


def coded_answer(request: Request, answer: str) -> str:
    return coded(letters_of(answer, request.puzzle.lettering))


def squares_for(request: Request, slot: Slot, answer: str) -> dict[Position, str]:
    """What a candidate would put in each square of its slot."""
    return spelled_out(by_square(request.puzzle.grid, slot, coded_answer(request, answer)))


def asks_the_same(one: Request, other: Request) -> bool:
    """Whether two requests have the same fills and repairs. Clues and titles make no difference."""

    def terms(request: Request) -> tuple[object, ...]:
        puzzle = request.puzzle
        theme = list(puzzle.theme_by_answer)
        kind = puzzle.symmetry, puzzle.style, puzzle.is_themeless, puzzle.max_words
        return puzzle.grid, kind, theme, WordRules.of(request)

    return terms(one) == terms(other)


class Kernels:
    def __init__(self, context: Context) -> None:
        self._precompiler = context.runner.precompiler
        self._are_loaded = False

    def are_ready(self, job: Job, wait: bool = True) -> bool:
        """For a worker. The first time they may have to be compiled, by another process."""
        is_due = wait and not self._are_loaded
        if is_due and self._precompiler.wait(_FILLER.module, lambda: job.cancelled):
            _FILLER.load()
            self._are_loaded = True
        return self._are_loaded
