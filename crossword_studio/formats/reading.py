"""From what a reader found in a file to a puzzle, with warnings for whatever did not fit."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from crossword_studio.errors import InputError
from crossword_studio.formats.guessing import puzzle_from
from crossword_studio.formats.limits import check_rebus
from crossword_studio.formats.links import LinkFinder, Name, lead_in_length, names_in
from crossword_studio.formats.markup import Styled
from crossword_studio.formats.placeholders import without_placeholders
from crossword_studio.model.clue import Clue, Spans
from crossword_studio.model.enumeration import enumerated_length, split_enumeration
from crossword_studio.model.grid import BLANK, Cell, Direction, Entry, Grid, Position, Slot
from crossword_studio.model.prose import joined
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.model.references import is_redirection
from crossword_studio.model.text import clusters_of

_NAMED_IN_A_WARNING = 5
_LONGEST_ENUMERATION = 200
_HEX_COLOUR = re.compile("#?" + "([0-9a-f]{2})" * 3)
_JOINER = "\N{ZERO WIDTH JOINER}"  # part of some Sinhala letters


class Reading(NamedTuple):
    """A puzzle read from a file, with warnings of what did not fit."""

    puzzle: Puzzle
    warnings: tuple[str, ...] = ()
    format: str = ""  # a name from formats.files.FORMATS


class ListedClue(NamedTuple):
    """A clue as a file lists it."""

    direction: Direction | None  # None in a list that is neither across nor down
    label: str
    styled: Styled
    cells: tuple[Position, ...] = ()
    enumeration: str = ""
    answer: str = ""
    continued: tuple[Name, ...] = ()  # the entries that its answer goes on in
    explanation: str = ""
    definitions: Spans = ()


@dataclass
class Found:
    """What a format's reader found in a file, before it is made into a puzzle."""

    grid: Grid
    clues: list[ListedClue] = field(default_factory=list)
    labels: dict[Position, str] = field(default_factory=dict)  # the file's own numbers, if any
    title: str = ""
    author: str = ""
    copyright: str = ""
    notes: str = ""
    warnings: list[str] = field(default_factory=list)
    rebuses: Collection[str] = ()  # the texts in the file's rebus table, if it has one
    infers_links: bool = True  # from "See 4"; our own files state every link that is meant

    def note_extra_list(self, name: str) -> None:
        self.warnings.append(
            f"The clue list “{brief(name)}” is neither across nor down, which Crossword Studio "
            "does not support; its clues are kept as spare clues."
        )

    def note_unshown(self, features: Iterable[str]) -> None:
        if names := sorted(set(features)):
            self.warnings.append(f"Crossword Studio does not show this file's {', '.join(names)}.")


def unsupported(kind: str) -> InputError:
    return InputError(f"this is {kind}, which Crossword Studio does not support")


def brief(text: object, longest: int = 40) -> str:
    """A piece of a file, made fit for a one-line message."""
    words = "".join(sign if sign.isprintable() else "\ufffd" for sign in str(text)[: longest + 1])
    return words if len(words) <= longest else words[:longest] + "…"


def lettered(text: str) -> Cell:
    """A white square. Upper case is skipped where it would turn one letter into a rebus."""
    check_rebus(text)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).strip(_JOINER)
    text = "".join(sign for sign in text if sign.isprintable() or sign == _JOINER).strip()
    return Cell(text=text.upper() if len(text.upper()) == len(text) else text)


def grid_of(rows: Iterable[Iterable[Cell]], bars: Iterable[tuple[Position, str]] = ()) -> Grid:
    """Bars are a square and its side, T, R, B or L. Those on the outer edge divide nothing."""
    grid = Grid(tuple(map(tuple, rows)))
    changes: dict[Position, Cell] = {}
    for (row, col), side in bars:
        row, col = row - (side == "T"), col - (side == "L")
        is_upright = side in "LR"
        if (row, col) in grid and (row + (not is_upright), col + is_upright) in grid:
            cell = changes.get((row, col), grid[row, col])
            barred = cell._replace(bar_after=True) if is_upright else cell._replace(bar_below=True)
            changes[row, col] = barred
    return grid.with_cells(changes)


def is_shade(colour: object) -> bool:
    return bool(colour) and str(colour).lstrip("#").lower() not in ("ffffff", "fff", "white")


def colour_of(colour: object) -> str:
    """As a square holds it. A grey, or a colour that is not given in hex, is plain shading."""
    match = _HEX_COLOUR.fullmatch(str(colour).lower())
    return f"#{''.join(match.groups())}" if match and len(set(match.groups())) > 1 else ""


def in_order(entries: Sequence[Entry], texts: Sequence[str]) -> list[ListedClue]:
    """For formats whose clues have no numbers, only an order."""
    listed = [
        ListedClue(entry.slot.direction, str(entry.number), Styled(text))
        for entry, text in zip(entries, texts, strict=False)
    ]
    return listed + [ListedClue(Direction.ACROSS, "", Styled(t)) for t in texts[len(entries) :]]


