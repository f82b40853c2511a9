"""A slot's candidates: matching and ranking them. None of it needs a kernel."""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.assist.slots import offset_of
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.linked_words import suited_words
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.search import Ids
from crossword_studio.model.grid import BLANK, Entry, Grid, Position, Slot

# In points of score: what a candidate loses for each pencilled letter that it would change.
_CHANGES_CROSSING = 12  # where another word could take the crossing's place
_BREAKS_CROSSING = 40  # where none could
_PREFERRED = 51  # and what it gains for being in a preferred list: at 50, it passes any other
_NO_ROOM = 1e-6  # stands for no crossing word, which has no logarithm


def matches(request: Request, slot: Slot, pattern: str) -> Ids:
    """The usable words that fit a pattern, with no look at the crossings. Best first."""
    rules, entries = WordRules.of(request), request.puzzle.grid.entries
    ids = _usable(rules, slot, pattern)
    others = (e.answer for e in entries if len(e.answer) == len(pattern) and e.slot != slot)
    if len(slot.parts) > 1 and len(ids):
        suits = suited_words(request.lexicon, request.puzzle.grid, slot)
        ids = ids[suits[ids - request.lexicon.words.first_id[len(pattern)]]]
    return ids[~np.isin(ids, rules.ids_of(others))]


def inked_pattern(grid: Grid, slot: Slot) -> str:
    return "".join(BLANK if grid[at].pencilled else grid[at].text or BLANK for at in slot.cells)


def letters_of(request: Request, slot: Slot, ids: Ids) -> NDArray[np.uint8]:
    """A row for each of a slot's words."""
    words, length = request.lexicon.words, len(request.puzzle.grid.entry_in(slot).answer)
    return words.of_length(length)[ids - words.first_id[length]]


def is_preferred(request: Request, ids: Ids) -> NDArray[np.bool_]:
    return request.lexicon.words.flags[ids] & WordFlag.PREFERRED.value != 0


def ranked(request: Request, slot: Slot, ids: Ids) -> Ids:
    """By score and preference, less a penalty for disturbing the pencilled words that cross."""
    grid, words, rules = request.puzzle.grid, request.lexicon.words, WordRules.of(request)
    pencilled = [at for at in slot.cells if grid[at].pencilled and len(grid[at].text) == 1]
    bonus = _PREFERRED * is_preferred(request, ids)
    if not len(ids) or not (pencilled or bonus.any()):
        return ids
    letters, merit = letters_of(request, slot, ids), words.scores[ids] + bonus
    for at in pencilled:
        crossing = grid.crossing(slot, at)
        if crossing and crossing.is_complete:
            penalties = _penalties(grid, rules, crossing, at)
            merit -= penalties[letters[:, offset_of(grid, slot, at)]]
    return ids[np.argsort(-merit, kind="stable")]


def crossing_room(request: Request, slot: Slot, ids: Ids) -> NDArray[np.float64]:
    """For each word, the logarithm of the number of ways to choose the words that cross it."""
    grid, rules = request.puzzle.grid, WordRules.of(request)
    letters, room = letters_of(request, slot, ids), np.zeros(len(ids))
    for at in slot.cells:
        crossing = grid.crossing(slot, at)
        if crossing and len(grid[at].text) <= 1 and (grid[at].pencilled or not grid[at].text):
            fitting = _usable(rules, crossing.slot, inked_pattern(grid, crossing.slot))
            if len(fitting):
                shared = letters_of(request, crossing.slot, fitting)[
                    :, offset_of(grid, crossing.slot, at)
                ]
                counts = np.bincount(shared, minlength=len(rules.lexicon.alphabet))
                room += np.log(counts + _NO_ROOM)[letters[:, offset_of(grid, slot, at)]]
    return room


def _penalties(grid: Grid, rules: WordRules, crossing: Entry, square: Position) -> np.ndarray:
    """For each letter of the alphabet, the price of putting it in this square of a whole word."""
    lexicon, answer = rules.lexicon, crossing.answer
    offset = offset_of(grid, crossing.slot, square)
    pattern = answer[:offset] + BLANK + answer[offset + 1 :]
    rows = _usable(rules, crossing.slot, pattern) - lexicon.words.first_id[len(answer)]
    penalties = np.full(len(lexicon.alphabet), _BREAKS_CROSSING)
    penalties[lexicon.words.of_length(len(answer))[rows, offset]] = _CHANGES_CROSSING
    if answer[offset] in lexicon.alphabet:
        penalties[lexicon.alphabet.index(answer[offset])] = 0
    return penalties


def _usable(rules: WordRules, slot: Slot, pattern: str) -> Ids:
    ids = rules.lexicon.matching(pattern)
    return ids[rules.usable(ids, rules.minimum(slot))]
