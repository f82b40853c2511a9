"""An .ipuz file as a whole: the standard fields, and our own state beside them."""

import json
import re
from typing import Any

from crossword_studio.errors import InputError
from crossword_studio.formats import limits
from crossword_studio.formats.ipuz.reconciling import reconcile
from crossword_studio.formats.ipuz.standard_reader import read_standard
from crossword_studio.formats.ipuz.standard_writer import write_standard
from crossword_studio.formats.ipuz.state import FIELD, dump_state, parse_state
from crossword_studio.formats.reading import Reading
from crossword_studio.model.puzzle import Puzzle
from crossword_studio.storage.versioned import MALFORMED, NewerVersionError

DAMAGED_FIELD = "crossword-studio:damaged-state"
_PART_SIGNS = ",[{<&"  # of JSON, and of the HTML in it
_WRAPPER = re.compile(r"\s*ipuz\s*\(")


def read(text: str) -> Reading:
    document = _load(text)
    if FIELD not in document:
        return read_standard(document)
    stored = document.pop(FIELD)
    try:
        state = parse_state(stored)
        expected = read_standard(write_standard(state), infers_links=False).puzzle
    except NewerVersionError:
        raise
    except (InputError, *MALFORMED):
        reading = read_standard({**document, DAMAGED_FIELD: stored})
        warning = (
            "The theme, locks and other working notes in this file are damaged and have been set "
            "aside inside it. The grid and clues are whole."
        )
        return reading._replace(warnings=(*reading.warnings, warning))
    reading = read_standard(document, infers_links=False)
    puzzle = reconcile(state, expected, reading.puzzle)
    # What others' fields hold was reported when they were first opened.
    is_untouched = puzzle.clues == state.clues and reading.puzzle.grid == expected.grid
    return Reading(puzzle, () if is_untouched else reading.warnings)


def write(puzzle: Puzzle) -> bytes:
    text = _laid_out({**write_standard(puzzle), FIELD: dump_state(puzzle)}, 0) + "\n"
    data = text.encode(errors="backslashreplace")  # half a surrogate pair becomes a JSON escape
    limits.check_bytes(len(data), "the puzzle")  # never save what could not be opened
    limits.check_rebus(max((cell.text for row in puzzle.grid.rows for cell in row), key=len))
    limits.check_signs(text, _PART_SIGNS)
    return data


def _load(text: str) -> dict[str, Any]:
    limits.check_signs(text, _PART_SIGNS)
    start = wrapper.end() if (wrapper := _WRAPPER.match(text)) else 0
    start += len(text[start:]) - len(text[start:].lstrip())
    decoder = json.JSONDecoder(strict=False, parse_constant=lambda _: None)
    try:
        document, end = decoder.raw_decode(text, start)
        if text[end:].strip(");\n\t "):
            raise json.JSONDecodeError("there is more after the puzzle's end", text, end)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InputError(f"{place}: damaged .ipuz: {error.msg.lower()}") from None
    except RecursionError:
        limits.check_depth(limits.MAX_DEPTH + 1)
    if not isinstance(document, dict):
        raise InputError("this JSON is not an .ipuz puzzle")
    level: list[Any] = [document]
    depth = 0
    while level:
        limits.check_depth(depth := depth + 1)
        inner = (part.values() if isinstance(part, dict) else part for part in level)
        level = [item for items in inner for item in items if isinstance(item, dict | list)]
    return document


def _laid_out(value: Any, depth: int) -> str:
    """JSON with a row or a clue on each line, so that people can read and compare files."""
    indent = "\n" + " " * (depth + 1)
    if isinstance(value, dict) and value and depth < 3:
        items = [f"{json.dumps(key)}: {_laid_out(item, depth + 1)}" for key, item in value.items()]
        return "{" + indent + f",{indent}".join(items) + indent[:-1] + "}"
    if isinstance(value, list) and len(value) > 1:
        items = [json.dumps(item, ensure_ascii=False) for item in value]
        return "[" + indent + f",{indent}".join(items) + indent[:-1] + "]"
    return json.dumps(value, ensure_ascii=False)
