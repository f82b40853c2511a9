"""From the evidence to the two files that the program maps: the vocabulary and the lexicon."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

import numpy as np

from crossword_studio.lexicon.blocks import Block, assemble, ranked
from crossword_studio.lexicon.duplicates import keys_of
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.phrases import code_points, split_answers
from crossword_studio.lexicon.sources import LEXICON_FILE
from crossword_studio.lexicon.vocabulary import VOCABULARY_FILE, EnglishWords
from word_data.lexicon.british import BritishEnglish
from word_data.lexicon.evidence import Evidence, gather
from word_data.lexicon.flags import Flagger
from word_data.lexicon.grade_model import GradeModel
from word_data.lexicon.morphology import Morphology, build_vocabulary
from word_data.lexicon.scoring import estimated_score, rated_score

_UNLISTED_WORD_ZIPF = 2.5


def build(folder: Path, clued: Callable[[], Mapping[WordFlag, set[str]]], stamp: str) -> None:
    """`clued` gives the answers that have each flag for clues. It may wait, so it is asked last."""
    evidence = gather()
    morphology = Morphology(evidence)
    vocabulary = build_vocabulary(evidence, morphology)
    groups = entries_by_length(evidence, morphology)
    words = guessed_words(groups, vocabulary)
    scores = _scores(evidence, morphology, words)
    british = BritishEnglish(evidence, morphology, words, scores)
    scores |= british.scores
    groups = _by_length(scores)

    flagger, blocks = Flagger(evidence, morphology), []
    for group in groups:
        split = split_answers(code_points([entry.upper() for entry in group]), vocabulary)
        spaced = zip(group, split.spaced(), strict=True)
        rows = np.array([flagger.flagged(e, text.split(), scores[e]) for e, text in spaced])
        capped = rows[:, 0].astype(np.uint8)
        flags = np.array([*map(british.flagged, group, rows[:, 1].tolist())], np.uint16)
        blocks.append(Block(split.letters, capped, flags, keys_of(split, vocabulary)))
    for flag, answers in clued().items():
        for group, block in zip(groups, blocks, strict=True):
            block.flags[[entry.upper() in answers for entry in group]] |= flag.value
    vocabulary.save(folder / VOCABULARY_FILE)
    assemble(map(ranked, blocks)).save(folder / LEXICON_FILE, stamp=stamp)


def entries_by_length(evidence: Evidence, morphology: Morphology) -> list[list[str]]:
    """The Collaborative Word List, and the rated entries and familiar words that it lacks."""
    missing = {
        word
        for word in (*morphology.lemmas, *morphology.forms)
        if len(word) > 4 and evidence.zipf.get(word, 0) >= _UNLISTED_WORD_ZIPF
    }
    return _by_length(missing.union(evidence.listed, evidence.ratings))


def _by_length(entries: Iterable[str]) -> list[list[str]]:
    groups = defaultdict(list)
    for entry in sorted(entries):
        groups[len(entry)].append(entry)
    return list(groups.values())


def guessed_words(groups: Iterable[list[str]], vocabulary: EnglishWords) -> dict[str, list[str]]:
    """Ignoring the raters' spacing, since the model is for entries that have none."""
    guessing = vocabulary.with_spacings({})
    return {
        entry: text.split()
        for group in groups
        for entry, text in zip(
            group,
            split_answers(code_points([entry.upper() for entry in group]), guessing).spaced(),
            strict=True,
        )
    }


def _scores(
    evidence: Evidence, morphology: Morphology, words: Mapping[str, list[str]]
) -> dict[str, int]:
    ratings = evidence.ratings
    model = GradeModel(evidence, morphology, words, ratings)
    estimates = model.estimate(entry for entry in words if entry not in ratings)
    return {
        **{entry: estimated_score(entry, grade, morphology) for entry, grade in estimates.items()},
        **{entry: rated_score(entry, rating, evidence) for entry, rating in ratings.items()},
    }
