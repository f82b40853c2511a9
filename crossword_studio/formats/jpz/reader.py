"""Reading Crossword Compiler's XML, the content of a .jpz."""

import re
from itertools import product
from xml.etree.ElementTree import Element

from crossword_studio.errors import InputError
from crossword_studio.formats import limits
from crossword_studio.formats.markup import ITALIC_TAGS, Styled
from crossword_studio.formats.reading import (
    Found,
    ListedClue,
    Reading,
    assemble,
    brief,
    colour_of,
    grid_of,
    is_shade,
    lettered,
    unsupported,
)
from crossword_studio.formats.xml_tree import runs_of, whole_number
from crossword_studio.model.grid import (
    BLOCK,
    EMPTY,
    MAX_SIDE,
    VOID,
    Cell,
    Direction,
    Position,
    check_size,
)

_OTHER_KINDS = {
    "acrostic": "an acrostic",
    "coded": "a coded puzzle",
    "sudoku": "a sudoku",
    "kakuro": "a kakuro",
    "word-search": "a word search",
}
_BARS = {"top-bar": "T", "right-bar": "R", "bottom-bar": "B", "left-bar": "L"}
_SPAN = re.compile(r"\s*(\d{1,4})(?:-(\d{1,4}))?\s*")
_INDENTATION = re.compile(r"\n(?:\t|  )\s*")


def read(root: Element) -> Reading:
    outer = next(root.iter("rectangular-puzzle"), None)
    if outer is None:
        raise InputError(f"this XML is not a crossword: it begins with <{brief(root.tag)}>")
    for tag, kind in _OTHER_KINDS.items():
        if outer.find(tag) is not None:
            raise unsupported(kind)
    grid = outer.find("crossword/grid")
    if grid is None:
        raise InputError("there is no <crossword> with a <grid> in it")
    found = _read_grid(grid)

    def detail(*paths: str) -> str:
        texts = (_styled(element).text for path in paths for element in outer.findall(path))
        return next(filter(None, texts), "")

    found.title, found.author = detail("metadata/title"), detail("metadata/creator")
    found.copyright = detail("metadata/copyright", "metadata/rights")
    found.notes = detail("metadata/description", "instructions")
    _read_clues(outer, found)
    return assemble(found)


def _styled(element: Element) -> Styled:
    """A line break with indentation after it is only the XML's own layout."""
    runs = list(runs_of(element, ITALIC_TAGS))
    tidied = []
    after_space = False
    for raw, is_italic in runs:
        is_layout = raw != "\n" and "\n" in raw and raw.isspace()
        text = ("" if after_space else " ") if is_layout else _INDENTATION.sub(" ", raw)
        tidied.append((text, is_italic))
        after_space = text[-1].isspace() if text else after_space
    return Styled.from_runs(tidied)


def _read_grid(grid: Element) -> Found:
    height, width = whole_number(grid, "height"), whole_number(grid, "width")
    check_size(height, width)
    rows = [[EMPTY] * width for _ in range(height)]
    bars, labels = [], {}
    unshown = {"pictures" for _ in grid.iter("background-picture")}
    for square in grid.findall("cell"):
        row, col = whole_number(square, "y") - 1, whole_number(square, "x") - 1
        if not (0 <= row < height and 0 <= col < width):
            raise InputError(f"the square at x={col + 1}, y={row + 1} is outside the grid")
        rows[row][col] = _cell(square)
        bars += [((row, col), side) for name, side in _BARS.items() if square.get(name) == "true"]
        if number := square.get("number"):
            labels[row, col] = number
        unshown |= _unshown(square)
    found = Found(grid_of(rows, bars), labels=labels)
    found.note_unshown(unshown)
    if not any(cell.text for row in rows for cell in row):
        found.warnings.append("The file holds no answers.")
    return found


def _cell(square: Element) -> Cell:
    kind, solution = square.get("type"), square.get("solution", "")
    if kind == "void":
        return VOID
    if kind == "block" or (kind == "clue" and not solution):
        return BLOCK
    return lettered(solution)._replace(
        circled=square.get("background-shape") == "circle",
        shaded=is_shade(square.get("background-color")),
        colour=colour_of(square.get("background-color")),
        hint=bool(solution) and (square.get("hint") == "true" or kind == "clue"),
    )


def _unshown(square: Element) -> set[str]:
    features = {
        "corner marks": square.get("top-right-number"),
        "clues inside squares": square.find("clue") is not None,
        "shapes other than circles": square.get("background-shape", "circle") != "circle",
    }
    return {name for name, is_present in features.items() if is_present}


def _read_clues(outer: Element, found: Found) -> None:
    words = _words(outer)
    named_squares = 0
    for listing in outer.findall("crossword/clues"):
        title = listing.find("title")
        heading = "" if title is None else _styled(title).text
        clues = []
        for clue in listing.findall("clue"):
            cells = words.get(clue.get("word", ""), ())
            limits.check_parts(named_squares := named_squares + len(cells))
            label, enumeration = clue.get("number", ""), clue.get("format", "")
            if clue.get("is-link"):
                cells = ()  # its word is the whole linked answer
            listed = ListedClue(None, label, _styled(clue), cells, enumeration)
            clues.append(listed._replace(explanation=clue.get("citation", "")))
        direction = _direction(heading, clues, found)
        if direction is None and clues:
            found.note_extra_list(heading)
        found.clues += [clue._replace(direction=direction) for clue in clues]


def _direction(heading: str, clues: list[ListedClue], found: Found) -> Direction | None:
    """A heading may be in any language, so failing that the words themselves tell."""
    if heading.lower() in tuple(Direction):
        return Direction(heading.lower())
    placed = [clue.cells for clue in clues if clue.cells]
    for direction in Direction:
        entries = (found.grid.entry_at(cells[0], direction) for cells in placed)
        pairs = zip(entries, placed, strict=True)
        if placed and all(e and e.slot.cells == cells[: e.slot.length] for e, cells in pairs):
            return direction
    return None


def _words(outer: Element) -> dict[str, tuple[Position, ...]]:
    words = {}
    count = 0
    for word in outer.findall("crossword/word"):
        cells: list[Position] = []
        for part in (word, *word.findall("cells")):
            rows, cols = _span(part.get("y", "")), _span(part.get("x", ""))
            limits.check_parts(count := count + len(rows) * len(cols))
            cells += product(rows, cols)
        words[word.get("id", "")] = tuple(cells)
    return words


def _span(text: str) -> range:
    """From "3" or "3-7", counted from 1, to positions."""
    match = _SPAN.fullmatch(text)
    if not match:
        return range(0)
    first, last = (min(int(end), MAX_SIDE + 1) - 1 for end in (match[1], match[2] or match[1]))
    return range(first, last + 1) if first <= last else range(first, last - 1, -1)
