"""What every layout method does around its own search: planning, padding and the outcome."""

from collections.abc import Callable
from functools import partial

import numpy as np

from crossword_studio.generate.layout.board import edits
from crossword_studio.generate.layout.board.board import Board, new_board
from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.board.spans import new_spans
from crossword_studio.generate.layout.improver import Improver
from crossword_studio.generate.layout.padding.padding import pad_layout
from crossword_studio.generate.layout.problem.givens import groups_of
from crossword_studio.generate.layout.problem.outcome import to_outcome
from crossword_studio.generate.layout.problem.problem import prepare_problem
from crossword_studio.generate.layout.problem.word_arrays import MUST, LayoutWords, encode_words
from crossword_studio.generate.layout.ruin_recreate.annealing import new_record, ruin_and_recreate
from crossword_studio.generate.layout.ruin_recreate.recreate import MoveWeights, Workspace
from crossword_studio.generate.layout.ruin_recreate.trial import new_trial
from crossword_studio.generate.layout.strategy import PATIENCE
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.rng import new_random_state

SHARE_BEFORE_PADDING = 0.3  # of the budget, for the theme words alone; padding has the rest
SHARE_BEFORE_JOINING = 0.7  # the like, when the user's letters start apart and may need joining
JOINING_STEPS = 5000  # of one try


def run_layout(request: Request, monitor: Monitor, search: Callable[[LayoutRun], None]) -> Outcome:
    problem = prepare_problem(request)
    pads = problem.option("pad") and not problem.clues
    starts_apart = len(groups_of(set(problem.givens.letters))) > 1

    share = SHARE_BEFORE_PADDING if pads else SHARE_BEFORE_JOINING if starts_apart else 1.0
    limit = None if request.steps is None else round(request.steps * share)
    run = LayoutRun(problem, Budget(monitor, request.seconds * share, limit, request.threads))
    run.top.update_best(run.new_canvas(problem.sizes[0]).layout())
    if problem.tiers:
        search(run)

    steps, best = run.budget.steps, run.top.best
    limit = None if request.steps is None else request.steps - steps
    rest = partial(Budget, monitor, request.seconds, limit, request.threads)
    if pads and not monitor.stopped:
        run = LayoutRun(problem.padded(), rest())
        pad_layout(run, best)
        steps += run.budget.steps
    elif problem.tiers and best.pieces > 1 and not monitor.stopped:
        run = LayoutRun(problem, rest(), run.top)
        _join(run)
        steps += run.budget.steps

    run.finish()
    outcome = to_outcome(run.problem, run.top.layouts(), steps, monitor.stopped)
    monitor.best = outcome.grid
    return outcome


def _join(run: LayoutRun) -> None:
    """A method that leaves the user's letters apart gets help from the default's annealing."""
    improver = Improver(run, run.top.best.size)
    improver.stage = "Joining"
    for _ in range(4 * PATIENCE):
        if run.top.best.pieces == 1 or not run.may_run():
            return
        improver.anneal(JOINING_STEPS, run.problem.is_met_by)
        improver.canvas.clear()


def load_shared_kernels() -> tuple[Board, LayoutWords]:
    """Every method edits a board and may pad it. Returns an empty board to load others with."""
    words = encode_words(["AA"], [MUST], ["AA"], {"A": 1})
    board = new_board(3, 3, words)
    spot = 2 * 2 * board.stride
    edits.put_words(board, words, np.array([0]), np.array([spot]))
    edits.can_lift(board, words, 0)
    edits.lift_word(board, words, 0)
    edits.word_left_bare(board, spot, 2)
    work = Workspace(new_trial(), new_spans(), np.ones(1), new_random_state(0), MoveWeights())
    ruin_and_recreate(board, words, work, new_record(board, edits.pieces_of(board), 1), 1.0, 0)
    return board, words
