"""Dense padding: draw a pattern around the theme words, and have the fill solver complete it.

Adding words one by one stalls at about three quarters white, where each makes several others.
"""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill import default as default_fill
from crossword_studio.generate.layout.board.board import MARGIN, NOBODY, new_board
from crossword_studio.generate.layout.board.canvas import Canvas
from crossword_studio.generate.layout.board.run import Stage
from crossword_studio.generate.layout.board.spans import new_spans
from crossword_studio.generate.layout.padding.pattern_annealing import Pattern, anneal_pattern
from crossword_studio.generate.layout.problem.givens import find_runs
from crossword_studio.generate.layout.problem.problem import Job, Layout
from crossword_studio.generate.layout.problem.word_arrays import FILLER, build_vocabulary
from crossword_studio.generate.runtime.rng import RandomState, new_random_state
from crossword_studio.generate.solver.lexicon_arrays import WordRules
from crossword_studio.generate.solver.solver import SLICE_WORK, Solver, Verdict
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import BLANK, BLOCK_SIGN, MAX_SIDE

HOT, COLD = 2.0, 0.1
FLIPS_PER_SQUARE = 400
PATTERN_SLICE = 4000  # flips, a few milliseconds
FLIPS_PER_STEP = 30  # take about as long as a step of padding
FILL_STEPS_PER_SQUARE = 20  # a pattern that needs more is not worth the wait


def warm_up() -> None:
    default_fill.warm_up()
    words = build_vocabulary(["AA"], [FILLER], ["AA"], {"A": 1})
    board = new_board(3, 3, words)
    pattern = Pattern(np.zeros_like(board.given), np.zeros(1), 0, new_random_state(0))
    anneal_pattern(board, words, new_spans(), pattern, 1.0, 0)


class Packer:
    def __init__(self, stage: Stage, canvas: Canvas, random: RandomState) -> None:
        self._stage, self._canvas, self._random = stage, canvas, random
        job = stage.job
        self._ids = {answer: word for word, answer in enumerate(job.answers)}
        self._rules = WordRules(
            _lexicon_of_fillers(job), allow_near_duplicates=job.request.allow_near_duplicates
        )
        lengths = job.words.lengths[job.words.tiers == FILLER]
        with np.errstate(divide="ignore"):
            self._log_counts = np.log(np.bincount(lengths, minlength=MAX_SIDE + 1))
        self._spans = new_spans()

    def pack(self, layout: Layout, letters: int) -> Layout | None:
        """One try at so many letters, keeping the theme words of a layout where they are."""
        canvas, job = self._canvas, self._stage.job
        theme = {w: slot for w, slot in layout.slots.items() if job.words.tiers[w] != FILLER}
        canvas.load(layout._replace(slots=theme))
        given = dict(job.frame.letters)
        for word, slot in theme.items():
            given.update(zip(slot.cells, job.answers[word], strict=True))
        rows = [
            "".join(
                given.get((row, col), BLANK)[0] if white else BLOCK_SIGN
                for col, white in enumerate(line)
            )
            for row, line in enumerate(self._draw_pattern(letters).tolist())
        ]
        solver = self._fill(rows)
        if solver is None:
            return None
        placed = {*job.frame.runs, *theme.values()}
        runs = find_runs(solver.letters() | given)
        fillers = {slot: answer for slot, answer in runs.items() if slot not in placed}
        if not all(answer in self._ids for answer in fillers.values()):  # one crosses a rebus
            return None
        for slot, answer in fillers.items():
            canvas.put(self._ids[answer], canvas.spot_of(slot))
        return None if canvas.pieces() == NOBODY else canvas.layout()

    def _draw_pattern(self, letters: int) -> NDArray[np.uint8]:
        stage, board = self._stage, self._canvas.board
        white = (board.barred == 0).astype(np.uint8)
        white[1::2] &= board.letters[1::2] != 0  # any start without long runs will do
        pattern = Pattern(white, self._log_counts, letters, self._random)
        slices = FLIPS_PER_SQUARE * len(white) // PATTERN_SLICE + 2
        for heat in np.geomspace(HOT, COLD, slices).tolist():
            if not stage.running():
                break
            anneal_pattern(board, self._canvas.words, self._spans, pattern, heat, PATTERN_SLICE)
            stage.steps += PATTERN_SLICE // FLIPS_PER_STEP
        return white.reshape(-1, board.stride)[MARGIN:-MARGIN, :-1]

    def _fill(self, rows: list[str]) -> Solver | None:
        stage = self._stage
        solver = Solver(rows, self._rules, stage.job.request.seed + stage.steps, stage.stream)
        verdict, limit = Verdict.UNDECIDED, FILL_STEPS_PER_SQUARE * len(rows) * len(rows[0])
        while verdict is Verdict.UNDECIDED and solver.steps < limit and stage.running():
            before = solver.steps
            verdict = solver.solve(limit - before, work=SLICE_WORK)
            stage.steps += (solver.steps - before) // 2 + 1
        return solver if verdict is Verdict.FILLED else None


def _lexicon_of_fillers(job: Job) -> Lexicon:
    answers = sorted(job.answers[sum(job.wanted) :], key=lambda answer: (len(answer), answer))
    plain = Lexicon.from_words(answers)
    keys = np.zeros((len(answers), job.request.lexicon.keys.shape[1]), np.uint32)
    keys[:, 0] = [root if isinstance(root := job.roots.get(a), int) else 0 for a in answers]
    keys.flags.writeable = False
    return Lexicon(plain.alphabet, plain.words, plain.index, keys)
