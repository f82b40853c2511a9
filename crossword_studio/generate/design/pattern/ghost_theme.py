"""A ghost theme's answers turned into the annealer's arrays, and its placements read back."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.design.pattern.board import PatternBoard
from crossword_studio.generate.design.pattern.ghost_words import NO_WORD, NOWHERE, GhostWords
from crossword_studio.generate.design.theme.ghost import GhostAnswer
from crossword_studio.model.grid import MAX_SIDE

# On the scale of shape_cost.py. More fits more words in, with a worse pattern and a weaker fill.
_MUST_REWARD, _NICE_REWARD = 12.0, 6.0
_REWARD_PER_SQUARE = 0.06  # as a share: a long word is harder to place, and more of a feature
_EXTRA_PART = 6.0  # for splitting an answer further than it need be
_MOST_ANSWERS = 250  # for one pattern to choose from; a longer theme is sampled


class GhostWord(NamedTuple):
    """A whole answer, or one part of a linked one."""

    answer: GhostAnswer
    part: int
    squares: Sequence[str]


class GhostTheme:
    """The words that one pattern may take. Each pattern draws its own way to split an answer."""

    def __init__(
        self, answers: Sequence[GhostAnswer], random: Random, reward_share: float = 1.0
    ) -> None:
        self._reward_share = reward_share
        if len(answers) > _MOST_ANSWERS:
            drawn = random.sample(answers, len(answers))
            answers = sorted(drawn, key=lambda answer: not answer.must)[:_MOST_ANSWERS]
        words, self.cost = list[GhostWord](), 0.0
        for answer in answers:
            extra_parts = [len(split) - len(answer.splits[0]) for split in answer.splits]
            odds = [1 / extra_parts.count(extra) for extra in extra_parts]
            [split] = random.choices(answer.splits, odds)
            words += [GhostWord(answer, part, squares) for part, squares in enumerate(split)]
            self.cost += _EXTRA_PART * (len(split) - len(answer.splits[0]))
        self.words = sorted(words, key=lambda word: len(word.squares))
        self.texts = [text for word in self.words for text in word.squares]

    def arrays(self, board: PatternBoard) -> GhostWords:
        """For a board whose letters begin with `texts`."""
        lengths = np.array([len(word.squares) for word in self.words], np.int32)
        rewards = [_MUST_REWARD if word.answer.must else _NICE_REWARD for word in self.words]
        index_of = {(word.answer.answer, word.part): i for i, word in enumerate(self.words)}
        next_parts = [
            index_of.get((answer.answer, part + 1), index_of[answer.answer, 0])
            for answer, part, _ in self.words
        ]
        return GhostWords(
            first_of_length=np.searchsorted(lengths, np.arange(MAX_SIDE + 2)).astype(np.int32),
            first_square=np.cumsum([0, *lengths], dtype=np.int32),
            first_letter=np.cumsum([0, *map(len, self.texts)], dtype=np.int32),
            reward=self._reward_share
            * np.array(rewards, np.float64)
            * (1 + _REWARD_PER_SQUARE * lengths),
            next_part=np.array(next_parts, np.int32),
            spot=np.full(len(lengths), NOWHERE, np.int32),
            spot_before=np.full(len(lengths), NOWHERE, np.int32),
            holder=np.full(board.given_length.shape, NO_WORD, np.int32),
            own_letter_count=board.letter_count.copy(),
            own_given_length=board.given_length.copy(),
        )

    def placed(self, spots: NDArray[np.int32]) -> Iterator[tuple[GhostWord, int, int]]:
        """Each word that is in, with its first square and its direction."""
        for word, spot in zip(self.words, spots.tolist(), strict=True):
            if spot != NOWHERE:
                yield word, spot // 2, spot % 2
