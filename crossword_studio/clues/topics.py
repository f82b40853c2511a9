"""Theme words suggested by a topic: its kinds and parts, and whatever is defined by it."""

from collections import Counter
from collections.abc import Iterator

from crossword_studio.clues.leaks import words_of
from crossword_studio.clues.sense_drafts import is_abbreviation
from crossword_studio.clues.wordnet import ADJECTIVE, NOUN, Sense, Synset, WordNet, shipped_wordnet
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.model.text import to_answer

_MOST_TOPICS = 4
_SENSES_FOLLOWED = 3
_STEPS = 4
_WEAKEST_LINK = 0.1
_MOST_MEANINGS = 1200  # a topic as wide as "animal" has thousands
_MENTION = 0.6  # the closeness of a meaning whose gloss names the topic
_LENGTHS = range(3, 22)


def related_words(topic: str, limit: int = 60) -> list[str]:
    """Familiar words and phrases near the topic, the nearest first; none for an unknown topic."""
    wordnet = shipped_wordnet()
    names = [to_answer(topic)]
    if not wordnet.senses(names[0]):
        names = [to_answer(word) for word in words_of(topic) if len(word) > 3][:_MOST_TOPICS]
    closeness: Counter[int] = Counter()
    for name in names:
        senses = wordnet.senses(name)[:_SENSES_FOLLOWED]
        if senses:
            closeness.update(_spread_from(senses, wordnet))
            closeness.update(_defined_by(senses[0], wordnet))
    rated = [
        (-strength * worth, word)
        for synset_id, strength in closeness.items()
        for word, worth in _usable_words(wordnet.synset(synset_id), wordnet)
    ]
    suggestions: dict[str, str] = {}
    for _, word in sorted(rated):
        suggestions.setdefault(to_answer(word), word)
    return [word for answer, word in suggestions.items() if answer not in names][:limit]


def _spread_from(senses: list[Sense], wordnet: WordNet) -> dict[int, float]:
    """Closeness to the topic of each meaning that a few links reach, weakening at every link."""
    closeness = {sense.synset.id: (sense.share / senses[0].share) ** 2 for sense in senses}
    frontier = dict(closeness)
    for step in range(_STEPS):
        reached: dict[int, float] = {}
        for synset_id, strength in frontier.items():
            synset = wordnet.synset(synset_id)
            for targets, weight in ((synset.children, 0.8), (synset.related, 0.3 if step else 0.7)):
                for target in targets:
                    if target not in closeness and strength * weight >= _WEAKEST_LINK:
                        reached[target] = max(reached.get(target, 0), strength * weight)
        room = max(0, _MOST_MEANINGS - len(closeness))
        frontier = dict(sorted(reached.items(), key=lambda item: -item[1])[:room])
        closeness.update(frontier)
    return closeness


def _defined_by(sense: Sense, wordnet: WordNet) -> dict[int, float]:
    """Meanings whose glosses name the topic or its adjective: "ocean", "oceanic", "marine"."""
    related = map(wordnet.synset, sense.synset.related)
    adjectives = [synset.words[0] for synset in related if synset.pos == ADJECTIVE]
    closeness: dict[int, float] = {}
    for name in dict.fromkeys([sense.word, *sense.synset.words[:2], *adjectives[:2]]):
        for synset in wordnet.mentioning(name, _MOST_MEANINGS):
            # The shorter a gloss, the more it is about what it names.
            focus = min(1.0, 50 / len(synset.gloss)) * (1 if name == sense.word else 0.7)
            closeness[synset.id] = max(closeness.get(synset.id, 0), _MENTION * focus)
    return closeness


def _usable_words(synset: Synset, wordnet: WordNet) -> Iterator[tuple[str, float]]:
    """A word is worth more if it is well known, and usually has this meaning."""
    for place, (word, share) in enumerate(zip(synset.words, synset.shares, strict=True)):
        parts = words_of(word)
        if len("".join(parts)) not in _LENGTHS or len(parts) > 2 or is_abbreviation(word):
            continue
        zipf = min(wordnet.word(part).zipf for part in parts)
        if len(parts) > 1:
            zipf = min(zipf - 1, 2.6)  # common words can make a phrase that nobody uses
        if zipf >= 2 and share >= 15 and not has_offensive_words(" ".join(parts)):
            worth = (min(zipf, 3.8) - 1.5) * min(1, 0.1 + share / 60) / (1 + 0.4 * place)
            is_everyday_noun = synset.pos == NOUN and not synset.is_instance
            is_name_of_person = synset.is_instance and synset.category == "person"
            yield word, worth * (1 if is_everyday_noun else 0.3 if is_name_of_person else 0.65)
