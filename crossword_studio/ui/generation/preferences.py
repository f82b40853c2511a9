"""The user's standing choices for generators, and the requests made from them."""

import random
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from PySide6.QtCore import QObject, Signal

from crossword_studio.errors import InputError
from crossword_studio.generate.method import Method, Option, Task
from crossword_studio.generate.protocol import USUAL_LIVELINESS
from crossword_studio.generate.registry import find_method, methods_for
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.storage.settings import Settings
from crossword_studio.workflow.generating import task_for
from crossword_studio.workflow.requests import ALL_THREADS, RequestFields

MAX_SEED = 999_999
NEW_SEED = 0
CLUE_BOOK_SETTING = "clues/use-book"  # for new puzzles

FIRST_ONLY = Option(
    "first-only", "Stop at the first result", False, "Quicker, but the result is not improved."
)
CLUABLE_ONLY = Option(
    "cluable-only",
    "Only words with clues",
    False,
    "Use only words that get a draft clue, so that the puzzle is ready to print.",
)
CLASSROOM = Option(
    "classroom",
    "Only classroom words",
    False,
    "Use only words that children know, and that suit them. Dense grids are harder to fill.",
)
LIVELINESS = Option(
    "liveliness",
    "Choice of words",
    USUAL_LIVELINESS,
    "Familiar keeps to everyday words. Lively goes for colourful long answers, and accepts "
    "weaker short ones for them.",
    bounds=(0, 100),
)
ALLOW_OFFENSIVE = Option(
    "allow-offensive",
    "Allow offensive words",
    False,
    "Slurs, obscenities and words that fail the breakfast test are left out unless this is on.",
)
ALLOW_NEAR_DUPLICATES = Option(
    "allow-near-duplicates",
    "Allow near-duplicates",
    False,
    "Allow answers that share a root, such as SWIM and SWIMS.",
)
MAY_RESIZE = Option(
    "may-resize",
    "Fit the grid to the words",
    False,
    "Choose the smallest grid that holds every word, instead of keeping this size.",
)
SEED = Option(
    "seed",
    "Seed",
    NEW_SEED,
    "A fixed seed starts the search the same way each time.",
    bounds=(0, MAX_SEED),
)
THREADS = Option(
    "threads", "Threads", ALL_THREADS, "How many processor cores to use.", bounds=(0, 256)
)
ADVANCED = (SEED, THREADS, FIRST_ONLY, ALLOW_NEAR_DUPLICATES, ALLOW_OFFENSIVE)
_SHARED = (CLUABLE_ONLY, CLASSROOM, LIVELINESS, MAY_RESIZE, *ADVANCED)


# These say what kind of puzzle this is, so the next puzzle must not inherit them.
_OF_ONE_PUZZLE = frozenset({"may-resize", "numeric", "pad", "density", "pangram"})


def time_limit(method: Method) -> Option:
    return Option(
        "time-limit",
        "Time limit (seconds)",
        float(method.seconds),
        "The search may end sooner.",
        bounds=(0.1, 3600),
    )


class Preferences(QObject):
    """An option belongs to one method, or to all when no method is given."""

    changed = Signal()

    def __init__(self, settings: Settings, parent: QObject) -> None:
        super().__init__(parent)
        self._settings = settings
        self._for_this_puzzle: dict[str, object] = {}
        self._task: Task | None = None

    def forget_puzzle(self) -> None:
        self._for_this_puzzle.clear()
        self.choose_task(None)

    @property
    def chosen_task(self) -> Task | None:
        return self._task

    def choose_task(self, task: Task | None) -> None:
        """Say whether Generate designs or only fills. None leaves it to the state of the grid."""
        self._task = task
        self.changed.emit()

    def task_for(self, puzzle: Puzzle, replaces_clued: bool = False) -> Task:
        if self._task is None or puzzle.style is Style.FREEFORM:
            return task_for(puzzle, replaces_clued)
        return self._task

    def method_for(self, task: Task) -> Method:
        chosen = self._settings.get(f"generate/{task}", "")
        is_known = any(method.name == chosen for method in methods_for(task))
        return find_method(task, chosen if is_known else None)

    def choose(self, method: Method) -> None:
        self._settings.set(f"generate/{method.task}", method.name)
        self.changed.emit()

    def value(self, option: Option, method: Method | None = None) -> Any:
        if self._is_for_this_puzzle(option):
            return self._for_this_puzzle.get(option.name, option.default)
        with suppress(InputError):
            return option.parse(self._settings.get(_key(option, method), option.default))
        return option.default

    def set(self, option: Option, value: object, method: Method | None = None) -> None:
        if value == self.value(option, method):
            return
        if self._is_for_this_puzzle(option):
            self._for_this_puzzle[option.name] = value
        else:
            self._settings.set(_key(option, method), value)
        self.changed.emit()

    def set_for_this_puzzle(self, values: Mapping[str, object]) -> None:
        self._for_this_puzzle.update(values)
        self.changed.emit()

    def restore_defaults(self, task: Task) -> None:
        for option in _SHARED:
            self.set(option, option.default)
        for method in methods_for(task):
            for option in (time_limit(method), *method.options):
                self.set(option, option.default, method)
        self.choose(find_method(task))

    def request_fields(self, method: Method) -> RequestFields:
        return (
            RequestFields(
                seed=self.value(SEED) or random.randint(1, MAX_SEED),
                seconds=self.value(time_limit(method), method),
                threads=self.value(THREADS),
                first_only=self.value(FIRST_ONLY),
                may_resize=self.value(MAY_RESIZE),
                options={option.name: self.value(option, method) for option in method.options},
            )
            | self.word_fields()
        )

    def word_fields(self) -> RequestFields:
        """Those that say which words may be used."""
        return RequestFields(
            cluable_only=self.value(CLUABLE_ONLY),
            classroom=self.value(CLASSROOM),
            liveliness=self.value(LIVELINESS),
            allow_offensive=self.value(ALLOW_OFFENSIVE),
            allow_near_duplicates=self.value(ALLOW_NEAR_DUPLICATES),
        )

    def advice_for_more_words(self) -> str:
        """These options may be left from another puzzle, and so are easily overlooked."""
        ticked = [f"“{option.label}”" for option in (CLASSROOM, CLUABLE_ONLY) if self.value(option)]
        return f"For more words, untick {' and '.join(ticked)} under Options." if ticked else ""

    def _is_for_this_puzzle(self, option: Option) -> bool:
        return option.name in _OF_ONE_PUZZLE or option.name in self._for_this_puzzle


def _key(option: Option, method: Method | None) -> str:
    """An option that all of a task's methods have is set once for them all."""
    if method is None:
        return f"generate/all/{option.name}"
    is_common = all(option in other.options for other in methods_for(method.task))
    return f"generate/{method.task}/{'all' if is_common else method.name}/{option.name}"
