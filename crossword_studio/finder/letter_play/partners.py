"""Words that can go before or after a given word, and the phrases that such words are in.

For BALL, FOOT goes before and ROOM after. FIREFLY is of the kind "both before", since each of its
halves can, and FOOT THE BILL is "first word before".
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.finder.entries import (
    ABSENT,
    ONE_WORD,
    POWERS,
    Entries,
    Hashes,
    HashTable,
    hashes_of,
)
from crossword_studio.finder.results import FoundWord, Results
from crossword_studio.finder.single_words import SingleWords, words_in
from crossword_studio.finder.written import written
from crossword_studio.lexicon.lexicon import SCREENED, WordFlag
from crossword_studio.lexicon.search import Ids
from crossword_studio.lexicon.vocabulary import english

_WEAK_PARTNER_FACTOR = 0.6  # for THE or OF, which go with anything
_NAME_FACTOR = 0.85


class _Partners(NamedTuple):
    """The words on one side, a row each."""

    side: str
    hashes: Hashes
    phrases: Ids  # the entry that each makes with the given word
    scores: Ids


def partners(entries: Entries, text: str) -> Results:
    word, words = entries.spelt(text, "BALL"), words_in(entries)
    sides = [_partners(entries, words, word, side) for side in ("before", "after")]
    alone = [_partner_results(entries, word, side) for side in sides]
    both, one = zip(*(_phrase_results(entries, words, word, side) for side in sides), strict=True)
    return Results.joined(*(Results.joined(*group).best_first() for group in (alone, both, one)))


def _partners(entries: Entries, words: SingleWords, word: str, side: str) -> _Partners:
    table = words.in_phrases
    lengths = entries.lengths[table.phrase]
    if side == "before":
        rows = np.flatnonzero((table.start == 0) & (table.end == lengths - len(word)))
        whole = table.hashes[rows] * POWERS[len(word)] + hashes_of([word])
    else:
        rows = np.flatnonzero((table.start == len(word)) & (table.end == lengths))
        whole = hashes_of([word]) * POWERS[lengths[rows] - len(word)] + table.hashes[rows]
    rows = rows[whole == entries.hashes[table.phrase[rows]]]
    phrases, hashes, vocabulary = table.phrase[rows], table.hashes[rows], english()
    is_weak = vocabulary.is_unnoticed[vocabulary.find(hashes)] | (lengths[rows] - len(word) < 3)
    scores = entries.scores[phrases] * np.where(is_weak, _WEAK_PARTNER_FACTOR, 1)
    scores *= np.where(entries.has(WordFlag.NAME, phrases), _NAME_FACTOR, 1)
    return _Partners(side, hashes, phrases, np.rint(scores).astype(np.int64))


def _partner_results(entries: Entries, word: str, found: _Partners) -> Results:
    rest = slice(None, -len(word)) if found.side == "before" else slice(len(word), None)

    def make_rows(rows: Ids) -> list[FoundWord]:
        phrases = zip(entries.rows(found.phrases[rows]), found.scores[rows].tolist(), strict=True)
        return [
            FoundWord(
                p.answer[rest], written(p.answer[rest], ONE_WORD), score, found.side, p.written
            )
            for p, score in phrases
        ]

    lengths = entries.lengths[found.phrases] - len(word)
    is_screened = entries.has(SCREENED, found.phrases)
    return Results.of_columns(make_rows, lengths, found.scores, is_screened, found.side)


def _phrase_results(
    entries: Entries, words: SingleWords, word: str, found: _Partners
) -> tuple[Results, Results]:
    """The phrases of two partners, and those that start or end with one."""
    table = words.in_phrases
    partner = HashTable(found.hashes).find(table.hashes)
    partner[np.isin(table.phrase, entries.containing(word)[0], kind="table")] = ABSENT
    firsts = np.flatnonzero(table.start == 0)
    lasts = np.append(firsts[1:], len(partner))[: len(firsts)] - 1
    phrases, first, last = table.phrase[firsts], partner[firsts], partner[lasts]
    is_both = (first != ABSENT) & (last != ABSENT) & (lasts == firsts + 1) & (first != last)

    def of_kind(name: str, is_wanted: NDArray[np.bool_], *ends: Ids) -> Results:
        ids, kind = phrases[is_wanted], f"{name} {found.side}"
        chosen = [end[is_wanted] for end in ends]
        scores = np.min(
            [entries.scores[ids].astype(np.int64), *(found.scores[end] for end in chosen)], axis=0
        )
        made = [found.phrases[end] for end in chosen]

        def make_rows(rows: Ids) -> list[FoundWord]:
            notes = zip(*(entries.texts(some[rows]) for some in made), strict=True)
            return [
                phrase._replace(score=int(score), note=", ".join(note))
                for phrase, note, score in zip(
                    entries.rows(ids[rows], kind), notes, scores[rows], strict=True
                )
            ]

        is_screened = np.any([entries.has(SCREENED, some) for some in (ids, *made)], axis=0)
        return Results.of_columns(make_rows, entries.lengths[ids], scores, is_screened, kind)

    return of_kind("both", is_both, first, last), Results.joined(
        of_kind("first word", (first != ABSENT) & ~is_both, first),
        of_kind("last word", (last != ABSENT) & ~is_both, last),
    )
