import pytest

from crossword_studio.generate.protocol import Request
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle


@pytest.fixture(scope="session")
def lexicon():
    return builtin_lexicon()


@pytest.fixture
def ask(lexicon):
    """A request from rows joined by slashes. Small letters are pencilled."""

    def request(rows, words=None, **fields):
        grid = Grid.from_strings(rows.split("/"))
        pencil = {
            at: cell._replace(text=cell.text.upper(), pencilled=True)
            for at, cell in grid.items()
            if cell.text.islower()
        }
        scores = dict.fromkeys(words.split(), 60) if isinstance(words, str) else words
        chosen = lexicon if scores is None else Lexicon.from_scores(scores)
        puzzle = Puzzle(grid.with_cells(pencil), **fields)
        return Request(puzzle, chosen, allow_near_duplicates=scores is not None)

    return request
