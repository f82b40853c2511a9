"""What the user put in the grid, settled before the search: walls, and letters that stay.

A typed run that is locked or listed is a word. Any other is a fragment, and is completed to a
word that contains it, if one fits; if none does, it stands as a word of its own.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from crossword_studio.errors import InputError
from crossword_studio.model.grid import EMPTY, Cell, Direction, Grid, Kind, Position, Slot

MAX_COMPLETIONS_TRIED = 200  # for one fragment and the runs that completing it makes

Letters = dict[Position, str]
WordsContaining = Callable[[str], list[str]]


@dataclass(frozen=True)
class LayoutGivens:
    """The squares that a layout must leave as they are."""

    grid: Grid  # as the user made it
    walls: frozenset[Position]
    letters: Letters  # typed, or completing a fragment
    runs: dict[Slot, str]
    marked: dict[Position, Cell]  # the squares that are not plain and empty

    @property
    def is_blank(self) -> bool:
        """If so, nothing ties the words to their squares, and the whole layout may slide."""
        return not self.walls and not self.letters


def read_givens(
    grid: Grid, region: frozenset[Position] | None, listed: set[str], containing: WordsContaining
) -> LayoutGivens:
    """Outside a region, generated squares stay too, and no word may use an empty one."""
    own = grid.without_pencil()
    if region is not None:
        outside = {position: cell for position, cell in grid.items() if position not in region}
        own = own.with_cells(
            {
                position: cell._replace(kind=Kind.BLOCK, pencilled=True)
                if cell.is_white and not cell.text
                else cell
                for position, cell in outside.items()
            }
        )
    marked = {position: cell for position, cell in own.items() if cell != EMPTY}
    for (row, col), cell in marked.items():
        if cell.bar_after or cell.bar_below:
            raise InputError(
                f"row {row + 1}, column {col + 1} has a bar; a freeform layout separates its words "
                "with black squares, so remove the bars first"
            )
    typed = {
        position: cell.text for position, cell in marked.items() if cell.is_white and cell.text
    }
    letters = _Completer(grid, own, listed, containing).complete(typed)
    walls = {position for position, cell in marked.items() if not cell.is_white}
    if walls:
        walls |= _cut_off(own, letters)
    return LayoutGivens(own, frozenset(walls), letters, find_runs(letters), marked)


def find_runs(letters: Letters) -> dict[Slot, str]:
    runs = {}
    for row, col in sorted(letters):
        for direction in Direction:
            down, across = direction.step
            if (row - down, col - across) in letters:
                continue
            texts: list[str] = []
            while text := letters.get((row + down * len(texts), col + across * len(texts))):
                texts.append(text)
            if len(texts) > 1:
                runs[Slot(row, col, direction, len(texts))] = "".join(texts)
    return runs


def groups_of(squares: set[Position]) -> list[set[Position]]:
    """The connected groups among some squares, largest first."""
    left, groups = set(squares), []
    for start in sorted(squares):
        if start in left:
            left.remove(start)
            group = [start]
            for row, col in group:
                near = left & {(row - 1, col), (row + 1, col), (row, col - 1), (row, col + 1)}
                left -= near
                group.extend(near)
            groups.append(set(group))
    return sorted(groups, key=len, reverse=True)


def _cut_off(grid: Grid, letters: Letters) -> set[Position]:
    """White squares that paint has parted from the letters or, with none, from the main area."""
    white = {position for position, cell in grid.items() if cell.is_white}
    areas = groups_of(white)
    kept = [area for area in areas if not area.isdisjoint(letters)] or areas[:1]
    return white.difference(*kept)


@dataclass
class _Completer:
    """Extends typed fragments to listed words, by a bounded backtracking search."""

    before: Grid  # with the last run's words, which are tried first
    grid: Grid
    listed: set[str]
    containing: WordsContaining
    tries_left: int = 0

    def complete(self, letters: Letters) -> Letters:
        runs = find_runs(letters)
        settled = {slot for slot in runs if runs[slot] in self.listed or self._is_locked(slot)}
        for slot in sorted(runs.keys() - settled, key=lambda slot: (-slot.length, slot)):
            if slot in runs:
                self.tries_left = MAX_COMPLETIONS_TRIED
                letters = self._extend(letters, runs, [slot], settled) or letters
                earlier, runs = runs, find_runs(letters)
                settled |= runs.keys() - earlier.keys()
        return letters

    def _is_locked(self, slot: Slot) -> bool:
        return all(slot.direction in self.grid[position].locks for position in slot.cells)

    def _extend(
        self, letters: Letters, runs: dict[Slot, str], pending: list[Slot], settled: set[Slot]
    ) -> Letters | None:
        """Complete the pending fragments, and any that doing so makes."""
        if not pending:
            return letters
        for slot, word in self._completions(letters, pending[0], runs):
            self.tries_left -= 1
            if self.tries_left < 0:
                break
            longer = letters | dict(zip(slot.cells, word, strict=True))
            after = find_runs(longer)
            if settled <= after.keys():
                unsettled = [s for s in after if s != slot and (s not in runs or s in pending)]
                if done := self._extend(longer, after, unsettled, settled | {slot}):
                    return done
        return None

    def _completions(
        self, letters: Letters, fragment: Slot, runs: dict[Slot, str]
    ) -> Iterator[tuple[Slot, str]]:
        text, used = runs[fragment], set(runs.values())
        old = self.before.entry_at((fragment.row, fragment.col), fragment.direction)
        down, across = fragment.direction.step
        for word in sorted(self.containing(text), key=lambda word: not old or word != old.answer):
            for offset in range(0 if word in used else len(word)):
                row, col = fragment.row - down * offset, fragment.col - across * offset
                slot = Slot(row, col, fragment.direction, len(word))
                if word.startswith(text, offset) and self._fits(letters, slot, word):
                    yield slot, word

    def _fits(self, letters: Letters, slot: Slot, word: str) -> bool:
        down, across = slot.direction.step
        last_row, last_col = slot.cells[-1]
        ends = (slot.row - down, slot.col - across), (last_row + down, last_col + across)
        return not any(end in letters for end in ends) and all(
            cell in self.grid and self.grid[cell].is_white and letters.get(cell, letter) == letter
            for cell, letter in zip(slot.cells, word, strict=True)
        )
