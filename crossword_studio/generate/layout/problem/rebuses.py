"""Rebus squares in a layout. Each takes a letter of its own, so only the same rebus crosses it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from crossword_studio.generate.layout.problem.givens import find_runs
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, ThemeWord

_SPARE_LETTERS = range(0x20000, 0x2A6E0)  # rare ideographs: letters to Unicode, with no case


@dataclass(frozen=True)
class RebusLetters:
    """The letters that stand for the theme's rebuses during a search."""

    rebuses: Mapping[str, str] = field(default_factory=dict)  # by the letter for each

    @classmethod
    def of(cls, puzzle: Puzzle) -> RebusLetters:
        texts = {text for squares in puzzle.rebus_answers.values() for text in squares}
        if not texts:
            return cls()
        used = set("".join([*puzzle.theme_by_answer, *puzzle.grid.to_strings()]))
        spare = (letter for letter in map(chr, _SPARE_LETTERS) if letter not in used)
        return cls(dict(zip(spare, sorted(t for t in texts if len(t) > 1), strict=False)))

    def encoded(self, puzzle: Puzzle) -> Puzzle:
        if not self.rebuses:
            return puzzle
        letters = {rebus: letter for letter, rebus in self.rebuses.items()}
        typed = find_runs(
            {at: c.text for at, c in puzzle.grid.items() if c.text and not c.pencilled}
        )
        as_typed = {a: [puzzle.grid[at].text for at in slot.cells] for slot, a in typed.items()}

        def respelled(word: ThemeWord) -> ThemeWord:
            answer = puzzle.answer_of(word)
            squares = as_typed.get(answer) or puzzle.rebus_answers.get(answer)
            text = "".join(letters.get(text, text) for text in squares or ())
            return ThemeWord(text, must=word.must) if squares else word

        theme = tuple(map(respelled, puzzle.theme))
        return replace(puzzle, grid=_translated(puzzle.grid, letters), theme=theme)

    def decoded(self, grid: Grid) -> Grid:
        return _translated(grid, self.rebuses) if self.rebuses else grid

    def spelled_out(self, text: str) -> str:
        return "".join(self.rebuses.get(letter, letter) for letter in text)

    def by_square(self, answer: str) -> str:
        """As events spell a word: a rebus shows its first letter."""
        return "".join(self.rebuses.get(letter, letter)[0] for letter in answer)


def _translated(grid: Grid, texts: Mapping[str, str]) -> Grid:
    return grid.with_cells(
        {
            at: cell._replace(text=texts[cell.text])
            for at, cell in grid.items()
            if cell.text in texts
        }
    )
