"""Working out, from a file's first lines, its separator and what each column holds."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum
from statistics import mean

from crossword_studio.errors import InputError
from crossword_studio.lexicon.tables.fields import (
    TRAILING_NUMBER,
    TYPED_SEPARATORS,
    Row,
    is_blank,
    split_rows,
)
from crossword_studio.lexicon.tables.source import CELL_BREAK


class TableKind(Enum):
    THEME = "theme list"
    SCORED = "word list"
    CLUES = "clue file"


@dataclass(frozen=True)
class TableLayout:
    """Columns count from 0; None means that the file has no such column."""

    separator: str = ""
    word: int | None = 0  # None: every field is a word
    score: int | None = None
    clue: int | None = None
    mark: int | None = None
    clue_runs_on: bool = False  # to the end of the line, separators and all
    first_line: int = 1  # below any title and header

    def __post_init__(self) -> None:
        """Layouts are stored with the user's lists, so one may come from a damaged file."""
        numbers = (self.word, self.score, self.clue, self.mark, self.first_line)
        are_sound = all(n is None or (type(n) is int and n >= 0) for n in numbers)
        if not are_sound or not self.first_line or not isinstance(self.separator, str):
            raise ValueError("not a table layout")


class AmbiguousTableError(InputError):
    """The file can be read in several ways, which `layouts` gives by their descriptions."""

    def __init__(
        self, message: str, layouts: dict[str, TableLayout], sample: Sequence[str]
    ) -> None:
        super().__init__(message)
        self.sample = sample  # the file's first lines, for a preview
        self.layouts = layouts


NUMBER = re.compile(r"[-+]?\d{1,9}(?:[.,]\d{0,20})?(?:[eE][-+]?\d\d?)?")
NICE_MARKS = frozenset({"nice", "nice to have", "optional", "no", "n", "false", "0"})
_PLAIN_MARKS = frozenset(
    {"must", "must have", "required", "nice", "nice to have", "optional", "revealer"}
)
# A rebus, some marked letters, or a revealer. A title or a clue has none of them.
_THEME_SIGNS = re.compile(
    r"\{\w[^{}]*\}|\w ?([*~])\w[^*~]*\1|([*~])\w[^*~]*\2 ?\w|[(\[]revealer[)\]]", re.I
)
_SEPARATORS = ("\t", ";", "|", ",", *TYPED_SEPARATORS)
_HEADINGS = {
    "word": "word|answer|entry|entrie|term|phrase|solution|theme word|theme answer|vocabulary"
    "|word or phrase|word phrase|wort|mot|palabra",
    "score": "score|rating|weight|point|value|quality|rank",
    "clue": "clue|hint|definition|description|question|meaning|hinweis|définition|pista",
    "mark": "must|must have|must nice|required|priority",
}
_MAX_TITLE_ROWS = 6


def detect_layout(lines: Sequence[str], kind: TableKind, name: str) -> TableLayout:
    separator = _separator(lines, kind)
    rows = [_stripped(row) for row in split_rows(lines, separator)]
    if headed := _headed_layout(rows, separator, kind):
        return headed
    rows = _without_title(rows, lines)
    if not rows:
        return TableLayout()
    layout = _columns(rows, TableLayout(separator, first_line=rows[0].line), kind)
    return layout if layout.clue is None else _settle_roles(rows, layout, lines, kind, name)


def title_rows(lines: Sequence[str], layout: TableLayout) -> list[Row]:
    """What a detected layout skips besides its header. It might have been meant as entries."""
    rows = map(_stripped, split_rows(lines[: layout.first_line - 1], layout.separator))
    skipped = [row for row in rows if row.fields and not row.fields[0].startswith("sep=")]
    has_header = skipped and "word" in map(_role, skipped[-1].fields)
    return skipped[:-1] if has_header else skipped


def _stripped(row: Row) -> Row:
    fields = [field.strip() for field in row.fields]
    while fields and not fields[-1]:
        fields.pop()
    return Row(row.line, fields)


def _separator(lines: Sequence[str], kind: TableKind) -> str:
    if lines and re.fullmatch(r'"?sep=[;,|\t]"?', lines[0].strip(" "), re.IGNORECASE):
        return lines[0].strip('"')[4]
    if any(CELL_BREAK in line for line in lines):
        return CELL_BREAK
    used = [line.strip(" ") for line in lines if not is_blank(line)]
    votes = Counter(_first_separator(line) for line in used)
    del votes[""]
    numbered = sum(bool(re.search(r"[^\W\d] +\d{1,3}\Z", line)) for line in used)
    if kind is TableKind.SCORED and numbered > max(0, 0.8 * len(used), *votes.values()):
        return TRAILING_NUMBER
    if not votes:
        return ""
    # The word comes first and seldom holds a separator, so the first on a line is the likeliest.
    # But one that is on more lines than that is better still.
    coverage = {sign: sum(sign in line for line in used) for sign in votes}
    best = max(votes, key=lambda sign: (coverage[sign] + votes[sign], -_SEPARATORS.index(sign)))
    # A comma on a few lines of a plain list belongs to a phrase: "Hello, Dolly!".
    in_phrases = all(line.count(", ") == line.count(",") <= 1 for line in used)
    return "" if best == "," and in_phrases and 3 * coverage[best] <= len(used) else best


