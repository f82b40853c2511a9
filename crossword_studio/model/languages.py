"""The languages that a puzzle may be in, and how each one's crosswords spell their answers."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from crossword_studio.errors import InputError


class Language(NamedTuple):
    code: str  # ISO 639
    name: str
    kept: str = ""  # accented letters that are letters in their own right
    folded: str = ""  # other letters that are typical of it, which only help to recognise it
    script: str = "LATIN"  # as Unicode's names of its letters begin
    spellings: Mapping[str, str] = {}
    digraphs: tuple[str, ...] = ()  # pairs of letters that share a square
    has_dotless_i: bool = False  # then the capital of i is İ


ENGLISH = Language("en", "English")
OTHER = Language("und", "Other", script="")
_LARGE_KANA = dict(
    zip(
        "ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶ",
        "あいうえおつやゆよわかけアイウエオツヤユヨワカケ",
        strict=True,
    )
)
_PERSIAN_FORMS = {"ي": "ی", "ك": "ک"}  # an Arabic keyboard types the first of each
_GAJ_DIGRAPHS = ("DŽ", "LJ", "NJ")

# Where words could be in several of these, the earlier is suggested first.
_LANGUAGES = (
    ENGLISH,
    Language("de", "German", folded="ÄÖÜß", spellings={"Ä": "AE", "Ö": "OE", "Ü": "UE"}),
    Language("fr", "French", folded="ÀÂÇÉÈÊËÎÏÔŒÙÛ"),
    Language("es", "Spanish", "Ñ", "ÁÉÍÓÚÜ"),
    Language("pt", "Portuguese", folded="ÁÂÃÀÇÉÊÍÓÔÕÚ"),
    Language("it", "Italian", folded="ÀÈÉÌÒÙ"),
    Language("nl", "Dutch", folded="ËÏÉĲ", digraphs=("IJ",)),
    Language("sv", "Swedish", "ÅÄÖ", "É"),
    Language("da", "Danish", "ÆØÅ", "É"),
    Language("no", "Norwegian", "ÆØÅ", "É"),
    Language("fi", "Finnish", "ÅÄÖ"),
    Language("tr", "Turkish", "ÇĞİÖŞÜ", "ıÂ", spellings={"Î": "İ"}, has_dotless_i=True),
    Language("pl", "Polish", "ĄĆĘŁŃÓŚŹŻ"),
    Language("cs", "Czech", "ÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ", digraphs=("CH",)),
    Language("sk", "Slovak", "ÁÄČĎÉÍĹĽŇÓÔŔŠŤÚÝŽ", digraphs=("CH",)),
    Language("hr", "Croatian", "ČĆĐŠŽ", digraphs=_GAJ_DIGRAPHS),
    Language("bs", "Bosnian", "ČĆĐŠŽ", digraphs=_GAJ_DIGRAPHS),
    Language("sl", "Slovene", "ČŠŽ"),
    Language("hu", "Hungarian", "ÁÉÍÓÖŐÚÜŰ"),
    Language("ro", "Romanian", folded="ĂÂÎȘȚŞŢ"),
    Language("ca", "Catalan", "Ç", "ÀÈÉÍÏÒÓÚÜ"),
    Language("is", "Icelandic", "ÁÐÉÍÓÚÝÞÆÖ"),
    Language("fo", "Faroese", "ÁÐÍÓÚÝÆØ"),
    Language("et", "Estonian", "ÕÄÖÜŠŽ"),
    Language("lv", "Latvian", "ĀČĒĢĪĶĻŅŠŪŽ"),
    Language("lt", "Lithuanian", "ĄČĘĖĮŠŲŪŽ"),
    Language("az", "Azerbaijani", "ÇĞİÖŞÜ", "ıƏ", has_dotless_i=True),
    Language("id", "Indonesian"),
    Language("el", "Greek", script="GREEK"),
    Language("ru", "Russian", folded="ЁЫЭЪЩЙЯЮЬ", script="CYRILLIC"),
    Language("uk", "Ukrainian", folded="ІЇЄҐЩЙЯЮЬ", script="CYRILLIC"),
    Language("bg", "Bulgarian", folded="ЪЩЙЯЮЬ", script="CYRILLIC"),
    Language("sr", "Serbian", "ČĆĐŠŽ", "ЂЈЉЊЋЏ", "CYRILLIC", digraphs=_GAJ_DIGRAPHS),
    Language("be", "Belarusian", "Ё", "ІЎЫЭЙЯЮЬ", "CYRILLIC"),
    Language("mk", "Macedonian", folded="ЃЅЈЉЊЌЏ", script="CYRILLIC"),
    Language("ar", "Arabic", folded="ةيك", script="ARABIC"),
    Language("fa", "Persian", folded="پچژگکی", script="ARABIC", spellings=_PERSIAN_FORMS),
    Language("ur", "Urdu", folded="پچژگکیٹڈڑںےہھ", script="ARABIC", spellings=_PERSIAN_FORMS),
    Language("he", "Hebrew", script="HEBREW"),
    Language("hi", "Hindi", script="DEVANAGARI"),
    Language("mr", "Marathi", folded="ळ", script="DEVANAGARI"),
    Language("bn", "Bengali", script="BENGALI"),
    Language("ta", "Tamil", script="TAMIL"),
    Language("te", "Telugu", script="TELUGU"),
    Language("th", "Thai", script="THAI"),
    Language("my", "Burmese", script="MYANMAR"),
    Language("ja", "Japanese", script="HIRAGANA", spellings=_LARGE_KANA),
    Language("ko", "Korean", script="HANGUL"),
    Language("zh", "Chinese", script="CJK"),
    OTHER,
)
LANGUAGES = {language.code: language for language in _LANGUAGES}
ALL_DIGRAPHS = frozenset(pair for language in _LANGUAGES for pair in language.digraphs)
_BY_NAME = (
    LANGUAGES
    | {language.name.lower(): language for language in _LANGUAGES}
    | {"nb": LANGUAGES["no"], "nn": LANGUAGES["no"], "slovenian": LANGUAGES["sl"]}
)
_USERS_OF = Counter("".join(language.kept + language.folded for language in _LANGUAGES))
_KANA_SCRIPTS = ("HIRAGANA", "KATAKANA", "KATAKANA-HIRAGANA", "HALFWIDTH")
_DUTCH_SHARE = 0.15  # of words with ij; English has a few, such as hijack


def language_of(code: str) -> Language:
    """A puzzle with none is in English. A later version may have saved a code that we lack."""
    return LANGUAGES.get(code or ENGLISH.code, OTHER)


def language_code(typed: str) -> str:
    """From a code or an English name, in any case, and with any region, as in pt-BR."""
    language = _BY_NAME.get(re.split("[-_]", typed.strip().lower())[0])
    if language is None:
        codes = ", ".join(sorted(LANGUAGES.keys() - {OTHER.code}))
        raise InputError(f"'{typed}' is not a known language; use one of {codes}, or other")
    return language.code


def script_of(text: str) -> str:
    """That of its first letter, as in LATIN or HIRAGANA."""
    letter = next(filter(str.isalpha, text), "")
    return letter and unicodedata.name(letter, "").partition(" ")[0]


def likely_languages(words: Sequence[str], clues: Sequence[str] = ()) -> list[Language]:
    """Those that best account for the words' letters, and then the clues'. None for A to Z."""
    letters, clue_letters = _unusual_letters(words), _unusual_letters(clues)
    with_ij = sum("ij" in word.lower() for word in words)
    if with_ij >= max(2, _DUTCH_SHARE * len(words)):
        letters["Ĳ"] += with_ij
    if not letters:
        return []
    scripts = Counter(map(script_of, letters.elements()))
    script = "HIRAGANA" if scripts.keys() & _KANA_SCRIPTS else scripts.most_common(1)[0][0]

    def fit(language: Language) -> tuple[int, int]:
        """A letter says more, the fewer languages have it."""
        typical = language.kept + language.folded
        weights = {each: len(_LANGUAGES) // _USERS_OF[each] for each in typical}
        return (
            sum(letters[each] * weight for each, weight in weights.items()),
            sum(clue_letters[each] * weight for each, weight in weights.items()),
        )

    fits = {each.code: fit(each) for each in _LANGUAGES if each.script == script}
    best = max(fits.values(), default=(0, 0))
    if script == "LATIN" and not best[0]:
        return []
    return [LANGUAGES[code] for code, each in fits.items() if each == best]


def _unusual_letters(texts: Sequence[str]) -> Counter[str]:
    """In capitals, but for ß and ı, whose capitals are ordinary letters."""
    signs = (sign for sign in unicodedata.normalize("NFC", "".join(texts)) if not sign.isascii())
    return Counter(s if s in "ßı" else s.upper()[0] for s in signs if s.isalpha())
