"""Trains the topic ranker: each list is left out in turn, and its words are to be found.

A list has only the obvious words, so the last network learns from judged.txt instead. That has
model-labelled candidates for some of the lists, as lines `topic|word, word|stray, stray`.
"""

import json
import random
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from crossword_studio.finder.topics.evidence import TopicEvidence
from crossword_studio.finder.topics.index import Floats, TopicIndex
from crossword_studio.finder.topics.ranker import RANKER_FILE, Perceptron, finalists, leaders_of
from crossword_studio.finder.topics.subject import examples_subject, topic_subject

JUDGED_FILE = Path(__file__).with_name("judged.txt")
_LISTS_AN_EXAMPLE_CASE = 4
_EXAMPLE_COUNTS = (2, 3, 4, 6, 10)
_JUDGED_PLACES = 56  # the candidates that were labelled went about this far down
_BATCH, _LEARNING_RATE = 1024, 0.004


class Regimen(NamedTuple):
    hidden_units: int
    steps: int
    weight_decay: float


_FOR_LISTS = Regimen(48, 12_000, 0.02)
_FOR_JUDGING = Regimen(8, 400, 1.0)  # it has few labels


class Case(NamedTuple):
    topic: str  # empty if the subject is some examples
    evidence: TopicEvidence
    is_listed: Floats  # for each term of its shortlist
    is_asked: np.ndarray  # not one of the subject's own terms, which are never suggested


def train_ranker(index: TopicIndex) -> None:
    cases = list(_cases(index))
    labels = np.concatenate([case.is_listed[case.is_asked] for case in cases])
    columns = [case.evidence.first_round[case.is_asked] for case in cases]
    first = _fitted(np.concatenate(columns), labels, _FOR_LISTS)
    columns = [c.evidence.second_round(*leaders_of(c.evidence, first))[c.is_asked] for c in cases]
    second = _fitted(np.concatenate(columns), labels, _FOR_LISTS)
    judged = zip(*_judged(cases, columns, second, index), strict=True)
    networks = first, second, _fitted(*map(np.concatenate, judged), _FOR_JUDGING)
    rounded = [[np.round(part.astype(float), 5).tolist() for part in parts] for parts in networks]
    RANKER_FILE.write_text(json.dumps(rounded, separators=(",", ":")) + "\n")


def _cases(index: TopicIndex) -> Iterator[Case]:
    chance = random.Random(0)
    for number, (name, *others) in enumerate(index.list_names):
        subjects = {name: topic_subject(name, index)}
        # Topics of several words are the hardest, and few lists have one as their own name.
        named = ((other, topic_subject(other, index)) for other in others)
        subjects |= dict([(other, s) for other, s in named if s and len(s.terms) > 1][:1])
        if number % _LISTS_AN_EXAMPLE_CASE == 0:
            words = index.listed_words(number)[:20]
            examples = chance.sample(words, min(len(words), chance.choice(_EXAMPLE_COUNTS)))
            subjects[""] = examples_subject(examples, index)
        for topic, subject in subjects.items():
            if subject:
                evidence = TopicEvidence(subject, index, left_out=number)
                is_listed = np.isin(evidence.shortlist, index.lists.row(number)).astype(np.float32)
                yield Case(topic, evidence, is_listed, ~np.isin(evidence.shortlist, subject.terms))


def _judged(
    cases: list[Case], columns: list[Floats], second: Perceptron, index: TopicIndex
) -> Iterator[tuple[Floats, Floats]]:
    """For each judged topic, the columns of its labelled finalists, and whether each belongs."""
    lines = (line.split("|") for line in JUDGED_FILE.read_text("utf-8").splitlines())
    verdicts = {
        topic: dict.fromkeys(words.split(", "), 1.0) | dict.fromkeys(strays.split(", "), 0.0)
        for topic, words, strays in lines
    }
    for case, rows in zip(cases, columns, strict=True):
        if verdict := verdicts.get(case.topic):
            best, rows = finalists(rows, second)
            terms = case.evidence.shortlist[case.is_asked][best]
            labels = np.array([verdict.get(index.terms.written[term], np.nan) for term in terms])
            labels[np.flatnonzero(case.is_listed[case.is_asked][best[:_JUDGED_PLACES]])] = 1
            yield rows[~np.isnan(labels)], labels[~np.isnan(labels)].astype(np.float32)


def _fitted(columns: Floats, labels: Floats, regimen: Regimen) -> Perceptron:
    """By AdamW on the logistic loss. The columns' scaling is then folded into the weights."""
    generator = np.random.default_rng(0)
    mean, spread = columns.mean(axis=0), columns.std(axis=0) + 1e-6
    inputs = _with_ones((columns - mean) / spread)
    shapes = (inputs.shape[1], regimen.hidden_units), (regimen.hidden_units + 1,)
    hidden, output = weights = [
        generator.normal(0, 0.1, shape).astype(np.float32) for shape in shapes
    ]
    moments = [(np.zeros_like(part), np.zeros_like(part)) for part in weights]
    for step in range(regimen.steps):
        batch = generator.integers(len(labels), size=_BATCH)
        units = _with_ones(np.maximum(inputs[batch] @ hidden, 0))
        errors = (1 / (1 + np.exp(-units @ output)) - labels[batch]) / _BATCH
        unit_errors = np.outer(errors, output[:-1]) * (units[:, :-1] > 0)
        rate = _LEARNING_RATE * min(step / 200, 1 - step / regimen.steps)
        gradients = inputs[batch].T @ unit_errors, units.T @ errors
        for part, gradient, (average, square) in zip(weights, gradients, moments, strict=True):
            average += 0.1 * (gradient - average)
            square += 0.01 * (gradient**2 - square)
            part -= rate * (average / (np.sqrt(square) + 1e-8) + regimen.weight_decay * part)
    scaled = hidden[:-1] / spread[:, np.newaxis]
    return Perceptron(np.vstack([scaled, hidden[-1] - mean @ scaled]), output)


def _with_ones(rows: Floats) -> Floats:
    return np.column_stack([rows, np.ones(len(rows), np.float32)])
