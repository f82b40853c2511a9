"""What every layout method does around its own search: planning, padding and the outcome."""

from collections.abc import Callable

import numpy as np

from crossword_studio.generate.layout import edits
from crossword_studio.generate.layout.annealing import pad_layout
from crossword_studio.generate.layout.board import new_board
from crossword_studio.generate.layout.draft import new_draft
from crossword_studio.generate.layout.job import plan_job
from crossword_studio.generate.layout.outcome import to_outcome
from crossword_studio.generate.layout.regrow import Loom, Taste
from crossword_studio.generate.layout.spans import new_spans
from crossword_studio.generate.layout.stage import Stage
from crossword_studio.generate.layout.vocabulary import MUST, build_vocabulary
from crossword_studio.generate.layout.weave import new_record, weave
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.generate.rng import new_random_state

THEME_SHARE = 0.3  # of the budget, at most, when padding follows


def run_layout(request: Request, monitor: Monitor, search: Callable[[Stage], None]) -> Outcome:
    job = plan_job(request)
    pads = job.option("pad") and not job.clues
    share = THEME_SHARE if pads else 1.0
    limit = None if request.steps is None else round(request.steps * share)
    stage = Stage(job, monitor, request.seconds * share, limit)
    if job.tiers:
        search(stage)
    else:
        stage.gallery.note(stage.new_canvas(job.sizes[0]).layout())
    steps = stage.steps

    if pads and not monitor.stopped:
        start = stage.gallery.best
        limit = None if request.steps is None else request.steps - steps
        stage = Stage(job.padded(), monitor, request.seconds, limit)
        pad_layout(stage, start)
        steps += stage.steps

    stage.finish()
    outcome = to_outcome(stage.job, stage.gallery.layouts(), steps, monitor.stopped)
    monitor.best = outcome.grid
    return outcome


def load_shared_kernels() -> None:
    """Every method edits a board, and any may be followed by padding."""
    words = build_vocabulary(["AA"], [MUST], {"A": 1})
    board = new_board(3, 3, words)
    spot = 2 * 2 * board.stride
    edits.put_words(board, words, np.array([0]), np.array([spot]))
    edits.can_lift(board, words, 0)
    edits.lift_word(board, words, 0)
    edits.word_left_bare(board, spot, 2)
    loom = Loom(new_draft(), new_spans(), np.ones(1), new_random_state(0), Taste())
    weave(board, words, loom, new_record(board, edits.pieces_of(board), 1), 1.0, 0)
