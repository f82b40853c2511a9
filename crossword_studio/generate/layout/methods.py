"""This package's methods and their options. Importing it loads no kernel."""

from collections.abc import Mapping
from typing import Any

from crossword_studio.generate.layout.problem.numbers import OPERATIONS
from crossword_studio.generate.layout.problem.sizes import ASPECTS
from crossword_studio.generate.method import Method, Option, Task

PACKING_PERCENT = 72  # above this density, padding word by word is too slow

_PACKAGE = "crossword_studio.generate.layout"

SHARED_OPTIONS = (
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


def wants_packing(options: Mapping[str, Any]) -> bool:
    return options["pad"] and not options["numeric"] and options["density"] > PACKING_PERCENT


def _extra_modules(options: Mapping[str, Any]) -> tuple[str, ...]:
    return (f"{_PACKAGE}.padding.dense",) if wants_packing(options) else ()


def paddable_method(
    name: str, title: str, summary: str, module: str, seconds: float, *own: Option
) -> Method:
    """A method that runs under driver.py, which may pad its layout. `module` is in this package."""
    options = (*SHARED_OPTIONS, *own)
    return Method(
        Task.LAYOUT, name, title, summary, f"{_PACKAGE}.{module}", seconds, options, _extra_modules
    )


METHODS: tuple[Method, ...] = (
    paddable_method(
        "default", "Densest",
        "Fits the most words in the least space, and then makes them cross as often as it can.",
        "default", 5,
        Option(
            "spare-lines", "Room for crossings", 2,
            "Rows and columns to add to the smallest grid found, so that more words can cross.",
            bounds=(0, 10),
        ),
    ),
)  # fmt: skip
