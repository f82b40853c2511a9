"""From a word or phrase as people write it to the letters that go in the grid."""

import re
import unicodedata

# Letters that Unicode does not decompose, with their usual crossword spellings.
_SPELLINGS = {
    "Æ": "AE", "Œ": "OE", "Ø": "O", "Ł": "L", "Đ": "D", "Ð": "D", "Þ": "TH", "Ħ": "H", "ẞ": "SS",
    "ך": "כ", "ם": "מ", "ן": "נ", "ף": "פ", "ץ": "צ",  # a crossing needs one form of a letter
    "ـ": "",  # tatweel only stretches a word
}  # fmt: skip
# These look accented to Unicode, but are letters of their own alphabets.
_NEVER_FOLDED = "ЙЇЎЃЌؤئ"
# Kana and Hangul: Unicode would take these apart, but each fills one square.
_SYLLABLE = re.compile("[ぁ-ゖァ-ヺー가-힣]")


def to_answer(text: str, keep: str = "") -> str:
    """Upper-case letters and digits only, with accents folded unless the letter is in `keep`."""
    if text.isascii():
        return text.upper() if text.isalnum() else "".join(filter(str.isalnum, text.upper()))
    letters = unicodedata.normalize("NFC", text.upper())
    kept = keep.upper() + _NEVER_FOLDED
    return "".join(letter if letter in kept else _fold(letter) for letter in letters)


def _fold(letter: str) -> str:
    if _SYLLABLE.match(letter):
        return letter
    if unicodedata.category(letter)[0] not in "LN" or unicodedata.category(letter) == "Lm":
        return ""
    parts = unicodedata.normalize("NFKD", letter).upper()
    return "".join(_SPELLINGS.get(part, part) for part in parts if part.isalnum())


def is_right_to_left(text: str) -> bool:
    return any(unicodedata.bidirectional(letter) in ("R", "AL") for letter in text)
