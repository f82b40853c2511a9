"""The settings of the default search, for each kind of job."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from crossword_studio.generate.layout.job import Job
from crossword_studio.generate.layout.regrow import Taste
from crossword_studio.generate.layout.sizes import Size


class Tuning(NamedTuple):
    taste: Taste
    hot: float
    cold: float
    round_steps: int


def tuning_for(job: Job, size: Size, to_fit_all: bool = False) -> Tuning:
    taste = Taste(
        0.3,
        0.1 if job.has_fillers else -0.03,
        0.5,
        0.0,
        1,
        1,
        3,
        0.1,
        job.words_allowed(size),
        job.letters_wanted(size),
    )
    return Tuning(taste, 0.4, 0.15, 300 * (5 + min(100, len(job.tiers))) ** 2)


def word_worth(job: Job, tuning: Tuning) -> NDArray[np.float64]:
    return np.array([3.0, 1.0, 0.0])[job.words.tiers]
