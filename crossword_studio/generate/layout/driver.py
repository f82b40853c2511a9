"""What every layout method does around its own search: planning, padding and the outcome."""

from collections.abc import Callable

import numpy as np

from crossword_studio.generate.layout.board import edits
from crossword_studio.generate.layout.board.board import Board, new_board
from crossword_studio.generate.layout.board.run import Stage
from crossword_studio.generate.layout.board.spans import new_spans
from crossword_studio.generate.layout.improver import Improver
from crossword_studio.generate.layout.padding.padding import pad_layout
from crossword_studio.generate.layout.problem.givens import groups_of
from crossword_studio.generate.layout.problem.outcome import to_outcome
from crossword_studio.generate.layout.problem.problem import plan_job
from crossword_studio.generate.layout.problem.word_arrays import MUST, Vocabulary, build_vocabulary
from crossword_studio.generate.layout.ruin_recreate.annealing import new_record, weave
from crossword_studio.generate.layout.ruin_recreate.recreate import Loom, Taste
from crossword_studio.generate.layout.ruin_recreate.trial import new_draft
from crossword_studio.generate.layout.strategy import PATIENCE
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.generate.runtime.rng import new_random_state

SHARE_BEFORE_PADDING = 0.3  # of the budget, at most
SHARE_BEFORE_JOINING = 0.7
JOINING_STEPS = 5000  # of one try


def run_layout(request: Request, monitor: Monitor, search: Callable[[Stage], None]) -> Outcome:
    job = plan_job(request)
    pads = job.option("pad") and not job.clues
    starts_apart = len(groups_of(set(job.frame.letters))) > 1

    share = SHARE_BEFORE_PADDING if pads else SHARE_BEFORE_JOINING if starts_apart else 1.0
    limit = None if request.steps is None else round(request.steps * share)
    stage = Stage(job, monitor, request.seconds * share, limit)
    stage.gallery.note(stage.new_canvas(job.sizes[0]).layout())
    if job.tiers:
        search(stage)

    steps, best = stage.steps, stage.gallery.champion
    limit = None if request.steps is None else request.steps - steps
    if pads and not monitor.stopped:
        stage = Stage(job.padded(), monitor, request.seconds, limit)
        pad_layout(stage, best)
        steps += stage.steps
    elif job.tiers and best.pieces > 1 and not monitor.stopped:
        stage = Stage(job, monitor, request.seconds, limit, gallery=stage.gallery)
        _join(stage)
        steps += stage.steps

    stage.finish()
    outcome = to_outcome(stage.job, stage.gallery.layouts(), steps, monitor.stopped)
    monitor.best = outcome.grid
    return outcome


def _join(stage: Stage) -> None:
    """A method that leaves the user's letters apart gets help from the default's annealing."""
    tools = Improver(stage, stage.gallery.champion.size)
    tools.doing = "Joining"
    for _ in range(4 * PATIENCE):
        if stage.gallery.champion.pieces == 1 or not stage.running():
            return
        tools.anneal(JOINING_STEPS, stage.job.is_met_by)
        tools.canvas.clear()


def load_shared_kernels() -> tuple[Board, Vocabulary]:
    """Every method edits a board and may pad it. Returns an empty board to load others with."""
    words = build_vocabulary(["AA"], [MUST], ["AA"], {"A": 1})
    board = new_board(3, 3, words)
    spot = 2 * 2 * board.stride
    edits.put_words(board, words, np.array([0]), np.array([spot]))
    edits.can_lift(board, words, 0)
    edits.lift_word(board, words, 0)
    edits.word_left_bare(board, spot, 2)
    loom = Loom(new_draft(), new_spans(), np.ones(1), new_random_state(0), Taste())
    weave(board, words, loom, new_record(board, edits.pieces_of(board), 1), 1.0, 0)
    return board, words
