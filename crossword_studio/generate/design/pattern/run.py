"""What the threads of one design share."""

from crossword_studio.generate.design.pattern.lattices import lattices
from crossword_studio.generate.design.pattern.targets import targets_for, weighted_words
from crossword_studio.generate.design.theme.pairing import ThemePlan
from crossword_studio.generate.design.theme.seeds import SeedPicker
from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import USUAL_LIVELINESS, Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.runtime.word_rules import WordRules
from crossword_studio.generate.solver.slices import Slicer

STANDARD_SQUARES = 225  # every count of moves and steps in a design is for a 15×15


class DesignRun:
    """One design's inputs and budget. A move of the pattern search counts as a step."""

    def __init__(self, request: Request, monitor: Monitor, plan: ThemePlan) -> None:
        assert plan.arranger is not None
        self.request, self.monitor = request, monitor
        self.arranger = arranger = plan.arranger
        self.ghost_answers = plan.ghost_answers
        self.budget = Budget.of(request, monitor)
        self.slicer = Slicer(self.budget)
        self.lattices = lattices(arranger.givens)
        self.keeps_order = request.options["keep-order"] and not arranger.givens.is_themeless
        theme = request.puzzle.theme_by_answer
        standing = [answer for answer in arranger.givens.answers.values() if answer in theme]
        theme_answers = [] if arranger.givens.is_themeless else [*standing, *arranger.answers]
        theme_squares = [*map(arranger.givens.squares_of, theme_answers)]
        self.targets = targets_for(request, arranger.givens, theme_squares)
        self.wants_pangram = request.options.get("pangram", False)
        self.rules = WordRules.of(request)
        is_seedless = arranger.givens.is_themeless and not arranger.answers
        wants_seeds = is_seedless and request.liveliness >= USUAL_LIVELINESS
        self.seeds = SeedPicker(arranger.givens, self.rules) if wants_seeds else None
        self.words = weighted_words(self.rules)
        # The work of a move, and the moves needed, both grow with the number of squares.
        self.scale = arranger.givens.own.height * arranger.givens.own.width / STANDARD_SQUARES
