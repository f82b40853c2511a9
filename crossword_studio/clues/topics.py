"""Theme words suggested by a topic.

A topic of the clue book brings its own words first.

For the rest, the evidence is WordNet's meanings and the book's topic clues, each a short
text. Those linked to the topic or mentioning it are gathered, and a word scores by how much of its
use falls among them.
The best few words then stand in for the topic in a second round, which is how "ocean" reaches
"whale" by way of "sea".
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache
from statistics import fmean

from crossword_studio.clues.book import shipped_book
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.keywords import KeywordReader
from crossword_studio.clues.english.leaks import stem, words_of
from crossword_studio.clues.english.terms import is_abbreviation
from crossword_studio.clues.english.word_classes import EMPTY_WORDS
from crossword_studio.clues.english.wordnet import (
    ADJECTIVE,
    NOUN,
    Sense,
    Synset,
    WordNet,
    shipped_wordnet,
)
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.model.text import to_answer

Scores = defaultdict[str, float]

_MOST_TOPICS = 4
_SENSES_FOLLOWED = 4
_STEPS = 4
_WEAKEST_LINK = 0.15
_MOST_MEANINGS = 700  # a topic as wide as "animal" has thousands
_STAND_INS = 12
_BY_CHANCE = 0.025  # a word with less of its use near the topic cannot stand in for it
_TWINS_OVERLAP = 0.5
_SECOND_ROUND = 0.6
_CANDIDATES = 700
_NAMING = 2.5  # a text says more about the word that it defines than about those that it uses
_CLUE_WEIGHT = 1.5  # clues are about everyday things, where glosses are often learned
_NAME_WEIGHT = 0.2
_FAVOURITE = 1.4  # for a word of the book's topics, which are those that teachers use most
_EVIDENCE_POWER, _COMMONNESS_POWER = 0.75, 0.7  # nearly equal: the score is nearly a ratio
_LENGTHS = range(3, 22)
_WEAKEST_SCORE = 0.025  # as a share of the best
_PICTURABLE = ("animal", "food", "object", "phenomenon", "plant", "body", "event")
_ABSTRACT = ("Tops", "shape", "quantity")
_TANGIBLE = ("artifact", "person", "substance")


def related_words(topic: str, limit: int = 60) -> list[str]:
    """Familiar words and phrases near the topic, the nearest first; none for an unknown topic."""
    wordnet = shipped_wordnet()
    is_known = wordnet.senses(to_answer(topic))
    names = [topic] if is_known else [w for w in words_of(topic) if w not in EMPTY_WORDS]
    search = _Search(names[:_MOST_TOPICS], wordnet)
    listed = _listed_words(topic)[: limit * 3 // 4]
    words = {to_answer(word): word for word in (*listed, *search.suggestions())}
    return list(words.values())[:limit]


def _listed_words(topic: str) -> list[str]:
    """Those of the book's topic that goes by this name, or else best suits all its words."""
    book, wanted = shipped_book(), _topic_key(topic)
    named = next((t for name, t in book.topic_names().items() if _topic_key(name) == wanted), None)
    shares = [book.topic_shares(word) for word in KeywordReader(shipped_wordnet()).keywords(topic)]
    if named is None and len(shares) > 1:
        common = sorted(set(shares[0]).intersection(*shares))
        named = max(common, key=lambda t: math.prod(share[t] for share in shares), default=None)
    return [clue.spelling for clue in book.topic_clues() if clue.topic == named]


def _topic_key(name: str) -> list[str]:
    return [stem(word) for word in words_of(name) if word != "the"]


