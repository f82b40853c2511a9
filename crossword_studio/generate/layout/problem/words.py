"""Which words a layout works with, and why the others are left out."""

from collections.abc import Collection, Hashable, Iterable

import numpy as np

from crossword_studio.generate.layout.problem.word_arrays import MUST, NICE
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.text import to_answer

SHORTEST_FILLER = 3  # two-letter words make poor entries
LONGEST_FILLER = 11  # longer words seldom fit a gap, and would only slow the search


def theme_tiers(puzzle: Puzzle) -> dict[str, int]:
    """Each answer once, in order. A word listed as both must and nice is a must."""
    tiers: dict[str, int] = {}
    for word in puzzle.theme:
        answer = puzzle.answer_of(word) or word.text
        tiers[answer] = min(tiers.get(answer, NICE), MUST if word.must else NICE)
    return tiers


def unfit_words(answers: Iterable[str], room: int) -> dict[str, str]:
    """The words that no layout can hold, where the longest open stretch has `room` squares."""
    reasons = {}
    for answer in answers:
        if len(answer) < 2 or not to_answer(answer):
            reasons[answer] = "It has fewer than two letters."
        elif len(answer) > room:
            reasons[answer] = f"It has {len(answer)} letters, and the grid has room for {room}."
    return reasons


def stranded_words(tiers: dict[str, int], joinable: set[str]) -> dict[str, str]:
    """The words that no chain of shared letters leads to.

    The chain starts from the `joinable` letters or, with none, from the best group of words.
    """
    groups: list[set[str]] = []
    for letters in [joinable, *map(set, tiers)]:
        met = [group for group in groups if not group.isdisjoint(letters)]
        groups = [group for group in groups if group not in met] + [letters.union(*met)]

    def worth(group: set[str]) -> tuple[bool, int, int, int]:
        members = [answer for answer in tiers if answer[0] in group]
        musts = sum(tiers[answer] == MUST for answer in members)
        return bool(group & joinable), musts, len(members), sum(map(len, members))

    main = max(groups, key=worth)
    reason = "It shares no letter with the words in the grid. Dictionary words may join it."
    return {answer: reason for answer in tiers if answer[0] not in main}


def filler_words(request: Request, theme: Collection[str]) -> dict[str, Hashable]:
    """Dictionary words to pad with: familiar and cluable, where the list marks any as such.

    Each comes with its root, which near-duplicates share.
    """
    rules, lexicon, words = WordRules.of(request), request.lexicon, request.lexicon.words
    allowed = rules.usable_words()
    for flag in (rules.clued_flags, WordFlag.FAMILIAR):
        if (marked := allowed & ((words.flags & flag) != 0)).any():
            allowed = marked
    ids = np.flatnonzero(allowed)
    allowed[ids] = ~rules.repeats(ids, theme)
    alphabet = np.array(list(lexicon.alphabet), "<U1")
    answers: list[str] = []
    roots: list[int] = []
    for length in range(SHORTEST_FILLER, LONGEST_FILLER + 1):
        first, end = words.first_id[length : length + 2]
        rows = words.of_length(length)[allowed[first:end]]
        answers += alphabet[rows].view(f"<U{length}").ravel().tolist()
        roots += lexicon.keys[first:end, 0][allowed[first:end]].tolist()
    return {
        answer: answer if request.allow_near_duplicates or not root else root
        for answer, root in zip(answers, roots, strict=True)
    }
