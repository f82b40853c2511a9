"""Runs a search of any mode."""

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from crossword_studio.errors import InputError
from crossword_studio.finder.entries import Entries, entries_of
from crossword_studio.finder.letter_play import changes, echoes, hiding, partners, spelling
from crossword_studio.finder.modes import MODES
from crossword_studio.finder.results import Results
from crossword_studio.finder.topics.search import on_topic, words_like
from crossword_studio.finder.wordplay.search import wordplay
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.stand_ins import spelled_out

MAX_QUERY = 1000  # characters


class Query(NamedTuple):
    mode: str  # a name in `MODES`
    text: str
    uses_clue_book: bool = True  # for a topic's clues


def search_in_stages(lexicon: Lexicon, query: Query) -> Iterator[Results]:
    """Each stage has all that is found so far. To cancel, stop asking for more."""
    if query.mode not in MODES:
        raise InputError(f"'{query.mode}' is not one of {', '.join(MODES)}")
    if not query.text.strip():
        raise InputError(f"There is nothing to look for. Try {MODES[query.mode].example}.")
    if len(query.text) > MAX_QUERY:
        raise InputError(f"A search can have at most {MAX_QUERY:,} characters.")
    found = _searches(query)[query.mode](entries_of(lexicon), lexicon.code(query.text.strip()))
    yield from map(_spelled_out, [found] if isinstance(found, Results) else found)


def search(lexicon: Lexicon, query: Query) -> Results:
    return deque(search_in_stages(lexicon, query), maxlen=1)[0]


def prepare(lexicon: Lexicon) -> None:
    """Make the tables that searches share, so that the first need not wait for them."""
    for mode in ("topic", "with", "sound", "wordplay"):
        search(lexicon, Query(mode, MODES[mode].example)).rows(0, 1)
    entries_of(lexicon).word_starts(np.arange(len(lexicon)))


def _spelled_out(results: Results) -> Results:
    """Searches work on the lexicon's own letters, as engines do."""
    return replace(results, make_rows=lambda numbers: spelled_out(results.make_rows(numbers)))


def _searches(query: Query) -> dict[str, Callable[[Entries, str], Results | Iterator[Results]]]:
    return {
        "topic": partial(on_topic, uses_clue_book=query.uses_clue_book),
        "like": partial(words_like, uses_clue_book=query.uses_clue_book),
        "pattern": spelling.by_pattern,
        "regex": spelling.by_expression,
        "anagram": spelling.by_anagram,
        "from-letters": spelling.from_letters,
        "add": changes.added,
        "drop": changes.dropped,
        "swap": changes.swapped,
        "sound": changes.resounded,
        "hidden": hiding.across_break,
        "ends": hiding.between_ends,
        "with": partners.partners,
        "initials": echoes.with_initials,
        "rhyme": echoes.rhyming,
        "wordplay": wordplay,
    }
