"""This package's methods and their options. Importing it loads no kernel."""

from collections.abc import Mapping
from typing import Any

from crossword_studio.generate.layout.numbers import OPERATIONS
from crossword_studio.generate.layout.sizes import ASPECTS
from crossword_studio.generate.method import Method, Option, Task
from crossword_studio.model.grid import MAX_SIDE, MIN_NEW_SIDE

PACKING_PERCENT = 72  # above this density, padding word by word is too slow

_SHARED = (
    Option(
        "aspect", "Proportions", "auto",
        "The grid's proportions when its size is chosen for you. Auto trims a square to fit.",
        choices=tuple(ASPECTS),
    ),
    Option(
        "pad", "Add dictionary words", False,
        "Use familiar words to join theme words that cross nothing, and to fill the gaps.",
    ),
    Option(
        "density", "Density (%)", 0,
        "The share of white squares to aim for; 0 for no target. Above 55 it needs padding.",
        bounds=(0, 100),
    ),
    Option("numeric", "Number crossword", False, "Answers are numbers, and clues are arithmetic."),
    Option(
        "operations", "Arithmetic", "multiply", "What a number crossword's clues ask for.",
        choices=tuple(OPERATIONS),
    ),
    Option(
        "smallest", "Smallest number", 2, "The smallest number to calculate with.",
        bounds=(1, 9999),
    ),
    Option(
        "largest", "Largest number", 99, "The largest number to calculate with.", bounds=(1, 9999)
    ),
)  # fmt: skip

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


def wants_packing(options: Mapping[str, Any]) -> bool:
    return options["pad"] and not options["numeric"] and options["density"] > PACKING_PERCENT


def _extra_modules(options: Mapping[str, Any]) -> tuple[str, ...]:
    return ("crossword_studio.generate.layout.packing",) if wants_packing(options) else ()


def _method(name: str, title: str, summary: str, seconds: float, *own: Option) -> Method:
    module = f"crossword_studio.generate.layout.{name.replace('-', '_')}"
    return Method(
        Task.LAYOUT, name, title, summary, module, seconds, (*_SHARED, *own), _extra_modules
    )


METHODS: tuple[Method, ...] = (
    _method(
        "default", "Densest",
        "Keeps reworking small patches of the layout, to fit the most words in the least space.", 5,
    ),
    _method(
        "pebble-sand", "Pebble and sand",
        "Places the hardest words first, backtracks when stuck, and grows the grid as needed.", 10,
        *_PEBBLE_SAND,
    ),
    _method(
        "csp", "Best slot first",
        "Fills one of the most promising slots at a time, and takes back a few words when stuck.",
        10, *_CSP,
    ),
    _method(
        "anneal", "Simulated annealing",
        "Adds, removes, swaps and moves single words, accepting fewer setbacks as it cools.", 10,
        *_ANNEAL,
    ),
)  # fmt: skip
