"""Random sampling: every change of a letter is as likely as any other."""

from dataclasses import replace

import numpy as np

from crossword_studio.generate.monitor import Monitor
from crossword_studio.generate.protocol import Outcome, Request
from crossword_studio.generate.runtime.budget import Budget
from crossword_studio.generate.vary.problem import NOTHING_FREE, VaryProblem
from crossword_studio.generate.vary.published.methods import RANDOM
from crossword_studio.generate.vary.published.random_walk import Guide, new_walk, run_walk
from crossword_studio.lexicon.lexicon import Lexicon
from crossword_studio.model.grid import Grid
from crossword_studio.model.puzzle import Puzzle


def generate(request: Request, monitor: Monitor) -> Outcome:
    problem, budget = VaryProblem(request), Budget.of(request, monitor)
    if not problem.start:
        return NOTHING_FREE
    return run_walk(problem, new_walk(problem), even_odds(request.lexicon), budget)


def even_odds(lexicon: Lexicon) -> Guide:
    return lambda letters: np.ones((len(letters), len(lexicon.alphabet)))


def warm_up() -> None:
    request = Request(Puzzle(Grid.from_strings(["AB"])), Lexicon.from_words(["AB", "BB"]))
    generate(replace(request, seconds=np.inf, steps=10, options=RANDOM.settle({})), Monitor())
