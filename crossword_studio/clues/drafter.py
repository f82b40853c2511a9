"""Gathers the drafts for an answer from the shipped data, screens them and ranks them."""

import math
from collections.abc import Callable, Iterable, Iterator

from crossword_studio.clues.draft import MAX_DRAFT_LENGTH, Draft, DraftKind, capitalised
from crossword_studio.clues.inflection import Form
from crossword_studio.clues.leaks import LeakGuard, words_of
from crossword_studio.clues.nearness import Theme
from crossword_studio.clues.phrase_drafts import phrase_drafts
from crossword_studio.clues.rule_drafts import rule_drafts
from crossword_studio.clues.sense_drafts import sense_drafts, shortness_mark, spelling_of
from crossword_studio.clues.stock import stock_drafts
from crossword_studio.clues.wordnet import NOUN, TANGIBLE_CATEGORIES, Sense, WordNet
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.model.enumeration import enumeration_of

_RARITY_COST = 0.22  # merit lost each time a sense is e times rarer than the commonest
_METAPHOR_COST = 0.35  # a shark is a fish before it is a ruthless person
_NAME_COST = 0.45  # and a forester works in the woods before he writes novels
_MEAT_COST = 0.3
_THEME_BONUS = 0.9
_BEST_WORDING = 1.1
_UNMARKED = (DraftKind.USAGE, DraftKind.EXAMPLE)


class Drafter:
    def __init__(self, wordnet: WordNet, theme: Iterable[str] = ()) -> None:
        self._wordnet = wordnet
        self._theme = Theme(theme, wordnet)

    def drafts(self, answer: str) -> list[Draft]:
        """The best first."""
        found = [draft for _, group in self._groups(answer) for draft in group]
        unique: dict[str, Draft] = {}
        for draft in sorted(found, key=lambda draft: -draft.merit):
            unique.setdefault(_likeness(draft.text), draft)
        return list(unique.values())

    def best(self, answer: str, worth: Callable[[Draft], float]) -> Draft | None:
        """The draft of most `worth`, which is at most its merit; hopeless senses are not worded."""
        best, highest = None, -math.inf
        for ceiling, group in self._groups(answer):
            for draft in group if ceiling > highest else ():
                if draft.merit > highest and worth(draft) > highest:
                    best, highest = draft, worth(draft)
        return best

    def can_clue(self, answer: str) -> bool:
        return any(True for _, group in self._groups(answer) for _ in group)

    def _groups(self, answer: str) -> Iterator[tuple[float, Iterable[Draft]]]:
        """Lazy groups of drafts, each with a merit that none of its drafts passes."""
        yield math.inf, self._from_stock(answer)
        senses = self._wordnet.senses(answer)
        guard = LeakGuard(answer, {sense.word for sense in senses}, self._wordnet)
        for sense in senses:
            rarity = _rarity(sense, senses, self._wordnet)
            bonus = _THEME_BONUS * self._theme.nearness_of_sense(answer, sense.synset) - rarity
            drafts = self._of_sense(sense, guard, bonus, rarity)
            yield _BEST_WORDING + bonus, _screened(drafts, guard)
        yield math.inf, rule_drafts(answer)
        yield _BEST_WORDING / 2, _screened(phrase_drafts(answer, self._wordnet), guard)

    def _from_stock(self, answer: str) -> Iterator[Draft]:
        for draft in stock_drafts(answer):
            bonus = _THEME_BONUS * self._theme.nearness(answer, draft.text)
            yield draft._replace(merit=draft.merit + bonus)

    def _of_sense(
        self, sense: Sense, guard: LeakGuard, bonus: float, rarity: float
    ) -> Iterator[Draft]:
        enumeration = enumeration_of(spelling_of(sense, self._wordnet))
        mark = shortness_mark(sense, self._wordnet)
        for draft in sense_drafts(sense, guard, self._wordnet):
            text = draft.text if draft.kind in _UNMARKED else draft.text + mark
            difficulty = min(1.0, draft.difficulty + rarity / 2)
            yield Draft(text, draft.kind, draft.merit + bonus, difficulty, enumeration)


def _rarity(sense: Sense, senses: list[Sense], wordnet: WordNet) -> float:
    """The merit that a sense loses for not being what a solver thinks of first."""
    cost = _RARITY_COST * math.log(senses[0].share / sense.share)
    categories = {other.synset.category for other in senses}
    if sense.synset.is_instance:
        everyday = sum(other.share for other in senses if _is_everyday(other, wordnet))
        return cost + _NAME_COST * (everyday >= sense.share / 2)
    if sense.synset.category == "person" and sense.word.islower():
        return cost + _METAPHOR_COST * (not categories.isdisjoint(TANGIBLE_CATEGORIES))
    return cost + _MEAT_COST * ("animal" in categories and "flesh of" in sense.synset.gloss)


def _is_everyday(sense: Sense, wordnet: WordNet) -> bool:
    """A noun's own frequency may be all the name's, but not its plural's: nobody says "ciceros"."""
    has_plural = wordnet.word(wordnet.inflect(sense.word, Form.PLURAL)).zipf > 0
    return sense.word.islower() and (has_plural or sense.synset.pos != NOUN)


def _likeness(text: str) -> str:
    """The same for drafts that differ only in spaces, punctuation or capitals."""
    return "".join(words_of(text)) + "_" * text.startswith("_")


def _screened(drafts: Iterable[Draft], guard: LeakGuard) -> Iterator[Draft]:
    for draft in drafts:
        text = draft.text
        if len(text) > MAX_DRAFT_LENGTH or not guard.allows(text):
            continue
        if not has_offensive_words(" ".join(words_of(text))):
            yield draft._replace(text=capitalised(text))
