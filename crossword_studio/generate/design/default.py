"""The designer: explore patterns, rework the best around their weak entries, polish their fills."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from random import Random

from crossword_studio.errors import InputError
from crossword_studio.generate.design.fill_check import FillCheck
from crossword_studio.generate.design.pacing import Pacing
from crossword_studio.generate.design.pattern.run import DesignRun
from crossword_studio.generate.design.pattern.search import PatternSearch
from crossword_studio.generate.design.shortlist import FilledPattern, Shortlist
from crossword_studio.generate.design.theme.offers import offers_for
from crossword_studio.generate.design.theme.pairing import ThemePlan, plan_theme
from crossword_studio.generate.fill import default as default_fill
from crossword_studio.generate.fill.pangram import pangram_problems
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.generate.solver.optimiser import is_below_minimum
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import MIN_NEW_SIDE, Direction, Grid, check_size
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle, Style

CHOICES = 5  # the result, and the alternatives that the user is offered
# When each stage ends, as a share of the run. Exploring goes on until there is a grid.
_EXPLORING_UNTIL = 0.65
_REWORKING_UNTIL = 0.87  # the rest of the run improves the fills
_HOLDING_ORDER_UNTIL = 0.6  # then, with no grid yet, the theme may take any order
# The noise in arranging the theme, at first and after many failures. More finds arrangements that
# fill, but less usual ones.
_LOOSENESS, _MOST_LOOSENESS = 1.5, 6.0
_GIVING_WAY = 0.4  # of a ghost word's reward, after each round with no sound grid


def generate(request: Request, monitor: Monitor) -> Outcome:
    if request.region is not None:  # moving a block would move its partner, outside the region
        return default_fill.generate(replace(request, options={}), monitor)
    _check(request.puzzle)
    plan = plan_theme(request.puzzle)
    if plan.arranger is None:
        return _refusal(request.puzzle, plan)
    run, shortlist = DesignRun(request, monitor, plan), Shortlist(monitor)
    run.budget.on_threads(lambda thread: _work(run, shortlist, thread))
    if not shortlist.ranked:
        return Outcome(Status.TIMEOUT, problems=_advice(run), steps=run.budget.steps)
    best, *others = shortlist.ranked[:CHOICES]
    solver = best.problem.solver()
    run.slicer.report(solver, best.fill)
    problems = tuple(
        Problem(f"{entry.label}, {entry.answer}, is below the minimum score", entry.slot.cells)
        for entry in compress(best.grid.entries, is_below_minimum(solver, best.fill))
    )
    if run.wants_pangram:
        problems += pangram_problems(best.grid, request.lexicon.alphabet)
    unplaced = {**plan.unplaced, **_left_out(run, best)}
    lacks_must = any(request.puzzle.theme_by_answer[answer].must for answer in unplaced)
    return Outcome(
        Status.PARTIAL if problems or lacks_must else Status.DONE,
        best.grid,
        tuple(
            other.grid
            for other in others
            if problems or (other.meets_minimum and not other.missing)
        ),
        unplaced,
        (*problems, *_lost_order(run, best)),
        steps=run.budget.steps,
    )


def prepare(lexicon: Lexicon) -> None:
    default_fill.prepare(lexicon)


def warm_up() -> None:
    default_fill.warm_up()
    options = {"max-words": 0, "max-blocks": 0, "keep-order": False}
    puzzle, lexicon = Puzzle(Grid.blank(3, 3)), default_fill.warm_up_lexicon({"ABC": 50})
    generate(Request(puzzle, lexicon, seconds=math.inf, steps=1, options=options), Monitor())


def _work(run: DesignRun, shortlist: Shortlist, thread: int) -> None:
    search = PatternSearch(run, thread)
    check, random = FillCheck(run, search, thread), search.random

    pacing = Pacing(run, shortlist)

    def goes_on(stage: str, until: float) -> bool:
        if thread == 0:
            run.slicer.stage = stage
        return pacing.goes_on(until)

    # Some corner of any large pattern is bad, so there mending pays better than starting again.
    exploring_until = _EXPLORING_UNTIL / max(1, run.scale)
    failures, reward_share = 0, 1.0
    while goes_on("Designing", exploring_until if shortlist.ranked else 1.0):
        # After each fruitless search, try looser arrangements and give each fill more steps.
        looseness = min(_MOST_LOOSENESS, _LOOSENESS + failures / 2)
        holds_order = bool(shortlist.ranked) or run.budget.may_run(_HOLDING_ORDER_UNTIL)
        for pattern in search.new_patterns(looseness, holds_order, reward_share):
            if goes_on("Designing", 1.0):
                shortlist.offer(
                    check.try_fill(pattern, 1 + failures, lenient=not pacing.has_sound_grid)
                )
        failures = 0 if shortlist.ranked else failures + 1
        # A ghost theme gives way until there is a grid that keeps to the minimum score.
        reward_share = 1.0 if pacing.has_sound_grid else reward_share * _GIVING_WAY
    reworking = "Moving bars" if run.request.puzzle.style is Style.BARRED else "Moving blocks"
    while shortlist.ranked and goes_on(
        reworking, _REWORKING_UNTIL if pacing.has_sound_grid else 1.0
    ):
        shortlist.offer(check.rework(_favouring_the_best(shortlist.ranked, random)))
    while goes_on("Improving", 1.0):
        improvable = [each for each in shortlist.ranked if not each.is_optimal]
        if not improvable:
            break
        shortlist.offer(check.polish(_favouring_the_best(improvable, random)))


def _favouring_the_best(ranked: Sequence[FilledPattern], random: Random) -> FilledPattern:
    return ranked[int(min(len(ranked), CHOICES) * random.random() ** 2)]


def _check(puzzle: Puzzle) -> None:
    grid = puzzle.grid
    if puzzle.style is Style.FREEFORM:
        raise InputError(
            "design makes American, British and barred grids; use layout for a freeform one"
        )
    check_size(grid.height, grid.width, MIN_NEW_SIDE)
    if puzzle.style is not Style.BARRED and grid.without_pencil().bars:
        raise InputError(
            "design cannot place blocks in a grid with bars; use fill, or the barred style"
        )
    for answer, word in () if puzzle.style.is_cryptic else puzzle.theme_by_answer.items():
        # An answer just one square too long is met with the offer of a wider grid instead.
        if word.must and len(puzzle.squares_of(answer)) > max(grid.height, grid.width + 1):
            size = f"{grid.height}×{grid.width}"
            raise InputError(f"{answer} has {len(answer)} letters, too many for a {size} grid")


def _refusal(puzzle: Puzzle, plan: ThemePlan) -> Outcome:
    problems = plan.obstacles
    if labels := [offer.label[0].lower() + offer.label[1:] for offer in offers_for(puzzle)]:
        problems += (Problem(f"What would work: {'; or '.join(labels)}"),)
    return Outcome(Status.IMPOSSIBLE, unplaced=plan.unplaced, problems=problems)


def _left_out(run: DesignRun, found: FilledPattern) -> dict[str, str]:
    """Of a ghost theme. The filler may have used a word by chance."""
    placed = {*found.ghosts_placed, *(entry.answer for entry in found.grid.entries)}
    reason = "No place was found for it"
    return {ghost.answer: reason for ghost in run.ghost_answers if ghost.answer not in placed}


def _lost_order(run: DesignRun, best: FilledPattern) -> tuple[Problem, ...]:
    """Only for answers that run across, since others have no plain order from top to bottom."""
    placed, wanted = best.pattern.givens.answers, run.arranger.story
    slots = sorted(slot for slot, answer in placed.items() if answer in wanted)
    are_across = all(slot.direction is Direction.ACROSS for slot in slots)
    if run.keeps_order and are_across and [placed[slot] for slot in slots] != wanted:
        return (Problem("The theme is out of order, because no grid was found that keeps it"),)
    return ()


def _advice(run: DesignRun) -> tuple[Problem, ...]:
    if run.monitor.stopped:
        return ()
    limits = f"{run.targets.max_words} words and {run.targets.max_blocks} blocks"
    if run.request.puzzle.style is Style.BARRED:
        limits = f"{run.targets.max_words} words"
        message = f"No barred pattern of at most {limits} keeps your bars and letters and fills"
        return (Problem(f"{message}. Take some out, or allow more time or words"),)
    fewer = ", or leave out a theme answer" if run.arranger.answers else ""
    message = f"No pattern of at most {limits} could be filled. Allow more time, words or blocks"
    return (Problem(message + fewer),)
