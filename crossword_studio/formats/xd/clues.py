"""Reading the Clues section, whose lines are like "A1. Clue ~ ANSWER"."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.formats.plain import Line
from crossword_studio.formats.reading import Found, ListedClue, brief, lettered
from crossword_studio.formats.xd.xdown import from_xdown, has_media
from crossword_studio.model.grid import BLANK, Direction, Entry, Grid, Position
from crossword_studio.model.prose import joined

CLUE = re.compile(r"([A-Za-z]{0,10}?)(\d{1,6})\.(?:\s(.*))?")
_CLUE_DETAIL = re.compile(r"[A-Za-z]{0,10}\d{1,6}\.? ?\^")
_TILDE = re.compile(r"(?<!\S)~(?!\S)")
_DIRECTIONS = {"A": Direction.ACROSS, "D": Direction.DOWN}
_DETAIL_GROUP = "^"


class ClueLine(NamedTuple):
    group: str  # A or D; nothing if one clue serves both directions
    number: int
    parts: list[str]  # what the tildes divide: a clue, which may have tildes too, then its answers

    @property
    def answers(self) -> list[str]:
        """An answer is the first word of its part. Puzzmo divides a phrase's words with bars."""
        words = ("".join(part.split(maxsplit=1)[:1]) for part in self.parts[1:])
        return [word.replace("|", "").upper() for word in words]


def clue_lines(section: list[Line]) -> list[ClueLine]:
    lines = []
    for number, line in section:
        if _CLUE_DETAIL.match(line):
            lines.append(ClueLine(_DETAIL_GROUP, 0, [line]))
        elif clue := CLUE.fullmatch(line):
            lines.append(ClueLine(clue[1].upper(), int(clue[2]), _TILDE.split(clue[3] or "")))
        elif line:
            raise InputError(f"line {number}: “{brief(line)}” is not like “A1. Clue ~ ANSWER”")
    return lines


def agreement(grid: Grid, lines: list[ClueLine]) -> int:
    """How well a reading of the grid fits the clues' numbers and answers."""
    entries = _by_number(grid)
    return sum(
        1 + (entry.answer in line.answers) for line in lines for entry in _entries_of(line, entries)
    )


def read_clues(
    lines: list[ClueLine],
    found: Found,
    readings: Mapping[Position, Sequence[str]],
    unknown: Sequence[Position],
) -> None:
    """`readings` are what rebus squares may hold. The `unknown` squares are told by the answers."""
    found.grid = _with_letters_from_answers(found.grid, lines, set(unknown))
    entries = _by_number(found.grid)
    varying = {at for at, texts in readings.items() if len(set(texts)) > 1} | set(unknown)
    second_answers = []
    for line in lines:
        if line.group == _DETAIL_GROUP:
            found.note_unshown(["hints and other details of clues"])
            continue
        own = _entries_of(line, entries)
        start = _first_answer(line, own[0], varying) if own else max(1, len(line.parts) - 1)
        source, answers = "~".join(line.parts[:start]), line.answers[start - 1 :] or [""]
        if has_media(source):
            found.note_unshown(["pictures and sounds in clues"])
        directions: list[Direction | None] = [entry.slot.direction for entry in own]
        directions = directions or [_DIRECTIONS.get(line.group)]
        if directions == [None]:
            found.note_extra_list(line.group or "numbered")
        elif len(directions) > 1:
            found.warnings.append("Clues that serve both across and down are given to both.")
        clue = from_xdown(source)
        found.clues += [
            ListedClue(d, str(line.number), clue, answer=answers[0]) for d in directions
        ]
        if len(own) == 1 and len(answers) > 1:
            others = (brief(answer) for answer in answers if answer != own[0].answer)
            second_answers += [f"{answer} at {own[0].label}" for answer in others]
    if second_answers or any(at in readings for at in varying):
        lost = f": {joined(second_answers, most=5)}" if second_answers else ""
        found.warnings.append(f"A square holds one answer, so second answers are not kept{lost}.")


def _by_number(grid: Grid) -> dict[tuple[int, Direction], Entry]:
    return {(entry.number, entry.slot.direction): entry for entry in grid.entries}


def _entries_of(line: ClueLine, entries: Mapping[tuple[int, Direction], Entry]) -> list[Entry]:
    directions = [way for group, way in _DIRECTIONS.items() if line.group in ("", group)]
    return [entries[line.number, way] for way in directions if (line.number, way) in entries]


def _first_answer(line: ClueLine, entry: Entry, varying: set[Position]) -> int:
    """The clue ends at the first tilde in version 4, and at the last before it: the grid tells."""
    may_differ = not varying.isdisjoint(entry.slot.cells)
    for index, answer in enumerate(line.answers, 1):
        is_capitals = line.parts[index].lstrip().startswith(answer[:1]) and answer.isupper()
        if answer.replace("?", BLANK) == entry.answer or (may_differ and is_capitals):
            return index
    return max(1, len(line.parts) - 1)


def _with_letters_from_answers(grid: Grid, lines: list[ClueLine], unknown: set[Position]) -> Grid:
    entries = _by_number(grid)
    letters: dict[Position, str] = {}
    for line in lines if unknown else ():
        for entry in _entries_of(line, entries):
            answer = next((a for a in line.answers if len(a) == entry.slot.length), "")
            for at, letter in zip(entry.slot.cells, answer, strict=False):
                letters.setdefault(at, letter)
    told = unknown & letters.keys()
    return grid.with_cells({at: grid[at]._replace(text=lettered(letters[at]).text) for at in told})
