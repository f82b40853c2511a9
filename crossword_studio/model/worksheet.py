"""What a worksheet adds to a puzzle: letters shown as hints, and a hidden solution word.

Only the word is stored. Its squares are worked out from the grid, so they are right after any edit.
"""

import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.model.grid import Direction, Entry, Grid, Position
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import letters_of, to_answer

LONGEST_SOLUTION_WORD = 60  # letters


class SolutionBox(NamedTuple):
    """A letter of the solution word. One that the grid lacks has no square, and is printed."""

    text: str
    number: int = 0
    square: Position | None = None


def set_hints(grid: Grid, squares: Iterable[Position], on: bool) -> Grid:
    return grid.with_cells(
        {at: grid[at]._replace(hint=on) for at in squares if grid[at].text or not on}
    )


def hint_squares(grid: Grid) -> list[Position]:
    return [at for at, cell in grid.items() if cell.is_hint]


def with_hint_count(puzzle: Puzzle, count: int) -> Puzzle:
    """Keep that many hints, or add the missing ones, as far as the grid has letters to spare."""
    if count < 0:
        raise InputError(f"the number of hints must be 0 or more, not {count}")
    grid, present = puzzle.grid, hint_squares(puzzle.grid)
    if count <= len(present):
        surplus = _spread(grid, present, [], len(present))[count:]
        return replace(puzzle, grid=set_hints(grid, surplus, False))
    hidden = solution_numbers(puzzle)
    free = [at for at, cell in grid.items() if cell.text and not cell.hint and at not in hidden]
    added = _spread(grid, free, present, count - len(present))
    return replace(puzzle, grid=set_hints(grid, added, True))


def as_worksheet(puzzle: Puzzle, hints: int | None, solution_word: str | None) -> Puzzle:
    """None leaves the puzzle's own."""
    puzzle = puzzle if solution_word is None else _with_solution_word(puzzle, solution_word)
    return puzzle if hints is None else with_hint_count(puzzle, hints)


def _with_solution_word(puzzle: Puzzle, text: str) -> Puzzle:
    length = len(_letters(text, puzzle))
    if text.strip() and not length:
        raise InputError(f"the solution word “{text.strip()}” has no letters")
    if length > LONGEST_SOLUTION_WORD:
        raise InputError(
            f"the solution word has {length:,} letters; the most is {LONGEST_SOLUTION_WORD}"
        )
    return replace(puzzle, solution_word=" ".join(text.split()))


def solution_boxes(puzzle: Puzzle) -> list[tuple[SolutionBox, ...]]:
    """Each word of the solution, its letters numbered from 1 and spread over the entries."""
    words, room = [], LONGEST_SOLUTION_WORD
    for word in puzzle.solution_word.split():
        if letters := _letters(word, puzzle)[:room]:
            words.append(letters)
            room -= len(letters)
    squares = iter(_hiding_places(puzzle.grid, [letter for word in words for letter in word]))
    numbers = iter(range(1, LONGEST_SOLUTION_WORD + 1))

    def box(letter: str) -> SolutionBox:
        square = next(squares)
        return SolutionBox(letter, next(numbers), square) if square else SolutionBox(letter)

    return [tuple(map(box, word)) for word in words]


def solution_numbers(puzzle: Puzzle) -> dict[Position, int]:
    return {box.square: box.number for word in solution_boxes(puzzle) for box in word if box.square}


def _letters(text: str, puzzle: Puzzle) -> list[str]:
    return list(letters_of(to_answer(text, puzzle.lettering), puzzle.lettering))


def _hiding_places(grid: Grid, letters: list[str]) -> list[Position | None]:
    """The scarcest letters choose first, each a square whose entries hold the fewest so far."""
    holding: dict[str, list[Position]] = defaultdict(list)
    for at in _shuffled([at for at, cell in grid.items() if cell.text] if letters else []):
        if not grid[at].hint and _entries_through(grid, at):
            holding[grid[at].text].append(at)
    load: Counter[Entry] = Counter()

    def crowding(at: Position) -> tuple[int, bool]:
        shared = sum(load[entry] for entry in _entries_through(grid, at))
        return shared, at in grid.numbers or grid[at].circled

    places: list[Position | None] = [None] * len(letters)
    for index in sorted(range(len(letters)), key=lambda index: len(holding[letters[index]])):
        if free := holding[letters[index]]:
            places[index] = square = min(free, key=crowding)
            free.remove(square)
            load.update(_entries_through(grid, square))
    return places


def _spread(grid: Grid, free: list[Position], shown: list[Position], count: int) -> list[Position]:
    """Squares in the order that helps most: the first letters of answers that show none yet, then
    a second letter for each answer, and so on."""
    load = Counter(entry for at in shown for entry in _entries_through(grid, at))
    waiting = sorted(_shuffled(free), key=lambda at: at not in grid.numbers)
    chosen: list[Position] = []
    allowed = 0
    while waiting and len(chosen) < count:
        passed_over = []
        for at in waiting:
            entries = _entries_through(grid, at)
            if all(load[entry] <= allowed for entry in entries):
                chosen.append(at)
                load.update(entries)
            else:
                passed_over.append(at)
        waiting, allowed = passed_over, allowed + 1
    return chosen[:count]


def _entries_through(grid: Grid, square: Position) -> list[Entry]:
    return [entry for way in Direction if (entry := grid.unlinked.entry_at(square, way))]


def _shuffled(squares: list[Position]) -> list[Position]:
    """The same on every run, and with or without the grid's empty borders."""
    order = sorted(range(len(squares)), key=lambda index: zlib.crc32(b"%d" % index))
    return [squares[index] for index in order]