def _first_separator(line: str) -> str:
    """A program's separator, with no space after it, outranks the punctuation of a sentence."""
    line = re.sub(r'"[^"]*"', "q", line[:2000])
    if "\t" in line.strip():
        return "\t"
    line = line.strip("| \t") if line.count("|") > 2 else line
    found = [(line.find(sign), sign) for sign in _SEPARATORS if sign in line.rstrip(":")]
    if not found:
        return ""
    first = min(found)[1]
    tight = re.search(r"[;|](?=\S)", line)
    return tight[0] if tight and first != "|" and first + " " in line[: tight.start()] else first


def _role(heading: str) -> str | None:
    words = " ".join(re.findall(r"[^\W\d_]+", re.sub(r"\([^()]*\)", "", heading[:80].lower())))
    singular = words.removesuffix("s")
    return next((role for role, names in _HEADINGS.items() if singular in names.split("|")), None)


def _headed_layout(rows: list[Row], separator: str, kind: TableKind) -> TableLayout | None:
    for position, row in enumerate(rows[:_MAX_TITLE_ROWS]):
        roles = [_role(field) for field in row.fields]
        if "word" not in roles or not _is_header(rows, position, roles, kind):
            continue
        column = {role: roles.index(role) for role in roles if role}
        clue = column.get("clue")
        if clue is None and kind is not TableKind.SCORED and roles == ["word", None]:
            clue = 1
        runs_on = clue == len(roles) - 1 and separator != CELL_BREAK
        score, mark = column.get("score"), column.get("mark")
        return TableLayout(separator, column["word"], score, clue, mark, runs_on, row.line + 1)
    return None


def _is_header(rows: list[Row], position: int, roles: list[str | None], kind: TableKind) -> bool:
    """WORD and ANSWER are words too, so a row that names nothing else needs more evidence."""
    above, row, below = rows[:position], rows[position], rows[position + 1 :]
    if any(NUMBER.fullmatch(field) for field in row.fields):
        return False
    if len(set(roles) - {None}) > 1:
        is_word_list = len(rows) == 1 and roles.count(None) > 0
        return not is_word_list and all(len(title.fields) <= 2 for title in above)
    if len(roles) > 1 or not below or any(len(title.fields) > 1 for title in above):
        return False
    if row.fields[0].lower().rstrip("s:") not in ("word", "answer", "entry", "entrie"):
        return False
    if not above:
        # In a list that is all capitals, WORD is one of the words.
        return not (kind is TableKind.SCORED and all(r.fields[0].isupper() for r in rows))
    return position == 1 and (row.line > above[0].line + 1 or above[0].fields[0].count(" ") >= 2)


def _without_title(rows: list[Row], lines: Sequence[str]) -> list[Row]:
    rows = [row for row in rows if row.fields and not lines[row.line - 1].startswith("sep=")]
    if len(rows) < 2 or len(rows[0].fields) > 1 or _has_theme_signs(rows[0].fields):
        return rows
    title, body = rows[0], rows[1:]
    is_set_off = body[0].line > title.line + 1
    is_compact = len(body) > 1 and body[-1].line - body[0].line == len(body) - 1
    has_columns = mean(len(row.fields) > 1 for row in body) >= 0.75
    is_wordy = title.fields[0].count(" ") > max(1, *(row.fields[0].count(" ") for row in body))
    line = lines[title.line - 1].rstrip(" ,;\t" + CELL_BREAK)
    is_title = (
        line.endswith(":")
        or (is_set_off and is_compact and (has_columns or is_wordy))
        or (has_columns and is_wordy and len(body) > 1)
    )
    return body if is_title else rows


def _column(rows: list[Row], index: int) -> list[str]:
    return [row.fields[index] for row in rows if len(row.fields) > index and row.fields[index]]


