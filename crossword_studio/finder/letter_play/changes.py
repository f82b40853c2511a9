"""Adding, dropping and swapping letters or sounds.

There are two kinds of result. In an "entry", the answers before and after are both in the list. In
a "phrase", one word of a listed phrase has become another word, as RAIN CHECK becomes BRAIN CHECK.
"""

import re
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from crossword_studio.clues.english.wordnet import ADJECTIVE, NOUN
from crossword_studio.errors import InputError
from crossword_studio.finder.entries import ABSENT, ONE_WORD, POWERS, Entries, Hashes, hashes_of
from crossword_studio.finder.letter_play.sound_names import sound_change
from crossword_studio.finder.results import FoundWord, Results
from crossword_studio.finder.single_words import SingleWords, words_in
from crossword_studio.finder.sounds import pronunciations
from crossword_studio.finder.written import letter_places, written
from crossword_studio.lexicon.lexicon import SCREENED, WordFlag
from crossword_studio.lexicon.search import Ids
from crossword_studio.lexicon.vocabulary import UNKNOWN, english

_DULL_FACTOR = 0.5  # for a change that only inflects a word, or leaves its meaning much the same
_FUNCTION_WORD_FACTOR = 0.75  # a change to THE or OF seldom leaves sense
_UNGRAMMATICAL_FACTOR = 0.87  # for another part of speech, as in MOOD BRING
_NOUN_OR_ADJECTIVE_FACTOR = 0.96  # one can often stand for the other
_SHORT_FACTOR = 0.02  # lost for each letter short of a theme answer's length
_THEME_LENGTH = 9
_LEAST_FAMILIARITY = 45  # of the word that a phrase gains
_FULL_FAMILIARITY = 85
_NAME_FACTOR = 0.9

Pairs = tuple[Ids, Ids]  # before and after


def added(entries: Entries, text: str) -> Iterator[Results]:
    return _changed(entries, "", entries.spelt(text, "B"))


def dropped(entries: Entries, text: str) -> Iterator[Results]:
    return _changed(entries, entries.spelt(text, "B"), "")


def swapped(entries: Entries, text: str) -> Iterator[Results]:
    old, new = (entries.spelt(side, "B:P") for side in _sides(text, "B:P"))
    if old == new:
        raise InputError("The letters before and after the colon are the same.")
    return _changed(entries, old, new)


def resounded(entries: Entries, text: str) -> Results:
    old, new = sound_change(*_sides(text, "S:SH"))
    words, sounds = words_in(entries), pronunciations()
    found = {
        (words.numbers[word], words.numbers[other])
        for word, other in sounds.replacements(old or new, new if old else "")
        if other != word and word in words.numbers and other in words.numbers
    }
    before, after = np.array(sorted(found), np.int64).reshape(-1, 2).T[:: 1 if old else -1]
    is_listed = (words.ids[before] != ABSENT) & (words.ids[after] != ABSENT)
    pairs = words.ids[before[is_listed]], words.ids[after[is_listed]]
    phrases = _phrase_results(entries, words, (before, after), keeps_listed=True)
    return Results.joined(phrases, _entry_results(entries, pairs)).best_first()


def _sides(text: str, example: str) -> list[str]:
    sides = re.split(r":|->|>|→", text)
    if len(sides) != 2:
        raise InputError(f"Put one colon between the old and the new, as in {example}.")
    return sides


def _changed(entries: Entries, old: str, new: str) -> Iterator[Results]:
    """The changes among single words are few, and give the phrases, so those come first."""
    words = words_in(entries)
    phrases = _phrase_results(entries, words, _word_pairs(entries, words, old, new))
    yield phrases.best_first()
    pairs = _entry_pairs(entries, old, new) if old else _entry_pairs(entries, new, old)[::-1]
    yield Results.joined(phrases, _entry_results(entries, pairs)).best_first()


