"""Reports how well the grade model does on ratings that are kept out of its fit.

Run `python -m word_data.lexicon.held_out` from packaging/, with the build requirements installed.
"""

import random
import sys
from pathlib import Path

import numpy as np

sys.path.append(str(Path(__file__).resolve().parents[3]))

from crossword_studio.model.puzzle import ACCEPTABLE_SCORE
from word_data.lexicon.compiling import entries_by_length, guessed_words
from word_data.lexicon.evidence import gather
from word_data.lexicon.grade_model import GradeModel
from word_data.lexicon.morphology import Morphology, build_vocabulary
from word_data.lexicon.scoring import estimated_score

_HELD_OUT_SHARE = 0.1
_TOLERABLE_GRADE = 2


def main() -> None:
    evidence = gather()
    morphology = Morphology(evidence)
    vocabulary = build_vocabulary(evidence, morphology)
    words = guessed_words(entries_by_length(evidence, morphology), vocabulary)
    fair = sorted(entry for entry, rating in evidence.ratings.items() if not rating.was_picked)
    held_out = set(random.Random(0).sample(fair, round(_HELD_OUT_SHARE * len(fair))))
    rest = {entry: rating for entry, rating in evidence.ratings.items() if entry not in held_out}
    estimates = GradeModel(evidence, morphology, words, rest).estimate(sorted(held_out))

    print("| Entries | Held out | Correlation | Mean error | Error of the mean grade |", end="")
    print(" Liabilities | Liabilities among those scored 50 or more |")
    print("|---" * 7 + "|")
    for name, is_word in (("Dictionary words", True), ("Phrases, names and the rest", False)):
        entries = [entry for entry in estimates if morphology.in_dictionary(entry) == is_word]
        guesses = np.array([estimates[entry] for entry in entries])
        grades = np.array([evidence.ratings[entry].grade for entry in entries])
        scores = np.array([estimated_score(e, estimates[e], morphology) for e in entries])
        is_liability = grades < _TOLERABLE_GRADE
        print(
            f"| {name} | {len(entries):,} | {np.corrcoef(guesses, grades)[0, 1]:.2f} "
            f"| {abs(guesses - grades).mean():.2f} | {abs(grades.mean() - grades).mean():.2f} "
            f"| {is_liability.mean():.0%} | {is_liability[scores >= ACCEPTABLE_SCORE].mean():.0%} |"
        )


if __name__ == "__main__":
    main()
