"""From the bytes of a text file, however it was saved, to its text."""

import codecs
import re
import unicodedata

from crossword_studio.errors import InputError

_MARKS = (  # UTF-32 first: its little-endian mark begins with UTF-16's
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Statistical detectors misjudge a short list of words, so each code page is judged by whether
# the words that it yields keep to one language's letters. On a tie the earlier page wins.
_WESTERN = ("àâæçéèêëîïôœùûü", "äöüßé", "áéíñóúü", "áàâãçéêíóôõú", "àèéìòù", "åäöé", "åæøé")
_LATIN_PAGES = {
    "cp1252": (*_WESTERN, "áðéíóúýþæö"),
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áéíóöőúüű", "čćđšž", "ăâîşţ"),
    "cp1254": ("çğıİöşüâ",),
    "cp1257": ("ąčęėįšųūž", "āčēģīķļņšūž"),
    "mac_roman": _WESTERN,
    "cp850": _WESTERN,
}
_OTHER_PAGES = {  # each script's letters, the commonest first
    "cp1251": "оаеинтсрлвкмдпуяыьгзбчйхжшюцщэфёъіїє",
    "cp1253": "αοιετνςρσκλπμυηάίόέγδωήύθχφώβξζψϊϋΐ",
    "cp1255": "יוהלרתמאבשנםעדחקפכסגןטצזךףץ",
    "cp1256": "اليمرونةبتعدسهفقكحأجشطصىخزإضثغذئءظؤآپچژگک",
}
_PUNCTUATION = "‘’“”„–—…«»¡¿°£€©®™·×½¼¾\xa0،؛؟"
_FOREIGN_WORD = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]{0,40}")
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_SAMPLE = 1 << 16


def decode(data: bytes, name: str) -> str:
    """The text, with no byte-order mark and with `\\n` for every kind of line ending."""
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        raise InputError(f"{name}, byte {error.start}: not valid {encoding} text") from None
    refuse_binary(text, name)
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def refuse_binary(text: str, name: str) -> None:
    if _CONTROL.search(text, 0, _SAMPLE):
        raise InputError(f"{name}: this is not a text file")


def encoding_of(data: bytes) -> str:
    return marked_encoding(data) or ("utf-8" if _is_utf8(data) else code_page_of(data))


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes give away: a byte-order mark, or UTF-16's zeros."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    # In UTF-16, the high byte of the alphabets from Latin to Arabic is below 8.
    even, odd = (sum(byte < 8 for byte in start[first:4096:2]) for first in (0, 1))
    if max(even, odd) * 4 > min(len(start), 4096) and min(even, odd) * 4 < max(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def code_page_of(data: bytes) -> str:
    """The likeliest single-byte code page."""
    first = _HIGH_BYTE.search(data)
    start = max(0, first.start() - 20) if first else 0
    words = _FOREIGN_WORD.findall(data[start : start + _SAMPLE])[:300]
    return max([*_LATIN_PAGES, *_OTHER_PAGES], key=lambda page: _plausibility(words, page))


def _is_utf8(data: bytes) -> bool:
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return False
    return True


def _plausibility(encoded: list[bytes], page: str) -> float:
    try:
        words = [word.decode(page) for word in encoded]
    except UnicodeDecodeError:
        return float("-inf")
    if page in _OTHER_PAGES:
        return sum(_as_other_script(word, _OTHER_PAGES[page]) for word in words)
    languages = _LATIN_PAGES[page]
    known = "".join(languages)
    best = max(sum(_as_latin(word, letters, known) for word in words) for letters in languages)
    # English borrows from every Western language at once, so a mixture is normal there.
    return best + (0.15 * len(words) + 0.5 if page == "cp1252" else 0)


def _as_latin(word: str, letters: str, known: str) -> float:
    foreign = [sign for sign in word if not sign.isascii()]
    if len(word) > 2 and len(foreign) == len(word):
        return -len(word)
    total = _case_penalty(word)
    for sign in foreign:
        if sign in letters or sign.lower() in letters or sign in _PUNCTUATION:
            total += 1
        elif sign.lower() in known:
            total += 0.7
        elif not unicodedata.category(sign).startswith("L"):
            total -= 1
    # Only apostrophes and dashes belong inside a word.
    return total - 2 * sum(sign in "‘“”„«»¡¿°£€©®™½¼¾" for sign in word[1:-1])


def _as_other_script(word: str, letters: str) -> float:
    if len(word) < 2 or any(sign.isascii() for sign in word):
        return -len(word)
    ranks = [letters.find(sign) for sign in word.lower() if sign not in _PUNCTUATION]
    misplaced_finals = sum(sign in "ςםןךףץة" for sign in word[:-1])
    weights = (-1 if rank < 0 else 1.5 - rank / len(letters) for rank in ranks)
    return sum(weights) + _case_penalty(word) - 2 * misplaced_finals


def _case_penalty(word: str) -> float:
    tail = word.lstrip(_PUNCTUATION)[1:].replace("ß", "")
    return 0 if tail in (tail.lower(), tail.upper()) else -2
