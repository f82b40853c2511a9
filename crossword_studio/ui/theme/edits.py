"""Changes to the theme, each one undo step."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from crossword_studio.errors import InputError
from crossword_studio.model import editing
from crossword_studio.model.grid import BLOCK, PENCILLED_BLOCK, Grid, Link, Slot
from crossword_studio.model.marking import take_marks_from_grid
from crossword_studio.model.puzzle import MAX_THEME_WORDS, Puzzle, Style, ThemeWord
from crossword_studio.model.rules import pattern_style
from crossword_studio.model.splitting import place_from
from crossword_studio.model.symmetry import Symmetry
from crossword_studio.model.text import is_right_to_left
from crossword_studio.ui.context import Context
from crossword_studio.ui.grid.edits import edit_grid
from crossword_studio.ui.languages import suggest_language
from crossword_studio.ui.widgets import counted


def add_words(context: Context, words: Sequence[ThemeWord]) -> None:
    """A word that is already there is not added again, but may gain a clue or marks."""
    context.document.commit_pending()
    puzzle = context.document.puzzle
    theme, old_count = list(puzzle.theme), len(puzzle.theme)
    rows = {puzzle.answer_of(word): row for row, word in enumerate(theme)}
    for word in words:
        row = rows.setdefault(puzzle.answer_of(word), len(theme))
        if row == len(theme):
            theme.append(word)
        else:
            old = theme[row]
            spelled = word if word.marks else old
            is_revealer = old.is_revealer or word.is_revealer
            kept = replace(old, clue=old.clue or word.clue, is_revealer=is_revealer)
            theme[row] = replace(kept, text=spelled.text, marks=spelled.marks)
    if len(theme) > MAX_THEME_WORDS:
        raise InputError(
            f"A theme holds at most {MAX_THEME_WORDS:,} words; this makes {len(theme):,}."
        )
    if words and not puzzle.theme and not puzzle.grid.density:
        puzzle = replace(
            puzzle, right_to_left=puzzle.right_to_left or is_right_to_left(words[0].text)
        )
    new = {puzzle.answer_of(word) for word in theme[old_count:]}
    themed = take_marks_from_grid(puzzle.with_theme(tuple(theme)), new)
    context.document.edit("Add Theme Words", themed)
    added = len(theme) - old_count
    repeats = f" {len(words) - added:,} already in the theme." if added < len(words) else ""
    context.messages.notify(f"Added {counted(added, 'word')}.{repeats}")
    # Words that were alike without their accents may differ in the language.
    suggest_language(context, words, lambda: add_words(context, words))


def with_word(puzzle: Puzzle, row: int, word: ThemeWord) -> Puzzle:
    return puzzle.with_theme((*puzzle.theme[:row], word, *puzzle.theme[row + 1 :]))


def remove_words(context: Context, rows: Iterable[int]) -> None:
    context.document.commit_pending()
    puzzle, removed = context.document.puzzle, set(rows)
    theme = tuple(word for row, word in enumerate(puzzle.theme) if row not in removed)
    context.document.edit("Remove Theme Words", puzzle.with_theme(theme))


def set_must(context: Context, rows: Iterable[int], must: bool) -> None:
    context.document.commit_pending()
    puzzle, chosen = context.document.puzzle, set(rows)
    theme = tuple(
        replace(word, must=must) if row in chosen else word for row, word in enumerate(puzzle.theme)
    )
    context.document.edit("Must Have" if must else "Nice to Have", puzzle.with_theme(theme))


def set_revealer(context: Context, row: int, is_revealer: bool) -> None:
    context.document.commit_pending()
    puzzle = context.document.puzzle
    word = replace(puzzle.theme[row], is_revealer=is_revealer)
    context.document.edit("Revealer", with_word(puzzle, row, word))


def move_word(context: Context, row: int, to: int, merge_key: object = None) -> None:
    context.document.commit_pending()
    theme = list(context.document.puzzle.theme)
    theme.insert(to, theme.pop(row))
    context.document.edit(
        "Move Theme Word", context.document.puzzle.with_theme(tuple(theme)), merge_key
    )


def place_word(context: Context, row: int) -> None:
    """In the cursor's slot if it is the right length, and otherwise starting at the cursor.

    In a cryptic, a phrase whose first words fill that slot runs on into others.
    """
    puzzle, cursor = context.document.puzzle, context.cursor
    answer = puzzle.answer_of(puzzle.theme[row])
    squares = puzzle.squares_of(answer)
    slot = Slot(*cursor.position, cursor.direction, len(squares))
    if cursor.entry and cursor.entry.slot.length == len(squares):
        slot = cursor.entry.slot
    elif cursor.entry and puzzle.style.is_cryptic:
        slot = place_from(puzzle, answer, cursor.entry) or slot

    def place(grid: Grid) -> Grid:
        for entry in grid.entries:
            if entry.answer == answer and entry.slot != slot:
                grid = editing.lift_word(grid, entry.slot)
                grid = grid.with_links(e for e in grid.links if e.parts != entry.slot.parts)
        if len(slot.parts) > 1 and slot not in (entry.slot for entry in grid.entries):
            grid = grid.with_links([*grid.links, Link(slot.parts)])
        if puzzle.style is not Style.FREEFORM:
            is_barred = pattern_style(puzzle) is Style.BARRED
            return editing.place_word(grid, slot, squares, puzzle.symmetry, is_barred)
        # A freeform layout supplies its own blocks, so the word's two are only pencilled.
        placed = editing.place_word(grid, slot, squares, Symmetry.NONE)
        ends = [at for at, cell in placed.items() if cell == BLOCK != grid[at]]
        return placed.with_cells(dict.fromkeys(ends, PENCILLED_BLOCK))

    if answer and edit_grid(context, f"Place {answer}", place):
        context.messages.notify(f"{answer} is placed and locked.")
