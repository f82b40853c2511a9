"""Weighs the evidence for each term. packaging/make_topic_model.py trains the networks."""

import json
from functools import cache
from typing import NamedTuple

import numpy as np

from crossword_studio.finder.topics.evidence import LEADERS, TopicEvidence
from crossword_studio.finder.topics.index import Floats
from crossword_studio.lexicon.search import Ids
from crossword_studio.lexicon.vocabulary import missing_data_error
from crossword_studio.storage.paths import shipped

RANKER_FILE = shipped("resources") / "finder" / "ranker.json"
_FINALISTS = 160
_OBVIOUSNESS_WORTH = 0.3  # beside belonging


class Perceptron(NamedTuple):
    """One hidden layer of rectified units. The last row of each matrix is its bias."""

    hidden: Floats
    output: Floats

    def log_odds(self, columns: Floats) -> Floats:
        units = np.maximum(columns @ self.hidden[:-1] + self.hidden[-1], 0)
        return np.clip(units @ self.output[:-1] + self.output[-1], -30, 30)

    def chances(self, columns: Floats) -> Floats:
        return 1 / (1 + np.exp(-self.log_odds(columns)))


class Networks(NamedTuple):
    """The first two give the chance that someone who listed a topic's words would list a term."""

    first: Perceptron
    second: Perceptron
    judge: Perceptron  # the chance that it belongs, obvious or not


def finalists(columns: Floats, second: Perceptron) -> tuple[Ids, Floats]:
    """The rows that are worth judging, the likeliest first, and their columns for the judge."""
    odds = second.log_odds(columns)
    best = np.argsort(-odds)[:_FINALISTS]
    return best, np.column_stack([columns[best], odds[best]])


def leaders_of(evidence: TopicEvidence, first: Perceptron) -> tuple[Ids, Floats]:
    chances = first.chances(evidence.first_round)
    best = np.argsort(-chances)[:LEADERS]
    return evidence.shortlist[best], chances[best]


def ranked(evidence: TopicEvidence, known: Ids) -> tuple[Ids, Floats]:
    """Terms and their chances, the likeliest first. `known` may have terms sure to belong."""
    first, second, judge = _networks()
    leaders = known[:LEADERS]
    given = (
        (leaders, np.ones(len(leaders), np.float32)) if len(known) else leaders_of(evidence, first)
    )
    best, columns = finalists(evidence.second_round(*given), second)
    odds = judge.log_odds(columns) + _OBVIOUSNESS_WORTH * columns[:, -1]
    order = np.argsort(-odds)
    return evidence.shortlist[best[order]], 1 / (1 + np.exp(-odds[order]))


@cache
def _networks() -> Networks:
    try:
        networks = json.loads(RANKER_FILE.read_bytes())
        arrays = ([np.array(part, np.float32) for part in parts] for parts in networks)
        return Networks(*(Perceptron(*parts) for parts in arrays))
    except (OSError, ValueError, TypeError):
        raise missing_data_error(RANKER_FILE) from None
