"""Drafts for a puzzle in British English. The clue book and WordNet are both American."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from crossword_studio.clues.book import BookClue, ClueBook
from crossword_studio.clues.draft import Draft
from crossword_studio.lexicon.lexicon import WordFlag
from crossword_studio.lexicon.sources import builtin_lexicon
from crossword_studio.lexicon.spelling import LATIN_PHRASES, british_spelling

# In merit. The first is more than two steps of level, so any clue that a Briton knows is preferred.
_AMERICAN_COST = 1.0
_SEEN_FROM_ABROAD_COST = 0.5
_SHORTEST_TERM = 3  # shorter words spell American abbreviations by chance

_WORD = re.compile("[A-Za-z]+")
_METRE = re.compile(r"(?i)(?:(?<=\d[ -])|(?<=square )|(?<=cubic ))meter(?=s?\b)")
_ASIDE = re.compile(
    r", (?:to a (?:Brit|Briton|Londoner)|to Brits|in Britain|in the U\.K\.|across the pond|"
    r"British-style|(?:as spel(?:t|led) )?in British (?:English|spelling))$"
)
_SEEN_FROM_ABROAD = re.compile(
    r"\b(?:Brits?|Londoners?|the pond)\b|"
    r", in (?:London|England)$|^British [^A-Z]*$"
)
# What the word list cannot mark: words that are American only in some senses, and subjects.
_AMERICAN = re.compile(
    r"(?i:\b(?:tires?|curbs?|meters?|licenses?|checks?|programs?|"
    r"gas (?:station|pump|tank|pedal)s?|"
    r"trucks?|cookies?|candy|candies|soccer|vacations?|elevators?|apartments?|closets?|subways?|"
    r"trash|garbage|faucets?|freeways?|interstates?|malls?|pants|sneakers?|fries|flashlights?|"
    r"dollars?|bucks|cents?|dimes?|nickels?|baseball|ballparks?|pitchers?|innings?|dugouts?|"
    r"outfield\w*|infield\w*|home (?:run|plate)s?|homers?|quarterbacks?|touchdowns?|gridiron|"
    r"hoops|senators?|congress\w*|prom|frats?|sorority|freshman|sophomores?|graders?|campus|"
    r"semesters?|attorneys?|diners?|zip code|high school|grade school)\b)|"
    r"\b(?:U\.S\.|D\.C\.|L\.A\.|N\.Y\.|(?:US|USA|Thanksgiving|Broadway|"
    r"(?<!South )(?<!Latin )(?<!Central )America(?:ns?)?|"
    r"Midwest\w*|Yankees?|Super Bowl|Ivy League|New England|Alabama|Arizona|Carolina|Colorado|"
    r"Connecticut|Dakota|Delaware|Idaho|Illinois|Indiana|Iowa|Kansas|Kentucky|Louisiana|Maine|"
    r"Maryland|Massachusetts|Michigan|Minnesota|Missouri|Montana|Nebraska|Nevada|Ohio|Oklahoma|"
    r"Oregon|Pennsylvania|Tennessee|Texas|Utah|Vermont|Virginia|Wisconsin|Wyoming)\b)"
)
# What to try in a British answer, to find the American one that the book may have.
_AMERICAN_LETTERS = (
    ("OUR", "OR"), ("IS", "IZ"), ("YS", "YZ"), ("RE", "ER"), ("RED", "ERED"), ("LL", "L"),
    ("L", "LL"), ("AE", "E"), ("OE", "E"), ("NCE", "NSE"), ("OUL", "OL"), ("GREY", "GRAY"),
    ("OUGH", "OW"), ("GUE", "G"), ("SC", "SK"), ("PH", "F"), ("COS", "COZ"),
)  # fmt: skip


def anglicised(draft: Draft, answer: str) -> Draft | None:
    """Respelt, and marked down for what is still American. None if it then shows its answer."""
    text = respelt(_ASIDE.sub("", draft.text))
    if text != draft.text and answer in (word.upper() for word in _WORD.findall(text)):
        return None
    cost = _AMERICAN_COST * _is_american(text)
    cost += _SEEN_FROM_ABROAD_COST * bool(_SEEN_FROM_ABROAD.search(text))
    return draft._replace(text=text, merit=draft.merit - cost)


def respelt(text: str) -> str:
    """Names keep their spelling, as in Pearl Harbor."""

    def respell(found: re.Match[str]) -> str:
        word, after = found[0], text[found.end() :]
        opens_clue = not _WORD.search(text[: found.start()])
        if text[found.start() :].lower().startswith(LATIN_PHRASES):
            return word
        if word.islower():
            return british_spelling(word)
        if word.istitle() and opens_clue and not re.match(" [A-Z]", after):
            return british_spelling(word.lower()).capitalize()
        return word

    return _METRE.sub("metre", _WORD.sub(respell, text))


def clues_by_american_spelling(answer: str, book: ClueBook) -> Iterator[BookClue]:
    """The book's clues for COLORFUL will do for COLOURFUL."""
    for british, american in _AMERICAN_LETTERS:
        for found in re.finditer(british, answer):
            for clue in book.clues(answer[: found.start()] + american + answer[found.end() :]):
                spelling = respelt(clue.spelling)
                if "".join(_WORD.findall(spelling)).upper() == answer:
                    yield clue._replace(spelling=spelling)


def _is_american(text: str) -> bool:
    words = [word.upper() for word in _WORD.findall(text.replace("'s", ""))]
    pairs = (pair for pair in pairwise(words) if min(map(len, pair)) >= _SHORTEST_TERM)
    terms = (*(word for word in words if len(word) >= _SHORTEST_TERM), *map("".join, pairs))
    return bool(_AMERICAN.search(text)) or any(map(_is_american_term, terms))


@lru_cache(1 << 14)
def _is_american_term(term: str) -> bool:
    lexicon = builtin_lexicon()
    word_id = lexicon.find(term)
    return word_id is not None and bool(lexicon.words.flags[word_id] & WordFlag.AMERICAN)
