"""The published methods and their options. Importing it loads no kernel."""

from crossword_studio.generate.fill.published.methods import PROGRESSIVE_OPTIONS
from crossword_studio.generate.layout.methods import SHARED_OPTIONS, paddable_method
from crossword_studio.generate.method import Method, Option, Task
from crossword_studio.model.grid import MAX_SIDE, MIN_NEW_SIDE

_PEBBLE_SAND = (
    Option(
        "ranking", "Rank words by", "words-crossed",
        "How many other words each could cross, or how many letters it shares with them.",
        choices=("words-crossed", "shared-letters", "as-listed"),
    ),
    Option(
        "order", "Order", "ascending", "Ascending places the hardest words (the pebbles) first.",
        choices=("ascending", "descending"),
    ),
    Option(
        "backtracking", "Backtracking", "both",
        "When stuck, remove a word that makes room (victim), or the last one placed (lifo).",
        choices=("both", "victim", "lifo", "none"),
    ),
    Option(
        "tabu", "Tabu tenure", 3, "Moves before a removed word may return.", bounds=(0, 1000)
    ),
    Option(
        "reconnect", "Reconnect after a removal", True,
        "Let a removal split the layout if another word joins it again.",
    ),
    Option("repack", "Repack", True, "Slide the layout into an empty edge to make room opposite."),
    Option(
        "growth", "On growing", "reset", "Start again in the larger grid, or keep the words.",
        choices=("reset", "continue"),
    ),
    Option("epoch", "Iterations for each size", 500, bounds=(1, 1_000_000)),
    Option(
        "max-size", "Stop at size", MAX_SIDE, "The longest side to grow to.",
        bounds=(MIN_NEW_SIDE, MAX_SIDE),
    ),
    Option("stop-words", "Stop at word count", 0, "0 for no limit.", bounds=(0, 5000)),
)  # fmt: skip

_CSP = (
    Option("top", "Choose among the top", 3, "How many slots and words.", bounds=(1, 100)),
    Option(
        "decay", "Backtracking decay", 0.5,
        "The λ in e^(−λx), the odds of removing x words. Lower removes more.", bounds=(0.01, 10),
    ),
    Option("crossing-weight", "Slot weight: crossings", 1.0, bounds=(0, 100)),
    Option("feasibility-weight", "Slot weight: words that fit", 0.5, bounds=(0, 100)),
    Option("constraint-weight", "Slot weight: letters in place", 2.0, bounds=(0, 100)),
    Option("length-weight", "Slot weight: length", 1.0, bounds=(0, 100)),
    Option("length", "Preferred word length", 7, bounds=(2, MAX_SIDE)),
    Option("iterations", "Iterations", 25_000, bounds=(1, 100_000_000)),
)  # fmt: skip

_ANNEAL = (
    Option("temperature", "Starting temperature", 100.0, bounds=(0.01, 1_000_000)),
    Option("cooling", "Cooling rate", 0.995, "Applied at each iteration.", bounds=(0.5, 1)),
    Option("connectivity-weight", "Energy weight: connectivity", 100.0, bounds=(0, 10_000)),
    Option("crossing-weight", "Energy weight: crossings", 20.0, bounds=(0, 10_000)),
    Option("fill-weight", "Energy weight: fill", 200.0, bounds=(0, 10_000)),
    Option("diversity-weight", "Energy weight: variety of lengths", 5.0, bounds=(0, 10_000)),
    Option("compactness-weight", "Energy weight: compactness", 10.0, bounds=(0, 10_000)),
    Option("iterations", "Iterations", 10_000, bounds=(1, 100_000_000)),
)  # fmt: skip

PROGRESSIVE_LAYOUT = Method(
    Task.LAYOUT, "progressive", "Progressive search",
    "Scatters black squares, and fills the whole grid from the word list around any theme words.",
    "crossword_studio.generate.layout.published.progressive", 10,
    (
        *SHARED_OPTIONS,
        Option(
            "strategy", "Choose black squares by", "rows",
            "Cut each row, or each column, into words of random lengths.",
            choices=("rows", "columns"),
        ),
        Option(
            "max-down", "Longest down word", 4, "Longer words make a denser, harder grid.",
            bounds=(2, MAX_SIDE),
        ),
        *PROGRESSIVE_OPTIONS,
    ),
)  # fmt: skip

METHODS: tuple[Method, ...] = (
    paddable_method(
        "pebble-sand", "Pebble and sand",
        "Places the hardest words first, backtracks when stuck, and grows the grid as needed.",
        "published.pebble_sand", 10, *_PEBBLE_SAND,
    ),
    paddable_method(
        "csp", "Best slot first",
        "Fills one of the most promising slots at a time, and takes back a few words when stuck.",
        "published.csp", 10, *_CSP,
    ),
    paddable_method(
        "anneal", "Simulated annealing",
        "Adds, removes, swaps and moves single words, accepting fewer setbacks as it cools.",
        "published.anneal", 10, *_ANNEAL,
    ),
    PROGRESSIVE_LAYOUT,
)  # fmt: skip
