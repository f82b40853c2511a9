"""What ties each term to a subject: its vector, the texts that it shares, and the lists it is on.

The first round measures terms against the subject itself. The second measures them against the
best terms of the first, which is how "lighthouse" reaches "foghorn" by way of "beacon" and "coast".
"""

import numpy as np
from numpy.typing import NDArray

from crossword_studio.finder.topics.index import (
    CATEGORIES,
    NO_LIST,
    NO_SENSE,
    Floats,
    TopicIndex,
    unit,
)
from crossword_studio.finder.topics.subject import Subject
from crossword_studio.finder.written import shared_start
from crossword_studio.lexicon.search import Ids

_SHORTLIST = 1200
_NEAR_TEXTS = 400
_TEXT_SHARPNESS = 10  # a text counts e times less for each tenth of similarity that it lacks
_LIST_SHARPNESS = 14
_RARE = 12  # texts; added to each count, so that one shared text is not taken for a strong tie
_SELF_DISCOUNT = 0.8
_MOST_TERMS_APART = 3
LEADERS = 20  # the terms of the first round that the second measures against


class TopicEvidence:
    """`left_out` is a list to know nothing of, so that the ranker can learn from it."""

    def __init__(self, subject: Subject, index: TopicIndex, left_out: int = NO_LIST) -> None:
        self._subject, self._index, self._size = subject, index, len(index.weights)
        self._lists = np.flatnonzero(np.arange(len(index.list_names)) != left_out)
        self._left_out = left_out

        mentions = self._mentions()
        self._listings = listings = self._on_lists(np.ones(len(self._lists), np.float32))
        named_lists = self._by_list_names(subject.vector)
        columns = [*self._by_vector(subject.vector), *self._by_texts(mentions), *named_lists]
        similarity, _, near_texts, _, near_lists, _, shared = columns[:7]
        promise = (
            similarity + 0.1 * (near_texts + shared) + 0.2 * near_lists + 0.08 * (listings > 0)
        )
        promise += 0.2 * named_lists[0]
        promise[~index.may_suggest] = -np.inf
        self.shortlist: Ids = np.argpartition(-promise, _SHORTLIST)[:_SHORTLIST]
        self.first_round: Floats = np.column_stack(
            [
                *(column[self.shortlist] for column in columns),
                np.log1p(listings[self.shortlist]),
                *self._by_name(),
                *self._by_kinship(),
                *self._by_each_term(),
                self._rival_claims(),
                index.traits[self.shortlist],
            ]
        ).astype(np.float32)

    def second_round(self, leaders: Ids, weights: Floats) -> Floats:
        """The first round's columns, and the same measures against these terms."""
        index, vectors = self._index, self._index.terms.vectors
        values = np.zeros(self._size, np.float32)
        values[leaders] = weights / weights.max() * index.weights[leaders]
        hits = index.texts.sums(values)
        most = np.maximum.reduceat(values.take(index.texts.terms), index.texts.firsts[:-1])
        # A leader is no evidence for itself.
        others = np.subtract(hits, _SELF_DISCOUNT * most, dtype=np.float32)
        columns = [
            *self._by_vector(unit(weights @ vectors[leaders])),
            *self._by_texts(others),
            *self._by_shared_lists(leaders, weights),
        ]
        pairs = vectors[self.shortlist] @ vectors[leaders].T
        pairs = np.sort(pairs * (self.shortlist[:, np.newaxis] != leaders), axis=1)
        added = [*(column[self.shortlist] for column in columns), pairs[:, -3:].mean(axis=1)]
        return np.column_stack([self.first_round, *added])

    @property
    def _trust(self) -> Floats:
        trust = self._index.text_trust
        return (
            trust
            if self._left_out == NO_LIST
            else trust * (self._index.text_lists != self._left_out)
        )

    def _mentions(self) -> Floats:
        """For each text, how fully it names the subject, from 0 to 1."""
        subject, index = self._subject, self._index
        values = np.zeros((2, self._size), np.float32)
        values[0, subject.terms] = subject.shares
        values[1, subject.words] = index.weights[subject.words] / index.weights[subject.words].sum()
        fullness = index.texts.sums(values[0])
        if set(subject.terms) != set(subject.words):
            fullness = np.maximum(fullness, index.texts.sums(values[1]))
        return fullness if subject.is_examples else fullness**3

    def _by_vector(self, vector: Floats) -> list[Floats]:
        """A term's similarity; its nearest text's; and the near texts and lists that have it."""
        index = self._index
        similarity = index.terms.vectors @ vector
        of_texts = (
            index.texts.sums(similarity * index.weights) / index.text_norms * (self._trust > 0)
        )
        near = np.argpartition(-of_texts, _NEAR_TEXTS)[:_NEAR_TEXTS]
        weights = (
            np.exp(_TEXT_SHARPNESS * (of_texts[near] - of_texts[near].mean())) * self._trust[near]
        )
        in_texts = index.texts.spread(near, weights, self._size)
        nearest_text = np.zeros(self._size, np.float32)
        np.maximum.at(nearest_text, index.text_owners, of_texts)

        of_lists = index.list_vectors[self._lists] @ vector
        weights = np.exp(_LIST_SHARPNESS * (of_lists - of_lists.max())) * of_lists.max()
        on_lists = self._on_lists(weights)
        return [
            similarity,
            nearest_text,
            np.log1p(in_texts),
            self._share(in_texts),
            np.sqrt(on_lists),
        ]

    def _by_list_names(self, vector: Floats) -> list[Floats]:
        """The lists named like the subject that have a term, and its lists' mean likeness."""
        index = self._index
        likeness = np.zeros(len(index.list_names), np.float32)
        np.maximum.at(likeness, index.name_lists, index.name_vectors @ vector)
        likeness = likeness[self._lists]
        both = np.mean([likeness, index.list_vectors[self._lists] @ vector], axis=0)
        return [
            np.sqrt(self._on_lists(likeness**6)),
            np.sqrt(self._on_lists(np.maximum(both, 0) ** 6)),
            self._on_lists(both) / (self._listings + 1),
        ]

    def _by_shared_lists(self, leaders: Ids, weights: Floats) -> list[Floats]:
        """How many of the leaders are on the lists that a term is on."""
        values = np.zeros(self._size, np.float32)
        values[leaders] = weights / weights.sum()
        overlaps = self._index.lists.sums(values)[self._lists]
        totals, squares = self._on_lists(overlaps), self._on_lists(overlaps**2)
        # Without the term's own share of each overlap.
        squares = squares - 2 * values * totals + values**2 * self._listings
        totals = totals - values * self._listings
        return [np.sqrt(np.maximum(squares, 0)), totals / (self._listings + 1), values]

    def _on_lists(self, weights: Floats) -> Floats:
        """For each term, the sum of the weights of the lists that have it."""
        return self._index.lists.spread(self._lists, weights, self._size)

    def _by_texts(self, weights: Floats) -> list[Floats]:
        """How many of these texts are about a term or have it, and what shares those are."""
        index, rows = self._index, np.flatnonzero(weights > 0.005)
        weights = weights[rows] * self._trust[rows]
        about = np.bincount(index.text_owners[rows], weights, self._size).astype(np.float32)
        having = index.texts.spread(rows, weights, self._size)
        of_theirs = np.sqrt(having / (weights.sum() + _RARE))
        return [np.log1p(about), np.log1p(having), self._share(having), of_theirs]

    def _share(self, totals: Floats) -> Floats:
        return np.sqrt(totals / (self._index.text_counts + _RARE))

    def _by_name(self) -> list[Floats]:
        """The traps: a look-alike (BEET for BEE), or half of a topic."""
        subject, index, shortlist = self._subject, self._index, self.shortlist
        answers = [index.terms.answers[term] for term in shortlist.tolist()]
        names = [index.terms.answers[term] for term in subject.words[:6].tolist()]
        shared = [max(shared_start(answer, name) for name in names) for answer in answers]
        has_name = [any(name in answer for name in names) for answer in answers]
        to_terms = index.terms.vectors[shortlist] @ index.terms.vectors[subject.terms].T
        of_subject = np.ones(len(shortlist), np.float32)
        is_named = np.zeros(self._size, np.float32)
        is_named[subject.terms] = subject.shares
        on_lists = self._on_lists(index.lists.sums(is_named)[self._lists])[shortlist]
        return [
            np.minimum(shared, 6).astype(np.float32),
            np.array(has_name, np.float32),
            np.log1p(on_lists),
            on_lists / (self._listings[shortlist] + 1),
            to_terms.min(axis=1),
            to_terms.max(axis=1),
            of_subject * subject.is_examples,
            of_subject * subject.shares.max(),
            of_subject * (subject.shares @ np.log1p(index.text_counts[subject.terms])),
            of_subject * (index.list_vectors[self._lists] @ subject.vector).max(),
        ]

    def _by_kinship(self) -> list[Floats]:
        """A kind of the subject belongs (MALLARD for DUCK), but a sibling seldom does (GOOSE)."""
        subject, index, shortlist = self._subject, self._index, self.shortlist
        lineages, own = index.lineages[shortlist], index.lineages[subject.terms]
        categories, own_categories = index.categories[shortlist], index.categories[subject.terms]
        is_named = (np.diff(index.names.firsts) == 1) & np.isin(index.name_lists, self._lists)
        is_capital = [index.terms.written[term][0].isupper() for term in subject.terms]

        def have(theirs: NDArray[np.integer], ours: NDArray[np.integer]) -> NDArray[np.bool_]:
            is_shared = np.isin(theirs, ours[ours != NO_SENSE])
            return is_shared.reshape(len(shortlist), -1).sum(axis=1) > 0

        columns = [
            have(lineages, own[:, 0]),  # a synonym, or a kind of it
            have(lineages[:, 0], own[:, 1:]),  # what it is a kind of
            *(have(lineages[:, 1:depth], own[:, 1:depth]) for depth in (2, 3, 5)),
            have(categories, own_categories),
            np.isin(shortlist, index.names.terms[index.names.firsts[:-1][is_named]]),
            *(categories == place for place in range(len(CATEGORIES))),
            *(subject.shares @ (own_categories == place) for place in range(len(CATEGORIES))),
            subject.shares @ is_capital,
        ]
        return [np.broadcast_to(column, len(shortlist)).astype(np.float32) for column in columns]

    def _by_each_term(self) -> list[Floats]:
        """The weakest and strongest ties to the subject's terms: RINK has ICE, but not FISHING."""
        subject, index = self._subject, self._index
        ties = []
        for term in subject.terms[np.argsort(-subject.shares)[:_MOST_TERMS_APART]]:
            texts = index.texts.having(term)
            in_texts = index.texts.spread(texts, self._trust[texts], self._size)
            on_lists = self._on_lists(np.isin(self._lists, index.lists.having(term)).astype("f4"))
            ties.append(np.log1p([in_texts[self.shortlist], on_lists[self.shortlist]]))
        is_compound = np.full(len(self.shortlist), len(ties) > 1, np.float32)
        return [*np.min(ties, axis=0), *np.max(ties, axis=0), is_compound]

    def _rival_claims(self) -> Floats:
        """How near a term is to the nearest list that has it. PHARAOH is already spoken for."""
        index, claims = self._index, np.zeros(self._size, np.float32)
        is_known = index.lists.owners() != self._left_out
        np.maximum.at(claims, index.lists.terms, index.nearness_to_lists * is_known)
        return claims[self.shortlist]
