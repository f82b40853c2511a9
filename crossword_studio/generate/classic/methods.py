"""This package's methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.classic.routes import SLOT_ROUTES, SQUARE_ROUTES
from crossword_studio.generate.layout import methods as layout
from crossword_studio.generate.method import Method, Option, Task
from crossword_studio.model.grid import MAX_SIDE

_PACKAGE = "crossword_studio.generate.classic"

_BACKTRACKING = (
    Option(
        "backtracking", "Backtracking", "optimal",
        "At a dead end, jump back to its cause (optimal), or undo the last choice (naive).",
        choices=("optimal", "naive"),
    ),
    Option("restarts", "Restart when stuck", True, "Each try is longer, so no fill is missed."),
)  # fmt: skip

_PROGRESSIVE = (
    Option(
        "scrambled", "Allow scrambled down answers", False,
        "A down answer may be a word's letters in another order. It is clued as an anagram.",
    ),
    Option(
        "mutation", "New row words", "guided",
        "Guided prefers those that make down words. Random draws any word of the right length.",
        choices=("guided", "random"),
    ),
    Option("mutations", "Mutations of each solution", 8, bounds=(1, 200)),
    Option("queue", "Solutions in the queue", 8, bounds=(1, 500)),
)  # fmt: skip

WORD_WALK = Method(
    Task.FILL, "word-walk", "Word by word",
    "Lays whole words in a fixed order, and stops at the first fill.",
    f"{_PACKAGE}.word_walk", 10,
    (
        Option(
            "walk", "Walk", "cross", "The order of the slots. Cross follows the crossings.",
            choices=SLOT_ROUTES,
        ),
        Option("look-ahead", "Look ahead", True, "Lay only words that every crossing can follow."),
        *_BACKTRACKING,
    ),
)  # fmt: skip

LETTER_WALK = Method(
    Task.FILL, "letter-walk", "Letter by letter",
    "Lays letters that carry on the words across and down, and stops at the first fill.",
    f"{_PACKAGE}.letter_walk", 10,
    (
        Option("walk", "Walk", "flat", "The order of the squares.", choices=tuple(SQUARE_ROUTES)),
        *_BACKTRACKING,
    ),
)  # fmt: skip

PROGRESSIVE_FILL = Method(
    Task.FILL, "progressive", "Progressive search",
    "Replaces one row word at a time until the columns are words too. It suits small grids.",
    f"{_PACKAGE}.progressive_fill", 10, _PROGRESSIVE,
)  # fmt: skip

PROGRESSIVE_LAYOUT = Method(
    Task.LAYOUT, "progressive", "Progressive search",
    "Scatters black squares, and fills the whole grid from the word list around any theme words.",
    f"{_PACKAGE}.progressive_layout", 10,
    (
        *layout.METHODS[0].options,
        Option(
            "strategy", "Choose black squares by", "rows",
            "Cut each row, or each column, into words of random lengths.",
            choices=("rows", "columns"),
        ),
        Option(
            "max-down", "Longest down word", 4, "Longer words make a denser, harder grid.",
            bounds=(2, MAX_SIDE),
        ),
        *_PROGRESSIVE,
    ),
)  # fmt: skip

METHODS: tuple[Method, ...] = (WORD_WALK, LETTER_WALK, PROGRESSIVE_FILL, PROGRESSIVE_LAYOUT)
