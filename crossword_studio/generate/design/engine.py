"""The designer: explore patterns, rework the best around their weak entries, polish their fills."""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import compress

from crossword_studio.errors import InputError
from crossword_studio.generate.design.drafter import DesignCrew, Drafter
from crossword_studio.generate.design.offers import offers_for
from crossword_studio.generate.design.pairing import ThemePlan, plan_theme
from crossword_studio.generate.design.prover import Prover
from crossword_studio.generate.design.shortlist import Candidate, Shortlist
from crossword_studio.generate.fill import engine as fill_engine
from crossword_studio.generate.fill.costs import BELOW_MINIMUM
from crossword_studio.generate.fill.optimiser import is_below_minimum
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request, Status
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.problem import Problem
from crossword_studio.model.puzzle import Puzzle, Style

CHOICES = 5
# When each stage ends, as a share of the run. Exploring goes on until there is a grid.
_EXPLORING_UNTIL = 0.5
_REWORKING_UNTIL = 0.82
_LENIENT_FROM = 0.25  # then a grid with low entries is better than none
_POLISH_STEPS = 30_000
_MOST_LOOSENESS = 6.0


def generate(request: Request, monitor: Monitor) -> Outcome:
    if request.region is not None:  # moving a block would move its partner, outside the region
        return fill_engine.generate(replace(request, options={}), monitor)
    _check(request.puzzle)
    plan = plan_theme(request.puzzle)
    if plan.seating is None:
        return _refusal(request.puzzle, plan)
    crew, shortlist = DesignCrew(request, monitor, plan.seating), Shortlist(monitor)
    crew.together(lambda thread: _work(crew, shortlist, thread))
    if not shortlist.ranked:
        return Outcome(Status.TIMEOUT, problems=_advice(crew), steps=crew.steps)
    best, *others = shortlist.ranked[:CHOICES]
    solver = best.job.solver()
    crew.report(solver, best.fill)
    problems = tuple(
        Problem(f"{entry.label}, {entry.answer}, is below the minimum score", entry.slot.cells)
        for entry in compress(best.grid.entries, is_below_minimum(solver, best.fill))
    )
    return Outcome(
        Status.PARTIAL if problems else Status.DONE,
        best.grid,
        tuple(other.grid for other in others if problems or _meets_minimum(other)),
        plan.unplaced,
        problems,
        steps=crew.steps,
    )


def prepare(lexicon: Lexicon) -> None:
    fill_engine.prepare(lexicon)


def warm_up() -> None:
    fill_engine.warm_up()
    options = {"max-words": 0, "max-blocks": 0, "keep-order": False}
    puzzle, lexicon = Puzzle(Grid.blank(3, 3)), Lexicon.from_words(["ABC"])
    generate(Request(puzzle, lexicon, seconds=math.inf, steps=1, options=options), Monitor())


def _work(crew: DesignCrew, shortlist: Shortlist, thread: int) -> None:
    drafter = Drafter(crew, thread)
    prover, random = Prover(crew, drafter, thread), drafter.random

    def is_satisfied() -> bool:
        return bool(shortlist.ranked) and _meets_minimum(shortlist.ranked[0])

    def goes_on(stage: str, until: float) -> bool:
        if thread == 0:
            crew.stage = stage
        if not is_satisfied():
            return crew.may_run(_REWORKING_UNTIL if shortlist.ranked and until < 1 else 1.0)
        return not crew.request.first_only and crew.may_run(until)

    failures = 0
    while goes_on("Designing", _EXPLORING_UNTIL):
        # Each fruitless race makes the next bolder, and more patient with its fills.
        for draft in drafter.race(looseness=min(_MOST_LOOSENESS, 1.5 + failures / 2)):
            lenient = not is_satisfied() and not crew.may_run(_LENIENT_FROM)
            if candidate := prover.prove(draft, 1 + failures, lenient):
                shortlist.offer(candidate)
        failures = 0 if is_satisfied() else failures + 1
    while shortlist.ranked and goes_on("Moving blocks", _REWORKING_UNTIL):
        if candidate := prover.rework(_favouring_the_best(shortlist, random.random())):
            shortlist.offer(candidate)
    while shortlist.ranked and goes_on("Improving", 1.0):
        before = crew.steps
        candidate = _favouring_the_best(shortlist, random.random())
        shortlist.offer(prover.polish(candidate, _POLISH_STEPS))
        if crew.steps == before:  # nothing can be improved
            break


def _favouring_the_best(shortlist: Shortlist, chance: float) -> Candidate:
    choices = shortlist.ranked[:CHOICES]
    return choices[int(len(choices) * chance**2)]


def _meets_minimum(candidate: Candidate) -> bool:
    return candidate.fill_cost < BELOW_MINIMUM


def _check(puzzle: Puzzle) -> None:
    grid = puzzle.grid
    if puzzle.style is Style.FREEFORM:
        raise InputError("design makes American and British grids; use layout for a freeform one")
    if any(cell.bar_after or cell.bar_below for _, cell in grid.items()):
        raise InputError("design cannot place blocks in a grid with bars; use fill")
    for answer, word in puzzle.theme_by_answer.items():
        # An answer just one square too long is met with the offer of a wider grid instead.
        if word.must and len(answer) > max(grid.height, grid.width + 1):
            size = f"{grid.height}×{grid.width}"
            raise InputError(f"{answer} has {len(answer)} letters, too many for a {size} grid")


def _refusal(puzzle: Puzzle, plan: ThemePlan) -> Outcome:
    problems = plan.obstacles
    if labels := [offer.label[0].lower() + offer.label[1:] for offer in offers_for(puzzle)]:
        problems += (Problem(f"What would work: {'; or '.join(labels)}"),)
    return Outcome(Status.IMPOSSIBLE, unplaced=plan.unplaced, problems=problems)


def _advice(crew: DesignCrew) -> tuple[Problem, ...]:
    if crew.monitor.stopped:
        return ()
    limits = f"{crew.taste.max_words} words and {crew.taste.max_blocks} blocks"
    fewer = ", or leave out a theme answer" if crew.seating.answers else ""
    message = f"No pattern of at most {limits} could be filled. Allow more time, words or blocks"
    return (Problem(message + fewer),)
