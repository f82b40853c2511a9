"""The published methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.fill.published.visit_orders import SLOT_ORDERS, SQUARE_ORDERS
from crossword_studio.generate.method import Method, Option, Task

_PACKAGE = "crossword_studio.generate.fill.published"

_BACKTRACKING = (
    Option(
        "backtracking", "Backtracking", "optimal",
        "At a dead end, jump back to its cause (optimal), or undo the last choice (naive).",
        choices=("optimal", "naive"),
    ),
    Option("restarts", "Restart when stuck", True, "Each try is longer, so no fill is missed."),
)  # fmt: skip

PROGRESSIVE_OPTIONS = (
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
            choices=SLOT_ORDERS,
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
        Option("walk", "Walk", "flat", "The order of the squares.", choices=tuple(SQUARE_ORDERS)),
        *_BACKTRACKING,
    ),
)  # fmt: skip

PROGRESSIVE_FILL = Method(
    Task.FILL, "progressive", "Progressive search",
    "Replaces one row word at a time until the columns are words too. It suits small grids.",
    f"{_PACKAGE}.progressive_fill", 10, PROGRESSIVE_OPTIONS,
)  # fmt: skip

METHODS: tuple[Method, ...] = (WORD_WALK, LETTER_WALK, PROGRESSIVE_FILL)
