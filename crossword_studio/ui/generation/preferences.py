"""The user's standing choices for generators, and the requests made from them."""

import random
from contextlib import suppress
from typing import Any

from crossword_studio.errors import InputError
from crossword_studio.generate.method import Method, Option, Task
from crossword_studio.generate.registry import methods_for
from crossword_studio.storage.settings import Settings
from crossword_studio.workflow.generating import available_threads

MAX_SEED = 999_999
NEW_SEED = 0
ALL_THREADS = 0

# Each sets the field of the request that has its name.
FIRST_ONLY = Option(
    "first-only", "Stop at the first result", False, "Quicker, but the result is not improved."
)
CLUABLE_ONLY = Option(
    "cluable-only",
    "Only words with clues",
    False,
    "Use only words that get a draft clue, so that the puzzle is ready to print.",
)
ALLOW_OFFENSIVE = Option(
    "allow-offensive",
    "Allow offensive words",
    False,
    "Slurs and obscenities are left out unless this is on.",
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
_SHARED = (
    FIRST_ONLY,
    CLUABLE_ONLY,
    ALLOW_OFFENSIVE,
    ALLOW_NEAR_DUPLICATES,
    MAY_RESIZE,
    SEED,
    THREADS,
)


def time_limit(method: Method) -> Option:
    return Option(
        "time-limit",
        "Time limit (seconds)",
        float(method.seconds),
        "The search may end sooner.",
        bounds=(0.1, 3600),
    )


class Preferences:
    """An option belongs to one method, or to all when no method is given."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings

    def method_for(self, task: Task) -> Method:
        methods = methods_for(task)
        chosen = self._settings.get(f"generate/{task}", "")
        return next((method for method in methods if method.name == chosen), methods[0])

    def choose(self, method: Method) -> None:
        self._settings.set(f"generate/{method.task}", method.name)

    def value(self, option: Option, method: Method | None = None) -> Any:
        with suppress(InputError):
            return option.parse(self._settings.get(_key(option, method), option.default))
        return option.default

    def set(self, option: Option, value: object, method: Method | None = None) -> None:
        if value != self.value(option, method):
            self._settings.set(_key(option, method), value)

    def restore_defaults(self, method: Method) -> None:
        for option in _SHARED:
            self.set(option, option.default)
        for option in (time_limit(method), *method.options):
            self.set(option, option.default, method)

    def request_fields(self, method: Method) -> dict[str, Any]:
        """Every field of a Request but its puzzle and lexicon."""
        fields = {option.name.replace("-", "_"): self.value(option) for option in _SHARED}
        fields["seed"] = fields["seed"] or random.randint(1, MAX_SEED)
        fields["threads"] = fields["threads"] or available_threads()
        fields["may_resize"] &= method.task is Task.LAYOUT
        fields["seconds"] = self.value(time_limit(method), method)
        fields["options"] = {option.name: self.value(option, method) for option in method.options}
        return fields


def _key(option: Option, method: Method | None) -> str:
    scope = f"{method.task}/{method.name}" if method else "all"
    return f"generate/{scope}/{option.name}"
