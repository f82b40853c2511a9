"""A slot's candidates: matching, filtering and ordering them. None of it needs a kernel."""

from functools import lru_cache

import numpy as np

from crossword_studio.generate.assist.slots import entry_in, offset_of
from crossword_studio.generate.protocol import Request
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.search import Ids, match_pattern
from crossword_studio.model.grid import BLANK, Entry, Grid, Position, Slot

_PATTERN_SIGNS = frozenset("?._*@#[]")
# In points of score: what a candidate loses for each pencilled letter that it would change.
_CHANGES_CROSSING = 12
_BREAKS_CROSSING = 40


def matches(request: Request, slot: Slot, pattern: str) -> Ids:
    """The usable words that fit a pattern, with no look at the crossings. Best first."""
    puzzle, lexicon = request.puzzle, request.lexicon
    ids = _usable(request, slot, lexicon.matching(pattern))
    others = {e.answer for e in puzzle.grid.entries if e.is_complete and e.slot != slot}
    taken = [lexicon.find(word) for word in others | puzzle.rejected if len(word) == len(pattern)]
    return ids[~np.isin(ids, [each for each in taken if each is not None])]


def inked_pattern(grid: Grid, slot: Slot) -> str:
    return "".join(BLANK if grid[at].pencilled else grid[at].text or BLANK for at in slot.cells)


def filtered(lexicon: Lexicon, ids: Ids, text: str) -> Ids:
    """Plain letters may come anywhere in a word. With a wildcard, they are a whole pattern."""
    if not text.strip():
        return ids
    pattern = f"*{text}*" if _PATTERN_SIGNS.isdisjoint(text) else text
    return ids[_is_match(lexicon, pattern)[ids]]


@lru_cache(maxsize=1)
def _is_match(lexicon: Lexicon, pattern: str) -> np.ndarray:
    is_match = np.zeros(len(lexicon), np.bool_)
    is_match[match_pattern(lexicon, pattern)] = True
    return is_match


def ranked(request: Request, slot: Slot, ids: Ids) -> Ids:
    """By score, less a penalty for disturbing the pencilled words that cross the slot."""
    grid, lexicon = request.puzzle.grid, request.lexicon
    pencilled = [at for at in slot.cells if grid[at].pencilled and len(grid[at].text) == 1]
    if not pencilled or not len(ids):
        return ids
    length = len(entry_in(grid, slot).answer)
    letters = lexicon.words.of_length(length)[ids - lexicon.words.first_id[length]]
    merit = lexicon.words.scores[ids].astype(np.int64)
    for at in pencilled:
        crossing = grid.entry_at(at, slot.direction.other)
        if crossing and crossing.is_complete:
            merit -= _penalties(request, crossing, at)[letters[:, offset_of(grid, slot, at)]]
    return ids[np.argsort(-merit, kind="stable")]


def _penalties(request: Request, crossing: Entry, square: Position) -> np.ndarray:
    """For each letter of the alphabet, the price of putting it in this square of a whole word."""
    grid, lexicon, answer = request.puzzle.grid, request.lexicon, crossing.answer
    offset = offset_of(grid, crossing.slot, square)
    fitting = lexicon.matching(answer[:offset] + BLANK + answer[offset + 1 :])
    rows = _usable(request, crossing.slot, fitting) - lexicon.words.first_id[len(answer)]
    penalties = np.full(len(lexicon.alphabet), _BREAKS_CROSSING)
    penalties[lexicon.words.of_length(len(answer))[rows, offset]] = _CHANGES_CROSSING
    if answer[offset] in lexicon.alphabet:
        penalties[lexicon.alphabet.index(answer[offset])] = 0
    return penalties


def _usable(request: Request, slot: Slot, ids: Ids) -> Ids:
    puzzle, words = request.puzzle, request.lexicon.words
    is_usable = words.scores[ids] >= puzzle.slot_min_scores.get(slot, puzzle.min_score)
    if not request.allow_offensive:
        is_usable &= words.flags[ids] & WordFlag.OFFENSIVE == 0
    if request.cluable_only:
        is_usable &= words.flags[ids] & WordFlag.CLUABLE != 0
    return ids[is_usable]
