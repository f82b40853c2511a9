"""The circles, shading and rebus squares of a theme answer, and how they are typed.

In "ta*ke a r*isk" the letters between asterisks are circled. Those between tildes are shaded, and
those in braces share one square: "shooting {star}s".
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, groupby

from crossword_studio.errors import InputError
from crossword_studio.model.grid import LONGEST_REBUS, Entry, Grid, Mark, Position
from crossword_studio.model.text import PLAIN, Lettering, clusters_of, letters_of, to_answer

_SIGNS = {Mark.CIRCLED: "*", Mark.SHADED: "~"}
_BRACES = "{}"
_BALANCED_BRACES = re.compile(r"[^{}]*+(?:\{[^{}]*+\}[^{}]*+)*+")


@dataclass(frozen=True)
class AnswerMarks:
    """Indexes into a text. A theme word's are into its own, since its answer's length can vary:
    Æ is one letter or two."""

    circled: frozenset[int] = frozenset()
    shaded: frozenset[int] = frozenset()
    joined: frozenset[int] = frozenset()  # each shares a square with the letter before it

    def __bool__(self) -> bool:
        return bool(self.circled or self.shaded or self.joined)

    def having(self, mark: Mark) -> frozenset[int]:
        return self.circled if mark is Mark.CIRCLED else self.shaded

    def with_mark(self, mark: Mark, indexes: Iterable[int], on: bool) -> AnswerMarks:
        marked = self.having(mark).union(indexes) if on else self.having(mark).difference(indexes)
        return (
            replace(self, circled=marked) if mark is Mark.CIRCLED else replace(self, shaded=marked)
        )

    def into_answer(self, text: str, lettering: Lettering) -> AnswerMarks:
        """From indexes into a text to indexes into its answer."""
        places = places_in(text, lettering)

        def moved(indexes: frozenset[int]) -> frozenset[int]:
            return frozenset(letter for letter, place in enumerate(places) if place in indexes)

        # The two letters of an Æ share a square also when it starts a rebus.
        letters = enumerate(zip(places, places[1:], places[2:], strict=False), 1)
        seconds = {i for i, (one, two, after) in letters if one == two and after in self.joined}
        joined = (moved(self.joined) | seconds) - {0}
        return AnswerMarks(moved(self.circled), moved(self.shaded), joined)

    def into_text(self, text: str, lettering: Lettering) -> AnswerMarks:
        """The reverse of `into_answer`."""
        places = places_in(text, lettering)
        return AnswerMarks(
            frozenset(places[letter] for letter in self.circled),
            frozenset(places[letter] for letter in self.shaded),
            frozenset(places[i] for i in self.joined if places[i] != places[i - 1]),
        )

    def spans(self, answer: str, lettering: Lettering) -> list[range]:
        """The indexes that each square of an answer holds."""
        starts = [i for i, _ in _indexed(letters_of(answer, lettering)) if i not in self.joined]
        return list(map(range, starts, [*starts[1:], len(answer)]))

    def squares(self, answer: str, lettering: Lettering = PLAIN) -> tuple[str, ...]:
        return tuple(answer[span.start : span.stop] for span in self.spans(answer, lettering))


NO_MARKS = AnswerMarks()


def read_marks(typed: str) -> tuple[str, AnswerMarks]:
    """The text without its signs, and what they mark. Signs that do not pair up are only text."""
    signs = set("*~{}").intersection(typed).difference(unpaired_signs(typed))
    if not signs:
        return typed, NO_MARKS
    text: list[str] = []
    marked: dict[str, set[int]] = {sign: set() for sign in "*~{"}
    opened: set[str] = set()
    has_letter = False  # since the last opening brace
    for sign in unicodedata.normalize("NFC", typed):
        if sign in signs:
            opened ^= {"{" if sign == "}" else sign}
            has_letter &= sign != "{"
        elif not (sign == " " and (not text or text[-1] == " ")):
            if to_answer(sign):
                for each in opened if has_letter else opened - {"{"}:
                    marked[each].add(len(text))
                has_letter = True
            text.append(sign)
    marks = AnswerMarks(*(frozenset(marked[sign]) for sign in "*~{"))
    if not marks and "{" not in signs:
        return typed, NO_MARKS
    plain = "".join(text).rstrip()
    check_rebuses(marks.into_answer(plain, PLAIN).squares(to_answer(plain)))
    return plain, marks


def unpaired_signs(typed: str) -> str:
    odd = "".join(sign for sign in _SIGNS.values() if typed.count(sign) % 2)
    return odd if _BALANCED_BRACES.fullmatch(typed) else odd + _BRACES


def check_rebuses(squares: Iterable[str]) -> None:
    if any(len(clusters_of(text)) > LONGEST_REBUS for text in squares):
        raise InputError(f"a square holds at most {LONGEST_REBUS} letters")


def write_marks(text: str, marks: AnswerMarks) -> str:
    """The text as it would be typed."""
    if not marks:
        return text
    typed = {i: "" if sign in "*~{}" else sign for i, sign in _indexed(clusters_of(text))}
    letters = [index for index, sign in typed.items() if to_answer(sign)]

    def enclose(first: int, last: int, opening: str, closing: str) -> None:
        typed[first] = opening + typed[first]
        typed[last] += closing

    for before, letter, after in zip(letters, letters[1:], [*letters[2:], -1], strict=False):
        if letter in marks.joined:
            enclose(
                before,
                letter,
                "{" * (before not in marks.joined),
                "}" * (after not in marks.joined),
            )
    for mark, sign in _SIGNS.items():
        for is_marked, indexes in groupby(letters, marks.having(mark).__contains__):
            if is_marked:
                run = list(indexes)
                enclose(run[0], run[-1], sign, sign)
    return "".join(typed.values())


def with_answer_marks(grid: Grid, marks: Mapping[str, AnswerMarks]) -> Grid:
    """The grid with these answers' circles and shading where they now lie, and nowhere else."""
    cells = {
        (row, col): cell.without_answer_marks()
        for row, line in enumerate(grid.rows)
        for col, cell in enumerate(line)
        if cell.answer_marks
    }
    for entry in grid.entries if marks else ():
        for at, letters in letters_by_square(grid, entry) if entry.answer in marks else ():
            for mark in Mark:
                cell = cells.get(at, grid[at])
                if not getattr(cell, mark) and marks[entry.answer].having(mark) & set(letters):
                    owned = cell.answer_marks | {mark}
                    cells[at] = cell.with_mark(mark, True)._replace(answer_marks=owned)
    changes = {at: cell for at, cell in cells.items() if cell != grid[at]}
    return grid.with_cells(changes) if changes else grid


def letters_by_square(grid: Grid, entry: Entry) -> Iterator[tuple[Position, range]]:
    """Each square of a complete entry, with the indexes into its answer that it holds."""
    start = 0
    for at in entry.slot.cells:
        yield at, range(start, start := start + len(grid[at].text))


def places_in(text: str, lettering: Lettering) -> list[int]:
    """For each index into a text's answer, where the character that it comes from starts."""
    signs = _indexed(clusters_of(text))
    return [place for place, sign in signs for _ in to_answer(sign, lettering)]


def _indexed(parts: Sequence[str]) -> Iterator[tuple[int, str]]:
    """Each part of a text, with the index at which it starts."""
    return zip(accumulate(map(len, parts), initial=0), parts, strict=False)
