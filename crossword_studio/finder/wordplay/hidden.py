"""Words and phrases that hide the answer, forwards or backwards."""

from collections.abc import Iterator, Sequence
from itertools import islice, product

import numpy as np

from crossword_studio.finder.entries import Entries
from crossword_studio.finder.wordplay.parsing import Parsing, Parts
from crossword_studio.finder.written import highlighted
from crossword_studio.lexicon.lexicon import SCREENED

_MOST_LISTED = 40
_WORDS_AN_END = 2
_MOST_MIDDLE_WORDS = 2
_LONGEST = 14
_SHORTEST = 3
_ROOT_LENGTH = 6  # one word that holds so long an answer is built on it, as INTERPLANETARY is
_MADE_UP_COST = 26  # the setter has yet to make sense of two words that merely fit
_ONE_WORD_COST = 10
_REVERSED_COST = 6
_OWN_WORD_COST = 25  # BRAIN CHECKED hardly hides RAIN CHECK


def hidden_words(
    answer: str, own_words: Sequence[str], entries: Entries, parts: Parts
) -> Iterator[Parsing]:
    if not _SHORTEST <= len(answer) <= _LONGEST:
        return
    ways = {answer[::-1]: ("hidden reversal", _REVERSED_COST), answer: ("hidden", 0)}
    for letters, (kind, cost) in ways.items():
        for words, score in (*_listed(letters, entries), *_made_up(letters, parts)):
            is_plain = len(own_words) > 1 and any(w.startswith(own_words[-1]) for w in words[1:])
            is_plain |= len(words) == 1 and len(answer) >= _ROOT_LENGTH
            start = "".join(words).index(letters, 1)
            note = highlighted(" ".join(words), range(start, start + len(letters)))
            yield Parsing(kind, words, score - cost - _OWN_WORD_COST * is_plain, note)


def _listed(letters: str, entries: Entries) -> Iterator[tuple[tuple[str, ...], float]]:
    """Entries with letters to spare at each end, and in which the answer is not a word's start."""
    ids, places = entries.containing(letters)
    is_inside = (places > 0) & (places + len(letters) < entries.lengths[ids])
    is_inside &= entries.is_sound[ids] & ~entries.has(SCREENED, ids)
    ids, places = ids[is_inside], places[is_inside].astype(np.uint64)
    starts = entries.word_starts(ids) >> places
    is_hidden = starts & np.uint64(1 | 1 << len(letters)) == 0
    has_break = starts & np.uint64((1 << len(letters)) - 1) != 0
    scores = np.where(has_break, 0, -_ONE_WORD_COST) + np.minimum(entries.scores[ids], 85)
    best = np.flatnonzero(is_hidden)[np.argsort(-scores[is_hidden], kind="stable")[:_MOST_LISTED]]
    for found, score in zip(entries.rows(ids[best]), scores[best].tolist(), strict=True):
        yield tuple(found.text.upper().split()), score


def _made_up(letters: str, parts: Parts) -> Iterator[tuple[tuple[str, ...], float]]:
    """The end of one familiar word, perhaps some whole words, and the start of another."""
    words, size = parts.words, len(letters)
    lasts = [list(islice(words.starting(letters[end:]), _WORDS_AN_END)) for end in range(size)]
    for start in range(1, size):
        firsts = list(islice(words.ending(letters[:start]), _WORDS_AN_END))
        for end in range(start, size if firsts else 0):
            middles = parts.splits(letters[start:end], _MOST_MIDDLE_WORDS) if end > start else [()]
            for first, middle, last in product(firsts, middles, lasts[end]):
                if all(word in words.numbers for word in middle):
                    used = (first, *middle, last)
                    yield used, parts.score(used) - _MADE_UP_COST
