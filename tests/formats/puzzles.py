"""Puzzles for the format tests: one written out, and random ones."""

from dataclasses import replace

from hypothesis import strategies as st

from crossword_studio.formats.files import parse_puzzle, puzzle_bytes
from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import BLOCK, VOID, Cell, Direction, Grid, Slot
from crossword_studio.model.puzzle import Puzzle, Snapshot, Style, ThemeWord
from crossword_studio.model.symmetry import Symmetry

ROWS = ["CAT#", "ARIA", "BEEF", "#ART"]
TEXTS = [
    "“Curly” pet — it’s 🐈",
    "Solo, naïvely",
    "Gripe: 1 – 2",
    'Louvre\'s "stock"',
    "Taxi ~ sort of",
    "Zone… 😀",
    "Row ___",
    "Astern",
]


def clued(rows=ROWS, texts=TEXTS, **details):
    grid = Grid.from_strings(rows)
    clues = {e.slot: Clue(text, e.answer) for e, text in zip(grid.entries, texts, strict=False)}
    return Puzzle(grid, clues=clues, **details)


def marked(puzzle, position, **marks):
    grid = puzzle.grid.with_cells({position: puzzle.grid[position]._replace(**marks)})
    clues = {
        entry.slot: replace(puzzle.clues[entry.slot], answer=entry.answer)
        for entry in grid.entries
        if entry.slot in puzzle.clues
    }
    return replace(puzzle, grid=grid, clues=clues)


def work_in_progress():
    """What samples/version-1.ipuz holds."""
    puzzle = clued(["CAT#", "ARIA", "BEE.", "#AR."], title="Tom & <Jerry>", notes="One\nTwo")
    for position, marks in {
        (0, 0): {"locks": frozenset(Direction), "circled": True},
        (0, 3): {"pencilled": True},
        (1, 1): {"pencilled": True, "shaded": True},
        (1, 3): {"text": "AÑO"},
        (2, 2): {"bar_after": True},
        (3, 0): {"kind": VOID.kind},
    }.items():
        puzzle = marked(puzzle, position, **marks)
    first, second = puzzle.grid.entries[:2]
    clues = {
        **puzzle.clues,
        first.slot: Clue("Pet", "CAT"),
        second.slot: Clue("Tosca song", second.answer, True, ((0, 5),), "3,3"),
    }
    return replace(
        puzzle,
        style=Style.BRITISH,
        symmetry=Symmetry.MIRROR,
        theme=(ThemeWord("cat", "Pet"), ThemeWord("New York", must=False)),
        clues=clues,
        spare_clues=(Clue("Barker", "DOG"),),
        author="A. Setter",
        copyright="© 2026",
        right_to_left=True,
        kept_letters="Ñ",
        min_score=40,
        slot_min_scores={Slot(0, 0, Direction.DOWN, 3): 60},
        rejected=frozenset({"ERE", "OLEO"}),
        snapshots=(Snapshot("Start", Grid.from_strings(["C..#", "....", "....", "#..."])),),
    )


def through(puzzle, suffix):
    name = "puzzle" + suffix
    return parse_puzzle(puzzle_bytes(puzzle, name), name).puzzle


words = st.text("abc XYZ,.:;?!'\"<>&~#“”—é😀Ωש", min_size=1, max_size=12).map(str.strip)
letters = st.sampled_from(["", "", *"ABCXZ07ÑΩЖ"])


@st.composite
def puzzles(draw, features, texts=words):
    """A puzzle, mostly half-finished, that uses only the named features."""

    def maybe(feature):
        return feature in features and draw(st.integers(0, 4)) == 0

    def cell(row, col):
        if draw(st.integers(0, 5)) == 0:
            return VOID if maybe("voids") else BLOCK
        is_rebus = maybe("rebus")
        return Cell(
            text=draw(st.sampled_from(["STAR", "ΩΨ", "+", "|", "-"]) if is_rebus else letters),
            circled=maybe("circles"),
            shaded=maybe("shading"),
            bar_after=col < width - 1 and maybe("bars"),
            bar_below=row < height - 1 and maybe("bars"),
        )

    height, width = draw(st.integers(1, 6)), draw(st.integers(1, 6))
    grid = Grid(tuple(tuple(cell(row, col) for col in range(width)) for row in range(height)))
    clues = {
        entry.slot: Clue(text, entry.answer, italics=((0, 1),) if maybe("italics") else ())
        for entry in grid.entries
        if draw(st.booleans()) and (text := draw(texts))
    }
    details = {name: draw(texts) for name in ("title", "author", "copyright", "notes")}
    return Puzzle(grid, clues=clues, **details)
