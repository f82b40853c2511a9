"""Dense padding: draw a pattern around the theme words, and have the fill solver complete it.

Adding words one by one stalls at about three quarters white, where each makes several others.
"""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.fill import default as default_fill
from crossword_studio.generate.layout.board.board import MARGIN, NOBODY, new_board
from crossword_studio.generate.layout.board.canvas import Canvas
from crossword_studio.generate.layout.board.run import LayoutRun
from crossword_studio.generate.layout.board.spans import new_spans
from crossword_studio.generate.layout.padding.pattern_annealing import DensePattern, anneal_pattern
from crossword_studio.generate.layout.problem.givens import find_runs
from crossword_studio.generate.layout.problem.problem import Layout, LayoutProblem
from crossword_studio.generate.layout.problem.word_arrays import FILLER, encode_words
from crossword_studio.generate.runtime.rng import RandomState, new_random_state
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.slices import Slicer
from crossword_studio.generate.solver.solver import Solver, Verdict
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import BLANK, BLOCK_SIGN, MAX_SIDE

# The annealing's first and last temperatures, in the costs of pattern_annealing.py.
HOT, COLD = 2.0, 0.1
FLIPS_PER_SQUARE = 400  # more gives patterns that are easier to fill, and fewer of them
PATTERN_SLICE = 4000  # flips, a few milliseconds
FLIPS_PER_STEP = 30  # take about as long as a step of padding
FILL_STEPS_PER_STEP = 2  # the like, of the fill solver
FILL_STEPS_PER_SQUARE = 20  # a pattern that needs more is not worth the wait


def warm_up() -> None:
    default_fill.warm_up()
    words = encode_words(["AA"], [FILLER], ["AA"], {"A": 1})
    board = new_board(3, 3, words)
    pattern = DensePattern(np.zeros_like(board.given), np.zeros(1), 0, new_random_state(0))
    anneal_pattern(board, words, new_spans(), pattern, 1.0, 0)


class DensePacker:
    """Makes one dense layout at a time on a thread's canvas."""

    def __init__(self, run: LayoutRun, canvas: Canvas, random: RandomState) -> None:
        self._run, self._canvas, self._random = run, canvas, random
        problem = run.problem
        self._ids = {answer: word for word, answer in enumerate(problem.answers)}
        self._rules = WordRules(
            _lexicon_of_fillers(problem),
            allow_near_duplicates=problem.request.allow_near_duplicates,
            max_shared_letters=problem.request.puzzle.max_shared_letters,
        )
        lengths = problem.words.lengths[problem.words.tiers == FILLER]
        with np.errstate(divide="ignore"):
            self._log_counts = np.log(np.bincount(lengths, minlength=MAX_SIDE + 1))
        self._spans = new_spans()

    def pack(self, layout: Layout, letters: int) -> Layout | None:
        """One try at so many letters, keeping the theme words of a layout where they are."""
        canvas, problem = self._canvas, self._run.problem
        theme = {w: slot for w, slot in layout.slots.items() if problem.words.tiers[w] != FILLER}
        canvas.load(layout._replace(slots=theme))
        given = dict(problem.givens.letters)
        for word, slot in theme.items():
            given.update(zip(slot.cells, problem.answers[word], strict=True))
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
        placed = {*problem.givens.runs, *theme.values()}
        runs = find_runs(solver.letters() | given)
        fillers = {slot: answer for slot, answer in runs.items() if slot not in placed}
        if not all(answer in self._ids for answer in fillers.values()):  # one crosses a rebus
            return None
        for slot, answer in fillers.items():
            canvas.put(self._ids[answer], canvas.spot_of(slot))
        return None if canvas.pieces() == NOBODY else canvas.layout()

    def _draw_pattern(self, letters: int) -> NDArray[np.uint8]:
        run, board = self._run, self._canvas.board
        white = (board.barred == 0).astype(np.uint8)
        white[1::2] &= board.letters[1::2] != 0  # any start without long runs will do
        pattern = DensePattern(white, self._log_counts, letters, self._random)
        slices = FLIPS_PER_SQUARE * len(white) // PATTERN_SLICE + 2
        for temperature in np.geomspace(HOT, COLD, slices).tolist():
            if not run.may_run():
                break
            anneal_pattern(
                board, self._canvas.words, self._spans, pattern, temperature, PATTERN_SLICE
            )
            run.budget.spend(PATTERN_SLICE // FLIPS_PER_STEP)
        return white.reshape(-1, board.stride)[MARGIN:-MARGIN, :-1]

    def _fill(self, rows: list[str]) -> Solver | None:
        run = self._run
        solver = Solver(rows, self._rules, run.problem.request.seed + run.budget.steps, run.thread)
        slicer = Slicer(run.budget, price=lambda steps: steps // FILL_STEPS_PER_STEP + 1)
        verdict = slicer.solve(solver, FILL_STEPS_PER_SQUARE * len(rows) * len(rows[0]))
        return solver if verdict is Verdict.FILLED else None


def _lexicon_of_fillers(problem: LayoutProblem) -> Lexicon:
    answers = sorted(
        problem.answers[sum(problem.wanted) :], key=lambda answer: (len(answer), answer)
    )
    plain = Lexicon.from_words(answers)
    keys = np.zeros((len(answers), problem.request.lexicon.keys.shape[1]), np.uint32)
    keys[:, 0] = [root if isinstance(root := problem.roots.get(a), int) else 0 for a in answers]
    keys.flags.writeable = False
    return Lexicon(plain.alphabet, plain.words, plain.index, keys, is_for_engines=True)
