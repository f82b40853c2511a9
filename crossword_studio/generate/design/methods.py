"""This package's methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.fill.methods import PANGRAM
from crossword_studio.generate.method import Method, Option, Task
from crossword_studio.model.rules import HIGHEST_WORD_LIMIT

METHODS: tuple[Method, ...] = (
    Method(
        Task.DESIGN,
        "default",
        "Design and fill",
        "Places the theme, finds patterns of blocks or bars that fill well, and fills them.",
        "crossword_studio.generate.design.default",
        seconds=15.0,
        options=(
            Option(
                "max-words",
                "Words to aim for",
                0,
                "0 is any number up to the puzzle's limit. A themeless aims at exactly the number "
                "given, and a themed grid at no more.",
                bounds=(0, HIGHEST_WORD_LIMIT),
            ),
            Option(
                "max-blocks",
                "Most blocks",
                0,
                "0 is the usual limit for the size: 42 in an American 15×15, and 78 in a "
                "British one.",
                bounds=(0, 10_000),
            ),
            Option(
                "keep-order",
                "Keep the theme's order",
                True,
                "Theme answers read from top to bottom as listed, where their lengths allow. "
                "Without it, the designer has more grids to choose from.",
            ),
            PANGRAM,
        ),
    ),
)
