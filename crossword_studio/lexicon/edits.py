"""The user's own layer on top of every list: words added, rescored and banned."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

import numpy as np

from crossword_studio.errors import InputError
from crossword_studio.lexicon.blocks import (
    Block,
    as_strings,
    block_of,
    joined,
    ranked,
    with_blocks,
    with_flags_of,
)
from crossword_studio.lexicon.lexicon import SCREENED, Lexicon, WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.lexicon.tables.word_file import MAX_SCORE, new_block, with_builtin_flags
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.text import clusters_of
from crossword_studio.storage.versioned import UserFile

BANNED = None
# An answer's score, or BANNED.
Edits = Mapping[str, int | None]


def _parse(data: Any, version: int) -> Edits:
    for answer, score in data.items():
        check_edit(answer, score)
    return dict(data)


EDITS_FILE = UserFile[Edits](
    "word-edits.json", "word edits", 1, dict, _parse, lambda edits: dict(sorted(edits.items()))
)


def check_edit(answer: str, score: int | None) -> None:
    letters = clusters_of(answer)
    if not (0 < len(letters) <= MAX_SIDE and all(letter[0].isalnum() for letter in letters)):
        raise InputError(f"A word must have from 1 to {MAX_SIDE} letters or digits.")
    if score is not BANNED and (type(score) is not int or not 0 <= score <= MAX_SCORE):
        raise InputError(f"A score must be a whole number from 0 to {MAX_SCORE}.")


def apply_edits(
    base: Lexicon, edits: Edits, earlier: tuple[Lexicon, Edits] | None = None
) -> Lexicon:
    """Answers are coded. Given `earlier` edits of this base, it redoes changed lengths only."""
    lexicon, applied = earlier or (base, {})
    stale = {len(answer) for answer, _ in set(edits.items()) ^ set(applied.items())}
    if not edits or not stale:
        return lexicon if edits else base
    by_length: dict[int, dict[str, int | None]] = defaultdict(dict)
    for answer, score in edits.items():
        by_length[len(answer)][answer] = score
    return with_blocks(lexicon, (_edited(block_of(base, n), by_length[n]) for n in stale))


def _edited(block: Block, edits: Edits) -> Block:
    if not edits:
        return block
    is_edited = np.isin(as_strings(block.letters), list(edits))
    block, replaced = block.rows(~is_edited), block.rows(is_edited)
    scores = {answer: score for answer, score in edits.items() if score is not None}
    if not scores:
        return block
    added = with_builtin_flags(new_block(list(scores), list(scores.values())), builtin_lexicon())
    # Giving a word a score is how the user overrules the screens.
    added = added._replace(flags=added.flags & ~np.uint16(SCREENED) | np.uint16(WordFlag.CLASSROOM))
    return ranked(joined([with_flags_of(added, replaced, WordFlag.PREFERRED), block]))
