"""Pattern and anagram search. Each returns word ids, best score first."""

import re
from collections import Counter
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from crossword_studio.errors import InputError
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.text import Lettering, to_answer

_ANY_LETTER = "?._"
_ANY_RUN = "*"
_VOWELS = frozenset("AEIOU")
_MAX_PLACES = 63  # one bit each, and one for the end
_TOKEN = re.compile(r"\[[^\[\]]*\]|.", re.DOTALL)

Ids = NDArray[np.int64]


def match_pattern(lexicon: Lexicon, pattern: str) -> Ids:
    """`?` is any letter, `*` any run, `@` a vowel, `#` a consonant, `[ABC]` and `[^ABC]` a choice.

    Every word runs through the same automaton at once. Bit i of a word's state says that its
    letters so far can fill the pattern's first i places.
    """
    places, loops = _compile(lexicon.code(pattern), lexicon.alphabet)
    advances = np.array(
        [
            sum(2 << i for i, place in enumerate(places) if sign in place)
            for sign in lexicon.alphabet
        ],
        np.uint64,
    )
    found = []
    for length in lexicon.lengths:
        if length == len(places) or (loops and length > len(places)):
            letters = lexicon.words.of_length(length)
            states = np.ones(len(letters), np.uint64)
            for column in letters.T:
                states = states << np.uint64(1) & advances[column] | states & np.uint64(loops)
            found.append((length, states >> np.uint64(len(places)) != 0))
    return _best_first(lexicon, found)


def anagrams(lexicon: Lexicon, letters: str, use_all: bool = True) -> Ids:
    """`?` is a blank tile. Without `use_all`, shorter words count too, the longest first."""
    tiles = Counter(spelt(letters, lexicon.alphabet))
    blanks = sum(sign in _ANY_LETTER for sign in letters)
    size = tiles.total() + blanks
    found = [np.zeros(0, np.int64)]
    for length in reversed(lexicon.lengths):
        if length == size or (not use_all and 3 <= length < size):
            words = lexicon.words.of_length(length)
            covered = np.zeros(len(words), np.int64)
            for letter, count in tiles.items():
                if letter in lexicon.alphabet:
                    covered += np.minimum((words == lexicon.alphabet.index(letter)).sum(1), count)
            found.append(_best_first(lexicon, [(length, covered + blanks >= length)]))
    return np.concatenate(found)


def _compile(pattern: str, alphabet: str) -> tuple[list[set[str]], int]:
    """The letters that each place allows, and a bit for each state that a `*` keeps alive."""
    places: list[set[str]] = []
    loops = 0
    for token in _TOKEN.findall(pattern):
        if token in "[]":
            raise InputError("A [ needs a ] after it, as in [AEI].")
        if token == _ANY_RUN:
            loops |= 1 << len(places)
        else:
            places += _places(token, alphabet)
    if len(places) > _MAX_PLACES:
        raise InputError(f"A pattern can have at most {_MAX_PLACES} letters.")
    return places, loops


def _places(token: str, alphabet: str) -> list[set[str]]:
    everything = set(alphabet)
    if token in _ANY_LETTER:
        return [everything]
    if token in "@#":
        return [
            everything & _VOWELS if token == "@" else set(filter(str.isalpha, everything - _VOWELS))
        ]
    letters = spelt(token, alphabet)
    if token.startswith("["):
        ranges = re.findall(r"([A-Z])-([A-Z])", token.upper())
        chosen = {*letters, *(sign for a, z in ranges for sign in alphabet if a <= sign <= z)}
        return [everything - chosen if token.startswith("[^") else chosen]
    return [{letter} for letter in letters]


def spelt(text: str, alphabet: str) -> str:
    """The letters of what the user typed, keeping the accents that the alphabet has."""
    language = "tr" if "İ" in alphabet else ""
    return to_answer(text, Lettering(language, "" if alphabet.isascii() else alphabet))


def _best_first(lexicon: Lexicon, found: Iterable[tuple[int, NDArray[np.bool_]]]) -> Ids:
    parts = (lexicon.words.first_id[length] + np.flatnonzero(hits) for length, hits in found)
    ids = np.concatenate([np.zeros(0, np.int64), *parts])
    return ids[np.argsort(~lexicon.words.scores[ids], kind="stable")]
