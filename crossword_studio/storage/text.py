"""From the bytes of a text file, however it was saved, to its text."""

import codecs
import re
import unicodedata

from crossword_studio.errors import InputError

# An error handler for UTF-8 text into which some lines were pasted from an older program.
STRAY_BYTES = "crossword-studio-stray-bytes"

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
    "cp1252": (*_WESTERN, "áéíóúæö"),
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
    "cp874": "านรอก่เง้มยัลวดีทิสตะปบคหแพขจใไืูชุ็โศ์ถำซึผณษญธภฟฐฉฝๆฮฎฏฤฒฬฑ๊๋ฆฌฯ",
}
# The byte pairs of each page's everyday characters: punctuation, kana, hangul and the first level
# of Chinese characters. Hangul's pairs are all Chinese too, so on a tie the earlier page wins.
_EAST_ASIAN_PAGES = {
    "cp949": rb"[\xa1\xa3\xb0-\xc8][\xa1-\xfe]",
    "gbk": rb"[\xa1\xa3\xa8\xb0-\xd7][\xa1-\xfe]",
    "cp932": rb"[\x81-\x83\x88-\x98][\x40-\xfc]",
    "cp950": rb"[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]",
}
# Chinese read as Thai has vowels that lack their consonant, and digits inside words.
_IMPOSSIBLE_IN_THAI = re.compile("(?<![ก-ฮ])[ัิ-ฺ]|^[ะาำๅ็-๎]|[เ-ไ](?![ก-ฮ])|[ก-๎][๐-๛]|[๐-๛][ก-๎]")
_BYTE_PAIR = re.compile(rb"[\x80-\xff].", re.DOTALL)
# The plausibility, for each byte that is not ASCII, that rules out an East Asian page.
_SURE_IN_LATIN, _SURE_IN_OTHER_SCRIPT = 0.4, 1.0
_PUNCTUATION = "‘’“”„–—…«»¡¿°£€©®™·×½¼¾\xa0،؛؟"
_FOREIGN_WORD = re.compile(rb"[A-Za-z]{0,20}[\x80-\xff][A-Za-z\x80-\xff]{0,40}")
_HIGH_BYTE = re.compile(rb"[\x80-\xff]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_SAMPLE = 1 << 16
_MOST_WORDS = 300
_EVERYDAY_SHARE = 0.75


def decode(data: bytes, name: str) -> str:
    """The text, with no byte-order mark and with `\\n` for every kind of line ending."""
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding, STRAY_BYTES)
    except UnicodeDecodeError as error:
        raise InputError(f"{name}, byte {error.start}: not valid {encoding} text") from None
    refuse_binary(text, name)
    return text.lstrip("\ufeff").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def refuse_binary(text: str, name: str) -> None:
    if _CONTROL.search(text, 0, _SAMPLE):
        raise InputError(f"{name}: this is not a text file")


def encoding_of(data: bytes) -> str:
    return marked_encoding(data) or unmarked_encoding(data)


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


def unmarked_encoding(data: bytes) -> str:
    """UTF-8 if that explains most of what is not ASCII, or else the likeliest code page."""
    first = _HIGH_BYTE.search(data)
    start = max(0, first.start() - 20) if first else 0
    sample = data[start : start + _SAMPLE]
    as_utf8 = sample.decode("utf-8", "ignore")
    strays = len(sample) - len(as_utf8.encode())
    if 2 * strays <= len(as_utf8) - len(as_utf8.encode("ascii", "ignore")):
        return "utf-8"
    words = _FOREIGN_WORD.findall(sample)[:_MOST_WORDS]
    page = max([*_LATIN_PAGES, *_OTHER_PAGES], key=lambda page: _plausibility(words, page))
    if page == "cp874" and _east_asian_page(sample) == "cp949":
        return "cp949"  # a few Korean words can pass for Thai, and seldom the reverse
    return page if _reads_well(words, page) else _east_asian_page(sample) or page


def is_a_guess(data: bytes, encoding: str) -> bool:
    """Whether the user should check the letters: Unicode and sound Western text need no check."""
    if encoding != "cp1252":
        return not encoding.startswith("utf")
    return not _reads_well(_FOREIGN_WORD.findall(data)[:_MOST_WORDS], encoding)


def _reads_well(words: list[bytes], page: str) -> bool:
    foreign_bytes = len(_HIGH_BYTE.findall(b"".join(words)))
    enough = _SURE_IN_OTHER_SCRIPT if page in _OTHER_PAGES else _SURE_IN_LATIN
    return _plausibility(words, page) >= enough * foreign_bytes


def _east_asian_page(sample: bytes) -> str | None:
    """The page, if any, in which most of the characters are everyday ones."""
    pairs = _BYTE_PAIR.findall(sample)
    if all(word[:1].isalpha() and word[-1:].isalpha() for word in _FOREIGN_WORD.findall(sample)):
        return None  # accents inside Latin words

    def everyday(page: str) -> int:
        try:
            codecs.getincrementaldecoder(page)().decode(sample, final=len(sample) < _SAMPLE)
        except UnicodeError:
            return 0
        return sum(map(bool, map(re.compile(_EAST_ASIAN_PAGES[page]).match, pairs)))

    best = max(_EAST_ASIAN_PAGES, key=everyday)
    return best if everyday(best) >= _EVERYDAY_SHARE * len(pairs) else None


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError) or error.encoding != "utf-8":
        raise error
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(STRAY_BYTES, _as_windows_1252)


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
    if len(word) > 1 and len(foreign) == len(word) and word.strip(_PUNCTUATION):
        return -len(word)
    total = _case_penalty(word) if any(map(str.isalpha, foreign)) else 0
    for sign in foreign:
        if sign in letters or sign.lower() in letters or sign in _PUNCTUATION:
            total += 1
        elif sign.lower() in known:
            total += 0.7
        elif not unicodedata.category(sign).startswith("L"):
            total -= 1
    total -= sum(sign in "ìòù" for sign in word[:-1])  # these end words, if they are used at all
    # Only apostrophes and dashes belong inside a word.
    return total - 2 * sum(sign in "‘“”„«»¡¿°£€©®™½¼¾" for sign in word[1:-1])


def _as_other_script(word: str, letters: str) -> float:
    if len(word) < 2 or any(sign.isascii() for sign in word):
        return -len(word)
    ranks = [letters.find(sign) for sign in word.lower() if sign not in _PUNCTUATION]
    misplaced_finals = sum(sign in "ςםןךףץة" for sign in word[:-1])
    if _IMPOSSIBLE_IN_THAI.search(word):
        return -len(word)
    weights = (-1 if rank < 0 else 1.5 - rank / len(letters) for rank in ranks)
    return sum(weights) + _case_penalty(word) - 2 * misplaced_finals


def _case_penalty(word: str) -> float:
    tail = word.lstrip(_PUNCTUATION)[1:].replace("ß", "")
    return 0 if tail in (tail.lower(), tail.upper()) else -2
