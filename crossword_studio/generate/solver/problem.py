"""A request turned into the problem that each thread's solver is given."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.solver import Solver
from crossword_studio.generate.solver.state import Fill
from crossword_studio.model.grid import BLANK, EMPTY, Grid, Link, Position, Slot

_LONE_LETTER = "A"


@dataclass(frozen=True)
class FillProblem:
    """A grid to fill and the rules for it. It makes a solver for each thread, and draws fills."""

    grid: Grid  # with the pencilled letters that may change rubbed out
    rules: WordRules
    seed: int
    pencil: Mapping[Position, str]  # the letters rubbed out
    region: frozenset[Position] | None = None
    theme: Mapping[Slot, str] = field(default_factory=dict)  # answers put in by the generator
    rebus_answers: Mapping[str, Sequence[str]] = field(default_factory=dict)  # see Puzzle

    @classmethod
    def of(cls, request: Request) -> FillProblem:
        """A pencilled rebus stays, since a search can only put one letter in a square."""
        grid, region = request.puzzle.grid, request.region
        pencil = {
            (row, col): cell.text
            for row, cells in enumerate(grid.rows)
            for col, cell in enumerate(cells)
            if cell is not EMPTY and cell.pencilled and len(cell.text) == 1
            if region is None or (row, col) in region
        }
        if pencil:
            grid = grid.with_cells(
                {at: grid[at]._replace(text="", pencilled=False) for at in pencil}
            )
        if region is not None:
            region = frozenset(at for at in region if at in grid)
        return cls(
            grid,
            WordRules.of(request),
            request.seed,
            pencil,
            region,
            {},
            request.puzzle.rebus_answers,
        )

    @classmethod
    def afresh(cls, request: Request) -> FillProblem:
        """For a fill that places the theme anew, and so takes out its rebuses and links too."""
        puzzle = request.puzzle
        rebuses = {
            (row, col): cell._replace(text="", pencilled=False)
            for row, cells in enumerate(puzzle.grid.rows)
            for col, cell in enumerate(cells)
            if cell.pencilled and len(cell.text) > 1
        }
        if (rebuses or puzzle.grid.links) and request.region is None:
            grid = puzzle.grid.without_pencilled_links().with_cells(rebuses)
            request = replace(request, puzzle=replace(puzzle, grid=grid))
        return cls.of(request)

    def with_theme(self, theme: Mapping[Slot, str]) -> FillProblem:
        """Their rebus squares and links go into the grid, which then needs a solver of its own."""
        rebuses = {
            at: text
            for slot, answer in theme.items()
            if answer in self.rebus_answers
            for at, text in (self.spelling(slot, answer) or {}).items()
            if len(text) > 1
        }
        grid = self.grid.with_pencilled(rebuses) if rebuses else self.grid
        linked = {link.parts for link in grid.links}
        splits = [Link(s.parts, True) for s in theme if len(s.parts) > 1 and s.parts not in linked]
        return replace(self, grid=grid.with_links([*grid.links, *splits]), theme=theme)

    def solver(self, stream: int = 0, lenient: bool = False) -> Solver:
        solver = Solver(self.grid, self.rules, self.seed, stream)
        if self.theme or lenient or self.region is not None:
            self.configure(solver, lenient)
        return solver

    def configure(
        self, solver: Solver, lenient: bool, held: Mapping[Position, str] | None = None
    ) -> None:
        letters = dict(held or {})
        for slot, answer in self.theme.items():
            letters |= self.spelling(slot, answer) or {}
        solver.begin(self._slots(solver), letters, self.theme, lenient)

    def spelling(self, slot: Slot, answer: str) -> dict[Position, str] | None:
        """The letters that an answer would put in a slot's empty squares, if it fits there."""
        letters: dict[Position, str] = {}
        rest = answer
        squares = self.rebus_answers.get(answer, ())
        for index, at in enumerate(slot.cells):
            given = self.grid[at].text or letters.get(at, "")  # a linked slot may cross itself
            if not rest or not rest.startswith(given):
                return None
            if not given:
                letters[at] = rest[: len(squares[index]) if len(squares) == slot.length else 1]
            rest = rest[len(given or letters[at]) :]
        is_inside = self.region is None or self.region.issuperset(letters)
        return letters if is_inside and not rest else None

    def draw(self, solver: Solver, fill: Fill) -> Grid:
        """The grid with a fill's letters, whole or partial, pencilled in."""
        if self.region is None:
            return solver.filled_grid(fill)
        letters = solver.letters(fill)
        return self.grid.with_pencilled({at: letters[at] for at in self.region & letters.keys()})

    def finish(self, solver: Solver, fill: Fill) -> Grid:
        """As `draw`, with a letter also for each square that is in no entry."""
        grid = self.draw(solver, fill)
        alphabet = self.rules.lexicon.alphabet
        letter = _LONE_LETTER if _LONE_LETTER in alphabet or not alphabet else alphabet[0]
        lone = [at for at in solver.lone_squares() if self.region is None or at in self.region]
        return grid.with_pencilled(dict.fromkeys(lone, letter)) if lone else grid

    def pencilled_answer(self, slot: Slot) -> str:
        return "".join(self.pencil.get(at) or self.grid[at].text or BLANK for at in slot.cells)

    def _slots(self, solver: Solver) -> list[Slot] | None:
        """A region's slots, and those that cross them in squares left empty outside it."""
        if self.region is None:
            return None
        inner = solver.slots_touching([at for at in self.region if not self.grid[at].text])
        return solver.slots_touching(
            [at for s in inner for at in s.cells if not self.grid[at].text]
        )
