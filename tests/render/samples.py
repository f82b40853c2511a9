"""Puzzles to print, and ways to read back what was printed."""

import random
from dataclasses import replace

from pypdf import PdfReader
from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QImage, QPainter

from crossword_studio.model.clue import Clue
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.render.export import export
from crossword_studio.render.options import Paper, PrintOptions
from crossword_studio.render.page import GridPicture, Text

VOCABULARY = [
    "office",
    "fluffy",
    "well-known",
    "AVOW",
    "Tyro's",
    "of",
    "a",
    "___",
    "e.g.",
    "and/or",
]


def clued(puzzle, words=4):
    """A different clue for every entry."""
    rng = random.Random(1)
    clues = {
        entry.slot: Clue(" ".join([f"Q{n}x", *rng.choices(VOCABULARY, k=words - 1)]), entry.answer)
        for n, entry in enumerate(puzzle.grid.entries)
    }
    return replace(puzzle, clues=clues)


def blocked(side, words=4):
    """About as many entries as a newspaper's grid of this size: 76 at 15, and 144 at 21."""
    rng = random.Random(side)
    rows = [
        "".join("#" if (2 * row + col) % 7 == 0 else rng.choice("AEIRST") for col in range(side))
        for row in range(side)
    ]
    return clued(Puzzle(Grid.from_strings(rows), title="Sample", author="A. Setter"), words)


def mini(**fields):
    return clued(Puzzle(Grid.from_strings(["CAT#", "AREA", "BEAR", "#ASK"]), **fields))


def freeform():
    rows = ["########", "#NEWYORK", "#E#A####", "#TOR####", "###D####"]
    return clued(Puzzle(Grid.from_strings(rows), Style.FREEFORM, theme=(ThemeWord("New York"),)))


def arabic():
    puzzle = Puzzle(Grid.from_strings(["قمر", "ل##", "م##"]), Style.FREEFORM, right_to_left=True)
    return with_clues(replace(puzzle, title="كلمات"), "يضيء في الليل", "نكتب به")


def with_clues(puzzle, *texts, **fields):
    """Replace the first clues."""
    entries = zip(puzzle.grid.entries, texts, strict=False)
    clues = {entry.slot: Clue(text, entry.answer, **fields) for entry, text in entries}
    return replace(puzzle, clues={**puzzle.clues, **clues})


def options(page=None, paper=Paper.LETTER, **fields):
    return PrintOptions(page, paper, **fields)


def pdf_of(puzzle, folder, page=None, **fields):
    export(puzzle, folder / "out.pdf", options(page, **fields))
    return PdfReader(folder / "out.pdf")


def text_of(*pdf_pages):
    return " ".join(page.extract_text().replace("\n", " ") for page in pdf_pages)


def texts(*pages):
    return [item for page in pages for item in page.items if isinstance(item, Text)]


def pictures(*pages):
    return [item for page in pages for item in page.items if isinstance(item, GridPicture)]


def image_of(page, scale):
    image = QImage((page.size * scale).toSize(), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        page.paint(painter, QRectF(image.rect()))
    return image
