"""The words of a number crossword: results of arithmetic, each with its clue."""

import random
from collections.abc import Callable
from itertools import combinations_with_replacement

from crossword_studio.errors import InputError

MAX_PAIRS = 5000  # a wider range is sampled
SQUARES_PER_NUMBER = 2.5  # 40 answers in a 10×10

# From two numbers in the range, the smaller first, to an answer and its clue.
_SUMS: dict[str, Callable[[int, int], tuple[int, str]]] = {
    "×": lambda low, high: (low * high, f"{low} × {high}"),
    "+": lambda low, high: (low + high, f"{high} + {low}"),
    "−": lambda low, high: (high - low, f"{high} − {low}"),
    "÷": lambda low, high: (high, f"{low * high} ÷ {low}"),
}
OPERATIONS = {
    "multiply": "×", "add": "+", "subtract": "−", "divide": "÷",
    "add-subtract": "+−", "multiply-divide": "×÷", "all": "×+−÷",
}  # fmt: skip


def number_clues(operations: str, smallest: int, largest: int, seed: int) -> dict[str, str]:
    """Answers of two or more digits, each with one of its clues, chosen by the seed."""
    if smallest > largest:
        raise InputError(f"the smallest number, {smallest}, is above the largest, {largest}")
    chance = random.Random(seed)
    numbers = range(smallest, largest + 1)
    if len(numbers) * (len(numbers) + 1) // 2 <= MAX_PAIRS:
        pairs = list(combinations_with_replacement(numbers, 2))
    else:
        pairs = [(chance.choice(numbers), chance.choice(numbers)) for _ in range(MAX_PAIRS)]
    signs = OPERATIONS[operations]
    sums = [_SUMS[sign](min(pair), max(pair)) for pair in pairs for sign in signs]
    chance.shuffle(sums)
    clues = {str(answer): clue for answer, clue in sums if answer >= 10}
    if not clues:
        raise InputError(
            f"no answer has two digits with '{operations}' from {smallest} to {largest}; "
            "raise the largest number"
        )
    return clues
