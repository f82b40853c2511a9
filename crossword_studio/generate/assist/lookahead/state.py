"""What looking ahead has found so far. It is one value, so a search can stop and go on."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np

from crossword_studio.generate.protocol import Request
from crossword_studio.lexicon.search import Ids
from crossword_studio.model.grid import Position, Slot


class Prospect(Enum):
    UNKNOWN = auto()
    FILLABLE = auto()
    IMPOSSIBLE = auto()
    FULL = auto()  # nothing is left to fill
    NO_PATTERN = auto()  # freeform, or too few blocks for the question to mean anything


@dataclass(frozen=True)
class Proof:
    prospect: Prospect = Prospect.UNKNOWN
    rounds: int = 0  # of search that it has had
    fill: str = ""  # if fillable, a character for each square
    changes: Mapping[Position, str] | None = None  # to letters outside the slot, where worked out


@dataclass(frozen=True)
class Survey:
    """What follows from the user's letters without a guess."""

    letters: Mapping[Position, str] = field(default_factory=dict)  # left for each open square
    sizes: Mapping[Slot, int] = field(default_factory=dict)  # the words left for each open slot
    unlisted: int = 0  # whole answers of the user's that are taken on trust


@dataclass(frozen=True, eq=False)
class Listing:
    request: Request  # with the letters that a candidate may replace pencilled
    ids: Ids  # best first
    is_propagated: bool  # otherwise the words merely match the slot's letters
    is_alternative: bool = False  # to a whole word of the user's


@dataclass(frozen=True, eq=False)
class Outlook:
    request: Request
    slot: Slot | None = None  # None when no candidates are wanted
    filter_text: str = ""
    first_row: int = 0  # candidates are proved from here down
    has_pattern: bool | None = None  # None leaves it to the state of the grid
    hint: str = ""  # an earlier fill, as in Proof, whose words are tried first

    survey: Survey | None = None
    proof: Proof = field(default_factory=Proof)
    listing: Listing | None = None
    shown: Ids | None = None  # those that pass the filter
    filter_fault: str = ""
    proofs: Mapping[int, Proof] = field(default_factory=dict)  # by word id

    def for_slot(self, slot: Slot | None) -> Outlook:
        return replace(self, slot=slot, first_row=0, listing=None, shown=None, proofs={})

    def for_filter(self, text: str) -> Outlook:
        return replace(self, filter_text=text, first_row=0, shown=None, filter_fault="")

    @property
    def is_hopeless(self) -> bool:
        """Whether no candidate can help, because the grid has no fill whatever goes here."""
        is_alternative = self.listing is not None and self.listing.is_alternative
        return self.proof.prospect is Prospect.IMPOSSIBLE and not is_alternative

    def proof_of(self, word_id: int) -> Proof:
        return self.proofs.get(word_id) or Proof(
            Prospect.IMPOSSIBLE if self.is_hopeless else Prospect.UNKNOWN
        )

    @cached_property
    def refuted(self) -> list[int]:
        return [each for each, p in self.proofs.items() if p.prospect is Prospect.IMPOSSIBLE]

    @property
    def afloat(self) -> int:
        """How many of the candidates shown have not been refuted."""
        if self.shown is None or self.is_hopeless:
            return 0
        return int(np.count_nonzero(~np.isin(self.shown, self.refuted)))

    @cached_property
    def rows(self) -> Ids:
        """The candidates to show, with the refuted ones sunk to the end."""
        if self.shown is None:
            return np.zeros(0, np.int64)
        is_refuted = np.isin(self.shown, self.refuted)
        return np.concatenate([self.shown[~is_refuted], self.shown[is_refuted]])