def _word_pairs(entries: Entries, words: SingleWords, old: str, new: str) -> Pairs:
    if not old:
        return _word_pairs(entries, words, new, old)[::-1]
    ids, places = entries.containing(old)
    is_word = np.isin(ids, words.ids, kind="table")
    ids, places = ids[is_word], places[is_word]
    unlisted = (words.answers[number] for number in np.flatnonzero(words.ids == ABSENT))
    short = [
        (word, word[:place] + new + word[place + len(old) :])
        for word in unlisted
        for place in range(len(word))
        if word.startswith(old, place)
    ]
    before = np.append(entries.hashes[ids], hashes_of([word for word, _ in short]))
    after = np.append(
        _changed_hashes(entries, ids, places, old, new), hashes_of([word for _, word in short])
    )
    return _distinct(words.with_hashes(before), words.with_hashes(after), len(words.answers))


def _entry_pairs(entries: Entries, old: str, new: str) -> Pairs:
    ids, places = entries.containing(old)
    others = entries.with_hashes(_changed_hashes(entries, ids, places, old, new))
    return _distinct(ids, others, len(entries.scores))


def _changed_hashes(entries: Entries, ids: Ids, places: Ids, old: str, new: str) -> Hashes:
    """Of these entries, with `new` for the `old` that each has at its place."""
    heads = entries.prefix_hashes(ids, places)
    old_hash, new_hash = hashes_of([old, new])
    gain = heads * POWERS[len(new)] + new_hash - heads * POWERS[len(old)] - old_hash
    return entries.hashes[ids] + gain * POWERS[entries.lengths[ids] - places - len(old)]


def _distinct(before: Ids, after: Ids, size: int) -> Pairs:
    """Without those whose `after` is absent. All are below `size`."""
    return np.divmod(np.unique((before * size + after)[after != ABSENT]), max(1, size))


def _entry_results(entries: Entries, pairs: Pairs) -> Results:
    """A pair scores as its weaker entry does, and less if it is dull or short."""
    before, after = pairs
    weaker = np.minimum(entries.scores[before], entries.scores[after])
    scores = weaker * _for_length(entries.lengths[after])
    keys = np.sort(entries.lexicon.keys[before]), np.sort(entries.lexicon.keys[after])
    is_dull = (keys[0] == keys[1]).all(axis=1)
    is_dull |= _are_kin(entries.hashes[before], entries.hashes[after])
    is_dull |= entries.has(WordFlag.INFLECTED_S, before) != entries.has(WordFlag.INFLECTED_S, after)
    scores = np.rint(scores * np.where(is_dull, _DULL_FACTOR, 1)).astype(np.int64)

    def make_rows(rows: Ids) -> list[FoundWord]:
        olds, news = entries.rows(before[rows]), entries.rows(after[rows], "entry")
        return [
            new._replace(score=score, note=old.written, source=old.answer)
            for old, new, score in zip(olds, news, scores[rows].tolist(), strict=True)
        ]

    is_screened = entries.has(SCREENED, before) | entries.has(SCREENED, after)
    return Results.of_columns(make_rows, entries.lengths[after], scores, is_screened, "entry")


