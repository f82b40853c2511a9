"""Across Lite's binary .puz, through puzpy."""

import re
import struct
from typing import Any

import puz

from crossword_studio.errors import InputError
from crossword_studio.formats.limits import check_parts
from crossword_studio.formats.locks import WITHOUT_ANSWERS, LockedError
from crossword_studio.formats.placeholders import FILLERS, PLACEHOLDERS
from crossword_studio.formats.punctuation import signs_outside_latin_1
from crossword_studio.formats.reading import Found, Reading, assemble, grid_of, in_order, lettered
from crossword_studio.formats.writing import with_enumeration, without_bars
from crossword_studio.model.grid import BLOCK, EMPTY, VOID, Cell, Entry, Grid, check_size
from crossword_studio.model.puzzle import Puzzle

# Offsets in the header, which starts two bytes before the magic string.
_VERSION_AT = 0x18
_SIZE_AT = 0x2C
_HEADER_LENGTH = 0x34
_NO_LETTER = "- \0"
_MOST_REBUSES = 255  # a square names its rebus in one byte
_REBUS_SQUARES, _REBUS_TABLE, _MARKUP = b"GRBS", b"RTBL", b"GEXT"
_CIRCLE = 0x80
_OR_NONE = "or open it without its answers with --key none"
# Before version 2.0 the text is said to be Latin-1, but is often Windows's superset of it.
_WINDOWS_SIGNS = {
    code: bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(0x80, 0xA0)
}


def read(data: bytes, key: int | None) -> Reading:
    source, warnings = _load(data)
    is_diagramless = source.puzzletype == puz.PuzzleType.Diagramless
    has_answers = source.solution_state != puz.SolutionState.NotProvided
    if source.solution_state & puz.SolutionState.Locked:
        has_answers = _unlock(source, key)
    elif not has_answers:
        warnings.append("The file holds no answers.")
    if is_diagramless:
        warnings.append("This diagramless puzzle opens as an ordinary crossword.")

    rebuses = _rebus_table(source)
    cells = _cells(source, rebuses, has_answers, BLOCK if is_diagramless else VOID)
    grid = grid_of(cells[at : at + source.width] for at in range(0, len(cells), source.width))
    entries = _in_file_order(grid)
    if len(source.clues) != len(entries):
        warnings.append(
            f"The file has {len(source.clues)} clues for {len(entries)} entries, "
            "so some may be at the wrong entry."
        )
    clues = in_order(entries, [_text(source, clue) for clue in source.clues])
    details = (source.title, source.author, source.copyright, source.notes)
    title, author, rights, notes = (_text(source, text) for text in details)
    found = Found(grid, clues, {}, title, author, rights, notes, warnings, list(rebuses.values()))
    return assemble(found, inline_enumerations=True)


def write(puzzle: Puzzle) -> bytes:
    grid = without_bars(puzzle.grid)
    cells = [cell for row in grid.rows for cell in row]
    details = [puzzle.title, puzzle.author, puzzle.copyright, puzzle.notes]
    clues = [with_enumeration(puzzle, entry).text for entry in _in_file_order(grid)]
    texts = [t.replace("\0", "").encode(errors="replace").decode() for t in (*details, *clues)]
    is_latin = not signs_outside_latin_1(puzzle)

    target = puz.Puzzle("1.3" if is_latin else "2.0")
    target.encoding = puz.ENCODING if is_latin else "UTF-8"
    target.height, target.width = grid.height, grid.width
    target.title, target.author, target.copyright, target.notes, *target.clues = texts
    target.solution = "".join(_sign(cell, is_latin) for cell in cells)
    target.fill = "".join("-" if cell.is_white else "." for cell in cells)
    _add_rebuses(target, cells)
    if any(cell.circled for cell in cells):
        target.extensions[_MARKUP] = bytes(_CIRCLE * cell.circled for cell in cells)
    return target.tobytes()


def _in_file_order(grid: Grid) -> list[Entry]:
    return sorted(grid.entries, key=lambda entry: (entry.number, entry.slot.direction))


def _load(data: bytes) -> tuple[Any, list[str]]:
    data = _with_sound_header(data[max(0, data.index(puz.ACROSSDOWN + b"\0") - 2) :])
    source = puz.Puzzle()
    try:
        source.load(data)
    except puz.PuzzleFormatError as error:  # checksums come last, when all has been read
        if "checksum" not in error.message:
            raise InputError("the .puz header is damaged") from None
        return source, ["A checksum is wrong, so the file may be damaged: look the puzzle over."]
    except UnicodeDecodeError:
        raise InputError("damaged .puz: its text is not the UTF-8 that it claims to be") from None
    return source, []