class _Search:
    def __init__(self, names: list[str], wordnet: WordNet) -> None:
        self._wordnet = wordnet
        self._reader = KeywordReader(wordnet)
        self._names = names
        self._own_words = self._reader.keywords(" ".join(names))
        self._spellings: dict[str, str] = {}

    def suggestions(self) -> list[str]:
        evidence: Scores = defaultdict(float)
        self._read_mentions(self._own_words, 1.0, evidence)
        for name in self._names:
            # In "ancient Egypt" and "sea animals", either word alone says less than the two.
            is_modifier = self._wordnet.word(name).usual_pos == ADJECTIVE
            weight = 1.0 if len(self._names) == 1 else 0.1 if is_modifier else 0.5
            self._follow_links(name, weight, evidence)
            if weight < 1:
                self._read_mentions(self._reader.keywords(name), weight, evidence)
        return list(self._distinct(self._rated(self._widened(evidence))))

    def _widened(self, evidence: Scores) -> Scores:
        """Adds the second round's evidence.

        Square roots are summed, since a little support from each of several words is worth more
        than much from one, which may have led elsewhere.
        """
        roots = defaultdict(float, {word: math.sqrt(total) for word, total in evidence.items()})
        for stand_in, overlap in sorted(self._stand_ins(evidence).items()):
            further: Scores = defaultdict(float)
            self._read_mentions({stand_in}, overlap**0.5, further)
            for word, support in further.items():
                roots[word] += math.sqrt(support) * (word != stand_in) * _SECOND_ROUND
        return defaultdict(float, {word: root**2 for word, root in roots.items()})

    def _stand_ins(self, evidence: Scores) -> dict[str, float]:
        """The words most bound up with the topic, and how much of their use is near it."""
        overlaps = {}
        for word in _strongest(evidence, _CANDIDATES // 4):
            count, entry = self._wordnet.mention_count(word), self._wordnet.word(word)
            if count and entry.usual_pos in (NOUN, ADJECTIVE) and word not in self._own_words:
                overlaps[word] = min(1.0, evidence[word] / (count + 10))
        ties = {
            word: overlap**0.5 * evidence[word] * _appeal_of(word, self._wordnet)
            for word, overlap in overlaps.items()
            if overlap > _BY_CHANCE
        }
        chosen = {word: overlaps[word] for word in _strongest(ties, _STAND_INS)}
        return chosen | dict.fromkeys(self._twins(), _TWINS_OVERLAP)

    def _twins(self) -> Iterator[str]:
        """Synonyms that mostly mean the same kind of thing: "sea" for "ocean"."""
        for senses in map(self._wordnet.senses, map(to_answer, self._names)):
            for word in {word for sense in senses for word in sense.synset.words} - self._own_words:
                for usual in self._wordnet.senses(to_answer(word))[:1]:
                    if word.isalpha() and set(usual.synset.parents) & set(senses[0].synset.parents):
                        yield word.lower()

    def _follow_links(self, name: str, weight: float, evidence: Scores) -> None:
        """The topic's kinds, parts and terms, and the words of its own definitions."""
        senses = self._wordnet.senses(to_answer(name))
        senses = [sense for sense in senses if sense.synset.pos == NOUN] or senses
        # Nobody wants a puzzle about the kinds of empty space.
        is_wide = len(senses) > _SENSES_FOLLOWED
        subjects = [s for s in senses if not (is_wide and s.synset.category in _ABSTRACT)] or senses
        starts = {
            s.synset.id: s.share / subjects[0].share for s in subjects[:_SENSES_FOLLOWED][::-1]
        }
        for synset_id, closeness in _spread(starts, self._wordnet).items():
            synset = self._wordnet.synset(synset_id)
            support = weight * closeness
            self._read(synset, support, support * (2 if synset_id in starts else 0.3), evidence)

    def _read_mentions(self, words: set[str], weight: float, evidence: Scores) -> None:
        """Every text that has all of the words."""
        if not words:
            return
        wordnet, keywords = self._wordnet, self._reader.keywords
        rarest = min(sorted(words), key=wordnet.mention_count)
        for synset in wordnet.mentioning(rarest, _MOST_MEANINGS):
            if words <= keywords(synset.gloss):
                self._read(synset, weight * min(1.0, 70 / len(synset.gloss)), weight, evidence)
            elif any(words <= keywords(name) for name in synset.words[:2]):
                self._read(synset, weight / 3, weight / 2, evidence)
            for example in synset.examples:
                if words <= (used := keywords(example)):
                    for word in used:
                        evidence[word] += weight * 0.7
        for answer, used in _book_texts(wordnet):
            if words <= used or words == {answer}:
                evidence[answer] += weight * _CLUE_WEIGHT * _NAMING
                for word in used:
                    evidence[word] += weight * _CLUE_WEIGHT

    def _read(self, synset: Synset, for_names: float, for_gloss: float, evidence: Scores) -> None:
        if synset.is_instance:  # or "ocean" would mostly bring a gazetteer's words
            for_names, for_gloss = for_names * _NAME_WEIGHT, for_gloss * _NAME_WEIGHT
        for place, (name, share) in enumerate(zip(synset.words, synset.shares, strict=True)):
            support = for_names * _NAMING * min(1.0, 0.1 + share / 60) / (1 + place)
            evidence[name.lower()] += support
            self._spellings.setdefault(name.lower(), name)
        for word in self._reader.keywords(synset.gloss):
            evidence[word] += for_gloss

    def _rated(self, evidence: Scores) -> list[str]:
        """The best first."""
        candidates = _strongest(evidence, _CANDIDATES)
        scores = {
            word: evidence[word] ** _EVIDENCE_POWER * self._worth(word) for word in candidates
        }
        floor = _WEAKEST_SCORE * max(scores.values(), default=0)
        return [word for word in _strongest(scores, _CANDIDATES) if scores[word] > floor]

    def _worth(self, term: str) -> float:
        """High for a well-known, concrete noun that is not used of everything."""
        wordnet, parts = self._wordnet, words_of(term)
        senses = [sense for sense in wordnet.senses(to_answer(term)) if sense.form is Form.BASE]
        if not senses or len("".join(parts)) not in _LENGTHS or term in EMPTY_WORDS:
            return 0.0
        is_unfit = is_abbreviation(senses[0].word) or has_offensive_words(" ".join(parts))
        if is_unfit or self._reader.keywords(term) != set(parts) - EMPTY_WORDS:
            return 0.0
        zipf = min(wordnet.word(part).zipf for part in parts)
        if len(parts) > 1:
            zipf = min(zipf - 1, 2.6)  # common words can make a phrase that nobody uses
        worth = max(0.0, min(zipf, 4.0) - 2.0)
        worth *= _appeal_of(term, wordnet)
        if len(parts) > 1 and not self._own_words.isdisjoint(parts):
            worth *= 0.4
        if any(clue.topic for clue in shipped_book().clues(to_answer(term))):
            worth *= _FAVOURITE
        return worth / (wordnet.mention_count(term) + 15) ** _COMMONNESS_POWER

    def _distinct(self, terms: list[str]) -> Iterator[str]:
        """As they are written, and one of each family: "teacher" or "teaching"."""
        seen = {stem(to_answer(name).lower()) for name in (*self._names, *self._own_words)}
        for term in terms:
            if (root := stem(to_answer(term).lower())) not in seen:
                seen.add(root)
                usual = self._wordnet.senses(to_answer(term))[0].word
                yield usual if usual.lower() == term else self._spellings.get(term, term)


def _strongest(scores: Mapping[str, float], count: int) -> list[str]:
    return sorted(scores, key=lambda word: (-scores[word], word))[:count]


def _appeal_of(term: str, wordnet: WordNet) -> float:
    senses = [sense for sense in wordnet.senses(to_answer(term)) if sense.form is Form.BASE]
    return fmean(map(_appeal, senses), [sense.share for sense in senses]) if senses else 0.0


def _appeal(sense: Sense) -> float:
    """Theme lists are mostly of things that can be pictured, with few names."""
    synset = sense.synset
    if not sense.word.islower():
        return 0.15 if synset.category in ("person", "time") else 0.4
    if synset.pos != NOUN:
        return 0.35
    return 1.15 if synset.category in _PICTURABLE else 0.9 if synset.category in _TANGIBLE else 0.65


def _spread(starts: dict[int, float], wordnet: WordNet) -> dict[int, float]:
    """Closeness to the topic of its kinds, their kinds in turn, and the parts and terms of each."""
    closeness: dict[int, float] = {}
    level = starts
    for step in range(_STEPS):
        kinds = {}
        for synset_id, strength in list(level.items())[: _MOST_MEANINGS // _STEPS]:
            synset = wordnet.synset(synset_id)
            kinds.update(dict.fromkeys(synset.children, 0.85 * strength))
            terms = dict.fromkeys(synset.related, (0.3 if step else 0.9) * strength)
            closeness = terms | closeness | {synset_id: strength}
        level = {kind: strength for kind, strength in kinds.items() if strength >= _WEAKEST_LINK}
    return closeness


@cache
def _book_texts(wordnet: WordNet) -> list[tuple[str, set[str]]]:
    """Each word of the book's topics, with the keywords of its clue."""
    keywords = KeywordReader(wordnet).keywords
    return [(clue.spelling.lower(), keywords(clue.text)) for clue in shipped_book().topic_clues()]
