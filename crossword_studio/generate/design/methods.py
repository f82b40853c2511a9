"""This package's methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.method import Method, Option, Task

METHODS: tuple[Method, ...] = (
    Method(
        Task.DESIGN,
        "default",
        "Design and fill",
        "Places the theme symmetrically, finds block patterns that fill well, and fills them.",
        "crossword_studio.generate.design.default",
        seconds=15.0,
        options=(
            Option(
                "max-words",
                "Most words",
                0,
                "0 is the usual limit for the size: in a 15×15, 78 with a theme and 72 without. "
                "A themeless aims at exactly the number given.",
                bounds=(0, 5000),
            ),
            Option(
                "max-blocks",
                "Most blocks",
                0,
                "0 is the usual limit for the size: 42 in an American 15×15.",
                bounds=(0, 10_000),
            ),
            Option(
                "keep-order",
                "Keep the theme's order",
                False,
                "Theme answers read from top to bottom as listed, where their lengths allow.",
            ),
        ),
    ),
)
