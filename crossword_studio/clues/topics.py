"""Theme words suggested by a topic."""

from collections import defaultdict

from crossword_studio.clues.sense_drafts import is_abbreviation
from crossword_studio.clues.wordnet import NOUN, Synset, WordNet, shipped_wordnet
from crossword_studio.model.text import to_answer

_SENSES_FOLLOWED = 3
_STEPS = 4
_WEAKEST_LINK = 0.08
_MOST_MEANINGS = 1500  # a topic as wide as "animal" has thousands
_LENGTHS = range(3, 22)


def related_words(topic: str, limit: int = 60) -> list[str]:
    """Familiar words and phrases near the topic, the nearest first; none for an unknown topic."""
    wordnet = shipped_wordnet()
    names = [to_answer(topic)]
    if not wordnet.senses(names[0]):
        names = [to_answer(word) for word in topic.replace(",", " ").split() if len(word) > 2][:5]
    scores: dict[str, float] = defaultdict(float)
    for name in names:
        for synset_id, closeness in _spread_from(name, wordnet).items():
            for word, worth in _usable_words(wordnet.synset(synset_id), wordnet):
                scores[word] = max(scores[word], closeness * worth)
    suggestions: dict[str, str] = {}
    for word in sorted(scores, key=lambda word: (-scores[word], word)):
        suggestions.setdefault(to_answer(word), word)
    return [word for answer, word in suggestions.items() if answer not in names][:limit]


def _spread_from(answer: str, wordnet: WordNet) -> dict[int, float]:
    """Closeness to the topic of each meaning that a few links reach, weakening at every link."""
    senses = wordnet.senses(answer)[:_SENSES_FOLLOWED]
    closeness = {sense.synset.id: sense.share / senses[0].share for sense in senses}
    frontier = dict(closeness)
    for step in range(_STEPS):
        reached: dict[int, float] = {}
        for synset_id, strength in frontier.items():
            synset = wordnet.synset(synset_id)
            links = [(synset.children, 0.85), (synset.related, 0.8 if step == 0 else 0.3)]
            if step == 0:
                links.append((synset.wholes + synset.fields, 0.35))
            for targets, weight in links:
                for target in targets:
                    if target not in closeness and strength * weight >= _WEAKEST_LINK:
                        reached[target] = max(reached.get(target, 0), strength * weight)
        room = max(0, _MOST_MEANINGS - len(closeness))
        frontier = dict(sorted(reached.items(), key=lambda item: -item[1])[:room])
        closeness.update(frontier)
    return closeness


def _usable_words(synset: Synset, wordnet: WordNet) -> list[tuple[str, float]]:
    """A word is worth more if it is well known, and usually has this meaning."""
    usable = []
    for place, (word, share) in enumerate(zip(synset.words, synset.shares, strict=True)):
        parts = word.lower().replace("-", " ").split()
        if len(to_answer(word)) not in _LENGTHS or is_abbreviation(word) or len(parts) > 2:
            continue
        zipf = min(wordnet.word(part).zipf for part in parts) - 1.5 * (len(parts) - 1)
        if zipf >= 2 and share >= 10 and all(map(str.isalpha, parts)):
            worth = (min(zipf, 4) - 1.5) * min(1, 0.2 + share / 60) / (1 + 0.3 * place)
            usable.append((word, worth * (1 if synset.pos == NOUN else 0.7)))
    return usable
