"""Circling, shading and joining letters. On a theme answer, the mark becomes the answer's."""

import unicodedata
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace

from crossword_studio.errors import InputError
from crossword_studio.model import editing
from crossword_studio.model.answer_marks import (
    NO_MARKS,
    AnswerMarks,
    check_rebuses,
    letters_by_square,
)
from crossword_studio.model.grid import Direction, Entry, Grid, Mark, Position
from crossword_studio.model.puzzle import Puzzle, ThemeWord


def mark_squares(puzzle: Puzzle, squares: Iterable[Position], mark: Mark, on: bool) -> Puzzle:
    """Outside the theme a mark stays in its square, so the letter that it marks is inked."""
    grid = puzzle.grid
    chosen = {at for at in squares if grid[at].is_white}
    changes: dict[str, AnswerMarks] = {}
    for entry in _theme_entries(puzzle):
        letters = [i for at, span in letters_by_square(grid, entry) if at in chosen for i in span]
        marks = changes.get(entry.answer) or puzzle.answer_marks.get(entry.answer, NO_MARKS)
        changes[entry.answer] = marks.with_mark(mark, letters, False)
    grid = editing.set_mark(grid, chosen, mark, on)
    puzzle = _with_marks(replace(puzzle, grid=_unowned(grid, chosen, mark)), changes)
    if not on:
        return puzzle
    puzzle = _handed_to_answers(puzzle, chosen, mark)
    own = [at for at in chosen if mark not in puzzle.grid[at].answer_marks]
    return replace(puzzle, grid=puzzle.grid.inked(own))


def colour_squares(puzzle: Puzzle, squares: Iterable[Position], colour: str) -> Puzzle:
    """A colour is a shading that always stays in its square, so the letter there is inked."""
    chosen = [at for at in squares if puzzle.grid[at].is_white]
    plain = mark_squares(puzzle, chosen, Mark.SHADED, False)
    cells = {at: plain.grid[at]._replace(shaded=True, colour=colour) for at in chosen}
    return replace(plain, grid=plain.grid.with_cells(cells).inked(chosen))


def mark_letters(puzzle: Puzzle, answer: str, letters: range, mark: Mark) -> Puzzle:
    """Mark the squares that hold these letters of a theme answer, or unmark them if all are."""
    marks = puzzle.answer_marks.get(answer, NO_MARKS)
    spans = marks.spans(answer, puzzle.lettering)
    whole = [i for span in spans if set(span) & set(letters) for i in span]
    on = not marks.having(mark).issuperset(whole)
    return _with_marks(puzzle, {answer: marks.with_mark(mark, whole, on)})


def join_letters(puzzle: Puzzle, answer: str, letters: range) -> Puzzle:
    """Put these letters of a theme answer in one square, or part them if they are in one."""
    marks = puzzle.answer_marks.get(answer, NO_MARKS)

    def has_several(span: range) -> bool:
        return puzzle.letter_count(answer[span.start : span.stop]) > 1

    rebuses = filter(has_several, marks.spans(answer, puzzle.lettering))
    rebus = next((span for span in rebuses if set(letters) <= set(span)), ())
    if not rebus and not has_several(letters):
        raise InputError("a rebus square needs two letters or more")
    joined = marks.joined.difference(rebus) if rebus else marks.joined.union(letters[1:])
    marks = replace(marks, joined=joined)
    check_rebuses(marks.squares(answer))
    return _with_marks(puzzle, {answer: marks})


def take_marks_from_grid(puzzle: Puzzle, answers: Collection[str]) -> Puzzle:
    """Theme answers that stand in the grid take over the marks and rebuses in their squares."""
    entries = [entry for entry in _theme_entries(puzzle) if entry.answer in answers]
    changes = {}
    for entry in entries:
        marks = puzzle.answer_marks.get(entry.answer, NO_MARKS)
        joined = (i for _, span in letters_by_square(puzzle.grid, entry) for i in span[1:])
        changes[entry.answer] = replace(marks, joined=marks.joined or frozenset(joined))
    puzzle = _with_marks(puzzle, changes)
    for mark in Mark:
        squares = {at for entry in entries for at in entry.slot.cells}
        puzzle = _handed_to_answers(puzzle, squares & _own_marks(puzzle.grid, mark), mark)
    return puzzle


def with_stray_marks_taken(puzzle: Puzzle) -> Puzzle:
    """If every mark lies on a generated theme answer, as in an older file, it was meant for it."""
    grid = puzzle.grid
    marked = {at for mark in Mark for at in _own_marks(grid, mark)}
    themed = {at for e in _theme_entries(puzzle) for at in e.slot.cells if grid[at].pencilled}
    is_meant = marked and marked <= themed
    return take_marks_from_grid(puzzle, puzzle.theme_by_answer) if is_meant else puzzle


def _handed_to_answers(puzzle: Puzzle, marked: set[Position], mark: Mark) -> Puzzle:
    grid, handed = puzzle.grid, set()
    changes: dict[str, AnswerMarks] = {}
    for entry in _theme_entries(puzzle):
        for at, letters in letters_by_square(grid, entry):
            if at in marked and _owner(puzzle, at, mark) == entry:
                marks = changes.get(entry.answer) or puzzle.answer_marks.get(entry.answer, NO_MARKS)
                changes[entry.answer] = marks.with_mark(mark, letters, True)
                handed.add(at)
    return _with_marks(replace(puzzle, grid=editing.set_mark(grid, handed, mark, False)), changes)


def _owner(puzzle: Puzzle, square: Position, mark: Mark) -> Entry:
    """Of the entries through a square, the one with more such marks, or else the theme's."""
    grid = puzzle.grid

    def claim(entry: Entry) -> tuple[int, bool]:
        cells = [grid[at] for at in entry.slot.cells]
        if entry.answer in puzzle.theme_by_answer:
            return sum(getattr(cell, mark) for cell in cells), True
        return sum(getattr(cell, mark) and mark not in cell.answer_marks for cell in cells), False

    return max(filter(None, (grid.entry_at(square, way) for way in Direction)), key=claim)


def _own_marks(grid: Grid, mark: Mark) -> set[Position]:
    """Those that an answer could take over, which a colour is not."""
    return {
        at
        for at, cell in grid.items()
        if getattr(cell, mark) and mark not in cell.answer_marks
        if not (mark is Mark.SHADED and cell.colour)
    }


def _unowned(grid: Grid, squares: Iterable[Position], mark: Mark) -> Grid:
    return grid.with_cells(
        {at: grid[at]._replace(answer_marks=grid[at].answer_marks - {mark}) for at in squares}
    )


def _theme_entries(puzzle: Puzzle) -> list[Entry]:
    return [entry for entry in puzzle.grid.entries if entry.answer in puzzle.theme_by_answer]


def _with_marks(puzzle: Puzzle, marks: Mapping[str, AnswerMarks]) -> Puzzle:
    def changed(word: ThemeWord) -> ThemeWord:
        answer = puzzle.answer_of(word)
        if answer not in marks or marks[answer] == puzzle.answer_marks.get(answer, NO_MARKS):
            return word
        text = unicodedata.normalize("NFC", word.text)
        return replace(word, text=text, marks=marks[answer].into_text(text, puzzle.lettering))

    return puzzle.with_theme(tuple(map(changed, puzzle.theme)))