def _columns(rows: list[Row], layout: TableLayout, kind: TableKind) -> TableLayout:
    """Tell the columns of a table without a header by what they hold."""
    numbers, marks = [], []
    texts: list[int] = []
    for index in range(min(8, max(len(row.fields) for row in rows))):
        values = _column(rows, index)
        if not values:
            continue
        is_typed_clue = texts and layout.separator in TYPED_SEPARATORS  # as in "dozen: 12"
        if is_typed_clue and kind is not TableKind.SCORED:
            texts.append(index)
        elif 2 * sum(bool(NUMBER.fullmatch(value)) for value in values) > len(values):
            numbers.append(index)
        elif texts and all(value.lower() in _PLAIN_MARKS for value in values):
            marks.append(index)
        elif len(texts) < 2 or len(values) == len(rows):
            texts.append(index)
    if numbers[:1] == [0] and (not texts or _are_numeric_answers(rows, kind)):
        texts.insert(0, numbers.pop(0))
    word = texts[0] if texts else 0
    if kind is TableKind.SCORED and len(rows) > 1 and len(texts) > 1 and not numbers:
        # A mistyped score must be reported, rather than make the others pass for clues.
        scored = any(NUMBER.fullmatch(value) for value in _column(rows, texts[1]))
        numbers = [texts.pop(1)] if scored else []
    after = [index for index in numbers if index > word]
    score = next(iter(after or ([] if _counts_rows(rows) else numbers)), None)
    clue = texts[1] if len(texts) > 1 else None
    is_last = clue is not None and all(index < clue for index in numbers + marks)
    runs_on = is_last and layout.separator not in ("\t", CELL_BREAK)
    mark = marks[0] if marks else None
    return replace(layout, word=word, score=score, clue=clue, mark=mark, clue_runs_on=runs_on)


def _counts_rows(rows: list[Row]) -> bool:
    firsts = [row.fields[0].rstrip(".") for row in rows]
    return any(firsts == [str(n + start) for n in range(len(rows))] for start in (0, 1))


def _are_numeric_answers(rows: list[Row], kind: TableKind) -> bool:
    """`1984;Orwell novel` has a number for its answer, where `50;CAT` has one for its score."""
    if _counts_rows(rows):
        return False
    if kind is TableKind.SCORED:
        return any(NUMBER.fullmatch(value) for value in _column(rows, 1))
    return max(len(row.fields) for row in rows) == 2 and _mean_words(_column(rows, 1)) > 1.5


def _mean_words(values: list[str]) -> float:
    return mean(len(value.split()) for value in values) if values else 0


def _settle_roles(
    rows: list[Row], layout: TableLayout, lines: Sequence[str], kind: TableKind, name: str
) -> TableLayout:
    """There are two columns of text: a word and its clue, a clue and its word, or just words."""
    assert layout.word is not None and layout.clue is not None
    all_words = TableLayout(layout.separator, word=None, first_line=layout.first_line)
    clue_first = replace(layout, word=layout.clue, clue=layout.word, clue_runs_on=False)
    words, clues = _column(rows, layout.word), _column(rows, layout.clue)
    place = f"{name}, line {rows[0].line}"
    advice = 'add a header row such as "word, clue"'

    could_be_words = layout.score is None and layout.mark is None and kind is not TableKind.CLUES
    if could_be_words and layout.separator not in TYPED_SEPARATORS and _are_all_words(rows):
        width = max(len(row.fields) for row in rows)
        is_prose = layout.separator == "," and all(", " in lines[r.line - 1] for r in rows[:1])
        if width > 2 or (len(rows) == 1 and layout.separator == "," and is_prose):
            return all_words
        if is_prose and _mean_words(clues) <= _mean_words(words) and _same_case(words, clues):
            raise AmbiguousTableError(
                f'{place}: "{clues[0][:40]}" could be a word or a clue; put one word on each '
                f"line, or {advice}",
                {"Every item is a word": all_words, "A word, then its clue": layout},
                lines,
            )
    could_be_clues = _mean_words(words) >= 2.5 and not _has_theme_signs(words)
    if len(rows) > 1 and could_be_clues and _mean_words(clues) <= 1.3:
        raise AmbiguousTableError(
            f"{place}: either column could hold the answers; {advice}",
            {"A clue, then its answer": clue_first, "An answer, then its clue": layout},
            lines,
        )
    return layout


def _has_theme_signs(values: list[str]) -> bool:
    return any(_THEME_SIGNS.search(value[:200]) for value in values)


def _are_all_words(rows: list[Row]) -> bool:
    """Whether the later fields read like the first ones, rather than like clues."""
    firsts = [row.fields[0] for row in rows]
    others = [field for row in rows for field in row.fields[1:] if field]
    if any("__" in field for field in others):
        return False
    if len(rows) == 1 and len(others) > 1:
        return _mean_words(others) <= 3 or _mean_words(others) <= _mean_words(firsts) + 1
    seconds = _column(rows, 1)
    longer = max(_mean_words(others), _mean_words(seconds)) - _mean_words(firsts)
    if _same_case(firsts, seconds):
        return longer <= (1 if len(rows) == 1 else 0.75)
    return (len(rows) == 1 and all(field.istitle() for field in seconds)) or longer <= 0


def _same_case(words: list[str], clues: list[str]) -> bool:
    """Clues often give themselves away by a capital that the words lack, or the reverse."""

    def cases(values: list[str]) -> set[tuple[bool, bool]]:
        return {(value.isupper(), value[:1].isupper()) for value in values}

    return bool(cases(words) & cases(clues))
