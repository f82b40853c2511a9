"""This package's methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.method import Method, Task

DEFAULT = Method(
    Task.VARY, "default", "Refill regions",
    "Refills one region after another, until every unlocked answer is new.",
    "crossword_studio.generate.vary.default", 7, fills_links=True,
)  # fmt: skip

METHODS: tuple[Method, ...] = (DEFAULT,)
