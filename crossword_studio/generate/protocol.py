"""What every generator takes and returns."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from crossword_studio.generate.monitor import Monitor
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid, Position
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle

USUAL_LIVELINESS = 50


@dataclass(frozen=True)
class Request:
    """Squares that are not pencilled always stay; pencilled ones are the generator's to replace.

    The puzzle supplies the grid, theme, style, symmetry, minimum scores and rejected words.
    """

    puzzle: Puzzle
    lexicon: Lexicon
    seed: int = 0
    seconds: float = 10.0
    steps: int | None = None  # with one thread, a seed and a step budget fix the result
    threads: int = 1
    first_only: bool = False  # stop at the first result instead of improving it
    cluable_only: bool = False
    classroom: bool = False  # only words that children know
    liveliness: int = USUAL_LIVELINESS  # from 0 for the most familiar fill to 100 for the liveliest
    allow_offensive: bool = False
    allow_near_duplicates: bool = False
    may_resize: bool = False  # layout chooses the grid's size
    replaces_clued: bool = False  # otherwise the workflow holds the answers that the user clued
    region: frozenset[Position] | None = None  # change nothing outside these squares
    recent_clues: frozenset[str] = frozenset()  # for drafts to avoid
    options: Mapping[str, Any] = field(default_factory=dict)  # see Method.options


class Status(StrEnum):
    DONE = "done"
    PARTIAL = "partial"  # a usable grid that lacks something asked for
    IMPOSSIBLE = "impossible"  # proved
    TIMEOUT = "timeout"  # also when stopped


@dataclass(frozen=True)
class Outcome:
    """What a generator found. There is a grid if the status is DONE or PARTIAL."""

    status: Status
    grid: Grid | None = None  # with everything generated pencilled
    alternatives: tuple[Grid, ...] = ()  # other distinct results, best first
    unplaced: Mapping[str, str] = field(default_factory=dict)  # theme answer -> why
    problems: tuple[Problem, ...] = ()
    clues: Mapping[str, str] = field(default_factory=dict)  # answer -> a clue only it can know
    steps: int = 0


Generator = Callable[[Request, Monitor], Outcome]
