"""The published methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.method import Method, Option, Task

_PACKAGE = "crossword_studio.generate.vary.published"

_NEIGHBOURHOOD = (
    Option(
        "changes", "Letters changed in a move", 2,
        "More letters reach further, but far fewer proposals are valid.", bounds=(1, 16),
    ),
    Option("exact", "Always change that many", False, "Otherwise a move may change fewer."),
)  # fmt: skip

RANDOM = Method(
    Task.VARY, "random", "Random letters",
    "Changes a few letters at random, and keeps the change if every word is still valid.",
    f"{_PACKAGE}.uniform", 5, _NEIGHBOURHOOD,
)  # fmt: skip

NEURAL = Method(
    Task.VARY, "neural", "Neural network",
    "A network chooses the letters to change. It first spends a few seconds learning your list.",
    f"{_PACKAGE}.neural", 5, _NEIGHBOURHOOD,
)  # fmt: skip

METHODS: tuple[Method, ...] = (RANDOM, NEURAL)
