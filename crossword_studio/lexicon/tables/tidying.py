"""Taking out of a field what is not the answer or the clue: markup, notes and variants."""

import html
import re
from difflib import SequenceMatcher

from crossword_studio.lexicon.tables.notes import Notes

# Such as "(nice)". A theme list reads these, and they are not part of any answer.
TAG_NAMES = "must|must have|required|nice|nice to have|optional|revealer"
_ABBREVIATIONS = "adj|adv|prep|conj|pron|interj|vt|vi|vb|nf|nm|sth|sb"
_SHORT_ABBREVIATIONS = "n|v|m|f|nt|pl|sg|phr|fem|masc|v\\.[it]|n\\.[mf]"  # only with a full stop
GRAMMAR_NOTE = rf"(?:(?:{_ABBREVIATIONS})\b\.?|(?:{_SHORT_ABBREVIATIONS})\.)"
BRACKETED = r"[(\[（【［][^()\[\]（）【】［］]*[)\]）】］]"
BULLET = r"(?:[-*•–·]|\d{1,4}[.)]|[a-z]\))\s+|\d{1,4}[.)、．](?=[^\W\d]{2})|[•・]"

_BULLET = re.compile(BULLET)
_MEDIA = re.compile(r"\[sound:[^\[\]]*\]|\[\[type:[^\[\]]*\]\]")
_CLOZE = re.compile(r"\{\{c\d+::([^{}:]*)(?:::[^{}]*)?\}\}")
_LINK = re.compile(r"\[([^\[\]]+)\]\(\w+:[^()]*\)|\[\[([^\[\]]+)\]\]|\*\*([^*]+)\*\*")
_RUBY = re.compile(r"<(rt|rp)>[^<>]*</\1>", re.I)
_BREAK = re.compile(r"</?(?:br|div|p|li|ul|ol|hr|tr|td)\b[^<>]*>", re.I)
_INLINE = re.compile(
    r"</?(?:[biusa]|em|strong|span|font|su[bp]|img|ruby|rb|mark|small|big|code|h\d)(?:\s[^<>]*)?/?>",
    re.I,
)
_ENTITY = re.compile(r"&#?\w{1,31};")
_TAG = re.compile(rf"[(\[](?:{TAG_NAMES})[)\]]", re.I)
_ASIDE = re.compile(rf"{BRACKETED}|(?<= )[(\[（][^()\[\]（）]*\Z|(?<= )/[^/\s][^/]*/(?!\S)")
_GRAMMAR_AT_END = re.compile(
    rf"(?:,? {GRAMMAR_NOTE}){{1,4}}\Z| [mfn]\Z|, (?:der|die|das|[-¨\"]\w{{0,3}}|-¨\w*)\Z"
)
_SLASH = re.compile(r" ?[/／] ?")
_SIMILAR = 0.6
_LONGEST_TIDIED = 1000  # anything longer is no answer, whatever is taken out of it
_FEWEST_CLUE_WORDS = 3


def without_markup(text: str, cloze: str = r"\1") -> str:
    """HTML, and what Anki and Markdown add to it. `cloze` replaces a hidden word."""
    text = _CLOZE.sub(cloze, _RUBY.sub("", _MEDIA.sub(" ", text)))
    text = _LINK.sub(lambda link: link[1] or link[2] or link[3], text)
    text = _INLINE.sub("", _BREAK.sub(" ", text))
    return " ".join(_ENTITY.sub(lambda entity: html.unescape(entity[0]), text).split())


def without_bullet(text: str) -> str:
    bullet = _BULLET.match(text)
    return text[bullet.end() :] if bullet else text


def without_asides(text: str) -> str:
    return _split_off_asides(text)[0]


def tidy_word(field: str, line: int, notes: Notes) -> tuple[str, str]:
    """The word, with any tags such as "(nice)", and what could serve as its clue."""
    written = without_bullet(" ".join(field.split()))
    is_plain = written.replace(" ", "").isalnum() and not _GRAMMAR_AT_END.search(written[-20:])
    if is_plain or len(written) > _LONGEST_TIDIED:
        return written, ""
    text = without_markup(written)
    if text != written:
        notes.add(line, written, "is entered without its markup")
    tags = _TAG.findall(text)
    bare = " ".join(_TAG.sub("", text).split())
    word, asides = _split_off_asides(bare)
    clue = next((a for a in asides if len(a.split()) >= _FEWEST_CLUE_WORDS), "")
    if asides:
        notes.add(line, bare, "is entered without its note")
    word = _first_variant(word, line, notes)
    return " ".join([word, *tags]).strip(), clue if bare.endswith(f"{clue})") else ""


def _split_off_asides(text: str) -> tuple[str, list[str]]:
    """Brackets, a pronunciation between slashes, and a part of speech."""
    word, asides = text, []
    while found := _ASIDE.findall(word):  # brackets may nest
        asides += [aside.strip("()（） ") for aside in found]
        word = " ".join(_ASIDE.sub("", word).split())
    if note := _GRAMMAR_AT_END.search(word):
        word, asides = word[: note.start()], [*asides, note[0]]
    return (word, asides) if any(map(str.isalnum, word)) else (text, [])


def _first_variant(text: str, line: int, notes: Notes) -> str:
    """Of colour/color or amigo/a. AC/DC, 24/7 and either/or are each one answer."""
    first, *others = _SLASH.split(text)
    if not others or not others[0] or re.search("[{<]|://", text):
        return text
    if (len(first) <= 2 and first.isascii()) or first[-1:].isdigit() or others == ["or"]:
        return text
    is_similar = SequenceMatcher(None, first.lower(), others[0].lower()).ratio() >= _SIMILAR
    is_a_name = (
        first[:1].isupper() and (others[0][1:].islower() or first.isupper()) and f"{first}/" in text
    )
    if is_a_name and not is_similar:
        notes.add(line, text, "is entered as one answer, though it has a slash")
        return text
    notes.add(
        line, text, "is entered in its first form, and the variant after the slash is dropped"
    )
    return first
