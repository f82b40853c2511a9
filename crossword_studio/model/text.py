"""From a word or phrase as people write it to the letters that go in the grid.

A *letter* is what one square holds. It may be several code points: a grapheme cluster such as कि,
or a pair that a language counts as one, such as Dutch IJ.
"""

import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from crossword_studio.model.languages import LANGUAGES, language_of
from crossword_studio.model.stand_ins import is_stand_in

# Letters that Unicode does not decompose, with their usual crossword spellings.
_SPELLINGS = {
    "Æ": "AE", "Œ": "OE", "Ø": "O", "Ł": "L", "Đ": "D", "Ð": "D", "Þ": "TH", "Ħ": "H", "ẞ": "SS",
    "ך": "כ", "ם": "מ", "ן": "נ", "ף": "פ", "ץ": "צ",  # a crossing needs one form of a letter
    "ـ": "",  # tatweel only stretches a word
}  # fmt: skip
# These look accented to Unicode, but are letters of their own alphabets.
_NEVER_FOLDED = "ЙЇЎЃЌؤئ"
# Where marks are part of the spelling: the scripts of South and Southeast Asia, kana and Hangul.
_WRITTEN_WHOLE = re.compile(
    "[\u0780-\u07ff\u0900-\u109f\u1700-\u17ff\u1900-\u1aaf\u1b00-\u1c7f\ua800-\uab2f\uabc0-\uabff"
    "\U00011000-\U00011fff々ぁ-ゖゝゞァ-ヺー-ヾ가-힣]"
)
# Unicode's clusters, with two changes. No square starts with a mark, as Burmese ာ would. And a
# virama that stacks consonants joins them in every script; those of Tamil and Sinhala stay visible.
LINKERS = "\u094d\u09cd\u0a4d\u0acd\u0b4d\u0c4d\u0ccd\u0d4d\u1039\u17d2\u1a60\u200d"
_CLUSTER = rf"\X(?:(?=\p{{M}})\X|(?<=[{LINKERS}])(?=[\u0900-\u1aaf])(?=\p{{L}})\X)*"
_CHILLUS = dict(zip("ണനരലളക", "ൺൻർൽൾൿ", strict=True))
# Other ways to type the same letter: half-width kana, Thai ำ in two parts, and Malayalam's final
# consonants with a joiner. Only in Sinhala does a joiner change the spelling.
_VARIANTS = re.compile(
    "(?P<narrow>[\uff66-\uff9f]+)|\u0e4d(?P<tone>[\u0e48-\u0e4b]?)\u0e32"
    f"|(?P<chillu>[{''.join(_CHILLUS)}])\u0d4d\u200d|(?<!\u0dca)\u200d|\u200d(?![\u0d9a-\u0dc6])"
)
_WITH_DOTLESS_I = frozenset(code for code, each in LANGUAGES.items() if each.has_dotless_i)


class Lettering(NamedTuple):
    """What decides how a puzzle spells its answers."""

    language: str = ""
    kept: str = ""  # accented letters that are not folded, besides the language's own

    @property
    def is_english(self) -> bool:
        return self.language in ("", "en")

    @property
    def digraphs(self) -> tuple[str, ...]:
        return language_of(self.language).digraphs


PLAIN = Lettering()


def to_answer(text: str, lettering: Lettering = PLAIN) -> str:
    """Upper-case letters and digits only, with accents folded unless the lettering keeps them."""
    if text.isascii() and lettering.language not in _WITH_DOTLESS_I:
        return text.upper() if text.isalnum() else "".join(filter(str.isalnum, text.upper()))
    text, folding = capitals(_VARIANTS.sub(_usual_form, text), lettering), _folding(lettering)
    if folding.clusters:
        parts = (c if c in folding.clusters else c.translate(folding) for c in clusters_of(text))
        answer = "".join(parts)
    else:
        answer = text.translate(folding)
    stray_marks = next((i for i, sign in enumerate(answer) if not is_mark(sign)), len(answer))
    return answer[stray_marks:]


def capitals(text: str, lettering: Lettering = PLAIN) -> str:
    if lettering.language in _WITH_DOTLESS_I:
        text = unicodedata.normalize("NFC", text).replace("i\u0307", "i").replace("i", "İ")
    return unicodedata.normalize("NFC", text.upper())


def clusters_of(text: str) -> Sequence[str]:
    """Each character with its marks. A text that has none is its own sequence."""
    if text.isascii() or len(clusters := _cluster_finder()(text)) == len(text):
        return text
    return clusters


def letters_of(answer: str, lettering: Lettering = PLAIN) -> Sequence[str]:
    """An answer cut into squares."""
    clusters, digraphs = clusters_of(answer), lettering.digraphs
    if not digraphs:
        return clusters
    letters: list[str] = []
    for cluster in clusters:
        if letters and letters[-1] + cluster in digraphs:
            letters[-1] += cluster
        else:
            letters.append(cluster)
    return letters


def accented_letters(text: str, lettering: Lettering = PLAIN) -> str:
    """The text's letters that would be folded, each once, and in capitals."""
    letters = dict.fromkeys(clusters_of(capitals(_VARIANTS.sub(_usual_form, text), lettering)))
    return "".join(x for x in letters if x[0].isalpha() and to_answer(x, lettering) != x)


def is_mark(sign: str) -> bool:
    return sign >= "\u0300" and unicodedata.category(sign)[0] == "M"


def is_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)


@cache
def _cluster_finder() -> Callable[[str], list[str]]:
    import regex  # slow to import, and English never needs it

    return regex.compile(_CLUSTER).findall


def _usual_form(found: re.Match[str]) -> str:
    if found["narrow"]:
        return unicodedata.normalize("NFKC", found[0])
    if found["tone"] is not None:
        return found["tone"] + "\u0e33"
    return _CHILLUS.get(found["chillu"], "")


class _Folding(dict[int, str]):
    """For `str.translate`: what each capital becomes in the grid, worked out when first met."""

    def __init__(self, lettering: Lettering) -> None:
        language = language_of(lettering.language)
        kept = {*clusters_of(capitals(lettering.kept)), *language.kept, *_NEVER_FOLDED, "\u200d"}
        self.clusters = {letter for letter in kept if len(letter) > 1}
        self.update((ord(letter), spelt) for letter, spelt in language.spellings.items())
        self.update((ord(letter), letter) for letter in kept - self.clusters)
        if "Ž" in kept:
            self[ord("Ǆ")] = "DŽ"

    def __missing__(self, point: int) -> str:
        letter = chr(point)
        return letter if is_stand_in(letter) else self.setdefault(point, _fold(letter))


_folding = lru_cache(16)(_Folding)


def _fold(letter: str) -> str:
    category = unicodedata.category(letter)
    if _WRITTEN_WHOLE.match(letter):
        return letter if category[0] in "LMN" else ""
    if category[0] not in "LN" or category == "Lm":
        return ""
    parts = unicodedata.normalize("NFKD", letter).upper()
    return "".join(_SPELLINGS.get(part, part) for part in parts if part.isalnum())
