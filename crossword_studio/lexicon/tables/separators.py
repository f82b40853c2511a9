"""Working out what divides the fields of a file's lines."""

import re
from collections import Counter
from collections.abc import Sequence

from crossword_studio.lexicon.tables.doubts import is_word_and_gloss, without_marks, word_count
from crossword_studio.lexicon.tables.fields import (
    AROUND_NUMBERS,
    BEFORE_CLUE,
    LIST_SEPARATORS,
    TRAILING_NUMBER,
    TYPED_SEPARATORS,
    WEAK_SEPARATORS,
    clue_start,
    is_blank,
    masked,
)
from crossword_studio.lexicon.tables.layout import TableKind
from crossword_studio.lexicon.tables.scores import NUMBER
from crossword_studio.lexicon.tables.source import CELL_BREAK

_SEPARATORS = [
    sign
    for sign in ("\t", ";", "|", ",", *TYPED_SEPARATORS, *LIST_SEPARATORS)
    if sign not in WEAK_SEPARATORS
]
_COMMAS = (",", "，", "،", "、")
_HYPHEN_THEN_CLUE = re.compile(r"[^-]{1,30}\w(?:- | -|-\w+ )\w")
_MOST = 0.8
_LONGEST_LOOK = 2000
_DIGITS_OF_A_COUNT = 4


def find_separator(lines: Sequence[str], kind: TableKind) -> str:
    if lines and re.fullmatch(r'"?sep=[;,|\t]"?', lines[0].strip(" "), re.IGNORECASE):
        return lines[0].strip('"')[4]
    if any(CELL_BREAK in line for line in lines):
        return CELL_BREAK
    used = [line.strip(" ")[:_LONGEST_LOOK] for line in lines if not is_blank(line)]
    bare = [masked(line) for line in used]
    votes = Counter(map(_first_separator, bare))
    del votes[""]
    if spaces := _space_beside_numbers(used, kind, max(votes.values(), default=0)):
        return spaces
    # The word comes first and seldom holds a separator, so the first on a line is the likeliest.
    # But one that is on more lines than that is better still.
    coverage = {sign: sum(sign in line for line in bare) for sign in votes}
    best = max(votes, key=lambda x: (coverage[x] + votes[x], -_SEPARATORS.index(x)), default="")
    if best == "," and len(used) > 1 and all(line.count(",") == line.count(", ") for line in bare):
        # The commas of "sofa, couch: Seat" are not what divides it.
        best = next(
            (
                x.strip() if x == ": " else x
                for x in (": ", " - ")
                if all(x in line for line in bare)
            ),
            best,
        )
        coverage[best] = sum(best in line for line in bare)
    if not best or best == "," or 2 * coverage[best] <= len(used):
        if weak := _weak_separator(bare, best):
            return weak
        if _have_clues_after_spaces(used, best):
            return BEFORE_CLUE
    # A comma on a few lines of a plain list belongs to a phrase: "Hello, Dolly!".
    in_phrases = all(line.count(", ") == line.count(",") <= 1 for line in used)
    return "" if best in _COMMAS and in_phrases and 3 * coverage[best] <= len(used) else best


def _first_separator(line: str) -> str:
    """A program's separator, with no space after it, outranks the punctuation of a sentence."""
    line = re.sub(r'"[^"]*"', "q", line)
    if "\t" in line.strip():
        return "\t"
    line = line.strip("| \t") if line.count("|") > 2 else line
    found = [(line.find(x), -len(x), x) for x in _SEPARATORS if x in line.rstrip(":：")]
    if not found:
        return ""
    first = min(found)[2]
    tight = re.search(r"[;|](?=\S)", line)
    return tight[0] if tight and first != "|" and first + " " in line[: tight.start()] else first


def _weak_separator(lines: list[str], rival: str) -> str:
    """As in "Apfel / apple" or "plum-a purple fruit", on every line."""
    heads = [line.partition(rival)[0] if rival else line for line in lines]
    if len(heads) > 1 and all(" / " in head for head in heads):
        return " / "
    bare = map(without_marks, heads)
    return "-" if len(heads) > 2 and all(map(_HYPHEN_THEN_CLUE.match, bare)) else ""


def _space_beside_numbers(lines: list[str], kind: TableKind, rival: int) -> str:
    """As in "cat 50" or "1 the 23135851". A theme list may well have Apollo 11, though."""
    rows = [line.split() for line in lines if "\t" not in line.strip()]
    rows = [row for row in rows if len(row) > 1 and not all(map(NUMBER.fullmatch, row))]
    enough = max(1, (0.6 if kind is TableKind.SCORED else _MOST) * len(lines), rival)

    def numbers_at(index: int) -> list[str]:
        found = [row[index] for row in rows if NUMBER.fullmatch(row[index])]
        return found if len(found) >= enough else []

    # "1. cat" is a numbered line, and in "cat: 50" the space is not the separator.
    first = [number for number in numbers_at(0) if not number.endswith(".")]
    last = numbers_at(-1) if any(row[-2][-1] not in ":;,|=-–—" for row in rows) else []
    has_counts = len(rows) > 2 and any(len(number) > _DIGITS_OF_A_COUNT for number in last + first)
    is_numbered = len(first) > 2 and first == [str(n) for n in range(1, len(first) + 1)]
    if kind is not TableKind.SCORED and not has_counts and not (is_numbered and not rival):
        return ""
    if (first and (last or not rival)) or (last and numbers_at(-2)):
        return AROUND_NUMBERS
    return TRAILING_NUMBER if last else ""


def _have_clues_after_spaces(lines: list[str], rival: str) -> bool:
    """As in "heron A tall bird", or in columns that are lined up with spaces."""
    starts = [(line, clue_start(line)) for line in lines]
    pairs = [
        (line[:at], line[at:]) for line, at in starts if at and not (rival and rival in line[:at])
    ]
    if len(pairs) < max(1, _MOST * len(lines) - (len(lines) > 2)):  # one may be a title
        return False
    if all(
        word.endswith(("  ", "\u3000")) or is_word_and_gloss(word.split()[-1], clue)
        for word, clue in pairs
    ):
        return len(pairs) > 1
    is_varied = 2 * len({word for word, _ in pairs}) > len(pairs)
    clues = [clue for _, clue in pairs if word_count(clue) >= 2 and any(map(str.islower, clue))]
    are_sentences = [clue for clue in clues if len(clue.split()) > 2 or clue.endswith(".")]
    is_clear = len(pairs) > 1 or any(clue.endswith(".") for clue in clues)
    return is_varied and is_clear and 2 * len(are_sentences) > len(pairs)
