"""Small changes to a puzzle that might make it fillable."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum

from crossword_studio.generate.assist.repair.conflicts import Conflict
from crossword_studio.generate.assist.slots import entry_in
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Cell, Grid, Position, Slot
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle

_SCORE_DROPS = {5: 1.5, 10: 3.0, 20: 3.5, 100: 4.0}  # points, and the size of that change
_MOST_LOWERED = 12  # slots of a conflict whose minimum is lowered singly; each adds trials
_WIDE_LOWERING_SIZE = 5.0  # of dropping the minimum all round the conflict
_ERASING_SIZE = 4.0  # of rubbing out a typed letter


class ChangeKind(StrEnum):
    BLOCKS = "blocks"
    THEME = "theme"
    SCORE = "score"
    LETTERS = "letters"


KEEPING_LETTERS = frozenset({ChangeKind.BLOCKS, ChangeKind.SCORE})


@dataclass(frozen=True)
class Change:
    """One edit that a repair may make. Smaller ones are tried, and offered, first."""

    kind: ChangeKind
    description: str  # an instruction, with no full stop
    size: float  # how much it disturbs the puzzle: adding a pair of blocks is 2
    cells: Mapping[Position, Cell] = field(default_factory=dict)
    minimums: Mapping[Slot, int] = field(default_factory=dict)

    @property
    def squares(self) -> tuple[Position, ...]:
        return (*self.cells, *(at for slot in self.minimums for at in slot.cells))

    def applied_to(self, puzzle: Puzzle) -> Puzzle:
        """Quickly, for a trial: the clues do not follow."""
        minimums = {**puzzle.slot_min_scores, **self.minimums}
        return replace(puzzle, grid=puzzle.grid.with_cells(self.cells), slot_min_scores=minimums)


def minimum_of(puzzle: Puzzle, slot: Slot) -> int:
    return puzzle.minimum(slot)


def lowering(puzzle: Puzzle, minimums: Mapping[Slot, int], size: float) -> Change:
    targets = [f"for {entry_in(puzzle.grid, s).label} to {score}" for s, score in minimums.items()]
    description = f"Lower the minimum score {joined(targets)}"
    return Change(ChangeKind.SCORE, description, size, minimums=minimums)


def lowering_to_suit(puzzle: Puzzle, filled: Grid, lexicon: Lexicon) -> Change | None:
    """The change that would make a fill's low entries acceptable, if it has any."""
    scores = {
        new.slot: score
        for old, new in zip(puzzle.grid.entries, filled.entries, strict=True)
        if not old.is_complete and new.answer not in puzzle.theme_by_answer
        if (score := lexicon.score(new.answer)) is not None and score < minimum_of(puzzle, new.slot)
    }
    drops = (minimum_of(puzzle, slot) - score for slot, score in scores.items())
    size = sum(min(s for most, s in _SCORE_DROPS.items() if drop <= most) for drop in drops)
    return lowering(puzzle, scores, size) if scores else None


def score_changes(puzzle: Puzzle, conflict: Conflict) -> Iterator[Change]:
    """For one slot by more and more, and as a last resort for all that the conflict touches."""
    for slot in conflict.slots[:_MOST_LOWERED]:
        minimum = minimum_of(puzzle, slot)
        for drop, size in _SCORE_DROPS.items() if minimum else ():
            yield lowering(puzzle, {slot: max(0, minimum - drop)}, size)
            if drop >= minimum:
                break
    squares = set(conflict.cells)
    entries = [e for e in puzzle.grid.entries if not squares.isdisjoint(e.slot.cells)]
    near = {e.slot: 0 for e in entries if not e.is_complete and minimum_of(puzzle, e.slot)}
    if near and conflict.is_proved:
        yield lowering(puzzle, near, _WIDE_LOWERING_SIZE)


def letter_changes(puzzle: Puzzle, conflict: Conflict) -> Iterator[Change]:
    """Rub out a stray letter, or all the stray letters of an entry. Whole words stay."""
    grid = puzzle.grid
    in_words = {at for entry in grid.entries if entry.is_complete for at in entry.slot.cells}
    strays = {at for at, cell in grid.items() if cell.text} - in_words
    # The letters may have been typed along an entry that only crosses the conflict.
    in_conflict = strays.intersection(conflict.cells)
    crossing = [e.slot for e in grid.entries if not in_conflict.isdisjoint(e.slot.cells)]
    for slot in dict.fromkeys((*conflict.slots, *crossing)):
        stray = [at for at in slot.cells if at in strays]
        label = entry_in(grid, slot).label
        erased = {at: grid[at]._replace(text="", locks=frozenset()) for at in stray}
        for at in stray if slot in conflict.slots else ():
            description = f"Rub out the {grid[at].text} in square {slot.cells.index(at) + 1}"
            yield Change(
                ChangeKind.LETTERS, f"{description} of {label}", _ERASING_SIZE, {at: erased[at]}
            )
        if len(stray) > 1:
            description = f"Rub out the {len(stray)} letters typed in {label}"
            yield Change(ChangeKind.LETTERS, description, _ERASING_SIZE + 1, erased)
