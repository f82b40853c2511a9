"""Making, merging and changing lexicons, one word length at a time."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.errors import InputError
from crossword_studio.lexicon.duplicates import KEYS_PER_WORD
from crossword_studio.lexicon.index import PatternIndex, WordArrays, build_index
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.stand_ins import is_stand_in

MAX_ALPHABET = 250
COMMON_LETTERS = 240  # kept of a larger alphabet, which leaves room for the user's edits


class Block(NamedTuple):
    """Words of one length, a row each."""

    letters: NDArray[np.uint32]  # code points, so that blocks need no common alphabet
    scores: NDArray[np.uint8]
    flags: NDArray[np.uint16]
    keys: NDArray[np.uint32]

    @property
    def length(self) -> int:
        return self.letters.shape[1]

    def rows(self, chosen: NDArray[np.int64] | NDArray[np.bool_]) -> "Block":
        return Block(
            self.letters[chosen], self.scores[chosen], self.flags[chosen], self.keys[chosen]
        )


def block_of(lexicon: Lexicon, length: int) -> Block:
    words = lexicon.words
    ids = slice(*words.first_id[length : length + 2])
    letters = _points(lexicon.alphabet)[words.of_length(length)]
    return Block(letters, words.scores[ids], words.flags[ids], lexicon.keys[ids])


def joined(blocks: Sequence[Block]) -> Block:
    return Block(*(np.concatenate(arrays) for arrays in zip(*blocks, strict=True)))


def as_strings(letters: NDArray[np.uint32]) -> NDArray[np.str_]:
    return np.ascontiguousarray(letters).view(f"<U{letters.shape[1]}").ravel()


def ranked(block: Block) -> Block:
    """Best first, then in alphabetical order. Of a repeated word, the first row is kept."""
    firsts = np.unique(as_strings(block.letters), return_index=True)[1]
    return block.rows(firsts[np.argsort(~block.scores[firsts], kind="stable")])


def rows_in(block: Block, other: Block) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
    """For the words that two blocks share, their rows in the one and in the other."""
    texts = as_strings(block.letters), as_strings(other.letters)
    return np.intersect1d(*texts, assume_unique=True, return_indices=True)[1:]


def with_flags_of(block: Block, other: Block, taken: WordFlag) -> Block:
    """Each word gains those of the `taken` flags that it has in the other block."""
    other = other.rows(other.flags & np.uint16(taken) != 0)
    if not len(other.flags):
        return block
    flags, (rows, other_rows) = block.flags.copy(), rows_in(block, other)
    flags[rows] |= other.flags[other_rows] & np.uint16(taken)
    return block._replace(flags=flags)


def merge(lexicons: Sequence[Lexicon]) -> Lexicon:
    """A word in several lexicons takes its score from the first, and the user's marks from all."""

    def merged(length: int) -> Block:
        first, *others = (block_of(lexicon, length) for lexicon in lexicons)
        block = ranked(joined([first, *others]))
        for other in others:
            block = with_flags_of(block, other, WordFlag.OWN | WordFlag.PREFERRED)
        return block

    blocks = list(map(merged, sorted({length for each in lexicons for length in each.lengths})))
    if len(rare := rare_letters(blocks)):
        blocks = [block.rows(~has_any(block, rare)) for block in blocks]
    return assemble(blocks)


def rare_letters(blocks: Sequence[Block]) -> NDArray[np.int64]:
    """Those that an alphabet has no room for, as in a Hindi list with its thousand syllables.

    Only clusters have so long a tail of rare letters. Any other large alphabet is refused.
    """
    used = set().union(*map(_letters_in, blocks))
    if len(used) <= MAX_ALPHABET or not is_stand_in(max(used)):
        return np.zeros(0, np.int64)
    points, counts = np.unique(
        np.concatenate([block.letters.ravel() for block in blocks]), return_counts=True
    )
    return points[np.argsort(-counts, kind="stable")[COMMON_LETTERS:]].astype(np.int64)


