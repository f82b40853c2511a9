"""A constructor's own taste in a list: its scores mapped on to our scale, and its words preferred.

Most published lists run from 0 to 60. On that scale, as on ours, 50 is acceptable.
"""

from collections.abc import Callable

import numpy as np

from crossword_studio.lexicon.blocks import Block, assemble, block_of, ranked, rows_in
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.tables.word_file import MAX_SCORE
from crossword_studio.model.puzzle import ACCEPTABLE_SCORE

TOP_OF_SCALE = 60
SOLID_SCORE = 65  # what the list's 50 becomes: that of our plain, sound words
_SHARE_ON_SCALE = 0.95  # constructors give a few favourites more than the top


def seems_scored_to_sixty(lexicon: Lexicon) -> bool:
    """A list with one score throughout has no scale, and one with none acceptable has another."""
    scores = lexicon.words.scores
    is_graded = scores.min() < scores.max() >= ACCEPTABLE_SCORE
    return bool(is_graded and np.mean(scores <= TOP_OF_SCALE) >= _SHARE_ON_SCALE)


def mapped(lexicon: Lexicon, builtin: Lexicon) -> Lexicon:
    """Acceptable scores are spread over the top of our scale, and the others stay as they are.

    Such lists give nearly every sound word 50, lively or not. So one that we score higher keeps
    our score, or importing a list would leave a fill no assets to seek.
    """
    spread = np.interp(np.arange(256), (ACCEPTABLE_SCORE, TOP_OF_SCALE), (SOLID_SCORE, MAX_SCORE))
    by_score = spread.round().astype(np.uint8)

    def remap(block: Block) -> Block:
        known, scores = block_of(builtin, block.length), by_score[block.scores]
        rows, known_rows = rows_in(block, known)
        scores[rows] = np.maximum(scores[rows], known.scores[known_rows].clip(max=MAX_SCORE - 1))
        is_acceptable = block.scores >= ACCEPTABLE_SCORE
        return ranked(block._replace(scores=np.where(is_acceptable, scores, block.scores)))

    return _changed(lexicon, remap)


def preferred(lexicon: Lexicon) -> Lexicon:
    """Only the words that the list itself finds acceptable."""

    def mark(block: Block) -> Block:
        marks = np.uint16(WordFlag.PREFERRED) * (block.scores >= ACCEPTABLE_SCORE)
        return block._replace(flags=block.flags | marks)

    return _changed(lexicon, mark)


def _changed(lexicon: Lexicon, change: Callable[[Block], Block]) -> Lexicon:
    return assemble(change(block_of(lexicon, length)) for length in lexicon.lengths)
