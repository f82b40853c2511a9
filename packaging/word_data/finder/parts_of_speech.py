"""Sorts words for crossword_studio.finder.parts_of_speech."""

import json
from collections import defaultdict
from pathlib import Path

from crossword_studio.clues.english.wordnet import VERB, WordNet
from word_data.sources import english_zipfs

_RAREST_ZIPF = 2.5


def write_parts_of_speech(target: Path, wordnet: WordNet) -> None:
    words = defaultdict(list)
    for word, zipf in sorted(english_zipfs().items()):
        if zipf >= _RAREST_ZIPF and word.isalpha() and (usual := _usual(word, wordnet)):
            words[usual].append(word.upper())
    target.write_text(json.dumps(words, separators=(",", ":")))


def _usual(word: str, wordnet: WordNet) -> str:
    if own := wordnet.word(word).usual_pos:
        return own
    if not (bases := wordnet.bases(word)):
        return ""
    return VERB if word.endswith(("ed", "ing")) else wordnet.word(bases[0]).usual_pos
