"""The grid to vary: which squares may change, and which answers are meant to."""

from collections.abc import Mapping, Sequence

from crossword_studio.errors import InputError
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.model.grid import Entry, Grid, Position
from crossword_studio.model.problem import Problem

Letters = Mapping[Position, str]  # a fill: a letter for each free square
MOST_RESULTS = 5  # the result, and the alternatives that the user is offered

NOTHING_FREE = Outcome(
    Status.IMPOSSIBLE,
    problems=(Problem("No letter may change: each is in a locked word, a theme word or a rebus."),),
)


class VaryProblem:
    """A full grid's free squares (`start`), and the entries that run through them."""

    def __init__(self, request: Request) -> None:
        self.request, self.rules = request, WordRules.of(request)
        self.grid = grid = request.puzzle.grid
        _check(grid, self.rules.lexicon.alphabet)
        theme, region = request.puzzle.theme_by_answer, request.region
        held = {at for entry in grid.entries if entry.answer in theme for at in entry.slot.cells}
        self.start: Letters = {
            at: cell.text
            for entry in grid.entries
            for at in entry.slot.cells
            if len((cell := grid[at]).text) == 1 and not cell.locks and at not in held
            if region is None or at in region
        }
        # The entries that can change. Of a selection's, only those wholly inside it have to.
        self.entries = [e for e in grid.entries if not self.start.keys().isdisjoint(e.slot.cells)]
        self.wanted = [e for e in self.entries if region is None or region.issuperset(e.slot.cells)]
        self.answers = frozenset(entry.answer for entry in self.entries)
        self.density = grid.density
        self.blank = grid.with_cells(
            {at: grid[at]._replace(text="", pencilled=False) for at in self.start}
        )

    def spell(self, entry: Entry, letters: Letters) -> str:
        return "".join(letters.get(at) or self.grid[at].text for at in entry.slot.cells)

    def stale(self, letters: Letters) -> list[Entry]:
        """The entries that hold one of the start's answers, if only another slot's."""
        return [entry for entry in self.entries if self.spell(entry, letters) in self.answers]

    def draw(self, letters: Letters) -> Grid:
        """The grid with the changed letters pencilled in."""
        return self.grid.with_cells(
            {
                at: self.grid[at]._replace(text=letter, pencilled=True)
                for at, letter in letters.items()
                if letter != self.start[at]
            }
        )

    def outcome(self, fills: Sequence[Letters], steps: int, *problems: Problem) -> Outcome:
        """The best fill comes first."""
        grids = [grid for grid in dict.fromkeys(map(self.draw, fills)) if grid != self.grid]
        if not grids:
            return Outcome(Status.TIMEOUT, problems=problems, steps=steps)
        status = Status.PARTIAL if problems else Status.DONE
        alternatives = tuple(grids[1:MOST_RESULTS])
        return Outcome(status, grids[0], alternatives, problems=problems, steps=steps)


def _check(grid: Grid, alphabet: str) -> None:
    for (row, col), cell in grid.items():
        if cell.is_white and not cell.text:
            raise InputError(
                f"row {row + 1}, column {col + 1} is empty; variations start from a full grid"
            )
    if set(alphabet).isdisjoint(cell.text for _, cell in grid.items()):
        raise InputError("the word list has none of this grid's letters, so it cannot vary them")
