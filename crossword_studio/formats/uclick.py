"""The XML in which Uclick syndicates newspaper puzzles, which is read only."""

from urllib.parse import unquote
from xml.etree.ElementTree import Element

from crossword_studio.errors import InputError
from crossword_studio.formats.markup import Styled, from_html
from crossword_studio.formats.reading import (
    Found,
    ListedClue,
    Reading,
    assemble,
    grid_of,
    lettered,
)
from crossword_studio.formats.xml_tree import whole_number
from crossword_studio.model.grid import BLOCK, Direction, check_size


def is_uclick(root: Element) -> bool:
    return root.find(".//AllAnswer") is not None


def read(root: Element) -> Reading:
    def field(tag: str) -> Element:
        return next(root.iter(tag), Element(tag))

    height, width = whole_number(field("Height"), "v"), whole_number(field("Width"), "v")
    check_size(height, width)
    signs = field("AllAnswer").get("v", "")
    if len(signs) != height * width:
        raise InputError(f"<AllAnswer> has {len(signs)} squares, but the grid is {height}x{width}")
    cells = [BLOCK if sign == "-" else lettered(sign) for sign in signs]
    found = Found(grid_of(cells[at : at + width] for at in range(0, len(cells), width)))
    found.title, found.author, found.copyright = (
        _styled(field(tag).get("v", "")).text for tag in ("Title", "Author", "Copyright")
    )
    for direction in Direction:
        entries = (entry for entry in found.grid.entries if entry.slot.direction is direction)
        for clue in field(direction):
            entry = next(entries, None)  # a clue without a number belongs to the next entry
            number = clue.get("cn", str(entry.number) if entry else "")
            text = _styled(clue.get("c", ""))
            found.clues.append(ListedClue(direction, number, text, answer=clue.get("a", "")))
    return assemble(found)


def _styled(source: str) -> Styled:
    """Text is escaped as in a web address, and older files are not in UTF-8."""
    try:
        return from_html(unquote(source, errors="strict"))
    except UnicodeDecodeError:
        return from_html(unquote(source, "cp1252"))
