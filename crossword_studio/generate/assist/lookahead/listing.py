"""Which of a slot's candidates the user asks to see, and in what order. It needs no kernel."""

from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.assist.lookahead.candidates import crossing_room, letters_of
from crossword_studio.generate.protocol import Request
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.lexicon.search import Ids, match_pattern
from crossword_studio.model.grid import Slot

_PATTERN_SIGNS = frozenset("?._*@#[]")


class CandidateOrder(StrEnum):
    BEST = "best"
    SCORE = "score"
    ROOM = "room"  # for the crossing entries
    ALPHABET = "alphabet"


class Listing(NamedTuple):
    text: str = ""
    only: WordFlag | None = None
    order: CandidateOrder = CandidateOrder.BEST


def listed(request: Request, slot: Slot, ids: Ids, listing: Listing) -> Ids:
    """`ids` come best first, which settles ties. Raises InputError for a bad pattern."""
    lexicon = request.lexicon
    if listing.only is not None:
        ids = ids[lexicon.words.flags[ids] & listing.only.value != 0]
    if text := listing.text.strip():
        # Plain letters may come anywhere in a word. With a wildcard, they are a whole pattern.
        pattern = f"*{text}*" if _PATTERN_SIGNS.isdisjoint(text) else text
        ids = ids[_is_match(lexicon, pattern)[ids]]
    if listing.order is CandidateOrder.BEST or not len(ids):
        return ids
    if listing.order is CandidateOrder.ALPHABET:
        return ids[np.lexsort(letters_of(request, slot, ids).T[::-1])]
    is_by_score = listing.order is CandidateOrder.SCORE
    merit = lexicon.words.scores[ids] if is_by_score else crossing_room(request, slot, ids)
    return ids[np.argsort(-merit.astype(np.float64), kind="stable")]


@lru_cache(maxsize=1)
def _is_match(lexicon: Lexicon, pattern: str) -> NDArray[np.bool_]:
    is_match = np.zeros(len(lexicon), np.bool_)
    is_match[match_pattern(lexicon, pattern)] = True
    return is_match
