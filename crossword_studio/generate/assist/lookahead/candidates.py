"""A slot's candidates: matching, filtering and ordering them. None of it needs a kernel."""

from functools import lru_cache

import numpy as np

from crossword_studio.generate.assist.slots import entry_in, offset_of
from crossword_studio.generate.protocol import Request
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.lexicon.search import Ids, match_pattern
from crossword_studio.model.grid import BLANK, Entry, Grid, Position, Slot

_PATTERN_SIGNS = frozenset("?._*@#[]")
# In points of score: what a candidate loses for each pencilled letter that it would change.
_CHANGES_CROSSING = 12  # where another word could take the crossing's place
_BREAKS_CROSSING = 40  # where none could


def matches(request: Request, slot: Slot, pattern: str) -> Ids:
    """The usable words that fit a pattern, with no look at the crossings. Best first."""
    rules, entries = WordRules.of(request), request.puzzle.grid.entries
    ids = _usable(rules, slot, pattern)
    others = (e.answer for e in entries if len(e.answer) == len(pattern) and e.slot != slot)
    return ids[~np.isin(ids, rules.ids_of(others))]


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
    grid, lexicon, rules = request.puzzle.grid, request.lexicon, WordRules.of(request)
    pencilled = [at for at in slot.cells if grid[at].pencilled and len(grid[at].text) == 1]
    if not pencilled or not len(ids):
        return ids
    length = len(entry_in(grid, slot).answer)
    letters = lexicon.words.of_length(length)[ids - lexicon.words.first_id[length]]
    merit = lexicon.words.scores[ids].astype(np.int64)
    for at in pencilled:
        crossing = grid.entry_at(at, slot.direction.other)
        if crossing and crossing.is_complete:
            penalties = _penalties(grid, rules, crossing, at)
            merit -= penalties[letters[:, offset_of(grid, slot, at)]]
    return ids[np.argsort(-merit, kind="stable")]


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