def match_entries(found: Found) -> list[Entry | None]:
    """The entry of each listed clue: by its squares if it names them, else by its number.

    The numbers in a file's squares need not be its clues' (a diagramless has only a ruler), so
    the usual numbering is used if it places more clues.
    """
    matchings = (_match(found, labels) for labels in (found.labels, _usual_labels(found.grid)))
    return max(matchings, key=lambda matches: sum(map(bool, matches)))


def _usual_labels(grid: Grid) -> dict[Position, str]:
    return {square: str(number) for square, number in grid.numbers.items()}


def _match(found: Found, labels: dict[Position, str]) -> list[Entry | None]:
    grid = found.grid
    starts = {(labels.get(e.slot[:2]), e.slot.direction): e for e in grid.entries}
    taken: set[Slot] = set()
    matches: list[Entry | None] = []
    for clue in found.clues:
        entry = None
        if clue.direction and clue.cells:
            entry = grid.entry_at(clue.cells[0], clue.direction)
            # A linked clue, such as "1/9", runs on past its first entry.
            if entry and entry.slot.cells != clue.cells[: entry.slot.length]:
                entry = None
        elif clue.direction:
            names = names_in(clue.label)
            first = names[0][0] if len(names) > 1 else re.split(r"[,/]", clue.label)[0].strip()
            entry = starts.get((first, clue.direction))
        matches.append(None if entry is None or entry.slot in taken else entry)
        if entry:
            taken.add(entry.slot)
    return matches


def assemble(found: Found, inline_enumerations: bool = False) -> Reading:
    """Every clue is the user's own, and none is dropped: what fits no entry becomes spare."""
    grid, emptied = without_placeholders(found.grid, found.labels, found.rebuses)
    found = replace(found, grid=grid, warnings=[*found.warnings, *emptied])
    written = [clue for clue in found.clues if clue.styled.text]
    enumerated = (clue.enumeration or _enumeration_at_end(clue.styled.text) for clue in written)
    puzzle = puzzle_from(found.grid, lacks_enumerations=bool(written) and not any(enumerated))
    clues: dict[Slot, Clue] = {}
    spare: list[Clue] = []
    strays: list[ListedClue] = []
    matches = list(zip(match_entries(found), found.clues, strict=True))
    finder = LinkFinder(grid, found.labels, {part: listed for part, listed in matches if part})
    grid = grid.with_links(finder.links(found.infers_links))
    for part, listed in matches:
        entry = part and grid.entry_in(part.slot)
        clue = _clue_of(listed, entry, grid)
        is_continuation = entry and entry.parts[0] != part
        if not clue.text or (is_continuation and is_redirection(split_enumeration(clue.text)[0])):
            continue
        if entry is None or is_continuation:
            spare.append(replace(clue, answer=part.answer) if part else clue)
            strays += [listed] if listed.direction else []
        elif inline_enumerations and puzzle.style.is_cryptic:
            clues[entry.slot] = _split_enumeration(clue, entry)
        else:
            clues[entry.slot] = clue
    puzzle = replace(
        puzzle,
        grid=grid,
        clues=clues,
        spare_clues=tuple(spare),
        title=found.title,
        author=found.author,
        copyright=found.copyright,
        notes=found.notes,
    )
    warnings = [*found.warnings, *_numbering_warnings(found), *_stray_warnings(strays)]
    return Reading(puzzle, tuple(dict.fromkeys(warnings)))


def _clue_of(listed: ListedClue, entry: Entry | None, grid: Grid) -> Clue:
    clue = Clue(
        listed.styled.text,
        entry.answer if entry else _answer_of(listed, grid),
        italics=listed.styled.italics,
        enumeration=listed.enumeration,
        explanation=listed.explanation,
        definitions=listed.definitions,
    )
    return clue.with_replaced(0, lead_in_length(clue.text), "") if entry and entry.linked else clue


def _answer_of(listed: ListedClue, grid: Grid) -> str:
    letters = (grid[square].text or BLANK for square in listed.cells if square in grid)
    return "".join(letters) or listed.answer


def _enumeration_at_end(text: str) -> str:
    return split_enumeration(text[-_LONGEST_ENUMERATION:])[1]


def _split_enumeration(clue: Clue, entry: Entry) -> Clue:
    enumeration = _enumeration_at_end(clue.text)
    text = clue.text.removesuffix(f" ({enumeration})")
    if text == clue.text or enumerated_length(enumeration) not in (
        len(clusters_of(entry.answer)),
        entry.slot.length,
    ):
        return clue
    if any(end > len(text) for _, end in clue.italics):
        return clue
    return replace(clue, text=text, enumeration=enumeration)


def _numbering_warnings(found: Found) -> list[str]:
    if not found.labels or found.labels == _usual_labels(found.grid):
        return []
    return ["The file numbers its squares in its own way; they have been given the usual numbers."]


def _stray_warnings(strays: list[ListedClue]) -> list[str]:
    if not strays:
        return []
    names = [
        f"{brief(clue.label)}-{str(clue.direction).title()}"
        if clue.label
        else f"“{brief(clue.styled.text)}”"
        for clue in strays
    ]
    listing = joined(names, most=_NAMED_IN_A_WARNING)
    return [f"Clues that match no entry of the grid are kept as spare clues: {listing}."]
