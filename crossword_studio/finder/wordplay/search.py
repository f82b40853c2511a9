"""Gathers every device's parsings of an answer, and ranks them so that the first are a mix."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from crossword_studio.errors import InputError
from crossword_studio.finder.entries import Entries
from crossword_studio.finder.results import FoundWord, Results
from crossword_studio.finder.single_words import LONGEST_SPELT, words_in
from crossword_studio.finder.sounds import pronunciations
from crossword_studio.finder.wordplay import letters
from crossword_studio.finder.wordplay.anagrams import AnagramSearch, in_reading_order
from crossword_studio.finder.wordplay.by_ear import by_ear
from crossword_studio.finder.wordplay.hidden import hidden_words
from crossword_studio.finder.wordplay.parsing import Parsing, Parts
from crossword_studio.lexicon.phrases import split_phrase
from crossword_studio.lexicon.search import Ids

_SAMENESS_COST = 8.0  # each time that the count of better parsings of its kind grows e-fold
_REPEATED_PART_COST = 5.0  # the same, for those of them that share a part with it
_SHOWN_BEFORE_THREE = 8  # letters; a shorter answer's search is over before anyone could look


def wordplay(entries: Entries, text: str) -> Iterator[Results]:
    answer = entries.spelt(text, "MASTHEAD", fewest=2)
    if len(answer) > LONGEST_SPELT:
        raise InputError(f"Wordplay is for answers of at most {LONGEST_SPELT} letters.")
    own_words = [entries.spelt(word, "MASTHEAD", fewest=0) for word in text.split()]
    if len(own_words := list(filter(None, own_words))) == 1:
        own_words = [word.upper() for word in split_phrase(answer)]
    words, spaced = words_in(entries), " ".join(own_words).lower()
    if cut := pronunciations().compounds.get(answer):
        own_words = [answer[:cut], answer[cut:]]
    parts, anagrams = Parts(words, entries.includes_builtin), AnagramSearch(answer, entries, words)
    parsings = [
        *anagrams.listed(),
        *anagrams.of_two_words(),
        *letters.charades(answer, own_words, parts),
        *letters.containers(answer, own_words, parts),
        *letters.reversals(answer, parts),
        *letters.deletions(answer, parts),
        *hidden_words(answer, own_words, entries, parts),
        *by_ear(answer, own_words, parts),
    ]
    if len(answer) >= _SHOWN_BEFORE_THREE:
        yield _results(answer, spaced, _ranked(parsings))
    parsings += anagrams.of_three_words()
    yield _results(answer, spaced, _ranked(parsings))


def _ranked(parsings: Iterable[Parsing]) -> list[Parsing]:
    distinct: dict[tuple[str, ...], Parsing] = {}
    for parsing in sorted(parsings, key=lambda parsing: -parsing.score):
        parts = sorted(parsing.parts) if parsing.kind == "anagram" else parsing.parts
        distinct.setdefault((parsing.kind, *parts), parsing)
    seen: Counter[str] = Counter()
    uses: Counter[tuple[str, str]] = Counter()
    ranked = []
    for parsing in distinct.values():
        seen[parsing.kind] += 1
        score = parsing.score - _SAMENESS_COST * math.log(seen[parsing.kind])
        parts_used = [(parsing.kind, part) for part in parsing.parts]
        uses.update(parts_used)
        score -= _REPEATED_PART_COST * math.log(max(map(uses.__getitem__, parts_used)))
        ranked.append(parsing._replace(score=score))
    return sorted(ranked, key=lambda parsing: -parsing.score)


def _results(answer: str, text: str, parsings: list[Parsing]) -> Results:
    """A row is finished only when it is wanted, since ordering an anagram's words takes time."""
    plain = [FoundWord(answer, text, min(max(round(p.score), 0), 100), p.kind) for p in parsings]

    def make_row(number: int) -> FoundWord:
        parsing = parsings[number]
        parts = parsing.parts if parsing.note else in_reading_order(parsing.parts)
        written = tuple(part.lower() for part in parts)
        return plain[number]._replace(parts=written, note=parsing.note or " ".join(parts))

    def make_rows(numbers: Ids) -> list[FoundWord]:
        return list(map(make_row, numbers.tolist()))

    return replace(Results.of_rows(plain), make_rows=make_rows)
