"""Homophones and spoonerisms."""

from collections.abc import Iterator, Sequence
from itertools import product

from crossword_studio.finder.sounds import ONSET, VOWELS, pronunciations
from crossword_studio.finder.wordplay.parsing import SAME_WORD_COST, Parsing, Parts, repeats

_HOMOPHONE_BONUS = 8  # they are scarce, and setters prize them
_ACCENT_COST = 6
_TWO_WORDS_COST = 8
_SPELLINGS_A_SOUND = 3


def by_ear(answer: str, own_words: Sequence[str], parts: Parts) -> Iterator[Parsing]:
    sounds = pronunciations()
    spoken = sounds.of(answer) or sounds.of_phrase(own_words)
    for split in () if spoken else parts.splits(answer, 2):
        spoken += sounds.of_phrase(split)  # a compound that the dictionary lacks
    for sound in spoken:
        for parsing in (*_homophones(sound, parts), *_spoonerisms(sound, parts)):
            if "".join(parsing.parts) != answer:
                cost = SAME_WORD_COST / 2 * repeats(parsing.parts, answer, own_words)
                yield parsing._replace(score=parsing.score - cost)


def _homophones(sound: str, parts: Parts) -> Iterator[Parsing]:
    sounds = pronunciations()
    exact = sounds.spellings(sound)
    for word in dict.fromkeys((*exact, *sounds.british_spellings(sound))):
        if word in parts.words.numbers:
            accent = "" if word in exact else ", where R is silent"
            score = parts.score([word]) + _HOMOPHONE_BONUS - _ACCENT_COST * bool(accent)
            yield Parsing("homophone", (word,), score, f"sounds like {word}{accent}")
    for cut in range(1, len(sound)):
        for pair in product(_words(sound[:cut], parts), _words(sound[cut:], parts)):
            score = parts.score(pair) - _TWO_WORDS_COST
            yield Parsing("homophone", pair, score, f"sounds like {' '.join(pair)}")


def _spoonerisms(sound: str, parts: Parts) -> Iterator[Parsing]:
    """The two halves trade the consonants that they start with."""
    for cut in range(1, len(sound)):
        halves = sound[:cut], sound[cut:]
        onsets = [ONSET.findall(half)[0] for half in halves]
        rests = [half[len(onset) :] for half, onset in zip(halves, onsets, strict=True)]
        if onsets[0] != onsets[1] and all(rest and rest[0] in VOWELS for rest in rests):
            swapped = _words(onsets[1] + rests[0], parts), _words(onsets[0] + rests[1], parts)
            for pair in product(*swapped):
                cost = _TWO_WORDS_COST * (not all(onsets))
                yield Parsing("spoonerism", pair, parts.score(pair) - cost, " ".join(pair))


def _words(sound: str, parts: Parts) -> list[str]:
    familiarity = parts.words.familiarity_of
    spellings = [
        w for w in pronunciations().spellings(sound) if familiarity(w) and parts.is_usable(w)
    ]
    return sorted(spellings, key=familiarity, reverse=True)[:_SPELLINGS_A_SOUND]