def has_any(block: Block, letters: NDArray[np.int64]) -> NDArray[np.bool_]:
    return np.logical_or.reduce(np.isin(block.letters, letters), axis=1)


def assemble(blocks: Iterable[Block]) -> Lexicon:
    """A lexicon from ranked blocks of different lengths."""
    by_length = {block.length: block for block in blocks}
    used = set().union(*(_letters_in(block) for block in by_length.values()))
    if len(used) > MAX_ALPHABET:
        raise InputError(
            f"the words use {len(used):,} different letters; the most is {MAX_ALPHABET}"
        )
    alphabet = "".join(sorted(used))
    words, keys = _word_arrays({n: _coded(block, alphabet) for n, block in by_length.items()})
    return Lexicon(alphabet, words, build_index(words, len(alphabet)), keys)


def with_blocks(lexicon: Lexicon, blocks: Iterable[Block]) -> Lexicon:
    """Replace the words of some lengths. Only those lengths are indexed again."""
    changed = {block.length: block for block in blocks}
    others = [length for length in lexicon.lengths if length not in changed]
    alphabet = lexicon.alphabet
    if any(not _letters_in(block) <= set(alphabet) for block in changed.values()):
        return assemble([*changed.values(), *(block_of(lexicon, length) for length in others)])

    parts = {length: _coded(block, alphabet) for length, block in changed.items()}
    fresh = build_index(_word_arrays(parts)[0], len(alphabet))
    masks = [np.zeros(0, np.uint64)]
    for length in range(1, MAX_SIDE + 1):
        index = fresh if length in changed else lexicon.index
        masks.append(index.masks[slice(*index.first_mask[length : length + 2])])
    old = lexicon.words
    for length in others:
        ids = slice(*old.first_id[length : length + 2])
        parts[length] = _Coded(
            old.of_length(length), old.scores[ids], old.flags[ids], lexicon.keys[ids]
        )
    words, keys = _word_arrays(parts)
    index = PatternIndex(np.cumsum([0, *map(len, masks)]), np.concatenate(masks))
    return Lexicon(alphabet, words, index, keys)


class _Coded(NamedTuple):
    """A block whose letters are positions in an alphabet."""

    letters: NDArray[np.uint8]
    scores: NDArray[np.uint8]
    flags: NDArray[np.uint16]
    keys: NDArray[np.uint32]


def _points(alphabet: str) -> NDArray[np.uint32]:
    return np.array([ord(letter) for letter in alphabet], np.uint32)


def _letters_in(block: Block) -> set[str]:
    seen = np.zeros(int(block.letters.max(initial=0)) + 1, np.bool_)
    seen[block.letters] = True
    return set(map(chr, np.flatnonzero(seen)))


def _coded(block: Block, alphabet: str) -> _Coded:
    points = _points(alphabet)
    codes = np.zeros(int(points.max(initial=0)) + 1, np.uint8)
    codes[points] = np.arange(len(points))
    return _Coded(codes[block.letters], block.scores, block.flags, block.keys)


def _word_arrays(parts: Mapping[int, _Coded]) -> tuple[WordArrays, NDArray[np.uint32]]:
    counts = np.array([len(parts[n].scores) if n in parts else 0 for n in range(MAX_SIDE + 1)])
    ordered = [parts[length] for length in sorted(parts)]
    nothing = np.zeros(0, np.uint8)
    words = WordArrays(
        first_id=np.cumsum([0, *counts]),
        first_letter=np.cumsum([0, *(counts * np.arange(len(counts)))]),
        letters=np.concatenate([nothing, *(part.letters.ravel() for part in ordered)]),
        scores=np.concatenate([nothing, *(part.scores for part in ordered)]),
        flags=np.concatenate([nothing.astype(np.uint16), *(part.flags for part in ordered)]),
    )
    no_keys = np.zeros((0, KEYS_PER_WORD), np.uint32)
    return words, np.concatenate([no_keys, *(part.keys for part in ordered)])
