"""What a search finds. A search may find half a million words, so rows are made on demand."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from crossword_studio.errors import InputError
from crossword_studio.lexicon.search import Ids
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.text import is_mark

_ROWS_AT_ONCE = 5000


class FoundWord(NamedTuple):
    """One result. The fields that its search has no use for are empty."""

    answer: str
    written: str  # with its spaces, capitals and punctuation
    score: int
    kind: str = ""  # which of its search's sorts of result it is, such as "anagram"
    note: str = ""  # how it works, for a person to read
    source: str = ""  # the answer before a change
    parts: tuple[str, ...] = ()  # the words that wordplay makes it from
    clue: str = ""  # in the topic's sense

    @property
    def text(self) -> str:
        """Only its letters, with spaces between its words."""
        signs = (x for x in self.written.replace("-", " ") if x.isalnum() or x == " " or is_mark(x))
        return " ".join("".join(signs).split())


@dataclass(frozen=True)
class Filter:
    """Which results to keep."""

    lengths: tuple[int, int] = (1, MAX_SIDE)
    min_score: int = 0
    kind: str = ""  # or every kind
    offensive: bool = False

    def __post_init__(self) -> None:
        shortest, longest = self.lengths
        if not 1 <= shortest <= longest:
            raise InputError(f"lengths must run upwards from 1 or more, not {shortest}-{longest}")
        if not 0 <= self.min_score <= 100:
            raise InputError(f"the minimum score must be 0 to 100, not {self.min_score}")


@dataclass(frozen=True, eq=False)
class Results:
    """Columns to sort and filter by, and a way to make the rows. Both go by a row's number."""

    make_rows: Callable[[Ids], list[FoundWord]]
    lengths: NDArray[np.int64]
    scores: NDArray[np.int64]
    kinds: NDArray[np.int64]  # places in `kind_names`
    kind_names: tuple[str, ...]
    is_screened: NDArray[np.bool_]
    order: Ids  # the numbers of the rows on show
    remark: str = ""  # what the user should know about them all
    related: tuple[str, ...] = ()  # other things to search for

    @classmethod
    def of_columns(
        cls,
        make_rows: Callable[[Ids], list[FoundWord]],
        lengths: ArrayLike,
        scores: ArrayLike,
        is_screened: ArrayLike = False,
        kind: str = "",
    ) -> Results:
        order = np.arange(np.size(lengths))
        return cls(
            make_rows,
            np.asarray(lengths, np.int64),
            np.asarray(scores, np.int64),
            np.zeros_like(order),
            (kind,),
            np.broadcast_to(np.asarray(is_screened, np.bool_), order.shape),
            order,
        )

    @classmethod
    def of_rows(cls, rows: Sequence[FoundWord]) -> Results:
        plain = cls.of_columns(
            lambda numbers: [rows[number] for number in numbers],
            [len(row.answer) for row in rows],
            [row.score for row in rows],
        )
        names = tuple(dict.fromkeys(row.kind for row in rows))
        kinds = np.array([names.index(row.kind) for row in rows], np.int64)
        return replace(plain, kinds=kinds, kind_names=names)

    @classmethod
    def joined(cls, *parts: Results) -> Results:
        """One after another."""
        firsts = np.cumsum([0, *(len(part.scores) for part in parts)])
        names = tuple(dict.fromkeys(name for part in parts for name in part.kind_names))

        def make_rows(numbers: Ids) -> list[FoundWord]:
            owners = np.searchsorted(firsts, numbers, side="right") - 1
            made = [
                iter(p.make_rows(numbers[owners == i] - firsts[i])) for i, p in enumerate(parts)
            ]
            return [next(made[owner]) for owner in owners.tolist()]

        renamed = [np.array([names.index(n) for n in p.kind_names], np.int64) for p in parts]
        return cls(
            make_rows,
            np.concatenate([part.lengths for part in parts]),
            np.concatenate([part.scores for part in parts]),
            np.concatenate([new[part.kinds] for new, part in zip(renamed, parts, strict=True)]),
            names,
            np.concatenate([part.is_screened for part in parts]),
            np.concatenate([part.order + firsts[i] for i, part in enumerate(parts)]),
        )

    def __len__(self) -> int:
        return len(self.order)

    def __iter__(self) -> Iterator[FoundWord]:
        for first in range(0, len(self), _ROWS_AT_ONCE):
            yield from self.rows(first, first + _ROWS_AT_ONCE)

    def rows(self, start: int, end: int) -> list[FoundWord]:
        return self.make_rows(self.order[start:end])

    def first(self, count: int | None) -> Results:
        return replace(self, order=self.order[:count])

    def kinds_found(self) -> list[str]:
        return [self.kind_names[kind] for kind in np.unique(self.kinds[self.order])]

    def filtered(self, wanted: Filter) -> Results:
        shortest, longest = wanted.lengths
        is_kept = (self.lengths >= shortest) & (self.lengths <= longest)
        is_kept &= (self.scores >= wanted.min_score) & (wanted.offensive | ~self.is_screened)
        if wanted.kind:
            is_kept &= np.array([name == wanted.kind for name in self.kind_names], bool)[self.kinds]
        return self.only(is_kept)

    def only(self, is_kept: NDArray[np.bool_]) -> Results:
        return replace(self, order=self.order[is_kept[self.order]])

    def sorted_by(self, column: NDArray[np.int64], descending: bool) -> Results:
        """Equal rows keep their order."""
        keys = column[self.order].astype(np.int16)  # numpy sorts these in linear time
        places = np.argsort(-keys if descending else keys, kind="stable")
        return replace(self, order=self.order[places])

    def best_first(self) -> Results:
        return self.sorted_by(self.scores, descending=True)


NOTHING = Results.of_rows([])
