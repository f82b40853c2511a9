"""Progressive search on black squares of its own choosing.

The article leaves unknown down words in the grid when time runs out. Here a search that stalls
goes on with a black square in some of them, so that every result is all words.
"""

import random
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from crossword_studio.generate.fill.published.board_map import BoardMap
from crossword_studio.generate.fill.published.progressive import (
    ProgressiveSearch,
    Solution,
    anagram_clues,
)
from crossword_studio.generate.fill.published.word_sets import WordSets
from crossword_studio.generate.layout.problem.givens import groups_of
from crossword_studio.generate.layout.problem.outcome import to_grid, to_outcome
from crossword_studio.generate.layout.problem.problem import Layout, LayoutProblem, prepare_problem
from crossword_studio.generate.layout.problem.sizes import Size
from crossword_studio.generate.layout.problem.word_arrays import FILLER, MUST, TIERS
from crossword_studio.generate.layout.problem.words import theme_tiers, unfit_words
from crossword_studio.generate.layout.published.methods import PROGRESSIVE_LAYOUT
from crossword_studio.generate.layout.published.progressive_patterns import (
    STRATEGIES,
    RandomPattern,
    ends_of,
)
from crossword_studio.generate.layout.published.progressive_theme import (
    place_in_rows,
    with_neighbours,
)
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.lexicon.lexicon import Lexicon, WordFlag
from crossword_studio.model.grid import BLOCK, EMPTY, Cell, Direction, Grid, Position, Slot
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle, Style

_PATIENCE = 6000  # mutations with no new best, before black squares are added
_FIRST_PATIENCE = 200  # so that Stop soon has a layout to keep
_CUT_SHARE = 0.34  # of the unknown words, each time
# Shares of the run. Past its share, a pattern gets no more search, only black squares.
_FIRST_UNTIL = 0.5
_SEARCH_UNTIL = 0.7
_SETTLE_FROM = 0.4  # from then on, a layout that lacks nothing is the result
_PATTERNS = 12  # the best of so many is the result, unless it is short of a density
_LEAST_AREA = 100  # where the size is free
_SQUARES_PER_THEME_LETTER = 3  # the like; fewer gives a smaller grid, and leaves out more words
_FAMILIAR = int(WordFlag.FAMILIAR | WordFlag.CLUABLE)
_ENOUGH_FAMILIAR = 5000  # with so many familiar words, a list's other words are left out


class _Found(NamedTuple):
    """A layout in which every entry is a word."""

    problem: LayoutProblem  # whose words include the layout's
    layout: Layout
    clues: dict[str, str]


def generate(request: Request, monitor: Monitor) -> Outcome:
    return _ProgressiveRun(request, monitor).outcome()


def warm_up() -> None:
    puzzle = Puzzle(Grid.blank(3, 3), Style.FREEFORM)
    lexicon = Lexicon.from_words(["AA", "AB", "BA", "AAA", "ABA", "BAB"])
    options = PROGRESSIVE_LAYOUT.settle({})
    generate(Request(puzzle, lexicon, seconds=np.inf, steps=200, options=options), Monitor())


