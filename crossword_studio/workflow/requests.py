"""The one builder of requests, for the window, the command line and the API."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypedDict, Unpack

from crossword_studio.errors import InputError
from crossword_studio.generate.method import Method, Task
from crossword_studio.generate.protocol import Request
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.library import Library
from crossword_studio.lexicon.sources import load_lists
from crossword_studio.model.grid import Position
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage import notices

ALL_THREADS = 0
USUAL_TIME = 0.0


class RequestFields(TypedDict, total=False):
    """What a caller may choose. Each is the field of `Request` that has its name."""

    seed: int
    seconds: float  # or USUAL_TIME, the method's own
    steps: int | None
    threads: int  # or ALL_THREADS
    first_only: bool
    cluable_only: bool
    classroom: bool
    liveliness: int
    allow_offensive: bool
    allow_near_duplicates: bool
    may_resize: bool
    replaces_clued: bool
    region: frozenset[Position] | None
    recent_clues: frozenset[str]
    options: Mapping[str, object]  # those left out take their defaults


def build_request(
    method: Method, puzzle: Puzzle, lexicon: Lexicon, **fields: Unpack[RequestFields]
) -> Request:
    """Raises InputError for an option that the method lacks, or a value that it refuses."""
    request = Request(puzzle, lexicon, **fields)
    return replace(
        request,
        seconds=fields.get("seconds") or method.seconds,
        threads=fields.get("threads") or available_threads(),
        may_resize=request.may_resize and method.task is Task.LAYOUT,
        options=method.settle(request.options),
    )


def lexicon_for(puzzle: Puzzle, word_lists: Sequence[str | Path] = ()) -> Lexicon:
    """The named lists, or else the window's: the built-in list until the user changes that."""
    if word_lists:
        return load_lists(map(Path, word_lists), puzzle.lettering)
    loaded = Library().load(lettering=puzzle.lettering)
    for source in loaded.sources.values():
        if isinstance(source, InputError):
            notices.post(f"a word list was left out: {source}")
    return loaded.lexicon


def available_threads() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
