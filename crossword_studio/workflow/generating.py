"""A whole generator run: load the method, search, put the result in the puzzle, draft clues."""

from dataclasses import dataclass, replace

from crossword_studio.clues.drafting import NO_VARIETY, Variety, draft_missing
from crossword_studio.generate.method import Method, Task
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.generate.runtime.coding import coded_request
from crossword_studio.model.clue import Clue, ClueSource
from crossword_studio.model.clued_answers import clued_in_pencil, holding, released
from crossword_studio.model.grid import Entry, Grid, Position
from crossword_studio.model.marking import with_stray_marks_taken
from crossword_studio.model.puzzle import Puzzle, Style
from crossword_studio.model.rules import pattern_is_unfinished, pattern_style
from crossword_studio.model.stand_ins import spelled_out
from crossword_studio.model.text import is_right_to_left
from crossword_studio.workflow.linked_answers import put_back, set_aside
from crossword_studio.workflow.precompile import compile_here


@dataclass(frozen=True)
class RunResult:
    """An outcome, with the puzzle that it makes and the time that the search took."""

    outcome: Outcome
    puzzle: Puzzle | None  # the request's puzzle with the outcome's grid and clues, if it has one
    search_seconds: float


def task_for(puzzle: Puzzle, replaces_clued: bool = False) -> Task:
    """What Generate means for this puzzle. Clued or linked answers keep its pattern."""
    if puzzle.style is Style.FREEFORM:
        return Task.LAYOUT
    has_links = bool(puzzle.grid.without_pencilled_links().links)
    if has_links or (not replaces_clued and clued_in_pencil(puzzle)):
        puzzle = replace(puzzle, grid=puzzle.grid.inked())
    return Task.DESIGN if pattern_is_unfinished(puzzle) else Task.FILL


def run(method: Method, request: Request, monitor: Monitor | None = None) -> RunResult:
    monitor = monitor or Monitor()
    start = with_stray_marks_taken(request.puzzle)
    if method.task is Task.DESIGN:  # a few drawn bars are enough to ask for a barred grid
        start = replace(
            start, style=pattern_style(replace(start, grid=start.grid.without_pencil()))
        )
    request = with_clued_held(method.task, replace(request, puzzle=start))
    searched, linked = set_aside(method, request.puzzle)
    request = replace(request, puzzle=searched, options=method.settle(request.options))
    compile_here(method.modules(request.options), monitor)
    coded = coded_request(request)
    generate = method.load(coded.lexicon)
    monitor.restart_clock()
    outcome = spelled_out(generate(coded, monitor))
    seconds = monitor.elapsed
    if outcome.grid is None:
        return RunResult(outcome, None, seconds)
    best, *others = (
        start.marked(put_back(released(grid, searched.grid, start.grid), linked, start.grid))
        for grid in (outcome.grid, *outcome.alternatives)
    )
    outcome = replace(outcome, grid=best, alternatives=tuple(others))
    return RunResult(outcome, adopt(start, best, outcome, variety_of(request)), seconds)


def kept_entries(task: Task, puzzle: Puzzle, region: frozenset[Position] | None) -> list[Entry]:
    """The clued answers that a run leaves alone. To ask for variations is to let them change."""
    entries = [] if task is Task.VARY else clued_in_pencil(puzzle)
    return [entry for entry in entries if region is None or region.intersection(entry.slot.cells)]


def with_clued_held(task: Task, request: Request) -> Request:
    entries = [] if request.replaces_clued else kept_entries(task, request.puzzle, request.region)
    return replace(request, puzzle=holding(request.puzzle, entries))


def variety_of(request: Request) -> Variety:
    return Variety(request.seed, request.recent_clues)


def adopt(
    puzzle: Puzzle, grid: Grid, outcome: Outcome | None = None, variety: Variety = NO_VARIETY
) -> Puzzle:
    """The puzzle with a generated grid, such as one of the alternatives, and its clues drafted."""
    puzzle = puzzle.with_grid(grid, keep_stale=False)
    if is_right_to_left("".join(grid.to_strings())):
        puzzle = replace(puzzle, right_to_left=True)
    known = outcome.clues if outcome else {}
    drafts = {
        entry.slot: Clue(known[entry.answer], entry.answer, True, drafted_from=ClueSource.RULE)
        for entry in grid.entries
        if entry.answer in known
    }
    own = {slot: clue for slot, clue in puzzle.clues.items() if not clue.is_draft}
    return draft_missing(replace(puzzle, clues={**puzzle.clues, **drafts, **own}), variety)
