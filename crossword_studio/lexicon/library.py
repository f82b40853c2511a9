"""The user's word lists, in order, and the one lexicon that they make with the user's edits.

The choice of lists and the edits live on disk and every change goes through the disk, so that
running copies of the program share them. The lists' own files are only ever read.
"""

import threading
from collections.abc import Callable, Iterable, Mapping
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.lexicon.edits import EDITS_FILE, Edits, apply_edits, check_edit
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.sources import Source, builtin_source, combine, load_list, to_taste
from crossword_studio.lexicon.tables.table import AmbiguousTableError, Progress, TableLayout
from crossword_studio.model.stand_ins import coded
from crossword_studio.model.text import PLAIN, Lettering, letters_of
from crossword_studio.storage import notices
from crossword_studio.storage.atomic import write_atomically
from crossword_studio.storage.versioned import UserFile


@dataclass(frozen=True)
class ListChoice:
    path: Path | None  # None is the built-in list
    enabled: bool = True
    layout: TableLayout | None = None  # the user's reading of an ambiguous file
    mapped: bool = False  # its scores run from 0 to 60, and are put on our scale
    preferred: bool = False

    @property
    def name(self) -> str:
        return self.path.name if self.path else "Built-in list"


Choices = tuple[ListChoice, ...]
# What tells that a file has changed, without reading it.
_Signature = tuple[int, int, int] | None


class Loaded(NamedTuple):
    lexicon: Lexicon
    choices: Choices
    sources: Mapping[ListChoice, Source | InputError]  # of the lists that are switched on
    edits: Edits


def _parse(data: Any, version: int) -> Choices:
    choices = tuple(
        ListChoice(
            None if item["path"] is None else Path(item["path"]),
            bool(item["enabled"]),
            item["layout"] and TableLayout(**item["layout"]),
            version > 1 and bool(item["mapped"]),
            version > 1 and bool(item["preferred"]),
        )
        for item in data
    )
    if [choice.path for choice in choices].count(None) != 1:
        raise ValueError("the built-in list must be there once")
    return choices


def _dump(choices: Choices) -> Any:
    return [{**asdict(choice), "path": choice.path and str(choice.path)} for choice in choices]


LISTS_FILE = UserFile[Choices](
    "word-lists.json", "choice of word lists", 2, lambda: (ListChoice(None),), _parse, _dump
)


def add_list(path: Path, layout: TableLayout | None = None, mapped: bool = False) -> None:
    """On top of the others, so that its scores win. Imported again, a preferred list stays so."""

    def with_added(choices: Choices) -> Choices:
        preferred = any(choice.preferred for choice in choices if choice.path == path.absolute())
        added = ListChoice(path.absolute(), True, layout, mapped, preferred)
        return (added, *_without(choices, added.path))

    LISTS_FILE.update(with_added)


def remove_list(path: Path) -> None:
    LISTS_FILE.update(lambda choices: _without(choices, path))


def switch_list(path: Path | None, enabled: bool) -> None:
    _change_list(path, lambda choice: replace(choice, enabled=enabled))


def set_taste(path: Path | None, mapped: bool, preferred: bool) -> None:
    _change_list(path, lambda choice: replace(choice, mapped=mapped, preferred=preferred))


def _change_list(path: Path | None, change: Callable[[ListChoice], ListChoice]) -> None:
    LISTS_FILE.update(lambda choices: tuple(change(c) if c.path == path else c for c in choices))


def move_list(path: Path | None, position: int) -> None:
    def moved(choices: Choices) -> Choices:
        others, place = _without(choices, path), max(0, position)
        return (*others[:place], *(c for c in choices if c.path == path), *others[place:])

    LISTS_FILE.update(moved)


def _without(choices: Choices, path: Path | None) -> Choices:
    return tuple(choice for choice in choices if choice.path != path)


def edit_words(changes: Edits) -> None:
    """Add, rescore or ban."""
    for answer, score in changes.items():
        check_edit(answer, score)
    EDITS_FILE.update(lambda edits: {**edits, **changes})


def forget_edits(answers: Iterable[str]) -> None:
    """Go back to what the lists say."""
    forgotten = set(answers)
    EDITS_FILE.update(lambda edits: {a: s for a, s in edits.items() if a not in forgotten})


def export_edits(path: Path) -> None:
    """As a word list that other programs read. They have no ban, so a banned word scores 0."""
    in_use = (choice.path.resolve() for choice in LISTS_FILE.load() if choice.path)
    if path.resolve() in in_use:
        raise InputError(f"{path}: this is one of your word lists; export to another file")
    lines = (f"{answer};{score or 0}\n" for answer, score in sorted(EDITS_FILE.load().items()))
    write_atomically(path, "".join(lines).encode())


class Library:
    """Remembers what it last loaded, so that loading again redoes only what has changed."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._read: dict[tuple[ListChoice, _Signature, Lettering], Source | InputError] = {}
        self._base: tuple[list[str], Lexicon] | None = None
        self._edited: tuple[Lexicon, Edits] | None = None
        self._watched: dict[Path, _Signature] = {}

    def is_stale(self) -> bool:
        """Whether any file has changed since the last load began."""
        return any(_signature(path) != seen for path, seen in self._watched.items())

    def load(self, progress: Progress = lambda share: None, lettering: Lettering = PLAIN) -> Loaded:
        """A list that cannot be read is left out, with its error in `sources`.

        In another language than English, the built-in list serves only if there is no other.
        """
        with self._lock:
            watched = {path: _signature(path) for path in (LISTS_FILE.path, EDITS_FILE.path)}
            choices, edits = LISTS_FILE.load(), EDITS_FILE.load()
            enabled = [choice for choice in choices if choice.enabled]
            if not lettering.is_english:
                enabled = [choice for choice in enabled if choice.path] or enabled
            watched |= {choice.path: _signature(choice.path) for choice in enabled if choice.path}
            self._watched = watched

            keys = [(c, watched[c.path] if c.path else None, lettering) for c in enabled]
            self._read = {
                key: self._read.get(key) or _read(key[0], progress, lettering) for key in keys
            }
            sources = {key[0]: source for key, source in self._read.items()}
            base = self._merged([s for s in sources.values() if isinstance(s, Source)])
            in_squares = {coded(letters_of(a, lettering)): score for a, score in edits.items()}
            self._edited = (apply_edits(base, in_squares, self._edited), in_squares)
            return Loaded(self._edited[0], choices, sources, edits)

    def _merged(self, sources: list[Source]) -> Lexicon:
        keys = [source.key for source in sources]
        if self._base is None or self._base[0] != keys:
            self._base, self._edited = (keys, combine(sources)), None
        return self._base[1]


def _read(choice: ListChoice, progress: Progress, lettering: Lettering) -> Source | InputError:
    try:
        if choice.path is None:
            return to_taste(builtin_source(), False, choice.preferred)
        try:
            source = load_list(choice.path, choice.layout, progress, lettering)
        except AmbiguousTableError as error:  # it has changed since its import, or the reader has
            likeliest = next(iter(error.layouts.values()))
            source = load_list(choice.path, likeliest, progress, lettering)
            notices.post(
                f"{choice.path} can be read in more than one way; import it again to choose."
            )
        return to_taste(source, choice.mapped, choice.preferred)
    except InputError as error:
        return error


def _signature(path: Path) -> _Signature:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
