"""This package's methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.method import Method, Option, Task

AFRESH, IMPROVE, MEND = "afresh", "improve", "mend"
PANGRAM = Option("pangram", "Pangram", False, "Use every letter of the alphabet at least once.")

METHODS: tuple[Method, ...] = (
    Method(
        Task.FILL,
        "default",
        "Optimising filler",
        "Finds a fill at once, then keeps replacing its weakest entries until the time is up.",
        "crossword_studio.generate.fill.default",
        seconds=10.0,
        fills_links=True,
        options=(
            Option(
                "start",
                "Pencilled letters",
                AFRESH,
                "afresh replaces them, improve starts from them, mend changes as few as it can",
                choices=(AFRESH, IMPROVE, MEND),
            ),
            PANGRAM,
        ),
    ),
)
