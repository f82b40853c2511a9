"""Writing Crossword Compiler's XML. It is left unzipped, which every reader of .jpz accepts."""

import html
import re
from collections.abc import Mapping
from functools import partial

from crossword_studio.formats.markup import Styled
from crossword_studio.formats.reading import colour_of
from crossword_studio.formats.writing import stated_enumeration
from crossword_studio.model.grid import Direction, Entry, Grid, Position
from crossword_studio.model.listing import ListedEntry, listed_entries
from crossword_studio.model.puzzle import Puzzle

_NAMESPACE = "http://crossword.info/xml/"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_SHADE = "#DCDCDC"
_escape = partial(html.escape, quote=False)


def write(puzzle: Puzzle) -> bytes:
    grid = puzzle.grid
    words = {entry: word for word, entry in enumerate(grid.entries, 1)}
    details = {
        "title": puzzle.title,
        "creator": puzzle.author,
        "copyright": puzzle.copyright,
        "description": puzzle.notes,
    }
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<crossword-compiler-applet xmlns="{_NAMESPACE}crossword-compiler">',
        f'<rectangular-puzzle xmlns="{_NAMESPACE}rectangular-puzzle">',
        "<metadata>",
        *(f"<{tag}>{_escape(text)}</{tag}>" for tag, text in details.items()),
        "</metadata>",
        "<crossword>",
        f'<grid width="{grid.width}" height="{grid.height}">',
        '<grid-look numbering-scheme="normal"/>',
        *(_square(grid, position) for position, _ in grid.items()),
        "</grid>",
        *(_word(word, entry) for entry, word in words.items()),
    ]
    for direction in Direction:
        lines.append(f'<clues ordering="normal"><title><b>{direction.title()}</b></title>')
        lines += [
            _clue(puzzle, words[line.entry], line) for line in listed_entries(puzzle, direction)
        ]
        lines.append("</clues>")
    lines += ["</crossword>", "</rectangular-puzzle>", "</crossword-compiler-applet>", ""]
    return _NOT_IN_XML.sub("", "\n".join(lines)).encode()


def _attributes(values: Mapping[str, object]) -> str:
    return "".join(
        f' {name}="{html.escape(str(value))}"' for name, value in values.items() if value
    )


def _square(grid: Grid, position: Position) -> str:
    row, col = position
    cell = grid[position]
    values = {
        "x": col + 1,
        "y": row + 1,
        "type": not cell.is_white and cell.kind.value,
        "solution": cell.text,
        "number": grid.numbers.get(position),
        "background-shape": cell.circled and "circle",
        "background-color": cell.shaded and (colour_of(cell.colour).upper() or _SHADE),
        "hint": cell.is_hint and "true",
        "solve-state": cell.is_hint and cell.text,
        "left-bar": col and grid[row, col - 1].bar_after and "true",
        "top-bar": row and grid[row - 1, col].bar_below and "true",
    }
    return f"<cell{_attributes(values)}/>"


def _word(word: int, entry: Entry) -> str:
    cells = "".join(f'<cells x="{col + 1}" y="{row + 1}"/>' for row, col in entry.slot.cells)
    return f'<word id="{word}">{cells}</word>'


def _clue(puzzle: Puzzle, word: int, line: ListedEntry) -> str:
    """A solving program shows the citation only once the answer is revealed."""
    values = {
        "word": word,
        "number": line.heading,
        "format": stated_enumeration(puzzle, line),
        "is-link": line.is_continuation and "1",
        "citation": line.explanation,
    }
    text = _escape(line.text)
    if line.italics:  # the schema wants text or elements, not a mixture
        runs = Styled(line.text, line.italics).runs()
        tagged = ((_escape(piece), "i" if italic else "span") for piece, italic in runs)
        text = "".join(f"<{tag}>{piece}</{tag}>" for piece, tag in tagged)
    return f"<clue{_attributes(values)}>{text}</clue>"
