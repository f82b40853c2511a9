"""Gathers the drafts for an answer from the shipped data, screens them and ranks them."""

import math
from collections.abc import Callable, Iterable, Iterator

from crossword_studio.clues.book import BookClue, ClueBook
from crossword_studio.clues.draft import (
    DIFFICULTIES,
    MAX_DRAFT_LENGTH,
    Draft,
    DraftKind,
    capitalised,
)
from crossword_studio.clues.english.inflection import Form
from crossword_studio.clues.english.leaks import LeakGuard, words_of
from crossword_studio.clues.english.wordnet import NOUN, TANGIBLE_CATEGORIES, Sense, WordNet
from crossword_studio.clues.sources.british import anglicised, clues_by_american_spelling
from crossword_studio.clues.sources.phrases import phrase_drafts
from crossword_studio.clues.sources.rules import rule_drafts
from crossword_studio.clues.sources.senses import sense_drafts, shortness_mark, spelling_of
from crossword_studio.clues.sources.theme_similarity import Theme
from crossword_studio.lexicon.offensive import has_offensive_words
from crossword_studio.model.clue import ClueLevel
from crossword_studio.model.enumeration import enumeration_of

# Merit is on a scale where 1 is a short, whole WordNet definition.
_BOOK_MERIT = 2.0
_TOPIC_CLUE_COST = 0.2  # its sense may not be the word's usual one
_LEVEL_COST = 0.9  # for each unit of difficulty away from the level wanted; a level is 0.4
_TOO_HARD_COST = 0.05  # of two clues equally far from it, the easier is the safer
_THEME_BONUS = 1.6  # enough for the theme's sense to win at any level
_RARITY_COST = 0.22  # merit lost each time a sense is e times rarer than the commonest
_METAPHOR_COST = 0.35  # a shark is a fish before it is a ruthless person
_NAME_COST = 0.45  # and a forester works in the woods before he writes novels
_MEAT_COST = 0.3
_BEST_WORDING = 1.1
_UNMARKED = (DraftKind.USAGE, DraftKind.EXAMPLE)


class Drafter:
    """Drafts for one puzzle. With no `book`, they come from WordNet and the rules alone."""

    def __init__(
        self,
        wordnet: WordNet,
        book: ClueBook | None = None,
        theme: Theme | None = None,
        level: ClueLevel = ClueLevel.MEDIUM,
        is_british: bool = False,
    ) -> None:
        self._is_british = is_british
        self._wordnet, self._book, self._theme, self._level = wordnet, book, theme, level

    def drafts(self, answer: str) -> list[Draft]:
        """The best first."""
        found = [*self._from_book(answer)]
        found += [draft for _, group in self._groups(answer) for draft in group]
        unique: dict[str, Draft] = {}
        for draft in sorted(found, key=lambda draft: -draft.merit):
            unique.setdefault(_likeness(draft.text), draft)
        return list(unique.values())

    def best(self, answer: str, worth: Callable[[Draft], float]) -> Draft | None:
        """The draft of most `worth`, which is at most its merit; hopeless senses are not worded."""
        best = max(self._from_book(answer), key=worth, default=None)
        highest = worth(best) if best else -math.inf
        if highest >= _BEST_WORDING and not self._theme_of(answer):
            return best
        for ceiling, group in self._groups(answer):
            for draft in group if ceiling > highest else ():
                if draft.merit > highest and worth(draft) > highest:
                    best, highest = draft, worth(draft)
        return best

    def can_clue(self, answer: str) -> bool:
        in_book = any(self._from_book(answer))
        return in_book or any(True for _, group in self._groups(answer) for _ in group)

    def _theme_of(self, answer: str) -> Theme | None:
        """Only a theme word is known to belong to the subject."""
        return self._theme if self._theme and answer in self._theme else None

    def _in_spelling(self, drafts: Iterable[Draft], answer: str) -> Iterable[Draft]:
        if not self._is_british:
            return drafts
        return filter(None, (anglicised(draft, answer) for draft in drafts))

    def _from_book(self, answer: str) -> Iterable[Draft]:
        clues = self._book.clues(answer) if self._book else ()
        if self._book and self._is_british:
            clues = (*clues, *clues_by_american_spelling(answer, self._book))
        return self._in_spelling(self._book_drafts(answer, clues), answer)

    def _book_drafts(self, answer: str, clues: Iterable[BookClue]) -> Iterator[Draft]:
        theme = self._theme_of(answer)
        for clue in clues:
            difficulty = DIFFICULTIES[clue.level]
            excess = difficulty - DIFFICULTIES[self._level]
            merit = _BOOK_MERIT - _LEVEL_COST * abs(excess) - _TOO_HARD_COST * (excess > 0)
            merit -= _TOPIC_CLUE_COST * bool(clue.topic)
            merit += _THEME_BONUS * theme.nearness_of_clue(answer, clue) if theme else 0
            yield Draft(clue.text, DraftKind.BOOK, merit, difficulty, enumeration_of(clue.spelling))

    def _groups(self, answer: str) -> Iterator[tuple[float, Iterable[Draft]]]:
        """Lazy groups of made drafts, each with a merit that none of its drafts passes."""
        senses = self._wordnet.senses(answer)
        guard = LeakGuard(answer, {sense.word for sense in senses}, self._wordnet)
        for sense, bonus in zip(senses, self._theme_bonuses(answer, senses), strict=True):
            rarity = _rarity(sense, senses, self._wordnet)
            drafts = self._of_sense(sense, guard, bonus - rarity, rarity)
            yield (
                _BEST_WORDING + bonus - rarity,
                self._in_spelling(_screened(drafts, guard), answer),
            )
        yield math.inf, self._in_spelling(rule_drafts(answer), answer)
        phrases = _screened(phrase_drafts(answer, self._wordnet), guard)
        yield _BEST_WORDING / 2, self._in_spelling(phrases, answer)

    def _theme_bonuses(self, answer: str, senses: list[Sense]) -> list[float]:
        """Measured from the commonest sense, which is the one that the book is sure to have."""
        theme = self._theme_of(answer)
        nearness = [theme.nearness_of_sense(answer, s.synset) if theme else 0.0 for s in senses]
        return [_THEME_BONUS * (near - nearness[0]) for near in nearness]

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
