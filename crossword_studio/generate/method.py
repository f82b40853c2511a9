"""How a generator describes itself, so that Advanced and the command line are written once."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

from crossword_studio.errors import InputError
from crossword_studio.generate.protocol import Generator
from crossword_studio.lexicon.lexicon import Lexicon


@cache
def load_kernels(module_name: str) -> ModuleType:
    """Import a module and load its kernels, compiling them if they are not cached."""
    module = import_module(module_name)
    if hasattr(module, "warm_up"):
        module.warm_up()
    return module


class Task(StrEnum):
    """What a generator is for. Each task has a package, and a subcommand, of its name."""

    FILL = "fill"
    LAYOUT = "layout"
    DESIGN = "design"
    VARY = "vary"


@dataclass(frozen=True)
class Option:
    """A setting of one method, for `--set` and for the window's Advanced options."""

    name: str  # lower-case-with-hyphens
    label: str
    default: bool | int | float | str  # its type is the option's type
    help: str = ""
    choices: tuple[str, ...] = ()
    bounds: tuple[float, float] = (0, 1_000_000)

    def parse(self, value: object) -> Any:
        """Check a value, given as itself or as command-line text."""
        text = str(value).strip()
        if isinstance(self.default, bool):
            return self._one_of(text.lower(), ("true", "yes", "false", "no")) in ("true", "yes")
        if isinstance(self.default, str):
            return self._one_of(text, self.choices) if self.choices else text
        low, high = self.bounds
        try:
            number = type(self.default)(text)
        except ValueError:
            number = None
        if number is None or not low <= number <= high:
            kind = "a whole number" if isinstance(self.default, int) else "a number"
            raise InputError(f"{self.name} must be {kind} from {low} to {high}, not '{text}'")
        return number

    def _one_of(self, text: str, choices: tuple[str, ...]) -> str:
        if text not in choices:
            raise InputError(f"{self.name} must be one of {', '.join(choices)}, not '{text}'")
        return text


@dataclass(frozen=True)
class Method:
    """A generator's name, options and module. Holding one loads no kernel."""

    task: Task
    name: str
    title: str
    summary: str  # one sentence for a constructor
    module: str  # has `generate`, and `warm_up` if it has kernels; numba loads only when it does
    seconds: float  # the default time limit
    options: tuple[Option, ...] = ()
    # The modules with kernels that only some options need, so that other runs never wait for them.
    extra_modules: Callable[[Mapping[str, Any]], tuple[str, ...]] = lambda options: ()
    fills_links: bool = False  # otherwise the workflow locks linked answers for it

    def modules(self, given: Mapping[str, object]) -> tuple[str, ...]:
        """Everything to compile before a run with these options."""
        return (self.module, *self.extra_modules(self.settle(given)))

    def load(self, lexicon: Lexicon | None = None) -> Generator:
        """Also lets the module `prepare` what it keeps for each lexicon, whatever the grid."""
        module = load_kernels(self.module)
        if lexicon is not None and hasattr(module, "prepare"):
            module.prepare(lexicon)
        return module.generate

    def settle(self, given: Mapping[str, object]) -> dict[str, Any]:
        """Every option's checked value, for Request.options."""
        known = {option.name: option for option in self.options}
        for name in given.keys() - known.keys():
            offered = ", ".join(known) or "none"
            raise InputError(f"method {self.name} has no option '{name}' (it has: {offered})")
        return {
            name: option.parse(given[name]) if name in given else option.default
            for name, option in known.items()
        }
