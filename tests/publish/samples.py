"""Small puzzles that between them have everything a page must show."""

from dataclasses import replace

from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import BLOCK, VOID, Cell, Grid
from crossword_studio.model.links import link
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord

HOSTILE = "</script><img src=x onerror='document.title=1'> $title &amp; <!-- \"q\""


def with_clues(puzzle, *clues):
    """Texts or Clues, for the entries in their order."""
    made = {
        entry.slot: replace(clue if isinstance(clue, Clue) else Clue(clue, ""), answer=entry.answer)
        for entry, clue in zip(puzzle.grid.entries, clues, strict=True)
    }
    return replace(puzzle, clues=made)


def changed(puzzle, square, **fields):
    grid = puzzle.grid.with_cells({square: puzzle.grid[square]._replace(**fields)})
    return replace(puzzle, grid=grid)


def grid_of(*rows):
    """Squares are divided by spaces."""
    signs = {"#": BLOCK, "~": VOID}
    return Grid(tuple(tuple(signs.get(x) or Cell(text=x) for x in row.split()) for row in rows))


def mini():
    """Across: CAT, AREA, BEAR, ASK. Down: CAB, AREA, TEAS, ARK."""
    puzzle = Puzzle(Grid.from_strings(["CAT#", "AREA", "BEAR", "#ASK"]), title="Mini", author="Ann")
    return with_clues(
        puzzle,
        Clue("Pet in Alien", "", italics=((7, 12),)),
        *("Region", "Grizzly", "Inquire", "Taxi", "Length times width", "Brews"),
        "Where a 1-Across sailed",
    )


def rebus():
    """Across: STARK, TO. Down: START, KO."""
    puzzle = with_clues(Puzzle(grid_of("STAR K", "T O")), "Bare", "Toward", "Begin", "Ring win")
    return changed(puzzle, (0, 0), circled=True)


def cryptic():
    """SEA and ARM are linked round the corner, as 1,2. SUM is 1 down, and MUM is 3 across."""
    puzzle = Puzzle(Grid.from_strings(["SEA", "U#R", "MUM"]), Style.BRITISH, title="Cryptic")
    sea, _, _, arm = puzzle.grid.entries
    explained = Clue(
        "Inlet, as mare is broken", "", enumeration="3,3",
        explanation="An anagram of AS MARE", definitions=((0, 5),),
    )  # fmt: skip
    return with_clues(link(puzzle, [sea.slot, arm.slot]), explained, "Silent parent", "Total")


def worksheet():
    """A freeform puzzle in a margin of blocks, with a hint, a colour and a solution word."""
    grid = Grid.from_strings(["########", "#NEWYORK", "#E#A####", "#T#R####", "###D####"])
    puzzle = Puzzle(grid, Style.FREEFORM, theme=(ThemeWord("New York"),), solution_word="try z")
    puzzle = changed(changed(puzzle, (1, 1), hint=True), (1, 2), shaded=True, colour="#ffb3b3")
    return with_clues(puzzle, "Big Apple", "Goal part", "Hospital room")


def hindi():
    puzzle = Puzzle(grid_of("क्ष त्रि य", "मा # #"), Style.FREEFORM, language="hi")
    return with_clues(puzzle, "योद्धा", "माफ़ी")


def arabic():
    grid = Grid.from_strings(["قمر", "ل##", "م##"])
    puzzle = Puzzle(grid, Style.FREEFORM, title="كلمات", right_to_left=True)
    return with_clues(puzzle, "يضيء في الليل", "نكتب به")


def hostile():
    puzzle = replace(mini(), **dict.fromkeys(("title", "author", "copyright", "notes"), HOSTILE))
    explained = Clue(HOSTILE + "\x00\x0b\ud800", "", explanation=HOSTILE)
    return with_clues(puzzle, explained, *[HOSTILE] * 7)