def _phrase_results(
    entries: Entries, words: SingleWords, pairs: Pairs, keeps_listed: bool = False
) -> Results:
    """A phrase scores as it did, less for a word that is unfamiliar or makes a weak change."""
    before, after = pairs
    is_new = ~_are_kin(words.hashes[before], words.hashes[after])
    is_usable = is_new & ((words.familiarity[after] >= _LEAST_FAMILIARITY) | words.is_own(after))
    before, after = before[is_usable], after[is_usable]
    table = words.in_phrases
    rows, changes = _matches(words.numbers_in_phrases, before, len(words.answers))
    phrases, starts, ends = table.phrase[rows], table.start[rows], table.end[rows]
    gained = after[changes]

    heads = entries.prefix_hashes(phrases, starts)
    gain = heads * POWERS[words.lengths[gained]] + words.hashes[gained]
    gain -= heads * POWERS[ends - starts] + table.hashes[rows]
    hashes = entries.hashes[phrases] + gain * POWERS[entries.lengths[phrases] - ends]
    lengths = entries.lengths[phrases] + words.lengths[gained] - (ends - starts)
    scores = entries.scores[phrases] * _worth(words, before, after)[changes] * _for_length(lengths)
    scores = np.rint(scores * np.where(entries.has(WordFlag.NAME, phrases), _NAME_FACTOR, 1))

    def make_rows(chosen: Ids) -> list[FoundWord]:
        olds = entries.rows(phrases[chosen])
        places = zip(starts[chosen].tolist(), ends[chosen].tolist(), strict=True)
        news = (words.answers[number] for number in gained[chosen].tolist())
        return [
            _with_word(old, *place, new, int(score))
            for old, place, new, score in zip(olds, places, news, scores[chosen], strict=True)
        ]

    is_screened = entries.has(SCREENED, phrases) | words.is_distasteful(gained)
    found = Results.of_columns(make_rows, lengths, scores, is_screened, "phrase")
    # One that the list has already is among the entries.
    return found if keeps_listed else found.only(entries.with_hashes(hashes) == ABSENT)


def _with_word(old: FoundWord, start: int, end: int, word: str, score: int) -> FoundWord:
    places = letter_places(old.written)
    head, tail = old.written[: places[start]], old.written[places[end - 1] + 1 :]
    is_capital = old.written[places[start]].isupper() and end - start > 1
    text = word.capitalize() if is_capital or word == "I" else written(word, ONE_WORD)
    # The halves of a compound come apart: BRAIN BOW.
    spaced = f"{head}{' ' * head[-1:].isalnum()}{text}{' ' * tail[:1].isalnum()}{tail}"
    changed = old.answer[:start] + word + old.answer[end:]
    return FoundWord(changed, spaced, score, "phrase", old.written, old.answer)


def _worth(words: SingleWords, before: Ids, after: Ids) -> NDArray[np.float64]:
    vocabulary = english()
    worth = np.minimum(words.familiarity[after] / _FULL_FAMILIARITY, 1) ** 0.5
    for numbers in (before, after):
        is_function_word = vocabulary.is_function_word[vocabulary.find(words.hashes[numbers])]
        worth *= np.where(is_function_word, _FUNCTION_WORD_FACTOR, 1)
    old, new = words.parts_of_speech[before], words.parts_of_speech[after]
    are_nominal = np.isin(old, (NOUN, ADJECTIVE)) & np.isin(new, (NOUN, ADJECTIVE))
    grammar = [(old == new) & (new != ""), are_nominal]
    return worth * np.select(grammar, [1, _NOUN_OR_ADJECTIVE_FACTOR], _UNGRAMMATICAL_FACTOR)


def _for_length(lengths: Ids) -> NDArray[np.float64]:
    return 1 - _SHORT_FACTOR * np.maximum(0, _THEME_LENGTH - lengths)


def _are_kin(hashes: NDArray[np.uint64], others: NDArray[np.uint64]) -> NDArray[np.bool_]:
    """Whether each two are words with a root in common."""
    vocabulary = english()
    roots, other_roots = (vocabulary.roots[vocabulary.find(some)] for some in (hashes, others))
    shared = (roots[:, :, None] == other_roots[:, None, :]) & (roots[:, :, None] != UNKNOWN)
    return shared.any(axis=(1, 2))


def _matches(values: Ids, keys: Ids, size: int) -> tuple[Ids, Ids]:
    """The two places of each value and key that are equal. All are below `size`."""
    order, counts = np.argsort(keys, kind="stable"), np.bincount(keys, minlength=size + 1)
    repeats = counts[values]
    rows = np.repeat(np.arange(len(values)), repeats)
    within = np.arange(len(rows)) - (np.cumsum(repeats) - repeats)[rows]
    return rows, order[(np.cumsum(counts) - counts)[values[rows]] + within]
