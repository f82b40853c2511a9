"""Phrases that share their initials, and entries that rhyme."""

import numpy as np

from crossword_studio.errors import InputError
from crossword_studio.finder.entries import ABSENT, Entries, HashTable, hashes_of
from crossword_studio.finder.results import Results
from crossword_studio.finder.single_words import words_in
from crossword_studio.finder.sounds import pronunciations
from crossword_studio.lexicon.phrases import split_phrase
from crossword_studio.model.text import to_answer


def with_initials(entries: Entries, text: str) -> Results:
    """The initials themselves, or a phrase that has them."""
    entries.spelt(text, "BB", fewest=2)
    initials = [entries.spelt(word, "BB") for word in text.split() if to_answer(word)]
    letters = "".join(word[0] for word in initials) if len(initials) > 1 else initials[0]
    lexicon = entries.lexicon
    by_length = (lexicon.matching(letters[0].ljust(length, ".")) for length in lexicon.lengths)
    ids = np.concatenate([np.zeros(0, np.int64), *by_length])
    for letter in set(letters[1:]):
        holders, places = entries.containing(letter)
        ids = ids[np.isin(ids, holders[places > 0], kind="table")]

    table = entries.words_of(ids, entries.word_starts(ids))
    firsts = np.flatnonzero(table.start == 0)
    firsts = firsts[np.diff(firsts, append=len(table.start)) == len(letters)]
    for place, letter in enumerate(letters):
        rows = firsts + place
        firsts = firsts[entries.letters_at(table.phrase[rows], table.start[rows]) == ord(letter)]
    return entries.results(table.phrase[firsts]).best_first()


def rhyming(entries: Entries, text: str) -> Results:
    """Words, then phrases that both start and end with a rhyme, then those that end with one."""
    entries.spelt(text, "MOON")
    sounds = pronunciations()
    *_, word = filter(None, map(to_answer, text.split()))
    if not sounds.of(word):
        word = split_phrase(word)[-1].upper()
    if not sounds.of(word):
        raise InputError(f"The sound of {word} is not known. Try a word that rhymes with it.")
    rhymes = hashes_of(sorted(sounds.rhymes(word)))
    ids = entries.with_hashes(rhymes)
    ids = ids[ids != ABSENT]

    table = words_in(entries).in_phrases
    does_rhyme = HashTable(rhymes).find(table.hashes) != ABSENT
    is_last = table.end == entries.lengths[table.phrase]
    ending = np.setdiff1d(table.phrase[does_rhyme & is_last], ids)
    is_double = np.isin(ending, table.phrase[does_rhyme & (table.start == 0)])
    groups = {"word": ids, "rhyming phrase": ending[is_double], "phrase": ending[~is_double]}
    return Results.joined(
        *(entries.results(some, kind).best_first() for kind, some in groups.items())
    )
