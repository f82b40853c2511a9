"""Trains the topic ranker: each list is left out in turn, and its words are to be found."""

import json
import random
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from crossword_studio.finder.topics.evidence import TopicEvidence
from crossword_studio.finder.topics.index import Floats, TopicIndex
from crossword_studio.finder.topics.ranker import RANKER_FILE, Perceptron, leaders_of
from crossword_studio.finder.topics.subject import examples_subject, topic_subject

_NAMES_A_LIST = 2
_EXAMPLE_COUNTS = (2, 3, 4, 6, 10)
_HIDDEN_UNITS = 32
_STEPS, _BATCH = 12_000, 1024
_LEARNING_RATE, _WEIGHT_DECAY = 0.004, 0.02


class Case(NamedTuple):
    evidence: TopicEvidence
    is_listed: Floats  # for each term of its shortlist
    is_asked: np.ndarray  # not one of the subject's own terms, which are never suggested


def train_ranker(index: TopicIndex) -> None:
    cases = list(_cases(index))
    labels = np.concatenate([case.is_listed[case.is_asked] for case in cases])
    first = _fitted(np.concatenate([c.evidence.first_round[c.is_asked] for c in cases]), labels)
    columns = [c.evidence.second_round(*leaders_of(c.evidence, first))[c.is_asked] for c in cases]
    networks = first, _fitted(np.concatenate(columns), labels)
    rounded = [[np.round(part.astype(float), 5).tolist() for part in parts] for parts in networks]
    RANKER_FILE.write_text(json.dumps(rounded, separators=(",", ":")) + "\n")


def _cases(index: TopicIndex) -> Iterator[Case]:
    chance = random.Random(0)
    for number, names in enumerate(index.list_names):
        words = index.listed_words(number)[:20]
        examples = chance.sample(words, min(len(words), chance.choice(_EXAMPLE_COUNTS)))
        subjects = [topic_subject(name, index) for name in names[:_NAMES_A_LIST]]
        for subject in filter(None, (*subjects, examples_subject(examples, index))):
            evidence = TopicEvidence(subject, index, left_out=number)
            is_listed = np.isin(evidence.shortlist, index.lists.row(number)).astype(np.float32)
            yield Case(evidence, is_listed, ~np.isin(evidence.shortlist, subject.terms))


def _fitted(columns: Floats, labels: Floats) -> Perceptron:
    """By AdamW on the logistic loss. The columns' scaling is then folded into the weights."""
    generator = np.random.default_rng(0)
    mean, spread = columns.mean(axis=0), columns.std(axis=0) + 1e-6
    inputs = _with_ones((columns - mean) / spread)
    shapes = (inputs.shape[1], _HIDDEN_UNITS), (_HIDDEN_UNITS + 1,)
    hidden, output = weights = [
        generator.normal(0, 0.1, shape).astype(np.float32) for shape in shapes
    ]
    moments = [(np.zeros_like(part), np.zeros_like(part)) for part in weights]
    for step in range(_STEPS):
        batch = generator.integers(len(labels), size=_BATCH)
        units = _with_ones(np.maximum(inputs[batch] @ hidden, 0))
        errors = (1 / (1 + np.exp(-units @ output)) - labels[batch]) / _BATCH
        unit_errors = np.outer(errors, output[:-1]) * (units[:, :-1] > 0)
        rate = _LEARNING_RATE * min(step / 200, 1 - step / _STEPS)
        gradients = inputs[batch].T @ unit_errors, units.T @ errors
        for part, gradient, (average, square) in zip(weights, gradients, moments, strict=True):
            average += 0.1 * (gradient - average)
            square += 0.01 * (gradient**2 - square)
            part -= rate * (average / (np.sqrt(square) + 1e-8) + _WEIGHT_DECAY * part)
    scaled = hidden[:-1] / spread[:, np.newaxis]
    return Perceptron(np.vstack([scaled, hidden[-1] - mean @ scaled]), output)


def _with_ones(rows: Floats) -> Floats:
    return np.column_stack([rows, np.ones(len(rows), np.float32)])
