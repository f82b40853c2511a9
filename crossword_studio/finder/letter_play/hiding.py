"""Phrases that hide a word: across a break, or split between their two ends."""

import numpy as np

from crossword_studio.finder.entries import ONE_WORD, Entries
from crossword_studio.finder.results import FoundWord, Results
from crossword_studio.finder.written import highlighted
from crossword_studio.lexicon.search import Ids

_ONE = np.uint64(1)
_LONGEST_HIDDEN = 62


def across_break(entries: Entries, text: str) -> Results:
    """The letters must span a break, and not simply be some of the phrase's own words."""
    letters = entries.spelt(text, "CAT", fewest=2)
    ids, places = _spanning(entries, letters, *entries.containing(letters))
    ids, firsts = np.unique(ids, return_index=True)

    def explain(found: FoundWord, row: int) -> FoundWord:
        start = int(places[firsts[row]])
        return _noted(found, [*range(start, start + len(letters))])

    return entries.results(ids, explain=explain).best_first()


def _spanning(entries: Entries, letters: str, ids: Ids, places: Ids) -> tuple[Ids, Ids]:
    """Of these occurrences of the letters, those that are hidden across a break."""
    size = min(len(letters), _LONGEST_HIDDEN)
    starts = entries.word_starts(ids) >> places.astype(np.uint64)
    has_break = starts & np.uint64((1 << size) - 2) != 0
    ends_word = (starts >> np.uint64(size) & _ONE != 0) | (places + size == entries.lengths[ids])
    is_hidden = has_break & ~((starts & _ONE != 0) & ends_word)
    return ids[is_hidden], places[is_hidden]


def between_ends(entries: Entries, text: str) -> Results:
    """Phrases come before single words, and neither end may hold the whole word."""
    letters, lexicon = entries.spelt(text, "STAR", fewest=2), entries.lexicon
    found = [
        (lexicon.matching(letters[:cut] + "." * (length - len(letters)) + letters[cut:]), cut)
        for length in lexicon.lengths
        if length > len(letters)
        for cut in sorted(range(1, len(letters)), key=lambda cut: abs(2 * cut - len(letters)))
    ]
    ids = np.concatenate([np.zeros(0, np.int64), *(some for some, _ in found)])
    cuts = np.repeat([cut for _, cut in found], [len(some) for some, _ in found])
    ids, firsts = np.unique(ids, return_index=True)
    whole, places = entries.containing(letters)
    at_an_end = (places == 0) | (places + len(letters) == entries.lengths[whole])
    is_split = ~np.isin(ids, whole[at_an_end])
    ids, cuts = ids[is_split], cuts[firsts][is_split]

    def of_kind(kind: str, rows: Ids) -> Results:
        def explain(found: FoundWord, row: int) -> FoundWord:
            cut, length = int(cuts[rows[row]]), len(found.answer)
            return _noted(found, [*range(cut), *range(length - len(letters) + cut, length)])

        return entries.results(ids[rows], kind, explain).best_first()

    is_word = entries.word_starts(ids) == ONE_WORD
    return Results.joined(
        of_kind("phrase", np.flatnonzero(~is_word)), of_kind("word", np.flatnonzero(is_word))
    )


def _noted(found: FoundWord, places: list[int]) -> FoundWord:
    return found._replace(note=highlighted(found.written, places))
