"""What looking ahead has found so far. It is one value, so a search can stop and go on."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from functools import cached_property

import numpy as np

from crossword_studio.generate.assist.lookahead.listing import Listing
from crossword_studio.generate.protocol import Request
from crossword_studio.lexicon.search import Ids
from crossword_studio.model.grid import Position, Slot
from crossword_studio.model.problem import Problem


class Fillability(Enum):
    """What is known of whether a grid has a fill."""

    UNKNOWN = auto()
    FILLABLE = auto()
    IMPOSSIBLE = auto()
    FULL = auto()  # nothing is left to fill
    NO_PATTERN = auto()  # freeform, or too few blocks for the question to mean anything


@dataclass(frozen=True)
class Proof:
    """What the searches have shown so far, of the grid or of one candidate in it."""

    fillability: Fillability = Fillability.UNKNOWN
    rounds: int = 0  # of search that it has had
    fill: str = ""  # if fillable, a character for each square
    changes: Mapping[Position, str] | None = None  # to letters outside the slot, where worked out


@dataclass(frozen=True)
class Propagation:
    """What follows from the user's letters without a guess."""

    letters: Mapping[Position, str] = field(default_factory=dict)  # left for each open square
    sizes: Mapping[Slot, int] = field(default_factory=dict)  # the words left for each open slot
    unlisted: int = 0  # whole answers of the user's that are taken on trust


@dataclass(frozen=True)
class DeadArea:
    """Slots that have no fill together, whatever goes in the others."""

    slots: tuple[Slot, ...]  # those with most dead ends first
    reason: Problem

    @cached_property
    def squares(self) -> frozenset[Position]:
        return frozenset(at for slot in self.slots for at in slot.cells)


def slots_in(areas: Collection[DeadArea]) -> frozenset[Slot]:
    return frozenset(slot for area in areas for slot in area.slots)


@dataclass(frozen=True, eq=False)
class Candidates:
    """The words that might go in the cursor's slot."""

    request: Request  # with the letters that a candidate may replace pencilled
    ids: Ids  # best first
    is_propagated: bool  # otherwise the words merely match the slot's letters
    is_alternative: bool = False  # to a whole word of the user's
    left_out: tuple[DeadArea, ...] = ()  # those that no word here could mend


@dataclass(frozen=True, eq=False)
class LookAheadState:
    """The question (the first six fields), and all that has been found out about it."""

    request: Request
    slot: Slot | None = None  # None when no candidates are wanted
    listing: Listing = field(default_factory=Listing)
    first_row: int = 0  # candidates are proved from here down
    has_pattern: bool | None = None  # None leaves it to the state of the grid
    hint: str = ""  # an earlier fill, as in Proof, whose words are tried first

    propagation: Propagation | None = None
    proof: Proof = field(default_factory=Proof)
    dead: tuple[DeadArea, ...] = ()  # the propagation and the candidates leave these out
    rest: Proof = field(default_factory=Proof)  # of the grid without them
    candidates: Candidates | None = None
    shown: Ids | None = None  # as the listing has them
    filter_fault: str = ""
    proofs: Mapping[int, Proof] = field(default_factory=dict)  # by word id

    def for_slot(self, slot: Slot | None) -> LookAheadState:
        return replace(self, slot=slot, first_row=0, candidates=None, shown=None, proofs={})

    def for_listing(self, listing: Listing) -> LookAheadState:
        return replace(self, listing=listing, first_row=0, shown=None, filter_fault="")

    def without(self, dead: tuple[DeadArea, ...]) -> LookAheadState:
        """Start again on the rest of the grid."""
        return replace(self.for_slot(self.slot), dead=dead, rest=Proof(), propagation=None)

    @property
    def live_proof(self) -> Proof:
        """Of the part of the grid that is still being searched."""
        return self.rest if self.dead else self.proof

    def with_live_proof(self, proof: Proof) -> LookAheadState:
        state = replace(self, hint=proof.fill or self.hint)
        return replace(state, rest=proof) if self.dead else replace(state, proof=proof)

    @cached_property
    def is_hopeless(self) -> bool:
        """Whether no candidate can help, because the slot's area has no fill whatever goes here."""
        is_alternative = self.candidates is not None and self.candidates.is_alternative
        return self.slot in slots_in(self.dead) and not is_alternative

    def proof_of(self, word_id: int) -> Proof:
        return self.proofs.get(word_id) or Proof(
            Fillability.IMPOSSIBLE if self.is_hopeless else Fillability.UNKNOWN
        )

    @cached_property
    def refuted(self) -> list[int]:
        return [each for each, p in self.proofs.items() if p.fillability is Fillability.IMPOSSIBLE]

    @property
    def unrefuted(self) -> int:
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