def _with_sound_header(data: bytes) -> bytes:
    """Refuse what cannot be right, and mend the slips of known writers."""
    if len(data) < _HEADER_LENGTH:
        raise InputError("damaged .puz: the file ends inside its header")
    header = bytearray(data[:_HEADER_LENGTH])
    width, height, clue_count = struct.unpack_from("<BBH", header, _SIZE_AT)
    check_size(height, width)
    strings = data.count(b"\0", _HEADER_LENGTH + 2 * width * height)
    check_parts(strings)
    version = header[_VERSION_AT : _VERSION_AT + 3]
    if not (version[1:2] == b"." and version[::2].isdigit()):
        header[_VERSION_AT : _VERSION_AT + 4] = b"1.3\0"
        if clue_count > strings:  # such files have their clue count back to front as well
            struct.pack_into(">H", header, _SIZE_AT + 2, clue_count)
            (clue_count,) = struct.unpack_from("<H", header, _SIZE_AT + 2)
    if strings < clue_count + len(("title", "author", "copyright")):
        raise InputError("damaged .puz: the file ends before its last clue")
    return bytes(header) + data[_HEADER_LENGTH:]


def _unlock(source: Any, key: int | None) -> bool:
    """Whether the answers are to be read."""
    if key is None:
        raise LockedError(f"its answers are locked; give its four-digit key with --key, {_OR_NONE}")
    if key == WITHOUT_ANSWERS:
        return False
    source.solution_state = puz.SolutionState.Locked
    if not (0 <= key <= 9999 and source.unlock_solution(key)):
        raise LockedError(f"{key:04} is not the key to its locked answers; try another, {_OR_NONE}")
    return True


def _text(source: Any, text: str) -> str:
    if source.encoding == puz.ENCODING:
        try:  # some writers put UTF-8 in old versions, and real Latin-1 is hardly ever valid as it
            text = text.encode(puz.ENCODING).decode()
        except UnicodeDecodeError:
            text = text.translate(_WINDOWS_SIGNS)
    return text.replace("\r\n", "\n").strip()


def _rebus_table(source: Any) -> dict[int, str]:
    listing = source.extensions.get(_REBUS_TABLE, b"").decode(source.encoding, "replace")
    return {int(key) + 1: text for key, text in re.findall(r"(\d{1,3}):([^;]*)", listing)}


def _cells(source: Any, rebuses: dict[int, str], has_answers: bool, colon: Cell) -> list[Cell]:
    count = source.width * source.height
    if len(source.solution) != count:
        raise InputError("damaged .puz: the solution does not fill the grid")
    keys = source.extensions.get(_REBUS_SQUARES, b"").ljust(count, b"\0")
    markup = source.extensions.get(_MARKUP, b"").ljust(count, b"\0")
    cells = []
    for sign, key, marks in zip(source.solution, keys, markup, strict=False):
        if sign in ".:":
            cells.append(BLOCK if sign == "." else colon)
            continue
        text = rebuses.get(key) or ("" if sign in _NO_LETTER else sign)
        cell = lettered(text) if has_answers else EMPTY
        cells.append(cell._replace(circled=bool(marks & _CIRCLE)))
    return cells


def _sign(cell: Cell, is_latin: bool) -> str:
    """A square's one byte. Whatever does not fit it is a rebus behind an X."""
    if not cell.is_white or not cell.text:
        return "-" if cell.is_white else "."
    first = cell.text[0]
    is_reserved = first in ":" + _NO_LETTER + PLACEHOLDERS + FILLERS
    return first if (is_latin or first.isascii()) and not is_reserved else "X"


def _add_rebuses(target: Any, cells: list[Cell]) -> None:
    texts = [
        cell.text if cell.is_white and cell.text != sign and ";" not in cell.text else ""
        for cell, sign in zip(cells, target.solution, strict=True)
    ]
    distinct = list(dict.fromkeys(filter(None, texts)))[:_MOST_REBUSES]
    keys = {text: key for key, text in enumerate(distinct, 1)}
    if keys:
        table = "".join(f"{key - 1:2}:{text};" for text, key in keys.items())
        target.extensions[_REBUS_SQUARES] = bytes(keys.get(text, 0) for text in texts)
        target.extensions[_REBUS_TABLE] = table.encode(target.encoding)
