"""Clues that blank the answer out of a familiar phrase or name."""

from collections.abc import Iterator
from itertools import islice

from crossword_studio.clues.draft import Draft, DraftKind, blanked
from crossword_studio.clues.english.wordnet import Synset, WordNet
from crossword_studio.clues.sources.glosses import meanings, openings
from crossword_studio.clues.sources.names import americanised, role_with_other_name

_LONGEST_HINT = 45


def phrase_drafts(answer: str, wordnet: WordNet) -> Iterator[Draft]:
    for place, (phrase, synset) in enumerate(wordnet.phrases(answer)):
        cost = 0.05 * place
        if synset.is_instance and synset.category == "person":
            for _, meaning in islice(meanings(synset, wordnet), 1):
                for text in role_with_other_name(answer.title(), synset, meaning):
                    yield Draft(text, DraftKind.DESCRIPTION, 0.45 - cost, 0.45)
        elif text := blanked(phrase, answer):
            if hint := _hint(synset, wordnet):
                yield Draft(f"{text} ({hint})", DraftKind.PHRASE, 0.45 - cost, 0.2)
            yield Draft(text, DraftKind.PHRASE, 0.3 - cost, 0.6)


def _hint(synset: Synset, wordnet: WordNet) -> str:
    short = (text for text in openings(synset, wordnet) if len(text) <= _LONGEST_HINT)
    return americanised(next(short, ""))
