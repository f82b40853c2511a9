"""The word rankings of Agarwal and Joshi, and their distance between two orders."""

from collections import Counter
from collections.abc import Sequence


def shared_letter_totals(words: Sequence[str]) -> list[int]:
    """The row sums of the intersection matrix, without building it.

    A letter counts as often as both words have it.
    """
    repeats = [[(letter, n) for letter, count in Counter(word).items() for n in range(count)]
               for word in words]  # fmt: skip
    holders = Counter(repeat for own in repeats for repeat in own)
    return [sum(holders[repeat] - 1 for repeat in own) for own in repeats]


def words_crossed(words: Sequence[str]) -> list[int]:
    """For each word, how many others have a letter in common with it."""
    holders: dict[str, int] = {}  # a bit for each word
    for index, word in enumerate(words):
        for letter in set(word):
            holders[letter] = holders.get(letter, 0) | 1 << index
    counts = []
    for word in words:
        crossed = 0
        for letter in word:
            crossed |= holders[letter]
        counts.append(crossed.bit_count() - 1)
    return counts


def ranked_order(words: Sequence[str], ranking: str, descending: bool) -> list[int]:
    """Indexes into the words. Ties keep the order of the list."""
    ranks = {
        "words-crossed": words_crossed,
        "shared-letters": shared_letter_totals,
        "as-listed": lambda words: range(len(words)),
    }[ranking](words)
    return sorted(range(len(words)), key=ranks.__getitem__, reverse=descending)


def permutation_distance(order: Sequence[str], best: Sequence[str]) -> float:
    """How far the words are from their places in `best`: 0 for itself, 1 for its reverse."""
    places = {word: place for place, word in enumerate(best)}

    def displacement(words: Sequence[str]) -> int:
        return sum(abs(place - places[word]) for place, word in enumerate(words))

    return displacement(order) / max(1, displacement(best[::-1]))
