"""Changes to what the user has written: take out a word, alter it, or rub out stray letters."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from dataclasses import replace
from itertools import combinations

from crossword_studio.generate.assist.repair.changes import Change, ChangeKind
from crossword_studio.generate.assist.repair.conflicts import Conflict
from crossword_studio.generate.assist.replace.free_squares import THEME_LENGTH
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.editing import is_locked
from crossword_studio.model.grid import BLANK, Cell, Entry, Grid, Position, Slot
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.splitting import fits_pattern

# The sizes of changes: see `Change.size`.
_LAST_PLACED_SIZE = -0.5  # the grid very likely had a fill without it, which is worth a long search
_MOST_BLAMED_SIZE = 1.0
_WORD_SIZE = 2.0
_THEME_LIKE_SIZE = 3.5
_TWO_WORDS_SIZE = 3.5
_ALTERING_SIZE = 0.25  # on top, for keeping part of the word, which less often works
_ERASING_SIZE = 1.0  # of rubbing out a stray letter
_ALLOWING_SIZE = 1.0
_MOST_PAIRED = 4  # of the most blamed words, any two may be taken out together


def word_changes(
    puzzle: Puzzle, conflict: Conflict, lexicon: Lexicon, last_placed: Slot | None = None
) -> Iterator[Change]:
    """Locked words and theme answers stay. A themeless's seeds may go."""
    grid, blame = puzzle.grid, _blame(puzzle.grid, conflict)
    theme = () if puzzle.is_themeless else puzzle.theme_by_answer
    suspects = [
        entry
        for entry in grid.entries
        if entry.is_complete and entry.answer not in theme and not is_locked(grid, entry.slot)
        if (blame[entry] or entry.slot == last_placed) and not _is_incidental(grid, entry)
    ]
    suspects.sort(key=lambda entry: (-blame[entry], entry.answer in puzzle.theme_by_answer))
    ordinary = [entry for entry in suspects if not _seems_theme(puzzle, entry, lexicon)]
    for entry in suspects:
        if entry.slot == last_placed:
            size = _LAST_PLACED_SIZE
        elif entry in ordinary:
            size = _MOST_BLAMED_SIZE if entry == ordinary[0] else _WORD_SIZE
        else:
            size = _THEME_LIKE_SIZE
        yield from _without_word(grid, entry, conflict, size)
    for pair in combinations(ordinary[:_MOST_PAIRED], 2):
        first, second = (entry.answer for entry in sorted(pair))
        cells, answers = _erased(grid, _own_squares(grid, pair)), frozenset({first, second})
        words = f"Take out {first} and {second}"
        yield Change(ChangeKind.WORDS, words, _TWO_WORDS_SIZE, cells, taken_out=answers)


def _without_word(grid: Grid, entry: Entry, conflict: Conflict, size: float) -> Iterator[Change]:
    """All of it, or only its letters in the conflict, which leaves a similar word."""
    own, answers = _own_squares(grid, [entry]), frozenset({entry.answer})
    in_conflict = [at for at in own if at in conflict.cells]
    whole = Change(
        ChangeKind.WORDS,
        f"Take out {entry.answer}",
        size,
        _erased(grid, own),
        taken_out=answers,
        is_obvious=size <= _MOST_BLAMED_SIZE,
    )
    if own:
        yield whole
    if 0 < len(in_conflict) < len(own) and 3 * len(in_conflict) <= 2 * entry.slot.length:
        yield replace(
            whole,
            description=f"Change {entry.answer}",
            size=size + _ALTERING_SIZE,
            cells=_erased(grid, in_conflict),
            altered=entry.slot,
        )


def _blame(grid: Grid, conflict: Conflict) -> Counter[Entry]:
    """A word's letters in the conflict, those in the slots with most dead ends counting more."""
    blame: Counter[Entry] = Counter()
    for rank, slot in enumerate(conflict.slots):
        weight, pattern = 2 * len(conflict.slots) - rank, grid.entry_in(slot).answer
        crossings = (grid.crossing(slot, at) for at in slot.cells)
        # A word may also be in the way by being the only one that fits.
        rivals = (
            e for e in grid.entries if pattern.strip(BLANK) and fits_pattern(pattern, e.answer)
        )
        for entry in (*crossings, *rivals):
            if entry and entry.is_complete:
                blame[entry] += weight
    return blame


def _is_incidental(grid: Grid, entry: Entry) -> bool:
    """Whether it was spelt by a stack of longer words, and not chosen."""
    crossings = [grid.crossing(entry.slot, at) for at in entry.slot.cells]
    return all(c and c.is_complete and c.slot.length > entry.slot.length for c in crossings)


def _seems_theme(puzzle: Puzzle, entry: Entry, lexicon: Lexicon) -> bool:
    """A theme may be typed into the grid and never listed. Its long answers face each other."""
    grid, cells = puzzle.grid, entry.slot.cells
    if puzzle.is_themeless or puzzle.theme or entry.slot.length < THEME_LENGTH:
        return False
    partners = (each for at in cells for each in puzzle.symmetry.orbit(at, grid.height, grid.width))
    return entry.answer not in lexicon or all(grid[at].text for at in partners)


def _own_squares(grid: Grid, entries: Collection[Entry]) -> list[Position]:
    """Those that no other word of the user's needs."""
    squares = []
    for entry in entries:
        for at in entry.slot.cells:
            crossing = grid.crossing(entry.slot, at)
            is_word = crossing and crossing.is_complete and not _is_incidental(grid, crossing)
            if not grid[at].locks and (not is_word or crossing in entries):
                squares.append(at)
    return squares


def _erased(grid: Grid, squares: Iterable[Position]) -> dict[Position, Cell]:
    return {at: grid[at]._replace(text="", locks=frozenset()) for at in squares}


def letter_changes(puzzle: Puzzle, conflict: Conflict) -> Iterator[Change]:
    """Rub out a stray letter, or all the stray letters of an entry. Whole words stay."""
    grid = puzzle.grid
    in_words = {at for entry in grid.entries if entry.is_complete for at in entry.slot.cells}
    strays = {at for at, cell in grid.items() if cell.text} - in_words

    def erasing(what: str, squares: list[Position], size: float) -> Change:
        cells = _erased(grid, squares)
        return Change(ChangeKind.LETTERS, f"Rub out the {what}", size, cells, is_obvious=True)

    # The letters may have been typed along an entry that only crosses the conflict.
    in_conflict = strays.intersection(conflict.cells)
    crossing = [e.slot for e in grid.entries if not in_conflict.isdisjoint(e.slot.cells)]
    for slot in dict.fromkeys((*conflict.slots, *crossing)):
        stray, label = [at for at in slot.cells if at in strays], grid.entry_in(slot).label
        for at in stray if slot in conflict.slots else ():
            place = f"square {slot.cells.index(at) + 1} of {label}"
            yield erasing(f"{grid[at].text} in {place}", [at], _ERASING_SIZE)
        if len(stray) > 1:
            yield erasing(f"{len(stray)} letters typed in {label}", stray, _ERASING_SIZE + 1)


def rejection_changes(puzzle: Puzzle, conflict: Conflict) -> Iterator[Change]:
    patterns = [puzzle.grid.entry_in(slot).answer for slot in conflict.slots]
    for answer in sorted(puzzle.rejected):
        if any(fits_pattern(pattern, answer) for pattern in patterns):
            words, allowed = f"Allow {answer} after all", frozenset({answer})
            yield Change(ChangeKind.REJECTION, words, _ALLOWING_SIZE, allowed=allowed)