class _ProgressiveRun:
    """Draws one random pattern after another, searches each, and keeps the best."""

    def __init__(self, request: Request, monitor: Monitor) -> None:
        self._budget, self._chance = Budget.of(request, monitor), random.Random(request.seed)
        problem = prepare_problem(replace(request, options={**request.options, "pad": True}))
        typed = set(problem.givens.runs.values())
        theme = {a: tier for a, tier in theme_tiers(request.puzzle).items() if a not in typed}
        self._size = _size_for(problem, theme)
        unfit = unfit_words(theme, self._size[1])
        theme = {answer: tier for answer, tier in theme.items() if answer not in unfit}
        self._problem = replace(problem, tiers=theme, left_out=unfit, sizes=[self._size])
        self._rules, theme_is_list = _word_rules(self._problem)
        by_need = sorted(theme, key=lambda answer: (theme[answer], -len(answer)))
        self._to_place = by_need[:1] if theme_is_list else by_need
        familiar = np.count_nonzero(self._rules.lexicon.words.flags & _FAMILIAR == _FAMILIAR)
        self._flags = _FAMILIAR if familiar >= _ENOUGH_FAMILIAR else 0
        self._best: _Found | None = None

    def outcome(self) -> Outcome:
        budget, patterns = self._budget, 0
        while budget.may_run() and not self._is_enough(patterns):
            patterns += 1
            found, best = self._search_a_pattern(), self._best
            if found and (best is None or _merit(found) > _merit(best)):
                self._best, budget.monitor.best = found, to_grid(found.problem, found.layout)
        if self._best is None:
            unplaced = to_outcome(self._problem, [], budget.steps, budget.monitor.stopped).unplaced
            advice = Problem("No layout was found. Allow more time, or add more short words.")
            return Outcome(Status.TIMEOUT, None, (), unplaced, (advice,), steps=budget.steps)
        problem, layout, clues = self._best
        outcome = to_outcome(problem, [layout], budget.steps, budget.monitor.stopped)
        return replace(outcome, clues=clues | problem.clues)

    def _is_enough(self, patterns: int) -> bool:
        problem, best = self._problem, self._best
        if best is None:
            return patterns >= _PATTERNS**2
        if problem.request.first_only:
            return True
        if 100 * best.layout.letters < problem.option("density") * problem.squares(self._size):
            return False
        is_whole = best.layout.pieces == 1 and best.layout.placed[MUST] == problem.wanted[MUST]
        return patterns >= _PATTERNS or (is_whole and not self._budget.may_run(_SETTLE_FROM))

    def _search_a_pattern(self) -> _Found | None:
        budget, givens = self._budget, self._problem.givens
        placed_theme = place_in_rows(self._to_place, givens, self._size, self._chance)
        sets = WordSets(self._rules, [*givens.runs.values(), *self._to_place], self._flags)
        letters = dict(givens.letters)
        for slot, answer in placed_theme.items():
            letters.update(zip(slot.cells, answer, strict=True))
        ends = ends_of([*givens.runs, *placed_theme]) | _beside_rebuses(givens.letters)
        pattern = self._draw(sets, letters, ends)
        rows: dict[Slot, int] = {}
        patience, until = (
            (_PATIENCE, _SEARCH_UNTIL) if self._best else (_FIRST_PATIENCE, _FIRST_UNTIL)
        )
        while budget.may_run():
            pattern.settle(givens.letters)
            grid = self._grid_of(pattern, letters)
            board_map = BoardMap(
                grid, [entry for entry in grid.entries if not entry.is_complete], sets
            )
            faults = board_map.wordless()
            budget.spend(1)
            if not faults:
                search = ProgressiveSearch(board_map, self._problem.request, budget, rows)
                solution = search.run(patience, until)
                if not solution.faults:
                    return self._result(grid.with_pencilled(solution.letters), solution)
                rows, faults = solution.rows, solution.faults
                if budget.may_run(until):
                    faults = self._chance.sample(faults, 1 + int(_CUT_SHARE * len(faults)))
            for entry in faults:
                if pattern.white.issuperset(entry.slot.cells):
                    pattern.cut(entry.slot)
        return None

    def _draw(
        self, sets: WordSets, letters: dict[Position, str], ends: set[Position]
    ) -> RandomPattern:
        problem, (height, width) = self._problem, self._size
        listed = [
            n for n in range(2, max(self._size) + 1) if sets.usable(n, self._rules.min_score).any()
        ]
        longest = {Direction.ACROSS: width, Direction.DOWN: min(height, problem.option("max-down"))}
        lengths = {way: [0, 1, *(n for n in listed if n <= most)] for way, most in longest.items()}
        white = STRATEGIES[problem.option("strategy")](self._size, lengths, self._chance)
        return RandomPattern(
            self._size, lengths, self._chance, white, letters, ends | problem.givens.walls
        )

    def _grid_of(self, pattern: RandomPattern, letters: dict[Position, str]) -> Grid:
        marked, (height, width) = self._problem.givens.marked, self._size

        def square(at: Position) -> Cell:
            cell = marked.get(at, EMPTY)
            if cell.text or not cell.is_white:
                return cell
            if at not in pattern.white:
                return BLOCK._replace(pencilled=True)
            return cell._replace(text=letters[at], pencilled=True) if at in letters else cell

        return Grid(tuple(tuple(square((r, c)) for c in range(width)) for r in range(height)))

    def _result(self, grid: Grid, solution: Solution) -> _Found | None:
        entries = [entry for entry in grid.entries if entry.slot not in self._problem.givens.runs]
        if not grid.entries:
            return None
        tiers = self._problem.tiers
        problem = replace(
            self._problem, tiers=tiers | {e.answer: tiers.get(e.answer, FILLER) for e in entries}
        )
        ids = {answer: word for word, answer in enumerate(problem.answers)}
        placed = Counter(problem.tiers[entry.answer] for entry in entries)
        uses = Counter(at for entry in grid.entries for at in entry.slot.cells)
        lettered = {*uses, *problem.givens.letters}
        layout = Layout(
            self._size,
            slots={ids[entry.answer]: entry.slot for entry in entries},
            placed=tuple(placed[tier] for tier in range(TIERS)),
            letters=len(lettered),
            crossings=uses.total() - len(uses),
            pieces=len(groups_of(lettered)),
        )
        return _Found(problem, layout, anagram_clues(solution))


def _beside_rebuses(letters: Mapping[Position, str]) -> set[Position]:
    """A layout's words have one letter a square, so none of them may run through a rebus."""
    rebuses = (at for at, text in letters.items() if len(text) > 1)
    return with_neighbours(rebuses) - letters.keys()


def _merit(result: _Found) -> tuple[int, ...]:
    layout = result.layout
    return -layout.pieces, *layout.placed[:FILLER], layout.letters


def _size_for(problem: LayoutProblem, theme: dict[str, int]) -> Size:
    """Where the size is free: the article's ten by ten, or what the theme words need."""
    area = max(_LEAST_AREA, _SQUARES_PER_THEME_LETTER * sum(map(len, theme)))
    width = max(map(len, theme), default=0)
    roomy = (size for size in problem.sizes if size[0] * size[1] >= area and size[1] >= width)
    return next(roomy, problem.sizes[-1])


def _word_rules(problem: LayoutProblem) -> tuple[WordRules, bool]:
    """The words to fill with, and whether they are the theme's own.

    They are, when the word list is in another script and so could not cross them.
    """
    rules = WordRules.of(problem.request)
    is_foreign = bool(problem.tiers) and set("".join(problem.tiers)).isdisjoint(
        rules.lexicon.alphabet
    )
    if not (problem.clues or is_foreign):
        return rules, False
    lexicon = Lexicon.from_words(problem.clues or problem.tiers)
    return WordRules(
        lexicon, rejected=rules.rejected, allow_near_duplicates=True
    ), not problem.clues
