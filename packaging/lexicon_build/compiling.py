"""From the evidence to the two files that the program maps: the vocabulary and the lexicon."""

from collections import defaultdict
from collections.abc import Callable
from pathlib import Path

import numpy as np

from crossword_studio.lexicon.blocks import Block, assemble, ranked
from crossword_studio.lexicon.duplicates import keys_of
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.lexicon.phrases import code_points, split_answers
from crossword_studio.lexicon.sources import LEXICON_FILE
from crossword_studio.lexicon.vocabulary import VOCABULARY_FILE
from lexicon_build.distasteful import MILD
from lexicon_build.evidence import Evidence, gather
from lexicon_build.morphology import Morphology, build_vocabulary
from lexicon_build.scoring import Judge

_OFFENSIVE_CAP = 20
_MILD_CAP = 55
_UNLISTED_WORD_ZIPF = 2.5


def build(folder: Path, cluable: Callable[[list[str]], set[str]], stamp: str) -> None:
    """`cluable` picks the answers that can be given a draft clue."""
    evidence = gather()
    morphology = Morphology(evidence)
    words = build_vocabulary(evidence, morphology)

    entries = _entries_by_length(evidence, morphology)
    splits = [split_answers(code_points([e.upper() for e in group]), words) for group in entries]
    spaced = {
        entry: text
        for group, split in zip(entries, splits, strict=True)
        for entry, text in zip(group, split.spaced(), strict=True)
    }
    judge = Judge(evidence, morphology, spaced)
    ratings = [np.array([_rate(e, spaced[e], judge) for e in group], np.uint8) for group in entries]

    with_clues = cluable([entry.upper() for entry in spaced])
    blocks = []
    for group, split, rating in zip(entries, splits, ratings, strict=True):
        scores, flags = rating.T
        flags[[entry.upper() in with_clues for entry in group]] |= WordFlag.CLUABLE.value
        blocks.append(ranked(Block(split.letters, scores, flags, keys_of(split, words))))
    words.save(folder / VOCABULARY_FILE)
    assemble(blocks).save(folder / LEXICON_FILE, stamp=stamp)


def _rate(entry: str, spaced: str, judge: Judge) -> tuple[int, int]:
    """The score and the flags."""
    score = judge.score(entry)
    if has_offensive_words(spaced):
        is_mild = not has_offensive_words(MILD.sub("", spaced))
        return min(score, _MILD_CAP if is_mild else _OFFENSIVE_CAP), WordFlag.OFFENSIVE.value
    return score, WordFlag.FAMILIAR.value if judge.is_familiar(entry, score) else 0


def _entries_by_length(evidence: Evidence, morphology: Morphology) -> list[list[str]]:
    """The Collaborative Word List, and the few familiar dictionary words that it lacks."""
    missing = {
        word
        for word in (*morphology.lemmas, *morphology.forms)
        if len(word) > 4 and evidence.zipf.get(word, 0) >= _UNLISTED_WORD_ZIPF
    }
    groups = defaultdict(list)
    for entry in sorted(missing.union(evidence.listed)):
        groups[len(entry)].append(entry)
    return list(groups.values())
