"""Splitting lines into fields.

The csv module will not do: it drops the quotes of `cat;"The ___ in the Hat" star`, and one
unclosed quote makes it swallow the rest of the file.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice
from typing import NamedTuple

from crossword_studio.lexicon.tables.doubts import is_word_and_gloss, word_count
from crossword_studio.lexicon.tables.source import CELL_BREAK
from crossword_studio.lexicon.tables.tidying import BRACKETED, BULLET, GRAMMAR_NOTE

# Three separators stand for some of a line's spaces.
TRAILING_NUMBER = " "  # the one before its last word
AROUND_NUMBERS = " 0 "  # those on either side of each number
BEFORE_CLUE = "  "  # the one at which its clue seems to start
WEAK_SEPARATORS = (" / ", "-")  # these are as often part of an answer
# People type these; no program writes them. So a clue's quotes are its own.
TYPED_SEPARATORS = (
    *(":", " - ", " – ", " — ", "=", "：", "＝", " -- ", "—", "——"),
    *("→", "->", "=>", "⇒", " ~ ", "::", " － ", *WEAK_SEPARATORS),
)
LIST_SEPARATORS = ("，", "،", "；", "؛", "、", "｜")  # the commas and the like of other scripts
_DASHES = (" - ", " – ", " — ")  # a word processor changes some of these into others
_DASH = re.compile("|".join(_DASHES))
_MAX_LINES_IN_FIELD = 8
_UNDIVIDED = re.compile(rf"{BRACKETED}|(?<![\w:])\d{{1,3}}:\d\d?(?![\d:])|://|&#?\w+;|\{{\{{c\d+::")
_NUMBER_OR_WORDS = re.compile(r"(?<!\S)[\d.,%]+(?!\S)|\S+(?: (?![\d.,%]+(?!\S))\S+)*")
_BULLET = re.compile(rf"\s*(?:{BULLET})?")
_GAP = re.compile(r"(?<=[^\s.!?])(?:\s{2,}|\u3000\s*)(?=\S)")
_TWO_WORDS = re.compile(r"(\S+) (\S+)")
_SOUND = r"/[^/\s][^/]*/"
_PART_OF_SPEECH = rf"(?:{GRAMMAR_NOTE}|\((?:{GRAMMAR_NOTE}|[a-z]|noun|verb)\))"
_AFTER_A_NOTE = re.compile(rf"\w (?:(?:{_SOUND} )?{_PART_OF_SPEECH}|{_SOUND}) (?=\S)")
# A rebus, some marked letters, or a revealer. A title or a clue has none of them.
_THEME_SIGNS = re.compile(
    r"\{\w[^{}]*\}|\w ?([*~])\w[^*~]*\1|([*~])\w[^*~]*\2 ?\w|[(\[]revealer[)\]]", re.I
)


class Row(NamedTuple):
    line: int
    fields: list[str]  # not yet stripped, so that they can be joined again


def split_rows(lines: Iterable[str], separator: str) -> Iterator[Row]:
    """The rows that are neither blank nor comments. A quoted field may span lines."""
    source = enumerate(lines, 1)
    ahead: deque[tuple[int, str]] = deque()
    while numbered := ahead.popleft() if ahead else next(source, None):
        number, line = numbered
        if is_blank(line):
            continue
        if '"' in line and line.count('"') % 2 and separator.strip(" 0" + CELL_BREAK):
            ahead.extend(islice(source, _MAX_LINES_IN_FIELD - len(ahead)))
            line = _with_continuation(line, ahead, separator)
        yield Row(number, split_fields(line, separator))


def is_blank(line: str) -> bool:
    """Empty, a comment, or only the separators that a spreadsheet writes for an empty row."""
    if line[:1].isalnum():
        return False
    text = line.strip(' \t\xa0,;|"' + CELL_BREAK)
    return not text or text == "#" or text.startswith(("# ", "##", "//", "```"))


def split_fields(line: str, separator: str) -> list[str]:
    if separator == TRAILING_NUMBER:
        *words, last = line.rsplit(None, 1) or [""]
        return [*words, last] if any(map(str.isdigit, last)) or len(line.split()) == 2 else [line]
    if separator == AROUND_NUMBERS:
        return _NUMBER_OR_WORDS.findall(" ".join(line.split())) or [line]
    if separator == BEFORE_CLUE:
        return _word_and_clue(line)
    if not separator:
        quoted = _quoted_field(CELL_BREAK).fullmatch(line)
        return [quoted[1].replace('""', '"') if quoted else line]
    if separator in _DASHES and (dash := _DASH.search(masked(line))) and dash[0] != separator:
        return [line[: dash.start()], line[dash.end() :]]
    if separator in TYPED_SEPARATORS and not line.lstrip().startswith('"'):
        return _split_outside_brackets(line, separator)
    if '"' not in line or separator == CELL_BREAK:
        has_aside = separator in ",;" and ("(" in line or "&" in line)
        return _split_outside_brackets(line, separator) if has_aside else line.split(separator)
    fields, start = [], 0
    while start <= len(line):
        if quoted := _quoted_field(separator).match(line, start):
            fields.append(quoted[1].replace('""', '"'))
            end = quoted.end()
        else:
            end = found if (found := line.find(separator, start)) >= 0 else len(line)
            fields.append(line[start:end])
        start = end + len(separator)
    return fields


def masked(line: str) -> str:
    """With a letter for each sign that divides nothing: in brackets, in 3:10, or in markup."""
    return _UNDIVIDED.sub(lambda found: "x" * len(found[0]), line)


def has_theme_signs(values: Iterable[str]) -> bool:
    return any(_THEME_SIGNS.search(value[:200]) for value in values)


def clue_start(line: str) -> int:
    """Where spacing, a part of speech or a change of case shows a clue to start; else 0."""
    start = bullet.end() if (bullet := _BULLET.match(line)) else 0
    if divider := _GAP.search(line, start) or _AFTER_A_NOTE.search(line[: start + 50], start):
        return divider.end()
    if (pair := _TWO_WORDS.match(line, start)) and is_word_and_gloss(pair[1], pair[2]):
        return pair.start(2)
    words = list(islice(re.finditer(r"\S+", masked(line[:300])[start:]), 6))
    texts = [line[start:][word.start() : word.end()] for word in words]
    for count in range(1, len(words)):
        head, first, rest = " ".join(texts[:count]), texts[count], texts[count + 1 :]
        if not first[0].isalpha() or count > 3 or word_count(head + " x") < 2:
            continue
        is_sentence_case = first.istitle() and bool(rest) and rest[0][:1].islower()
        if (
            (head.islower() and first[0].isupper())
            or (head.isupper() and len(head) > 1 and (not first.isupper() or is_sentence_case))
            or (head.istitle() and is_sentence_case and (len(rest) > 1 or line.endswith(".")))
        ):
            return start + words[count].start()
    return 0


def _word_and_clue(line: str) -> list[str]:
    """Where nothing shows otherwise, the word is the first."""
    bullet = _BULLET.match(line)
    first = re.compile(r"\S+\s+(?=\S)").match(line, bullet.end() if bullet else 0)
    at = clue_start(line) or (first.end() if first else 0)
    return [line[:at], line[at:]] if at else [line]


def _split_outside_brackets(line: str, separator: str) -> list[str]:
    fields, start = [], 0
    for part in masked(line).split(separator):
        fields.append(line[start : start + len(part)])
        start += len(part) + len(separator)
    return fields


@cache
def _quoted_field(separator: str) -> re.Pattern[str]:
    return re.compile(rf' *"((?:[^"]|"")*+)" *?(?={re.escape(separator)}| *\Z)')


def _with_continuation(line: str, ahead: deque[tuple[int, str]], separator: str) -> str:
    """The line joined to those that follow, if they properly close a quote that it opens."""
    opening = re.search(rf'(?:^|{re.escape(separator)})("(?:[^"]|"")*+)\Z', line)
    if opening is None:
        return line
    joined = line
    for count, (_, more) in enumerate(ahead, 1):
        joined += " " + more
        if _quoted_field(separator).match(joined, opening.start(1)):
            for _ in range(count):
                ahead.popleft()
            return joined
    return line
