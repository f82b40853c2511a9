"""Near-duplicates: answers that an editor would not have in one grid.

Each answer has up to KEYS_PER_WORD keys, the hashes of its roots, and two answers clash when they
share one. SWIMS, SWAM, SWIMMER and SWIMTEAM all have the key of SWIM. In a phrase whose spacing is
known, every word has its keys but for THE and the like. Where the spacing is a guess, short words
may be only scraps of a longer one, so function words have none, and nor have three-letter words
that are a small part of the phrase.
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from crossword_studio.lexicon.phrases import Split, code_points, split_answers
from crossword_studio.lexicon.vocabulary import (
    UNKNOWN,
    EnglishWords,
    english,
    hash_of,
    prefix_hashes,
)

KEYS_PER_WORD = 6
_LONG_WORD = 4
_SHORT_WORD = 3
_ENDINGS = ("S", "ED", "ING")  # stripped from words that the vocabulary lacks


@lru_cache(maxsize=1 << 14)
def near_duplicate_keys(answer: str) -> frozenset[int]:
    """All the keys of any answer, listed or not. A lexicon's row may hold only the first few."""
    if not answer:
        return frozenset()
    return frozenset(_all_keys(split_answers(code_points([answer])), english())[1].tolist())


def shared_root(first: str, second: str) -> str | None:
    """What makes two answers near-duplicates, in capitals, or None if they are not."""
    shared = near_duplicate_keys(first) & near_duplicate_keys(second)
    if not shared:
        return None
    vocabulary = english()
    words = split_answers(code_points([first])).words
    known = [text.decode() for text in vocabulary.texts[vocabulary.roots[words].ravel()]]
    stems = [first[:size] for size in range(len(first), 0, -1)]
    return next(root for root in known + stems if root and _key(hash_of(root)) in shared)


def keys_of(split: Split, vocabulary: EnglishWords | None = None) -> NDArray[np.uint32]:
    """A row an answer, padded with zeros."""
    answers, keys = _all_keys(split, vocabulary or english())
    columns = np.arange(len(answers)) - np.searchsorted(answers, answers)
    fits = columns < KEYS_PER_WORD
    rows = np.zeros((len(split.words), KEYS_PER_WORD), np.uint32)
    rows[answers[fits], columns[fits]] = keys[fits]
    return rows


def _key(hashed: int) -> int:
    return hashed >> 32 | 1


def _all_keys(
    split: Split, vocabulary: EnglishWords
) -> tuple[NDArray[np.int64], NDArray[np.uint64]]:
    """Pairs of an answer's row and a key, by row, with every word's first root foremost."""
    answers, words = _telling_words(split, vocabulary)
    ranks, found = np.nonzero(vocabulary.roots[words].T)
    rows = [answers[found]]
    hashes = [vocabulary.hashes[vocabulary.roots[words[found], ranks]]]

    keyless = np.flatnonzero(np.bincount(answers, minlength=len(split.words)) == 0)
    letters = split.letters[keyless]
    prefixes, length = prefix_hashes(letters), letters.shape[1]
    rows.append(keyless)
    hashes.append(prefixes[length])
    for ending in _ENDINGS:
        stem = length - len(ending)
        if stem >= _LONG_WORD:
            has_ending = (letters[:, stem:] == code_points([ending])).all(axis=1)
            rows.append(keyless[has_ending])
            hashes.append(prefixes[stem, has_ending])

    all_rows, keys = np.concatenate(rows), np.concatenate(hashes) >> np.uint64(32) | np.uint64(1)
    pairs = all_rows.astype(np.uint64) << np.uint64(32) | keys
    distinct = np.sort(np.unique(pairs, return_index=True)[1])
    order = distinct[np.argsort(all_rows[distinct], kind="stable")]
    return all_rows[order], keys[order]


def _telling_words(
    split: Split, vocabulary: EnglishWords
) -> tuple[NDArray[np.int64], NDArray[np.int32]]:
    """The words whose repetition a solver would notice, each with its answer's row."""
    count, length = split.words.shape
    answers, starts = np.nonzero(split.words != UNKNOWN)
    words = split.words[answers, starts]
    sizes = np.char.str_len(vocabulary.texts[words])
    is_content = ~vocabulary.is_function_word[words] & (sizes >= _SHORT_WORD)
    is_sole_content = np.bincount(answers[is_content], minlength=count)[answers] == 1
    if_guessed = is_content & (is_sole_content | (sizes >= _LONG_WORD))
    if_known = ~vocabulary.is_unnoticed[words] & (sizes > 1)
    telling = (sizes == length) | np.where(split.is_known[answers], if_known, if_guessed)
    return answers[telling], words[telling]
