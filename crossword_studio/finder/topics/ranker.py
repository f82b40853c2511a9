"""Weighs the evidence for each term. packaging/make_topic_model.py trains the two networks."""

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


class Perceptron(NamedTuple):
    """One hidden layer of rectified units. The last row of each matrix is its bias."""

    hidden: Floats
    output: Floats

    def chances(self, columns: Floats) -> Floats:
        """For each row, the chance that someone who listed the topic's words would list it."""
        units = np.maximum(columns @ self.hidden[:-1] + self.hidden[-1], 0)
        return 1 / (1 + np.exp(-np.clip(units @ self.output[:-1] + self.output[-1], -30, 30)))


def leaders_of(evidence: TopicEvidence, first: Perceptron) -> tuple[Ids, Floats]:
    chances = first.chances(evidence.first_round)
    best = np.argsort(-chances)[:LEADERS]
    return evidence.shortlist[best], chances[best]


def ranked(evidence: TopicEvidence, known: Ids) -> tuple[Ids, Floats]:
    """Terms and their chances, the likeliest first. `known` may have terms sure to belong."""
    first, second = _networks()
    leaders = known[:LEADERS]
    given = (
        (leaders, np.ones(len(leaders), np.float32)) if len(known) else leaders_of(evidence, first)
    )
    chances = second.chances(evidence.second_round(*given))
    order = np.argsort(-chances)
    return evidence.shortlist[order], chances[order]


@cache
def _networks() -> list[Perceptron]:
    try:
        networks = json.loads(RANKER_FILE.read_bytes())
        return [Perceptron(*(np.array(part, np.float32) for part in parts)) for parts in networks]
    except (OSError, ValueError, TypeError):
        raise missing_data_error(RANKER_FILE) from None
