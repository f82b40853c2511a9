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

from crossword_studio.lexicon.tables.source import CELL_BREAK

TRAILING_NUMBER = " "  # as a separator, only the space before a line's last word
# People type these; no program writes them. So a clue's quotes are its own.
TYPED_SEPARATORS = (":", " - ", " – ", " — ", "=")
_MAX_LINES_IN_FIELD = 8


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
        if '"' in line and line.count('"') % 2 and separator not in ("", CELL_BREAK):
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
        return line.rsplit(None, 1)
    if not separator:
        quoted = _quoted_field(CELL_BREAK).fullmatch(line)
        return [quoted[1].replace('""', '"') if quoted else line]
    if '"' not in line or separator == CELL_BREAK:
        return line.split(separator)
    if separator in TYPED_SEPARATORS and not line.lstrip().startswith('"'):
        return line.split(separator)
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
