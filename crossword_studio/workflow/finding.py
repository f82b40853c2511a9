"""The word finder as whole jobs: a search of some lists, and a theme made from a topic."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypedDict, Unpack

import numpy as np

from crossword_studio.clues.draft import capitalised
from crossword_studio.clues.english.leaks import words_of
from crossword_studio.errors import InputError
from crossword_studio.finder.modes import MODES, TOPIC
from crossword_studio.finder.results import Filter, FoundWord, Results
from crossword_studio.finder.searching import Query, search
from crossword_studio.finder.theme_sets import USUAL_SET_COUNT, ThemeSet, theme_sets
from crossword_studio.model.grid import MAX_SIDE
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord
from crossword_studio.storage import notices
from crossword_studio.workflow.language_choice import with_language
from crossword_studio.workflow.requests import lexicon_for

WORKSHEET_WORDS = 20
_MOST_SETS = 100
_SQUARES_A_WORD = 11
_FEWEST_WORDS, _MOST_WORDS = 12, 60
_LONGEST_ON_A_WORKSHEET = 15
_PLAIN_SCORE = 35


class WordChoices(TypedDict, total=False):
    """What a caller may choose, as the flags of `words` do."""

    length: tuple[int, int] | None
    min_score: int
    kind: str
    offensive: bool
    clue_book: bool
    word_lists: Sequence[str | Path]
    language: str | None


def find_words(puzzle: Puzzle, mode: str, text: str, **choices: Unpack[WordChoices]) -> Results:
    if unknown := sorted(set(choices) - set(WordChoices.__annotations__)):
        raise TypeError(f"there is no choice named '{unknown[0]}'")
    wanted = Filter(
        choices.get("length") or (1, MAX_SIDE),
        choices.get("min_score", 0),
        choices.get("kind", ""),
        choices.get("offensive", False),
    )
    puzzle = with_language(puzzle, choices.get("language"))
    lexicon = lexicon_for(puzzle, choices.get("word_lists", ()))
    results = search(lexicon, Query(mode, text, choices.get("clue_book", True)))
    if wanted.kind and wanted.kind not in (kinds := MODES[mode].kinds):
        known = f"; its kinds are {', '.join(kinds)}" if kinds else ""
        raise InputError(f"the {mode} search has no kind '{wanted.kind}'{known}")
    return results.filtered(wanted)


def find_sets(results: Results, puzzle: Puzzle, limit: int | None) -> list[ThemeSet]:
    count = checked_limit(limit) or USUAL_SET_COUNT
    return theme_sets(results, puzzle, min(count, _MOST_SETS))


def checked_limit(limit: int | None) -> int | None:
    if limit is not None and limit < 1:
        raise InputError(f"the limit must be 1 or more, not {limit}")
    return limit


def theme_words(rows: Iterable[FoundWord], must: bool) -> tuple[ThemeWord, ...]:
    return tuple(ThemeWord(row.written, must=must, suggested_clue=row.clue) for row in rows)


def worksheet_words(
    results: Results, count: int, longest: int = _LONGEST_ON_A_WORKSHEET
) -> list[FoundWord]:
    """The first that have clues and do not give each other away. Obscure ones come last."""
    chosen: list[FoundWord] = []
    fitting = results.filtered(Filter((1, min(longest, _LONGEST_ON_A_WORKSHEET))))
    fitting = fitting.sorted_by(np.minimum(fitting.scores, _PLAIN_SCORE), descending=True)
    for place in range(len(fitting)):
        if len(chosen) == count:
            break
        (row,) = fitting.rows(place, place + 1)
        if row.clue and not any(_overlap(row, other) for other in chosen):
            chosen.append(row)
    return chosen


def _overlap(one: FoundWord, other: FoundWord) -> bool:
    """As NIAGARA and NIAGARA FALLS do, or RAY and BEAM when each is the other's clue."""
    words, others = set(words_of(one.text)), set(words_of(other.text))
    are_clues = words <= set(words_of(other.clue)) and others <= set(words_of(one.clue))
    return words <= others or others <= words or are_clues


def with_topic(
    puzzle: Puzzle, topic: str, clue_book: bool | None, may_resize: bool = False
) -> Puzzle:
    """An American puzzle gains a symmetric set of its words, and any other as many as may fit.

    Beside the user's own theme words or letters, the topic's are only nice to have. `clue_book`
    overrides the puzzle's own choice.
    """
    if not puzzle.is_english:
        raise InputError("topics are in English, and this puzzle is in another language")
    uses_book = puzzle.uses_clue_book if clue_book is None else clue_book
    grid, results = puzzle.grid, find_words(puzzle, TOPIC.name, topic, clue_book=uses_book)
    if results.remark:
        notices.post(results.remark)
    is_open = (
        puzzle.style is Style.AMERICAN
        and not puzzle.theme
        and not any(cell.text for _, cell in grid.items())
    )
    if is_open and (sets := theme_sets(results, puzzle, count=1)):
        words = theme_words(sets[0], must=True)
    else:
        room = max(_FEWEST_WORDS, min(_MOST_WORDS, grid.height * grid.width // _SQUARES_A_WORD))
        longest = _LONGEST_ON_A_WORKSHEET if may_resize else max(grid.height, grid.width)
        rows = worksheet_words(results, WORKSHEET_WORDS if may_resize else room, longest)
        words = theme_words((r for r in rows if r.answer not in puzzle.theme_by_answer), must=False)
    if not words and not puzzle.theme:
        raise InputError(f"no word of the topic “{topic}” fits a {grid.height}x{grid.width} grid")
    return titled(puzzle, topic).with_theme((*puzzle.theme, *words))


def titled(puzzle: Puzzle, topic: str) -> Puzzle:
    """Named for the topic, unless it has a title."""
    title = " ".join(topic.split())
    return replace(puzzle, title=puzzle.title or capitalised(title))
