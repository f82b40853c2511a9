"""Whole themes from a search's results: three to five answers whose lengths pair symmetrically.

A shape is a list of lengths, such as 11, 15, 11. Each shape is filled greedily with the best
answers that share no word. The best set is taken, and its answers leave the pool for the next.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations_with_replacement
from statistics import fmean
from typing import NamedTuple

import numpy as np

from crossword_studio.clues.english.leaks import stem, words_of
from crossword_studio.finder.results import Filter, FoundWord, Results
from crossword_studio.generate.design.theme.pairing import plan_theme
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle, Style, ThemeWord

USUAL_SET_COUNT = 12
_CANDIDATES_A_LENGTH = 60
_SHORTEST = 4
_LONGEST_PAIRED = 25
_MOST_THEME_SHARE = 0.25  # of the squares; a grid with more seldom fills cleanly
_FULL_LENGTH_SHARE = 0.65  # of the width; a shorter answer does not stand out from the fill
_SHORT_COST = 5.0  # for each letter less
_AWKWARD_COST = 3.0  # for a length that leaves no room for another entry in its row
_SMALL_GRID_FACTOR = 5  # there the blocks that such a length forces may leave no pattern at all
_PLACE_COST = 3.5  # each time that a result's place in its list grows e-fold
_ANSWER_BONUS = 1.0
_REPEATED_SIZE_COST = 0.7  # so that sets of three, four and five are all on offer
_INGREDIENTS = ("before", "after")  # these kinds are words to find answers with
_MAY_REPEAT = frozenset({"a", "an", "the", "of", "to", "in", "and", "s"})

Shape = tuple[int, ...]
ThemeSet = tuple[FoundWord, ...]


class _Candidate(NamedTuple):
    found: FoundWord
    merit: float
    words: frozenset[str]


Pool = dict[int, list[_Candidate]]  # by length, the best first


def theme_sets(results: Results, puzzle: Puzzle, count: int = USUAL_SET_COUNT) -> list[ThemeSet]:
    """For a grid of the puzzle's size and symmetry. A set's answers are all of one kind."""
    grid = puzzle.grid
    style = Style.AMERICAN if puzzle.style is Style.FREEFORM else puzzle.style
    blank = Puzzle(Grid.blank(grid.height, grid.width), style)
    if puzzle.style is not Style.FREEFORM:
        blank = replace(blank, symmetry=puzzle.symmetry)
    kinds = [kind for kind in results.kinds_found() if kind not in _INGREDIENTS]
    pools = [_pool(results, kind, grid.width) for kind in kinds]
    shapes, sizes, sets = list(_shapes(grid)), Counter[int](), list[ThemeSet]()
    while len(sets) < count:
        filled = [(_filled(shape, pool), shape, pool) for pool in pools for shape in shapes]
        filled = [row for row in filled if row[0]]
        filled.sort(key=lambda row: _REPEATED_SIZE_COST * sizes[len(row[1])] - _merit(row[0], grid))
        for chosen, shape, pool in filled:
            if shape in shapes and _can_be_placed(chosen, blank):
                sets.append(tuple(candidate.found for candidate in chosen))
                sizes[len(chosen)] += 1
                for candidate in chosen:
                    pool[len(candidate.found.answer)].remove(candidate)
                break
            shapes = [other for other in shapes if other != shape]
        else:
            break
    return sets


def _pool(results: Results, kind: str, width: int) -> Pool:
    wanted = results.filtered(Filter((_SHORTEST, max(width, _SHORTEST))))
    is_of_kind = wanted.kinds[wanted.order] == wanted.kind_names.index(kind)
    lengths = wanted.lengths[wanted.order] * is_of_kind
    firsts = (np.flatnonzero(lengths == n)[:_CANDIDATES_A_LENGTH] for n in range(1, width + 1))
    places = np.concatenate([np.zeros(0, np.int64), *firsts])
    rows = wanted.make_rows(wanted.order[places])
    words = [frozenset(map(stem, words_of(row.written))) - _MAY_REPEAT for row in rows]
    # A word that most results have is what was searched for.
    counts = Counter(word for some in words for word in some)
    searched = {word for word, count in counts.items() if count > max(2, len(rows) / 2)}
    pool: Pool = defaultdict(list)
    for row, some, place in zip(rows, words, places.tolist(), strict=True):
        merit = row.score - _PLACE_COST * math.log1p(place)
        pool[len(row.answer)].append(_Candidate(row, merit, some - searched | {row.answer}))
    for candidates in pool.values():
        candidates.sort(key=lambda candidate: -candidate.merit)
    return dict(pool)


def _shapes(grid: Grid) -> Iterator[Shape]:
    """The lengths from the top of the grid to the bottom."""
    lengths = range(
        min(grid.width, _LONGEST_PAIRED), max(_SHORTEST, min(grid.width, 21) // 3) - 1, -1
    )
    centres = [(n,) for n in lengths if grid.height % 2 and n % 2 == grid.width % 2]
    for pairs in (1, 2):
        for upper in combinations_with_replacement(lengths, pairs):
            for centre in centres if pairs == 1 else [(), *centres]:
                shape = (*upper, *centre, *upper[::-1])
                if sum(shape) <= _MOST_THEME_SHARE * grid.height * grid.width:
                    yield shape


def _filled(shape: Shape, pool: Pool) -> list[_Candidate]:
    """Empty if there are too few answers."""
    chosen, used = [], frozenset[str]()
    for length in shape:
        candidate = next((c for c in pool.get(length, ()) if used.isdisjoint(c.words)), None)
        if candidate is None:
            return []
        chosen.append(candidate)
        used |= candidate.words
    return chosen


def _merit(chosen: list[_Candidate], grid: Grid) -> float:
    merits, awkward_cost = [], _AWKWARD_COST * (_SMALL_GRID_FACTOR if grid.width < 13 else 1)
    for place, candidate in enumerate(chosen):
        length = len(candidate.found.answer)
        spare = (grid.width - length) // (2 if 2 * place + 1 == len(chosen) else 1)
        shortfall = max(0.0, _FULL_LENGTH_SHARE * min(grid.width, 21) - length)
        merits.append(candidate.merit - _SHORT_COST * shortfall - awkward_cost * (0 < spare < 4))
    return fmean(merits) + _ANSWER_BONUS * len(chosen)


def _can_be_placed(chosen: list[_Candidate], blank: Puzzle) -> bool:
    theme = tuple(ThemeWord(candidate.found.answer) for candidate in chosen)
    return not plan_theme(blank.with_theme(theme)).obstacles
