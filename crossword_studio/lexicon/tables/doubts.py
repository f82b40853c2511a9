"""The check under every guess: does an answer look as if it swallowed something else?"""

import re
from itertools import filterfalse

from crossword_studio.lexicon.tables.notes import Notes
from crossword_studio.model.languages import script_of
from crossword_studio.model.text import is_mark

_UNSPACED = re.compile("[\u3040-\u30ff\u3400-\u9fff]")  # Chinese and Japanese
_UNSPACED_ALPHABET = re.compile("[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]")  # Thai and its kin
_ARTICLE = re.compile(
    r"(?:the|an?|to|der|die|das|sich|l[ae]s?|los|el|une?|una|il|lo|de|het|en|ett|att|o) ", re.I
)
_FULL_STOP = re.compile(r"(?<![^\W\d_])[^\W\d_A-Z]{3,}\.\Z|[。؟।]\Z")
_LONGEST_USUAL_ANSWER = 21  # the side of a Sunday grid
_SHORTEST_UNSPACED_SENTENCE = 12
_SIGNS = {
    "markup or an address": r"</?[A-Za-z][^<>]*>|&#?\w+;|://|\bwww\.|\{\{|\\\w|\w@\w+\.\w"
    r"|\.(?:mp3|wav|ogg|jpe?g|png|gif)\b",
    "a count": r"[^\W\d][\W_]*(?:\d{5}|\d+(?:[,.]\d{3})+|\d+\.\d\d)|\A\d{5,}\s+[^\W\d]",
    "a bracket": r"[()\[\]（）【】<>]",
    "a clue or another word": r"[\t;|=：，،；؛、→⇒]|\w ?-[->] ?\w"
    r"| [-–—~:] |[^\W\d][,:]\w|\w: |\w\.{4}|\w[?？] ?\w|\A([a-z]+), (?!\1)[a-z]+\Z",
}
_ANY_SIGN = re.compile("|".join(_SIGNS.values()))
_TAGS_AT_END = re.compile(r"(?: [(\[][\w ]+[)\]])+\Z")


def without_marks(text: str) -> str:
    """To `isalpha` and to patterns, a vowel sign such as ी is no part of its word."""
    return text if text.isascii() else "".join(filterfalse(is_mark, text))


def word_count(text: str) -> float:
    """Estimated for scripts without spaces. The article of "der Hund" does not count."""
    words = len(text.split()) - bool(_ARTICLE.match(text))
    if text.isascii():
        return words
    return max(words, len(_UNSPACED.findall(text)) / 3, len(_UNSPACED_ALPHABET.findall(text)) / 8)


def is_word_and_gloss(first: str, second: str) -> bool:
    """Chinese words have no spaces in them, and few phrases change their alphabet."""
    first = without_marks(first)
    if (first + second).isascii() or not (first[-1:].isalpha() and second[:1].isalpha()):
        return False
    return bool(_UNSPACED.match(first)) or script_of(first) != script_of(second)


def is_sentence(text: str) -> bool:
    words = word_count(text)
    if words >= 4 and (
        _UNSPACED.search(text) or sum(map(str.isalnum, text)) > _LONGEST_USUAL_ANSWER
    ):
        return True
    return words >= 7 or (words >= 2.5 and bool(_FULL_STOP.search(text))) or "___" in text


def is_plain_word(text: str) -> bool:
    """Then there is nothing to tidy or to doubt. In Chinese, a sentence is all letters too."""
    is_letters = text.isalpha() or without_marks(text).isalpha()
    return is_letters and (len(text) < _SHORTEST_UNSPACED_SENTENCE or text < "\u0e00")


def check_answer(text: str, line: int, notes: Notes, is_scored: bool, wants_score: bool) -> None:
    """`text` has been tidied, so the only brackets that belong in it are its tags.

    A phrase with a score beside it was meant to be that long. One without, in a list that has
    scores, may have swallowed its own.
    """
    if is_scored and text.replace(" ", "").isalpha():
        return
    bare = _TAGS_AT_END.sub("", without_marks(text[:400]))
    what = ""
    if _ANY_SIGN.search(bare):
        what = next(what for what, sign in _SIGNS.items() if re.search(sign, bare))
    elif " " in bare and is_word_and_gloss(*bare.split(" ", 1)):
        what = "a clue or another word"
    elif wants_score and not is_scored and re.search(r"\W\d+\Z", bare):
        what = "its score"
    if what or (not (is_scored or notes.is_typed) and is_sentence(bare)):
        doubt = f"seems to include {what}" if what else "looks like a sentence"
        notes.add(line, text, f"is entered as one answer, but {doubt}")
        notes.doubtful_answers += 1
