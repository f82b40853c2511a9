"""A repair as it is offered: what it changes, in a sentence, and how good a fill it leads to."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from statistics import fmean
from typing import NamedTuple

from crossword_studio.generate.assist.repair.changes import Change, ChangeKind
from crossword_studio.generate.assist.repair.minimums import lowering_to_suit
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.solver.problem import FillProblem
from crossword_studio.model.grid import Grid, Position
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle

_SHORT_SENTENCE = 70  # characters
_WEAKEST_SHARE = 0.2  # five points on the weakest entry count as much as one on the mean
# What several changes of one kind come to.
_SUMMARIES = {
    ChangeKind.WORDS: "replace {} words",
    ChangeKind.LETTERS: "rub out letters in {} places",
    ChangeKind.THEME: "move {} answers",
    ChangeKind.BLOCKS: "change {} block pairs",
    ChangeKind.SCORE: "lower {} minimum scores",
    ChangeKind.REJECTION: "allow {} rejected words",
}
_SINGLE_SUMMARIES = {
    ChangeKind.WORDS: "replace a word",
    ChangeKind.LETTERS: "rub out some letters",
    ChangeKind.THEME: "move an answer",
    ChangeKind.BLOCKS: "change a block pair",
    ChangeKind.SCORE: "lower a minimum score",
    ChangeKind.REJECTION: "allow a rejected word",
}


class FillQuality(NamedTuple):
    mean: float  # of every listed entry, as in the Check panel
    weakest: str  # of the entries that the fill supplies
    worst: int

    @property
    def merit(self) -> float:
        return self.mean + _WEAKEST_SHARE * self.worst


@dataclass(frozen=True)
class Repair:
    """Changes that make a grid fillable. With none, it had a fill after all."""

    changes: tuple[Change, ...]
    grid: Grid  # changed, and with the fill that proves it pencilled in
    quality: FillQuality | None = None  # None if the fill adds no word
    is_proved: bool = True  # otherwise there is no fill, and a note says why

    @classmethod
    def of(cls, request: Request, changes: Iterable[Change], grid: Grid) -> Repair:
        """Whatever minimums the changes lower, it lowers only those that this fill needs."""
        changes, lexicon = tuple(changes), request.lexicon
        kept = [change for change in changes if not change.minimums]
        if len(kept) < len(changes):
            needed = lowering_to_suit(request_after(request, kept).puzzle, grid, lexicon)
            kept += [needed] if needed else []
        scores = {e: score for e in grid.entries if (score := lexicon.score(e.answer)) is not None}
        supplied = [e for e in scores if any(grid[at].pencilled for at in e.slot.cells)]
        if not supplied:
            return cls(tuple(kept), grid)
        weakest = min(supplied, key=scores.__getitem__)
        quality = FillQuality(fmean(scores.values()), weakest.answer, scores[weakest])
        return cls(tuple(kept), grid, quality)

    @property
    def size(self) -> float:
        return sum(change.size for change in self.changes)

    @property
    def lowered(self) -> int:
        """How many entries' minimum scores."""
        return sum(len(change.minimums) for change in self.changes)

    @property
    def allows_rejected(self) -> bool:
        return any(change.allowed for change in self.changes)

    @property
    def instructions(self) -> tuple[str, ...]:
        return tuple(map(self._instruction, self.changes))

    @property
    def description(self) -> str:
        """Every change in full."""
        parts = (
            self._instruction(change) + "".join(f" ({note})" for note in change.notes)
            for change in self.changes
        )
        return _capitalised("; ".join(map(_uncapitalised, parts))) or self.summary

    @property
    def summary(self) -> str:
        """One short sentence, with no full stop."""
        if not self.changes:
            return "Keep the grid as it is, which has a fill"
        whole = joined([*map(_uncapitalised, self.instructions)])
        if len(whole) <= _SHORT_SENTENCE or len(self.changes) == 1:
            return _capitalised(whole)
        counts: Counter[ChangeKind] = Counter()
        for change in self.changes:
            counts[change.kind] += len(change.minimums or change.taken_out) or 1
        parts = [
            _SUMMARIES[kind].format(count) if count > 1 else _SINGLE_SUMMARIES[kind]
            for kind, count in counts.items()
        ]
        return _capitalised(joined(parts))

    @property
    def notes(self) -> list[str]:
        return [note for change in self.changes for note in change.notes]

    @property
    def squares(self) -> tuple[Position, ...]:
        return tuple(dict.fromkeys(at for change in self.changes for at in change.squares))

    def applied_to(self, puzzle: Puzzle) -> Puzzle:
        """A word that the offer names as the user's new one is theirs, and not pencilled."""
        minimums, rejected, grid = dict(puzzle.slot_min_scores), puzzle.rejected, self.grid
        for change in self.changes:
            minimums |= change.minimums
            rejected -= change.allowed
            grid = grid.inked(change.altered.cells) if change.altered else grid
        changed = replace(puzzle, slot_min_scores=minimums, rejected=rejected)
        return changed.with_grid(grid, keep_stale=False)

    def _instruction(self, change: Change) -> str:
        slot = change.altered
        entry = slot and self.grid.entry_at(slot.cells[0], slot.direction)
        return f"{change.description} to {entry.answer}" if entry else change.description


def request_after(request: Request, changes: Iterable[Change]) -> Request:
    """With the pencil rubbed out, and the changes made."""
    puzzle = replace(request.puzzle, grid=FillProblem.of(request).grid)
    for change in changes:
        puzzle = change.applied_to(puzzle)
    return replace(request, puzzle=puzzle)


def ranked(repairs: Iterable[Repair]) -> list[Repair]:
    """The obvious ones first, and taking back a rejection last. Otherwise, the best fill first."""

    def rank(repair: Repair) -> tuple[object, ...]:
        return (
            bool(repair.changes),
            repair.allows_rejected,
            not all(change.is_obvious for change in repair.changes),
            not repair.is_proved,
            -repair.quality.merit if repair.quality else 0,
            repair.size,
        )

    return sorted(repairs, key=rank)


def _capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def _uncapitalised(text: str) -> str:
    return text[:1].lower() + text[1:]
